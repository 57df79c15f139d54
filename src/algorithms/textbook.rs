//! The textbook sweep as one of the algorithms. The sweep itself is in [`crate::textbook`].

use std::sync::Arc;

use super::descriptor::{AcceptedShapes, Descriptor, OnProgress};
use crate::Error;
use crate::arrangement::Arrangement;
use crate::diagram::Diagram;
use crate::textbook::{count_operations, find_neighbours};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    key: "textbook",
    name: "Textbook sweep",
    takes: AcceptedShapes::Points,
    most_shapes_to_step: 20_000,
    build_diagram: Some(build_diagram),
    count_operations: |sites| Ok(count_operations(sites)),
    make_story: None,
};

fn build_diagram(sites: Arc<Arrangement>, progress: OnProgress<'_>) -> Result<Diagram, Error> {
    let neighbours = find_neighbours(&sites, progress)?;
    Diagram::from_neighbours(sites, &neighbours)
}

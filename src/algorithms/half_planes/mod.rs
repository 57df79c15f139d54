//! The naive way: each cell is cut out of the plane by the bisector with every other point.

mod cell;

use std::ops::ControlFlow;
use std::sync::Arc;

use super::descriptor::{AcceptedShapes, Descriptor, OnProgress};
use super::plane::Plane;
use crate::Error;
use crate::arrangement::Arrangement;
use crate::diagram::Diagram;

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    key: "half-planes",
    name: "Half-plane intersection",
    takes: AcceptedShapes::Points,
    most_shapes_to_step: 200,
    build_diagram: Some(build_diagram),
    count_operations,
    make_story: Some(|sites| Ok(cell::tell(&Plane::new(sites)))),
};

fn build_diagram(sites: Arc<Arrangement>, progress: OnProgress<'_>) -> Result<Diagram, Error> {
    let rings = cell::rings(&Plane::new(&sites), progress)?;
    Diagram::from_neighbours(sites, &rings)
}

fn count_operations(sites: &Arrangement) -> Result<u64, Error> {
    let plane = Plane::new(sites);
    cell::rings(&plane, &mut |_| ControlFlow::Continue(()))?;
    Ok(plane.tests.get())
}

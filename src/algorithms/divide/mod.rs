//! Divide and conquer: split the points by x, solve both halves, and stitch them along the dividing chain.

mod mesh;
mod solver;
mod steps;

use std::ops::ControlFlow;
use std::sync::Arc;

use super::descriptor::{AcceptedShapes, Descriptor, OnProgress};
use super::plane::Plane;
use crate::Error;
use crate::arrangement::Arrangement;
use crate::diagram::Diagram;

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    key: "divide",
    name: "Divide and conquer",
    takes: AcceptedShapes::Points,
    most_shapes_to_step: 2000,
    build_diagram: Some(build_diagram),
    count_operations,
    make_story: Some(steps::make_story),
};

fn build_diagram(sites: Arc<Arrangement>, progress: OnProgress<'_>) -> Result<Diagram, Error> {
    let rings = solver::rings(&Plane::new(&sites), &mut (), progress)?;
    Diagram::from_neighbours(sites, &rings)
}

fn count_operations(sites: &Arrangement) -> Result<u64, Error> {
    let plane = Plane::new(sites);
    solver::rings(&plane, &mut (), &mut |_| ControlFlow::Continue(()))?;
    Ok(plane.tests.get())
}

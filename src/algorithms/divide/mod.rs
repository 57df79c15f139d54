//! Divide and conquer: split the points by x, solve both halves, and stitch them along the dividing chain.
//!
//! The dividing chain is made of the Voronoi edges between a point of the left half and a point of the right half.
//! Like Guibas and Stolfi (1985), the solver keeps each diagram as its dual, the Delaunay triangulation, whose edges
//! are called links here. A link between the halves stands for an edge of the chain, and a link that is removed for an
//! edge that the chain cuts off whole.

mod merge;
mod mesh;
mod solver;
mod steps;

use std::ops::ControlFlow;
use std::sync::Arc;

use super::descriptor::{AcceptedShapes, Descriptor, OnProgress};
use super::point_set::PointSet;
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
    let neighbours = solver::find_neighbours(&PointSet::new(&sites), &mut (), progress)?;
    Diagram::from_neighbours(sites, &neighbours)
}

fn count_operations(sites: &Arrangement) -> Result<u64, Error> {
    let points = PointSet::new(sites);
    solver::find_neighbours(&points, &mut (), &mut |_| ControlFlow::Continue(()))?;
    Ok(points.operations())
}

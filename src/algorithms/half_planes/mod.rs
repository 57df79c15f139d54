//! The naive way: each cell is cut out of the plane by the bisector with every other point.

mod cell;
mod steps;

use std::ops::ControlFlow;
use std::sync::Arc;

use self::cell::ConvexCell;
use super::descriptor::{AcceptedShapes, Descriptor, OnProgress};
use super::point_set::{NeighbourLists, PointSet};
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
    make_story: Some(|sites| Ok(steps::make_story(sites))),
};

fn build_diagram(sites: Arc<Arrangement>, progress: OnProgress<'_>) -> Result<Diagram, Error> {
    let neighbours = find_neighbours(&PointSet::new(&sites), progress)?;
    Diagram::from_neighbours(sites, &neighbours)
}

fn count_operations(sites: &Arrangement) -> Result<u64, Error> {
    let points = PointSet::new(sites);
    find_neighbours(&points, &mut |_| ControlFlow::Continue(()))?;
    Ok(points.operations())
}

/// Runs the algorithm. It fails only if `progress` cancels it.
fn find_neighbours(points: &PointSet<'_>, progress: OnProgress<'_>) -> Result<NeighbourLists, Error> {
    let mut lists = Vec::new();
    for site in points.sites.ids() {
        if progress(site.index() as f64 / points.sites.len() as f64).is_break() {
            return Err(Error::Cancelled);
        }
        let mut cell = ConvexCell::whole_plane(points, site);
        for other in points.sites.ids().filter(|&other| other != site) {
            cell.clip(other);
        }
        lists.push(cell.neighbours);
    }
    Ok(lists)
}

//! From the finished edge list to the neighbours of each site, of which a `Diagram` is made. Also the count of
//! operations. Neither keeps the steps, so they take scenes of any size.

use std::ops::ControlFlow;

use super::edge_list::{EdgeList, HalfEdgeId};
use super::predicates::Exact;
use super::report::CoincidingVertices;
use super::sweep::Sweep;
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
use crate::sweep::VertexId;

const SITES_PER_PROGRESS_REPORT: usize = 256;

pub(super) fn exact_predicates(sites: &Arrangement) -> Exact {
    Exact::new(sites.ids().map(|site| sites.input_point(site)).collect())
}

/// For each site, those whose cells share an edge of some length with its own, counter-clockwise.
pub(crate) fn find_neighbours(
    sites: &Arrangement,
    progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
) -> Result<Vec<Vec<SiteId>>, Error> {
    let predicates = exact_predicates(sites);
    let mut sweep = Sweep::new(&predicates, sites.ids());
    let mut coinciding = CoincidingVertices::default();
    let mut sites_reached: usize = 0;
    while let Some((_, report)) = sweep.step() {
        coinciding.note(&report);
        if report.removed_arc.is_some() {
            continue;
        }
        sites_reached += 1;
        let is_report_due = sites_reached.is_multiple_of(SITES_PER_PROGRESS_REPORT);
        if is_report_due && progress(sites_reached as f64 / sites.len() as f64).is_break() {
            return Err(Error::Cancelled);
        }
    }
    sweep.cut_open_edges();
    Ok(sites.ids().map(|site| neighbours_of(site, &sweep.edge_list, &coinciding.first_in_place)).collect())
}

fn neighbours_of(site: SiteId, edge_list: &EdgeList, first_in_place: &[VertexId]) -> Vec<SiteId> {
    // A vertex of the box is not in that list.
    let place_of_origin = |half: HalfEdgeId| first_in_place.get(edge_list.half_edge(half).origin?.index());
    let has_length = |&half: &HalfEdgeId| {
        let start = place_of_origin(half);
        start.is_none() || start != place_of_origin(half.twin())
    };
    edge_list.border_of(site).filter(has_length).filter_map(|half| edge_list.half_edge(half.twin()).face).collect()
}

/// The tests of a breakpoint's side and of a triple's turn.
pub(crate) fn count_operations(sites: &Arrangement) -> u64 {
    let predicates = exact_predicates(sites);
    let mut sweep = Sweep::new(&predicates, sites.ids());
    let reports = std::iter::from_fn(|| sweep.step());
    reports.map(|(_, report)| (report.search_path.len() + report.tested_triples.len()) as u64).sum()
}

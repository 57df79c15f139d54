//! From the last state of a sweep to a diagram.

use std::ops::ControlFlow;

use super::Diagram;
use super::cyclic::cyclic_pairs;
use crate::Error;
use crate::arrangement::Arrangement;
use crate::sweep::{HalfEdgeId, Junction, PartialDiagram, Sweep};

impl Diagram {
    /// Runs `sweep` to its end, from wherever it is.
    pub fn from_sweep(sweep: Sweep) -> Result<Self, Error> {
        Self::with_progress(sweep, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` now and then what share of the work is done. It may cancel the work.
    pub fn with_progress(mut sweep: Sweep, mut progress: impl FnMut(f64) -> ControlFlow<()>) -> Result<Self, Error> {
        sweep.run_to_end(&mut progress)?;
        let unbounded: Vec<HalfEdgeId> = sweep.state().waves().filter_map(|wave| wave.track.half_edge()).collect();
        let Sweep { sites, diagram: mut graph, .. } = sweep;
        link_at_infinity(&mut graph, &unbounded);
        dissolve_joins(&mut graph);
        let loops = find_loops(&graph, &sites);
        Ok(Self { sites, graph, loops })
    }
}

/// Closes the unbounded cells. `unbounded` has the half-edges that the last breakpoints trace, from left to right.
///
/// Each borders the cell of the wave to its right, whose border comes back from infinity along the next one.
///
/// ```text
///        |                 ^
///   half |      cell       | following.twin()
///        v                 |
///        ' - - - next - - >'
/// ```
fn link_at_infinity(graph: &mut PartialDiagram, unbounded: &[HalfEdgeId]) {
    for (half, following) in cyclic_pairs(unbounded) {
        graph[half].next = following.twin();
    }
}

/// A half-edge that is removed, and the one that takes its place.
struct Replacement {
    removed: HalfEdgeId,
    by: HalfEdgeId,
}

/// Makes one edge of each two traces that met in a join.
///
/// ```text
///         kept             other                              kept
///     ----------->      <-----------                 ---------------------->
///   u              join              v     ==>     u                         v
///     <-----------      ----------->                 <----------------------
///     kept.twin()       other.twin()                       kept.twin()
/// ```
///
/// No trace is in two joins, so the joins can be dissolved one by one. A join is a point of a conic that the sweep
/// reaches later than the points on either side, and a conic has at most one such point: along it, the height at which
/// the sweep line reaches a point is a linear function of that point, and the conic is convex.
fn dissolve_joins(graph: &mut PartialDiagram) {
    let joins = std::mem::take(&mut graph.joins);
    if joins.is_empty() {
        return;
    }
    let mut is_removed = vec![false; graph.edges.len()];
    let mut replacements = Vec::new();
    for join in joins {
        let [kept, other] = join.arriving;
        if kept == other.twin() {
            // The two ends of one trace met, so it is a closed loop without a vertex.
            graph[kept].origin = Junction::OPEN;
            graph[other].origin = Junction::OPEN;
        } else {
            graph[kept].next = graph[other.twin()].next;
            graph[kept.twin()].origin = graph[other].origin;
            is_removed[other.edge()] = true;
            replacements.push(Replacement { removed: other, by: kept.twin() });
        }
    }
    let mut new_ids = compact_edges(graph, &is_removed);
    for Replacement { removed, by } in replacements {
        new_ids[removed.0 as usize] = new_ids[by.0 as usize];
    }
    renumber_links(graph, &new_ids);
}

/// Takes the removed edges out of the list. Gives the new id of each half-edge, indexed by its old id. Both halves of a
/// removed edge get [`HalfEdgeId::NONE`].
fn compact_edges(graph: &mut PartialDiagram, is_removed: &[bool]) -> Vec<HalfEdgeId> {
    let mut new_ids = vec![HalfEdgeId::NONE; 2 * graph.edges.len()];
    let mut count = 0;
    for edge in 0..graph.edges.len() {
        if !is_removed[edge] {
            graph.edges[count] = graph.edges[edge];
            let forward = HalfEdgeId(2 * count as u32);
            new_ids[2 * edge] = forward;
            new_ids[2 * edge + 1] = forward.twin();
            count += 1;
        }
    }
    graph.edges.truncate(count);
    new_ids
}

/// Makes everything that names a half-edge use its new id.
fn renumber_links(graph: &mut PartialDiagram, new_ids: &[HalfEdgeId]) {
    let renumbered = |half: HalfEdgeId| new_ids[half.0 as usize];
    for edge in &mut graph.edges {
        for half in &mut edge.halves {
            half.next = renumbered(half.next);
        }
    }
    for vertex in &mut graph.vertices {
        vertex.leaving = renumbered(vertex.leaving);
    }
}

/// One half-edge of each loop around each cell, for [`Diagram::loops`].
///
/// From every point of a cell, the straight way to its site stays in the cell. So a cell has one loop, except that the
/// cell of a full circle may have one outside and one inside.
pub(super) fn find_loops(graph: &PartialDiagram, sites: &Arrangement) -> Vec<[HalfEdgeId; 2]> {
    let mut loops = vec![[HalfEdgeId::NONE; 2]; sites.len()];
    let halves = graph.edges.iter().flat_map(|edge| &edge.halves);
    for (half, id) in halves.zip(0..) {
        loops[half.side.site().index()][usize::from(half.side.is_left())] = HalfEdgeId(id);
    }
    // One loop goes around both sides of a curve that has ends, and must be listed only once.
    for (curve, [right, left]) in sites.ids().zip(&mut loops).skip(sites.point_count()) {
        if sites.ends(curve).is_some() && *right != HalfEdgeId::NONE {
            *left = HalfEdgeId::NONE;
        }
    }
    loops
}

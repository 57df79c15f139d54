//! From the last state of a sweep to a diagram.

use std::ops::ControlFlow;

use super::Diagram;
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
        sweep.run_out(&mut progress)?;
        let unbounded: Vec<HalfEdgeId> = sweep.state().waves().filter_map(|wave| wave.track.half()).collect();
        let Sweep { sites, draft: mut parts, .. } = sweep;
        // What is left of the beach line is the order of the cells round infinity.
        for (&outward, &east) in unbounded.iter().zip(unbounded.iter().cycle().skip(1)) {
            parts[outward].next = east.twin();
        }
        dissolve_joins(&mut parts);
        let loops = find_loops(&parts, &sites);
        Ok(Self { sites, parts, loops })
    }
}

/// Makes one edge of each two traces that met. Along a conic the height of the sweep line has one lowest point at most,
/// so no trace is in two joins.
fn dissolve_joins(parts: &mut PartialDiagram) {
    const GONE: u32 = u32::MAX;
    let joins = std::mem::take(&mut parts.joins);
    if joins.is_empty() {
        return;
    }
    let mut renamed = vec![0; 2 * parts.edges.len()];
    let mut absorbed = Vec::new();
    for join in joins {
        let [kept, other] = join.arriving;
        if kept == other.twin() {
            parts[kept].origin = Junction::OPEN;
            parts[other].origin = Junction::OPEN;
        } else {
            parts[kept].next = parts[other.twin()].next;
            parts[kept.twin()].origin = parts[other].origin;
            renamed[2 * other.edge()] = GONE;
            absorbed.push((other, kept.twin()));
        }
    }
    let mut count = 0;
    for edge in 0..parts.edges.len() {
        if renamed[2 * edge] != GONE {
            parts.edges[count] = parts.edges[edge];
            (renamed[2 * edge], renamed[2 * edge + 1]) = (2 * count as u32, 2 * count as u32 + 1);
            count += 1;
        }
    }
    parts.edges.truncate(count);
    for (half, heir) in absorbed {
        renamed[half.0 as usize] = renamed[heir.0 as usize];
    }
    let links = parts.edges.iter_mut().flat_map(|edge| &mut edge.halves).map(|half| &mut half.next);
    for link in links.chain(parts.vertices.iter_mut().map(|vertex| &mut vertex.leaving)) {
        link.0 = renamed[link.0 as usize];
    }
}

/// Every point of a cell sees its nearest point of the site. So a cell has one loop, but for that of a full circle, which
/// may have one outside and one inside.
pub(super) fn find_loops(parts: &PartialDiagram, sites: &Arrangement) -> Vec<[HalfEdgeId; 2]> {
    let mut loops = vec![[HalfEdgeId::NONE; 2]; sites.len()];
    for (half, index) in parts.edges.iter().flat_map(|edge| &edge.halves).zip(0..) {
        loops[half.side.site().index()][usize::from(half.side.is_left())] = HalfEdgeId(index);
    }
    for (site, sides) in sites.ids().zip(&mut loops).skip(sites.point_count()) {
        if sites.ends(site).is_some() && sides[0] != HalfEdgeId::NONE {
            sides[1] = HalfEdgeId::NONE;
        }
    }
    loops
}

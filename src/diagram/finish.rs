//! From the last state of a sweep to a diagram.

use super::Diagram;
use crate::Error;
use crate::collections::Groups;
use crate::sweep::{Draft, Half, Junction, Sweep};

impl Diagram {
    /// Runs `sweep` to its end, from wherever it is.
    pub fn from_sweep(mut sweep: Sweep) -> Result<Self, Error> {
        sweep.skip(usize::MAX)?;
        let unbounded: Vec<Half> = sweep.state().waves().filter_map(|wave| wave.track.half()).collect();
        let Sweep { sites, draft: mut parts, .. } = sweep;
        // What is left of the beach line is the order of the cells round infinity.
        for (&outward, &east) in unbounded.iter().zip(unbounded.iter().cycle().skip(1)) {
            parts[outward].next = east.twin();
        }
        dissolve_joins(&mut parts);
        let loops = find_loops(&parts, sites.len());
        Ok(Self { sites, parts, loops })
    }
}

/// Makes one edge of each two traces that met. Along a conic the height of the sweep line has one lowest point at most,
/// so no trace is in two joins.
fn dissolve_joins(parts: &mut Draft) {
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

fn find_loops(parts: &Draft, sites: usize) -> Groups<Half> {
    let mut seen = vec![false; 2 * parts.edges.len()];
    let mut loops = Vec::with_capacity(sites);
    for first in (0..seen.len() as u32).map(Half) {
        if !seen[first.0 as usize] {
            loops.push((parts[first].side.site().0, first));
            let mut half = first;
            while !std::mem::replace(&mut seen[half.0 as usize], true) {
                half = parts[half].next;
            }
        }
    }
    Groups::new(sites, &loops)
}

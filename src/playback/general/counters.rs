//! The sizes of the general sweep's structures, and their bounds.
//!
//! The bounds are for n sites, of which c are curves and a are arcs with equal ends. Those for points are the classic
//! ones. Those for curves follow from Euler's relation, as in Na (2018).

use beachline::Site;

use super::state::GeneralSweep;
use crate::playback::sweep_run::{Count, Counter, CounterBounds, SweepRun as _};

pub fn vertices(sweep: &GeneralSweep) -> Count {
    let now = sweep.state_once(sweep.done().edges).vertices().len();
    Count { now, most: sweep.timeline.final_state().vertices().len() }
}

pub fn all(sweep: &GeneralSweep) -> Vec<Counter> {
    let timeline = &sweep.timeline;
    let false_alarms_after =
        |position: usize| timeline.ticks()[..position].last().map_or(0, |tick| tick.false_alarms as usize);
    let done = sweep.done();
    let waves = Count { now: sweep.waves.len(), most: sweep.most_waves };
    let edges = Count { now: sweep.state_once(done.edges).edge_count(), most: timeline.final_state().edge_count() };
    let false_alarms = Count {
        now: false_alarms_after(sweep.state_once(done.false_alarms).steps()),
        most: false_alarms_after(timeline.len()),
    };
    let bounds = bounds(sweep);
    vec![
        Counter { name: "Waves", count: waves, bound: bounds.waves },
        Counter { name: "Vertices", count: vertices(sweep), bound: bounds.vertices },
        Counter { name: "Edges", count: edges, bound: bounds.edges },
        Counter { name: "False alarms", count: false_alarms, bound: String::new() },
    ]
}

/// They hold from three sites on.
fn bounds(sweep: &GeneralSweep) -> CounterBounds {
    let sites = sweep.timeline.sites();
    let n = sites.len();
    if n < 3 {
        return CounterBounds::default();
    }
    let c = n - sites.point_count();
    if c == 0 {
        return CounterBounds::for_points(n);
    }
    // A circle with one point on it has a vertex with one edge at its centre, which the papers leave out.
    let a = sweep.style.sites.iter().filter(|site| matches!(site, Site::Arc { from, to, .. } if from == to)).count();
    let closed_arcs_term = if a == 0 { "" } else { " + 2a" };
    CounterBounds {
        waves: format!("2n + 4c = {}", 2 * n + 4 * c),
        vertices: format!("2n − 4{closed_arcs_term} = {}", 2 * n - 4 + 2 * a),
        edges: format!("3n − 5{closed_arcs_term} = {}", 3 * n - 5 + 2 * a),
    }
}

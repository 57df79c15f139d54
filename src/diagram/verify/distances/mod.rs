//! The checks that measure distances.
//!
//! Each measurement comes with a *slack*: how far off rounding may have put it. Only a miss by more than that is a
//! fault.

mod edges;
mod inexact_shape;
mod measured;
mod missing_edges;
mod shape_tree;
mod sites;
mod vertices;

use self::measured::MeasuredScene;
use super::fault::Faults;
use super::plain::PlainDiagram;

/// Progress is told once for this many edges.
const EDGES_PER_REPORT: usize = 4096;

/// Roughly the share of the verifier's work that is done before the edges are checked, and the share that they take.
const SHARE_BEFORE_EDGES: f64 = 0.4;
const SHARE_OF_EDGES: f64 = 0.5;

pub(super) fn check(diagram: &PlainDiagram, faults: &mut Faults, progress: &mut dyn FnMut(f64)) {
    let scene = MeasuredScene::new(diagram);
    sites::check(&scene, faults);
    vertices::check(&scene, faults);
    let edge_count = diagram.curves.len();
    for edge in 0..edge_count {
        if edge % EDGES_PER_REPORT == 0 {
            progress(SHARE_BEFORE_EDGES + SHARE_OF_EDGES * edge as f64 / edge_count as f64);
        }
        edges::check(&scene, edge, faults);
    }
    missing_edges::check(&scene, faults);
}

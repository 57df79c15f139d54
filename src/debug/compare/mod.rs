//! Compares another program's result ("theirs") with our diagram ("ours").
//!
//! Their numbers are rounded, so this is the one place in the library that works with a tolerance. Vertices and edges
//! are compared separately, each in both directions: whether all of theirs are ours, and whether all of ours are
//! theirs.

mod claim;
mod coverage;
mod difference;
mod edges;
mod frame;
mod point_index;
mod read;
mod reference;
mod tolerance;
mod vertices;

pub use claim::Claim;
pub use difference::{Comparison, Difference, Mismatch};

use self::frame::Frame;
use self::reference::ReferenceDiagram;
use crate::Error;
use crate::timeline::Timeline;

impl Claim {
    /// How it differs from the diagram that `timeline` builds, in the order of the sweep.
    ///
    /// Places count as equal within `tolerance`, by default 1e-5 of the size of the bulk of the scene; further out,
    /// that grows with the distance. So a vertex may be listed more than once, and edges shorter than the tolerance may
    /// be left out. What is so far away that the tolerance is the size of the scene counts as infinity. Edges given as
    /// bare points may be cut off by a frame, and the unbounded ones may all be left out. The frame's own sides and
    /// the places where it cuts may be listed too, and the vertices beyond it left out.
    pub fn compare(&self, timeline: &Timeline, tolerance: Option<f64>) -> Result<Comparison, Error> {
        let ours = ReferenceDiagram::new(timeline, tolerance)?;
        let frame = Frame::of(&ours, self);
        let mut differences = Vec::new();
        let mut compared = Vec::new();
        if let Some(theirs) = &self.vertices {
            differences.extend(vertices::compare(&ours, theirs, frame.as_ref()));
            compared.push("vertices");
        }
        if let Some(theirs) = &self.edges {
            let (matches, wrong_edges) = edges::match_edges(&ours, theirs, frame.as_ref());
            differences.extend(wrong_edges);
            differences.extend(coverage::find_gaps(&ours, &matches));
            let has_unbounded = matches.includes_unbounded_edges(&ours);
            compared.push(if has_unbounded { "edges" } else { "bounded edges (it has no unbounded ones)" });
        }
        for line in &self.lines_not_finite {
            // Such a number has no place in the scene, so it is listed at the last step.
            differences.push(Difference {
                mismatch: Mismatch::Extra,
                message: format!("extra number on line {line}, which is not finite"),
                at: ours.tolerance.scene.center(),
                curves: Vec::new(),
                step: timeline.len(),
            });
        }
        differences.sort_by_key(|difference| difference.step);
        let scope = format!("{}, within {:.1e}", compared.join(" and "), ours.tolerance.base);
        Ok(Comparison { differences, scope })
    }
}

//! How another program's diagram is drawn over ours.

use beachline::debug::Claim;

use crate::picture::{Ink, Mark, MarkShape};

pub fn marks_of(claim: &Claim) -> Vec<Mark> {
    let edges = claim.paths().map(|points| MarkShape::Path(points.to_vec()).dashed(Ink::Accent, 2.2));
    let vertices = claim.vertices().map(|at| MarkShape::Diamond(at).inked(Ink::Accent, 8.0));
    edges.chain(vertices).collect()
}

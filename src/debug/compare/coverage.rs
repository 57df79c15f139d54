//! Finds our edges that theirs leave out, or cover only in part.

use super::difference::{Difference, Mismatch};
use super::edges::EdgeMatches;
use super::reference::ReferenceDiagram;
use crate::diagram::Edge;
use crate::geometry::{ConicKind, Point, Rect};

/// How much of the diagram their edges have to cover.
#[derive(Clone, Copy)]
enum Expected {
    /// Their edges name their vertices, so all have to be there. Their ends were compared when they were matched.
    AllEdges,
    /// Their edges are bare and some were cut off, so all that is inside this frame has to be there.
    InsideFrame(Rect),
    /// Their edges are bare and none was cut off, so the unbounded ones may be left out.
    BoundedEdges,
}

pub(super) fn find_gaps(ours: &ReferenceDiagram<'_>, matches: &EdgeMatches<'_>) -> Vec<Difference> {
    let expected = Expected::of(ours, matches);
    let mut unused_placeless = matches.placeless_count;
    let mut unused_far = matches.far_count;
    let mut differences = Vec::new();
    for edge in ours.diagram.edges().filter(|&edge| !ours.is_negligible(edge)) {
        let pieces = matches.pieces_of(edge);
        if !pieces.is_empty() {
            let tips: Vec<Point> = pieces.iter().flat_map(|piece| piece.tips()).collect();
            if let Some(reason) = why_incomplete(ours, expected, edge, &tips) {
                differences.push(ours.misplaced_edge(edge, reason));
            }
        } else if ours.ends(edge) == [None; 2] && unused_placeless > 0 {
            unused_placeless -= 1;
        } else if ours.ends(edge) == [None; 2] && unused_far > 0 {
            unused_far -= 1;
        } else if expected.includes(ours, edge) {
            differences.push(ours.missing_edge(edge));
        }
    }
    for _ in 0..unused_placeless {
        let message = "extra edge, with neither a vertex nor a path".to_owned();
        differences.push(ours.difference_at(ours.tolerance.scene.center(), Mismatch::Extra, message));
    }
    differences
}

impl Expected {
    fn of(ours: &ReferenceDiagram<'_>, matches: &EdgeMatches<'_>) -> Self {
        if matches.placeless_count > 0 || matches.all_pieces().any(|piece| !piece.is_bare()) {
            return Self::AllEdges;
        }
        // The tips that are at no vertex show the frame that the edges were cut to. It is taken to hold the scene, and
        // is drawn in a little, so that an edge which only grazes it is not asked for.
        let cuts = matches.all_pieces().flat_map(|piece| piece.tips()).filter(|&tip| ours.is_cut(tip));
        match Rect::of_points(cuts) {
            Some(frame) => Self::InsideFrame(frame.union(ours.tolerance.scene).inflated(-2.0 * ours.tolerance.base)),
            None => Self::BoundedEdges,
        }
    }

    fn includes(self, ours: &ReferenceDiagram<'_>, edge: Edge<'_>) -> bool {
        let curve = ours.curve(edge);
        match self {
            Self::AllEdges => true,
            Self::InsideFrame(frame) => !curve.paths(frame, ours.tolerance.base).is_empty(),
            // A whole ellipse is bounded, though it has no ends.
            Self::BoundedEdges => ours.ends(edge).iter().all(Option::is_some) || curve.kind == ConicKind::Ellipse,
        }
    }
}

/// Why the pieces that end in `tips` do not make all of an edge, if they do not.
fn why_incomplete(
    ours: &ReferenceDiagram<'_>,
    expected: Expected,
    edge: Edge<'_>,
    tips: &[Point],
) -> Option<&'static str> {
    let frame = match expected {
        Expected::AllEdges => return None,
        Expected::InsideFrame(frame) => Some(frame),
        Expected::BoundedEdges => None,
    };
    for vertex in ours.ends(edge).into_iter().flatten() {
        let is_expected = frame.is_none_or(|frame| frame.contains(vertex));
        if is_expected && !tips.iter().any(|&tip| ours.tolerance.are_same(vertex, tip)) {
            return Some("it stops short of its vertex");
        }
    }
    if has_loose_tip(ours, tips) { Some("it stops inside the scene") } else { None }
}

/// Whether one of the tips of an edge's pieces is well inside the scene, at neither a vertex nor another piece.
fn has_loose_tip(ours: &ReferenceDiagram<'_>, tips: &[Point]) -> bool {
    let tolerance = &ours.tolerance;
    let interior = tolerance.interior();
    // A tip is the same as itself, so it is alone if that is the only one.
    let is_alone = |tip: Point| tips.iter().filter(|&&other| tolerance.are_same(tip, other)).nth(1).is_none();
    tips.iter().any(|&tip| interior.contains(tip) && !ours.has_vertex_at(tip) && is_alone(tip))
}

//! The frame to which another program has cut its diagram.
//!
//! A frame leaves traces that are no part of the diagram: edges along its sides, vertices where it cuts an edge, and
//! none of the vertices beyond it. They are not held against the program.

use super::claim::{Claim, ClaimedEdge};
use super::reference::ReferenceDiagram;
use crate::geometry::{Point, Rect};

/// A rectangle that holds the scene and everything that they list.
pub(super) struct Frame {
    bounds: Rect,
    /// Whether they list its corners, as a program does that closes every cell by its bounding box.
    is_closed: bool,
    /// The tips of their bare edges that are at no vertex of ours, and not inside the scene.
    cuts: Vec<Point>,
}

impl Frame {
    /// `None` if their result shows no sign of one.
    pub fn of(ours: &ReferenceDiagram<'_>, theirs: &Claim) -> Option<Self> {
        let edges = theirs.edges.as_deref().unwrap_or_default();
        if !edges.iter().all(ClaimedEdge::is_bare) {
            return None;
        }
        let places = || theirs.vertices().chain(edges.iter().flat_map(ClaimedEdge::points));
        let bounds = places().fold(ours.diagram.sites().bounds()?, Rect::including);

        let corners = bounds.corners();
        let is_listed = |corner: &Point| places().any(|place| ours.tolerance.are_same(*corner, place));
        let is_closed = corners.iter().all(is_listed) && !corners.iter().all(|&corner| ours.has_vertex_at(corner));

        let interior = ours.tolerance.interior();
        let tips = edges.iter().flat_map(ClaimedEdge::tips);
        let cuts: Vec<Point> = tips.filter(|&tip| !interior.contains(tip) && ours.is_cut(tip)).collect();
        (is_closed || !cuts.is_empty()).then_some(Self { bounds, is_closed, cuts })
    }

    /// The places where it cuts their edges.
    pub fn cuts(&self) -> &[Point] {
        &self.cuts
    }

    /// Whether a place is beyond it.
    pub fn hides(&self, ours: &ReferenceDiagram<'_>, place: Point) -> bool {
        !self.bounds.inflated(ours.tolerance.at(place)).contains(place)
    }

    /// Whether it is closed, and all of `places` lie on one of its sides.
    pub fn has_on_a_side(&self, ours: &ReferenceDiagram<'_>, places: &[Point]) -> bool {
        let Rect { min, max } = self.bounds;
        let all_at = |side: f64, coordinate: fn(&Point) -> f64| {
            places.iter().all(|place| (coordinate(place) - side).abs() <= ours.tolerance.at(*place))
        };
        let is_on_left_or_right = all_at(min.x, |place| place.x) || all_at(max.x, |place| place.x);
        let is_on_bottom_or_top = all_at(min.y, |place| place.y) || all_at(max.y, |place| place.y);
        self.is_closed && (is_on_left_or_right || is_on_bottom_or_top)
    }
}

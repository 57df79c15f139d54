//! The medial axis as polylines, for writing to a file.

use rustc_hash::FxHashSet;

use super::{Diagram, EdgeId, HalfEdge};
use crate::geometry::{Contour, Point, Rect};

/// How far a polyline may be from the true axis, as a share of the size of the scene.
const TOLERANCE: f64 = 1e-5;

/// Consecutive points that are closer than this share of the tolerance are written as one.
const SAME_POINT: f64 = 1e-4;

impl Diagram {
    /// The [pruned medial axis](Diagram::pruned_medial_axis) as polylines, each of which runs from one fork or tip to
    /// the next. A ring without a fork is one closed polyline. They are within 1e-5 of the scene's size of the true
    /// axis.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let rims = [1.0, 3.0].map(|radius| Shape::Circle { center: (0.0, 0.0).into(), radius });
    /// let contours = Diagram::compute(rims)?.medial_axis_contours(10.0);
    /// assert_eq!(contours.len(), 1, "the axis of a washer is one circle");
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn medial_axis_contours(&self, least_opening_degrees: f64) -> Vec<Contour> {
        let Some(bounds) = self.sites.bounds() else { return Vec::new() };
        let view = bounds.inflated(bounds.size());
        let tolerance = TOLERANCE * bounds.size();

        let mut contours = Vec::new();
        for branch in self.branches(&self.pruned_medial_axis(least_opening_degrees)) {
            let mut points: Vec<Point> = branch.into_iter().flat_map(|half| polyline(half, view, tolerance)).collect();
            points.dedup_by(|point, previous| point.distance(*previous) < SAME_POINT * tolerance);
            if points.len() > 1 {
                contours.push(Contour::polyline(&points));
            }
        }
        contours
    }

    /// Strings `edges` together into the longest paths that pass through no fork. Each edge is in one path.
    fn branches(&self, edges: &[EdgeId]) -> Vec<Vec<HalfEdge<'_>>> {
        let axis: FxHashSet<EdgeId> = edges.iter().copied().collect();
        let mut starts: Vec<HalfEdge<'_>> =
            edges.iter().map(|&edge| self.edge(edge).forward()).flat_map(|half| [half, half.twin()]).collect();
        // The half-edges that leave a fork or a tip go first. What their paths do not cover is rings.
        starts.sort_by_cached_key(|half| only_continuation(half.twin(), &axis).is_some());

        let mut unvisited = axis.clone();
        let mut branches = Vec::new();
        for start in starts {
            let mut branch = Vec::new();
            let mut next = Some(start);
            while let Some(half) = next
                && unvisited.remove(&half.edge().id())
            {
                branch.push(half);
                next = only_continuation(half, &axis);
            }
            if !branch.is_empty() {
                branches.push(branch);
            }
        }
        branches
    }
}

/// The half-edge of `axis` that goes on from the end of `half`. `None` at a tip, which has none, and at a fork.
fn only_continuation<'a>(half: HalfEdge<'a>, axis: &FxHashSet<EdgeId>) -> Option<HalfEdge<'a>> {
    let back = half.twin();
    let mut continuations = back.origin()?.leaving().filter(|&next| next != back && axis.contains(&next.edge().id()));
    match (continuations.next(), continuations.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}

/// Points along `half`, in its direction, that start and end exactly at its vertices.
fn polyline(half: HalfEdge<'_>, view: Rect, tolerance: f64) -> Vec<Point> {
    let edge = half.edge();
    let ends = [edge.from(), edge.to()].map(|end| end.map(|vertex| vertex.precise_circle().center));
    let mut points = edge.curve(0.0).paths_between(ends, view, tolerance).concat();
    if !half.is_forward() {
        points.reverse();
    }
    points
}

//! The medial axis: the edges inside closed outlines.

use super::outlines::Interior;
use super::{Diagram, Edge, EdgeId};

/// The share of an edge that [`Edge::opening`] leaves out at each end. At a vertex that lies on a site, or at the
/// centre of an arc, the direction to that site is all rounding.
const INSET: f64 = 1e-3;

impl Diagram {
    /// The edges that form the medial axis inside closed outlines, by the even-odd rule: those whose points are nearest
    /// to two different places. The axis of an empty circle is its centre, which is no edge.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let corners = [(0.0, 0.0), (4.0, 0.0), (4.0, 2.0), (0.0, 2.0)];
    /// let sides = [0, 1, 2, 3].map(|i| Shape::Segment { from: corners[i].into(), to: corners[(i + 1) % 4].into() });
    /// let diagram = Diagram::compute(sides)?;
    /// let axis = diagram.medial_axis();
    /// assert_eq!(axis.len(), 5);
    /// let spine = axis.iter().filter(|&&edge| diagram.edge(edge).opening() > 100_f64.to_radians());
    /// assert_eq!(spine.count(), 1);
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn medial_axis(&self) -> Vec<EdgeId> {
        let interior = Interior::of(self);
        let is_medial = |edge: &Edge<'_>| edge.normal_at().is_none() && interior.contains(edge.sides()[0]);
        self.edges().filter(is_medial).map(Edge::id).collect()
    }

    /// The edges of the [medial axis](Diagram::medial_axis) whose [opening](Edge::opening) is at least that many
    /// degrees.
    ///
    /// Every convex corner of an outline has a branch of the axis, however slightly it bends. The opening of that
    /// branch is the angle of the bend, so a few degrees remove the branches of joints that were meant to be smooth.
    pub fn pruned_medial_axis(&self, least_opening_degrees: f64) -> Vec<EdgeId> {
        let least_opening = least_opening_degrees.to_radians();
        let mut axis = self.medial_axis();
        axis.retain(|&edge| self.edge(edge).opening() >= least_opening);
        axis
    }
}

impl Edge<'_> {
    /// The widest angle, in radians, under which a point of the edge sees its two nearest places. It is small along the
    /// branch that leads to an almost smooth joint, and π between parallel walls.
    #[doc(alias = "object_angle", alias = "separation_angle")]
    pub fn opening(self) -> f64 {
        let curve = self.curve(0.0);
        let sites = self.sites().map(|site| self.diagram.sites.drawn(site));
        let angle_at = |t: f64| {
            let at = curve.point(t);
            let [left, right] = sites.map(|site| (site.nearest(at) - at).unit());
            left.cross(right).abs().atan2(left.dot(right))
        };

        // The angle is widest at an end or at an apex. An unbounded edge has no share to leave out.
        let inset_ends = [INSET, 1.0 - INSET].map(|share| curve.start + share * (curve.end - curve.start));
        let ends = if inset_ends[0].is_finite() { inset_ends } else { [curve.start, curve.end] };
        let candidates = ends.into_iter().chain(curve.apexes()).filter(|t| t.is_finite());
        candidates.map(angle_at).fold(0.0, f64::max)
    }
}

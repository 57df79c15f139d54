//! What is inside the closed outlines, and the edges there.

use petgraph::algo::dijkstra;
use petgraph::graph::{NodeIndex, UnGraph};

use super::{Diagram, Edge, EdgeId};
use crate::arrangement::{Side, SiteId};
use crate::collections::Groups;
use crate::geometry::Shape;

impl Diagram {
    /// For each side of each site, whether it is inside: whether the fewest shapes that a way in from infinity has to
    /// cross are odd in number. For closed outlines that is the even-odd rule. Open strokes do not count.
    pub(super) fn inside_sides(&self) -> Vec<bool> {
        let (sites, node) = (&self.sites, |side: Side| side.0);
        let mut crossings: UnGraph<(), usize> = UnGraph::default();
        (0..2 * sites.len()).for_each(|_| _ = crossings.add_node(()));
        crossings.extend_with_edges(self.edges().map(|edge| edge.sides().map(node)).map(|[a, b]| (a, b, 0)));
        let is_closed = self.closed_shapes();
        for curve in sites.ids().skip(sites.point_count()) {
            let cost = sites.shapes_of(curve).into_iter().filter(|&shape| is_closed[shape]).count();
            crossings.extend_with_edges([(node(Side::new(curve, false)), node(Side::new(curve, true)), cost)]);
        }
        let mut inside = vec![false; 2 * sites.len()];
        if let Some(outer) = self.outer_side() {
            for (side, depth) in dijkstra(&crossings, NodeIndex::from(node(outer)), None, |way| *way.weight()) {
                inside[side.index()] = depth % 2 == 1;
            }
        }
        inside
    }

    /// For each shape, whether it is part of a closed outline: it is not a copy of an earlier one, and is left when shapes
    /// with a loose end are taken away until there are none.
    fn closed_shapes(&self) -> Vec<bool> {
        let (sites, mut seen) = (&self.sites, rustc_hash::FxHashSet::default());
        let is_new = |&shape: &Shape| {
            let shape = match shape {
                Shape::Segment { from, to } if (to.x, to.y) < (from.x, from.y) => Shape::Segment { from: to, to: from },
                _ => shape,
            };
            seen.insert(shape.numbers().map(|number| (number + 0.0).to_bits()).collect::<Vec<u64>>())
        };
        let mut is_closed: Vec<bool> = sites.shapes().iter().map(is_new).collect();
        let mut points: Vec<SiteId> = sites.ids().take(sites.point_count()).collect();
        let shapes_at = |point: SiteId| sites.curves_at(point).flat_map(|curve| sites.shapes_of(curve));
        let pairs: Vec<(u32, SiteId)> =
            points.iter().flat_map(|&point| shapes_at(point).map(move |shape| (shape as u32, point))).collect();
        let points_of = Groups::new(is_closed.len(), &pairs);
        while let Some(point) = points.pop() {
            if let [loose] = shapes_at(point).filter(|&shape| is_closed[shape]).take(2).collect::<Vec<_>>()[..] {
                is_closed[loose] = false;
                points.extend(&points_of[loose]);
            }
        }
        is_closed
    }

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
        let inside = self.inside_sides();
        let is_medial = |edge: &Edge<'_>| edge.normal_at().is_none() && inside[edge.sides()[0].0 as usize];
        self.edges().filter(is_medial).map(Edge::id).collect()
    }

    /// The edges of the [medial axis](Diagram::medial_axis) whose [opening](Edge::opening) is at least that many degrees.
    ///
    /// Every convex corner of an outline has a branch of the axis, however slightly it bends. The opening of that branch
    /// is the angle of the bend, so a few degrees remove the branches of joints that were meant to be smooth.
    pub fn pruned_medial_axis(&self, least_opening_degrees: f64) -> Vec<EdgeId> {
        let least_opening = least_opening_degrees.to_radians();
        let mut axis = self.medial_axis();
        axis.retain(|&edge| self.edge(edge).opening() >= least_opening);
        axis
    }
}

impl Edge<'_> {
    /// The widest angle, in radians, under which a point of the edge sees its two nearest places. It is small along the
    /// hair that an almost smooth joint grows, and π between parallel walls.
    pub fn opening(self) -> f64 {
        // Near a vertex that is the centre of an arc, the direction to that arc is all rounding; so the ends are left out.
        const INSET: f64 = 1e-3;
        let (curve, sites) = (self.curve(0.0), self.sites().map(|site| self.diagram.sites.drawn(site)));
        let ends = [INSET, 1.0 - INSET].map(|share| curve.start + share * (curve.end - curve.start));
        let angle = |t: f64| {
            let [a, b] = sites.map(|site| (site.nearest(curve.point(t)) - curve.point(t)).unit());
            a.cross(b).abs().atan2(a.dot(b))
        };
        let finite = [curve.start, curve.end].into_iter().filter(|_| !ends[0].is_finite());
        ends.into_iter().chain(finite).chain(curve.apexes()).filter(|t| t.is_finite()).map(angle).fold(0.0, f64::max)
    }
}

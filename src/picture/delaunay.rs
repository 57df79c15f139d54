//! The Delaunay graph, as far as the sweep has come.

use beachline::sweep::VertexId;
use beachline::{Point, Site, SiteId};

use super::{Form, Ink, Mark, SweepFrame};

impl SweepFrame<'_> {
    /// Where a site's links meet.
    fn hub(&self, site: SiteId) -> Point {
        match self.style.sites[site.index()] {
            Site::Circle { center, .. } => center,
            site => site.curve().middle(),
        }
    }

    /// A link for each edge that has started; and dashed, the diagonals that make triangles of cocircular points.
    pub(super) fn delaunay(&self) -> impl Iterator<Item = Mark> {
        let state = self.timeline.state();
        let link = |a: SiteId, b: SiteId| Form::segment(self.hub(a), self.hub(b));
        let links =
            state.traces().filter(|trace| !trace.is_normal).map(move |trace| link(trace.sites[0], trace.sites[1]));
        let fan = move |vertex: VertexId| {
            let mut ring = state.sites_at(vertex);
            let first = (0..ring.len()).min_by_key(|&place| ring[place]).unwrap_or(0);
            ring.rotate_left(first);
            (2..ring.len().max(3) - 1).map(move |place| link(ring[0], ring[place]))
        };
        let diagonals =
            state.vertices().filter(move |_| state.sites().are_points()).flat_map(move |(vertex, _)| fan(vertex));
        links.map(|link| link.inked(Ink::Hue(5), 2.2)).chain(diagonals.map(|link| link.dashed(Ink::Hue(5), 1.6)))
    }

    /// The vertex whose Delaunay face has `at` inside.
    pub(super) fn face_at(&self, at: Point) -> Option<VertexId> {
        let state = self.timeline.state();
        let holds = |vertex: &VertexId| {
            let corners: Vec<Point> = state.sites_at(*vertex).into_iter().map(|site| self.hub(site)).collect();
            corners.iter().zip(corners.iter().cycle().skip(1)).all(|(&a, &b)| (b - a).cross(at - a) < 0.0)
        };
        let near = state.vertices().filter(|(_, circle)| circle.center.distance(at) < circle.radius);
        near.map(|(vertex, _)| vertex).find(holds)
    }
}

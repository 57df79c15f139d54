//! The Delaunay graph, as far as the sweep has come.

use beachline::sweep::VertexId;
use beachline::{Point, Site, SiteId};

use super::marks::{Ink, Mark, MarkShape};
use super::records::EdgeRole;
use super::sweep_frame::SweepFrame;

/// The hue that cells have least often.
const INK: Ink = Ink::Hue(5);
const LINK_WIDTH: f64 = 2.2;
const DIAGONAL_WIDTH: f64 = 1.6;

impl SweepFrame<'_> {
    /// A link for each edge that has started; and dashed, the diagonals that make triangles of cocircular points.
    pub(super) fn delaunay_marks(&self) -> Vec<Mark> {
        let mut marks = Vec::new();
        for edge in self.edges() {
            let [left, right] = edge.sites;
            match edge.role {
                EdgeRole::Bisector => marks.push(self.link(left, right).inked(INK, LINK_WIDTH)),
                EdgeRole::WithoutLength => marks.push(self.link(left, right).dashed(INK, DIAGONAL_WIDTH)),
                EdgeRole::Normal => {}
            }
        }
        if self.records.sites().are_points() {
            for (vertex, _) in self.vertices() {
                self.add_diagonals(self.records.sites_at(vertex), &mut marks);
            }
        }
        marks
    }

    /// Cuts a face into a fan of triangles from its corner with the lowest id. A triangle has no diagonals.
    fn add_diagonals(&self, mut corners: Vec<SiteId>, marks: &mut Vec<Mark>) {
        let lowest = (0..corners.len()).min_by_key(|&place| corners[place]).unwrap_or(0);
        corners.rotate_left(lowest);
        if let [apex, _next, opposite @ .., _previous] = &corners[..] {
            for &corner in opposite {
                marks.push(self.link(*apex, corner).dashed(INK, DIAGONAL_WIDTH));
            }
        }
    }

    /// The vertex whose Delaunay face has `at` inside.
    pub(super) fn face_at(&self, at: Point) -> Option<VertexId> {
        // A face of points lies inside the empty circle of its vertex, and that is quicker to test.
        let near = self.vertices().filter(|(_, circle)| circle.center.distance(at) < circle.radius);
        near.map(|(vertex, _)| vertex).find(|&vertex| self.face_contains(vertex, at))
    }

    fn face_contains(&self, vertex: VertexId, at: Point) -> bool {
        let sites = self.records.sites_at(vertex);
        let corners: Vec<Point> = sites.into_iter().map(|site| self.node(site)).collect();
        // The corners run clockwise, so the inside is on the right of every side.
        let mut sides = corners.iter().zip(corners.iter().cycle().skip(1));
        sides.all(|(&from, &to)| (to - from).cross(at - from) < 0.0)
    }

    fn link(&self, from: SiteId, to: SiteId) -> MarkShape {
        MarkShape::segment(self.node(from), self.node(to))
    }

    /// Where the links of a site meet.
    fn node(&self, site: SiteId) -> Point {
        match self.style.sites[site.index()] {
            Site::Circle { center, .. } => center,
            site => site.curve().middle(),
        }
    }
}

//! Our diagram, prepared for looking things up by place.

use super::difference::{Difference, Mismatch};
use super::point_index::PointIndex;
use super::tolerance::Tolerance;
use crate::Error;
use crate::arrangement::SiteId;
use crate::diagram::{Diagram, Edge, PostOffice, Vertex};
use crate::geometry::{Circle, Conic, Point};
use crate::sweep::VertexId;
use crate::timeline::{Names, Timeline};

/// The right result, which theirs is compared with.
pub(super) struct ReferenceDiagram<'a> {
    pub diagram: Diagram,
    pub names: Names,
    pub tolerance: Tolerance,
    timeline: &'a Timeline,
    post_office: PostOffice,
    /// For each vertex, its empty circle.
    circles: Vec<Circle>,
    vertex_index: PointIndex,
    /// For each edge.
    curves: Vec<Conic>,
}

impl<'a> ReferenceDiagram<'a> {
    pub fn new(timeline: &'a Timeline, tolerance: Option<f64>) -> Result<Self, Error> {
        let diagram = timeline.diagram()?;
        let tolerance = Tolerance::new(timeline.sites(), tolerance);
        let circles: Vec<Circle> = diagram.vertices().map(|vertex| vertex.precise_circle()).collect();
        Ok(Self {
            timeline,
            names: Names::new(timeline.sites()),
            post_office: PostOffice::new(&diagram)?,
            vertex_index: PointIndex::new(circles.iter().map(|circle| circle.center), tolerance.scene),
            curves: diagram.edges().map(|edge| edge.curve(0.0)).collect(),
            circles,
            tolerance,
            diagram,
        })
    }

    /// `None` for a vertex so far away that it counts as infinity.
    pub fn position(&self, vertex: Vertex<'_>) -> Option<Point> {
        let center = self.circles[vertex.id().index()].center;
        self.tolerance.is_finite(center).then_some(center)
    }

    /// The empty circle of the nearest vertex; `None` if there are no vertices.
    pub fn nearest_circle(&self, to: Point) -> Option<Circle> {
        self.vertex_index.nearest(to).map(|index| self.circles[index])
    }

    /// The vertices that are within the tolerance of a place.
    pub fn vertices_at(&self, place: Point) -> impl Iterator<Item = VertexId> {
        self.vertex_index.within(self.tolerance.at(place), place).map(|index| VertexId(index as u32))
    }

    pub fn has_vertex_at(&self, place: Point) -> bool {
        self.vertices_at(place).next().is_some()
    }

    /// Whether the tip of a path shows a frame. One at what counts as infinity may as well be a vertex out there.
    pub fn is_cut(&self, tip: Point) -> bool {
        self.tolerance.is_finite(tip) && !self.has_vertex_at(tip)
    }

    /// The site whose cell a place is in; `None` if there are no sites.
    pub fn nearest_site(&self, to: Point) -> Option<SiteId> {
        self.post_office.nearest(to).map(|(site, _)| site)
    }

    pub fn curve(&self, edge: Edge<'_>) -> &Conic {
        &self.curves[edge.id().index()]
    }

    pub fn is_bounded(&self, edge: Edge<'_>) -> bool {
        self.curve(edge).bounds().is_some()
    }

    /// `None` for an end that is at infinity or counts as such, and for a closed loop without a vertex.
    pub fn ends(&self, edge: Edge<'_>) -> [Option<Point>; 2] {
        [edge.from(), edge.to()].map(|end| self.position(end?))
    }

    /// Whether an edge is too short or too far away to be told from nothing.
    pub fn is_negligible(&self, edge: Edge<'_>) -> bool {
        let curve = self.curve(edge);
        // Each of its two ends may be off by the tolerance.
        let is_tiny = curve.bounds().is_some_and(|bounds| bounds.size() <= 2.0 * self.tolerance.at(bounds.center()));
        // Only whether there is a path matters, so the coarsest will do.
        is_tiny || curve.paths(self.tolerance.finite_square(), f64::MAX).is_empty()
    }

    /// The step of our sweep that decides a place: the one that makes a vertex there, or else the one at which the
    /// beach line passes it.
    pub fn step_at(&self, place: Point) -> usize {
        if let Some(vertex) = self.vertices_at(place).min() {
            return self.timeline.step_of_vertex(vertex);
        }
        // The beach line is at a place when the sweep line is as far below it as the nearest site is away.
        let clearance = self.post_office.nearest(place).map_or(0.0, |(_, distance)| distance);
        let height = place.to_vec2().dot(self.timeline.sites().up());
        self.timeline.position_at(height - clearance).max(1)
    }

    /// A difference with no curves, at the step that decides its place.
    pub fn difference_at(&self, at: Point, mismatch: Mismatch, message: String) -> Difference {
        Difference { mismatch, message, at, curves: Vec::new(), step: self.step_at(at) }
    }

    pub fn missing_edge(&self, edge: Edge<'_>) -> Difference {
        let message = format!("missing edge between {}", self.names.list(edge.sites()));
        self.difference_along(edge, Mismatch::Missing, message)
    }

    pub fn misplaced_edge(&self, edge: Edge<'_>, reason: &str) -> Difference {
        let message = format!("misplaced edge between {}: {reason}", self.names.list(edge.sites()));
        self.difference_along(edge, Mismatch::Misplaced, message)
    }

    /// It is shown at the middle of the edge. Its step is that of the middle, or of the first vertex if that is
    /// earlier.
    fn difference_along(&self, edge: Edge<'_>, mismatch: Mismatch, message: String) -> Difference {
        let curve = *self.curve(edge);
        let at = curve.middle();
        let mut step = self.step_at(at);
        let vertices = [edge.from(), edge.to()].into_iter().flatten();
        if let Some(first) = vertices.map(|vertex| vertex.id()).min() {
            step = step.min(self.timeline.step_of_vertex(first));
        }
        Difference { mismatch, message, at, curves: vec![curve], step }
    }
}

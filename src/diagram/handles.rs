//! Small copyable handles for walking a diagram.

use super::{Diagram, EdgeId};
use crate::arrangement::{Side, SiteId};
use crate::geometry::{Circle, Conic, ConicKind};
use crate::sweep::{HalfEdgeId, PartialEdge, VertexId, edge_conic, edge_kind};

/// A point with three or more nearest places on the sites, or where curves meet.
#[derive(Clone, Copy)]
pub struct Vertex<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) id: VertexId,
}

/// A piece of the border between two cells.
#[derive(Clone, Copy)]
pub struct Edge<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) id: EdgeId,
}

/// One direction of an edge, with its cell on its left.
#[derive(Clone, Copy)]
pub struct HalfEdge<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) id: HalfEdgeId,
}

/// All that is nearest to one site.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) site: SiteId,
}

impl<'a> Vertex<'a> {
    /// Its id.
    pub fn id(self) -> VertexId {
        self.id
    }

    /// Its empty circle, as the sweep stored it: each number is within 2⁻⁴⁰ of the sum of their magnitudes.
    pub fn circle(self) -> Circle {
        self.diagram.graph.vertices[self.id.index()].circle
    }

    /// Its empty circle, computed again as exactly as `f64` can hold it.
    pub fn precise_circle(self) -> Circle {
        self.diagram.graph.vertices[self.id.index()].disc.shown(&self.diagram.sites)
    }

    /// The half-edges that leave it, clockwise.
    pub fn leaving(self) -> impl Iterator<Item = HalfEdge<'a>> {
        let first = self.diagram.half_edge(self.diagram.graph.vertices[self.id.index()].leaving);
        first.orbit(|half| half.twin().next())
    }
}

impl<'a> Edge<'a> {
    /// Its id.
    pub fn id(self) -> EdgeId {
        self.id
    }

    /// The half-edge that runs in the edge's own direction.
    pub fn forward(self) -> HalfEdge<'a> {
        self.diagram.half_edge(HalfEdgeId(2 * self.id.0))
    }

    /// The site on its left and the site on its right. They are equal where an arc's two ends meet.
    pub fn sites(self) -> [SiteId; 2] {
        self.record().sites()
    }

    /// Which sides of those sites face it. A normal through a free end runs along both sides of its curve.
    pub fn sides(self) -> [Side; 2] {
        self.record().halves.map(|half| half.side)
    }

    /// The point site that this edge is a normal of, if it is one: then both its sites are nearest at that point.
    pub fn normal_at(self) -> Option<SiteId> {
        self.record().normal_at()
    }

    /// Where it starts. `None` at infinity, and for a closed loop without a vertex.
    pub fn from(self) -> Option<Vertex<'a>> {
        self.forward().origin()
    }

    /// Where it ends. `None` at infinity, and for a closed loop without a vertex.
    pub fn to(self) -> Option<Vertex<'a>> {
        self.forward().destination()
    }

    /// What kind of curve it is.
    pub fn kind(self) -> ConicKind {
        edge_kind(&self.diagram.sites, self.record())
    }

    /// Its curve, from [`Edge::from`] to [`Edge::to`]. Near the scene it is within `tolerance` of the true one, or as
    /// near as `f64` allows.
    pub fn curve(self, tolerance: f64) -> Conic {
        let ends = self.record().halves.map(|half| self.diagram.graph.disc(half.origin));
        edge_conic(&self.diagram.sites, self.record(), ends, tolerance)
    }

    /// What the diagram stores for it.
    pub(super) fn record(self) -> &'a PartialEdge {
        &self.diagram.graph.edges[self.id.index()]
    }
}

impl<'a> HalfEdge<'a> {
    /// The edge that it is a direction of.
    pub fn edge(self) -> Edge<'a> {
        self.diagram.edge(EdgeId(self.id.edge() as u32))
    }

    /// Whether it runs in its edge's own direction.
    pub fn is_forward(self) -> bool {
        !self.id.is_reversed()
    }

    /// The other direction of the same edge.
    pub fn twin(self) -> Self {
        self.diagram.half_edge(self.id.twin())
    }

    /// The next half-edge around the cell. After one that ends at infinity comes the one that returns from there.
    pub fn next(self) -> Self {
        self.diagram.half_edge(self.diagram.graph[self.id].next)
    }

    /// The cell on its left.
    pub fn cell(self) -> Cell<'a> {
        self.diagram.cell(self.side().site())
    }

    /// The side of that cell's site that faces it.
    pub fn side(self) -> Side {
        self.diagram.graph[self.id].side
    }

    /// Where it starts. `None` at infinity, and on a closed loop without a vertex.
    pub fn origin(self) -> Option<Vertex<'a>> {
        self.diagram.graph[self.id].origin.vertex().map(|id| self.diagram.vertex(id))
    }

    /// Where it ends. `None` at infinity, and on a closed loop without a vertex.
    pub(super) fn destination(self) -> Option<Vertex<'a>> {
        self.twin().origin()
    }

    /// Once around the loop that it is part of, starting with itself.
    pub fn around(self) -> impl Iterator<Item = Self> {
        self.orbit(Self::next)
    }

    /// Itself, and what `step` leads to again and again, until that is itself once more.
    pub(super) fn orbit(self, step: fn(Self) -> Self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |&half| {
            let next = step(half);
            (next != self).then_some(next)
        })
    }
}

impl PartialEq for HalfEdge<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.diagram, other.diagram)
    }
}

impl<'a> Cell<'a> {
    /// Its owner.
    pub fn site(self) -> SiteId {
        self.site
    }

    /// One half-edge of each loop of its border: a full circle's cell may have a hole, and so two.
    ///
    /// There are none for the only site of a scene, and for a point whose curves leave it no room.
    pub fn loops(self) -> impl Iterator<Item = HalfEdge<'a>> {
        let sides = [Side::new(self.site, false), Side::new(self.site, true)];
        sides.into_iter().filter_map(move |side| self.diagram.border_facing(side))
    }

    /// The half-edges of all its loops.
    pub fn border(self) -> impl Iterator<Item = HalfEdge<'a>> {
        self.loops().flat_map(HalfEdge::around)
    }
}

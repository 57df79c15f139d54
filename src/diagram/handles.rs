//! Small copyable handles for walking a diagram.

use super::{Diagram, EdgeId};
use crate::arrangement::{Side, SiteId};
use crate::geometry::{Circle, Conic, ConicKind};
use crate::sweep::{HalfEdgeId, VertexId, edge_conic, edge_kind};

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
    pub(super) half: HalfEdgeId,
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
        self.diagram.parts.vertices[self.id.index()].circle
    }

    /// Its empty circle, computed again as exactly as `f64` can hold it.
    pub fn precise_circle(self) -> Circle {
        self.diagram.parts.vertices[self.id.index()].disc.shown(&self.diagram.sites)
    }

    /// The half-edges that leave it, clockwise.
    pub fn leaving(self) -> impl Iterator<Item = HalfEdge<'a>> {
        let first = HalfEdge { diagram: self.diagram, half: self.diagram.parts.vertices[self.id.index()].leaving };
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
        HalfEdge { diagram: self.diagram, half: HalfEdgeId(2 * self.id.0) }
    }

    /// The site on its left and the site on its right. They are equal where an arc's two ends meet.
    pub fn sites(self) -> [SiteId; 2] {
        self.diagram.parts.edges[self.id.index()].sites()
    }

    /// Which sides of those sites face it. A normal through a free end runs along both sides of its curve.
    pub fn sides(self) -> [Side; 2] {
        self.diagram.parts.edges[self.id.index()].halves.map(|half| half.side)
    }

    /// The point site that this edge is a normal of, if it is one: then both its sites are nearest at that point.
    pub fn normal_at(self) -> Option<SiteId> {
        self.diagram.parts.edges[self.id.index()].normal_at()
    }

    /// Where it starts. `None` at infinity, and for a closed loop without a vertex.
    pub fn from(self) -> Option<Vertex<'a>> {
        self.forward().origin()
    }

    /// Where it ends. `None` at infinity, and for a closed loop without a vertex.
    pub fn to(self) -> Option<Vertex<'a>> {
        self.forward().twin().origin()
    }

    /// What kind of curve it is.
    pub fn kind(self) -> ConicKind {
        edge_kind(&self.diagram.sites, &self.diagram.parts.edges[self.id.index()])
    }

    /// Its curve, from [`Edge::from`] to [`Edge::to`]. Near the scene it is within `tolerance` of the true one, or as
    /// near as `f64` allows.
    pub fn curve(self, tolerance: f64) -> Conic {
        let Diagram { sites, parts, .. } = self.diagram;
        let edge = &parts.edges[self.id.index()];
        edge_conic(sites, edge, edge.halves.map(|half| parts.disc(half.origin)), tolerance)
    }
}

impl<'a> HalfEdge<'a> {
    /// The edge that it is a direction of.
    pub fn edge(self) -> Edge<'a> {
        self.diagram.edge(EdgeId(self.half.edge() as u32))
    }

    /// Whether it runs in its edge's own direction.
    pub fn is_forward(self) -> bool {
        !self.half.is_reversed()
    }

    /// The other direction of the same edge.
    pub fn twin(self) -> Self {
        Self { half: self.half.twin(), ..self }
    }

    /// The next half-edge round the cell. After one that ends at infinity comes the one that returns from there.
    pub fn next(self) -> Self {
        Self { half: self.diagram.parts[self.half].next, ..self }
    }

    /// The cell on its left.
    pub fn cell(self) -> Cell<'a> {
        self.diagram.cell(self.diagram.parts[self.half].side.site())
    }

    /// The side of that cell's site that faces it.
    pub fn side(self) -> Side {
        self.diagram.parts[self.half].side
    }

    /// Where it starts. `None` at infinity, and on a closed loop without a vertex.
    pub fn origin(self) -> Option<Vertex<'a>> {
        self.diagram.parts[self.half].origin.vertex().map(|id| self.diagram.vertex(id))
    }

    /// Once round the loop that it is part of, starting with itself.
    pub fn around(self) -> impl Iterator<Item = Self> {
        self.orbit(Self::next)
    }

    fn orbit(self, step: fn(Self) -> Self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |&half| Some(step(half)).filter(|next| *next != self))
    }
}

impl PartialEq for HalfEdge<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.half == other.half && std::ptr::eq(self.diagram, other.diagram)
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
        self.diagram.loops[self.site.index()]
            .into_iter()
            .filter(|&half| half != HalfEdgeId::NONE)
            .map(move |half| HalfEdge { diagram: self.diagram, half })
    }

    /// The half-edges of all its loops.
    pub fn border(self) -> impl Iterator<Item = HalfEdge<'a>> {
        self.loops().flat_map(HalfEdge::around)
    }
}

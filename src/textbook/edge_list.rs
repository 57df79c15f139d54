//! The doubly connected edge list: records of vertices, half-edges and faces.
//!
//! A half-edge has its face on its left, so `next` leads counter-clockwise around that face. A field is `None` until
//! the sweep finds its value, and never changes after that.

use crate::arrangement::SiteId;
use crate::collections::id_type;
use crate::geometry::{Point, Vec2};
use crate::sweep::{TraceId, VertexId};

id_type! {
    /// Names a half-edge of the textbook sweep's edge list. Twins are numbered `2k` and `2k + 1`, as they are made.
    pub HalfEdgeId
}

impl HalfEdgeId {
    /// The two halves of an edge.
    pub fn halves_of(edge: TraceId) -> [Self; 2] {
        [Self(2 * edge.0), Self(2 * edge.0 + 1)]
    }

    /// The half that runs the other way.
    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The edge of which it is one half.
    pub fn edge(self) -> TraceId {
        TraceId(self.0 / 2)
    }
}

/// The record of a vertex.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Vertex {
    /// Its coordinates.
    pub at: Point,
    /// One of the half-edges that start here.
    pub leaving: HalfEdgeId,
}

/// The record of a half-edge. Its twin follows from [its id](HalfEdgeId::twin).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HalfEdge {
    /// The vertex at which it starts.
    pub origin: Option<VertexId>,
    /// The site whose cell is on its left; `None` for the outside of the bounding box.
    pub face: Option<SiteId>,
    /// The half-edge of the same face that starts where this one ends.
    pub next: Option<HalfEdgeId>,
    /// The half-edge of the same face that ends where this one starts.
    pub previous: Option<HalfEdgeId>,
}

pub(super) struct EdgeList {
    pub vertices: Vec<Vertex>,
    pub half_edges: Vec<HalfEdge>,
    /// For each site, one half-edge on the border of its cell.
    pub faces: Vec<Option<HalfEdgeId>>,
}

impl EdgeList {
    pub fn new(site_count: usize) -> Self {
        Self { vertices: Vec::new(), half_edges: Vec::new(), faces: vec![None; site_count] }
    }

    pub fn half_edge(&self, id: HalfEdgeId) -> HalfEdge {
        self.half_edges[id.index()]
    }

    /// The half-edges around a cell, counter-clockwise, as far as they are linked.
    pub fn border_of(&self, site: SiteId) -> impl Iterator<Item = HalfEdgeId> {
        let first = self.faces[site.index()];
        std::iter::successors(first, move |&half| self.half_edge(half).next.filter(|&next| Some(next) != first))
    }

    /// Adds two twins with no ends yet, and gives the one that has `left_face` on its left.
    pub fn add_edge(&mut self, left_face: Option<SiteId>, right_face: Option<SiteId>) -> HalfEdgeId {
        let half_edge = self.add_half_edge(left_face);
        self.add_half_edge(right_face);
        half_edge
    }

    fn add_half_edge(&mut self, face: Option<SiteId>) -> HalfEdgeId {
        let id = HalfEdgeId(self.half_edges.len() as u32);
        self.half_edges.push(HalfEdge { origin: None, face, next: None, previous: None });
        if let Some(site) = face {
            self.faces[site.index()].get_or_insert(id);
        }
        id
    }

    /// Adds the vertex of a circle event, where two half-edges arrive and one leaves.
    ///
    /// ```text
    ///    from_left ↘     ↙ from_right         around a:  leaving's twin, then from_left's twin
    ///               \ b /                     around b:  from_left, then from_right's twin
    ///           a     •     c                 around c:  from_right, then leaving
    ///                 ↓ leaving
    /// ```
    pub fn add_vertex(&mut self, at: Point, [from_left, from_right]: [HalfEdgeId; 2], leaving: HalfEdgeId) {
        let vertex = self.new_vertex(at, leaving);
        self.link(leaving.twin(), vertex, from_left.twin());
        self.link(from_left, vertex, from_right.twin());
        self.link(from_right, vertex, leaving);
    }

    /// Adds a vertex of the bounding box, given all half-edges that start there in counter-clockwise order.
    ///
    /// Each of them shares its face with the twin of the following one, and comes next after that twin.
    pub fn add_vertex_of_star(&mut self, at: Point, star: &[HalfEdgeId]) {
        let vertex = self.new_vertex(at, star[0]);
        for (index, &leaving) in star.iter().enumerate() {
            let following = star[(index + 1) % star.len()];
            self.link(following.twin(), vertex, leaving);
        }
    }

    fn new_vertex(&mut self, at: Point, leaving: HalfEdgeId) -> VertexId {
        self.vertices.push(Vertex { at, leaving });
        VertexId(self.vertices.len() as u32 - 1)
    }

    /// The border of a face comes along `arriving` to `vertex`, and goes on along `leaving`.
    fn link(&mut self, arriving: HalfEdgeId, vertex: VertexId, leaving: HalfEdgeId) {
        self.half_edges[arriving.index()].next = Some(leaving);
        self.half_edges[leaving.index()].previous = Some(arriving);
        self.half_edges[leaving.index()].origin = Some(vertex);
    }
}

/// The direction of a half-edge, from the sites on its left and on its right. It is not of unit length.
pub(super) fn direction_between(left_site: Point, right_site: Point) -> Vec2 {
    (right_site - left_site).perp()
}

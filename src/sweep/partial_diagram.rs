//! The diagram as the sweep writes it down.
//!
//! Nothing in it is ever changed once it is set, so the diagram at any earlier step is a prefix of it. An edge whose
//! two ends grow towards each other may be here as two traces and the join between them.

use std::ops::{Index, IndexMut};

use super::disc::Disc;
use super::observer::SweepObserver;
use super::{TraceId, VertexId};
use crate::arrangement::{Side, SiteId};
use crate::geometry::Circle;

/// One direction of an edge, with its cell on its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct HalfEdgeId(pub u32);

impl HalfEdgeId {
    pub const NONE: Self = Self(u32::MAX);

    #[inline(always)]
    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    #[inline(always)]
    pub fn edge(self) -> usize {
        (self.0 / 2) as usize
    }

    pub fn trace(self) -> TraceId {
        TraceId(self.0 / 2)
    }

    /// Whether it runs against the direction of its edge.
    #[inline(always)]
    pub fn is_reversed(self) -> bool {
        self.0 & 1 == 1
    }
}

/// Where half-edges meet, packed into one word: a vertex, a join, or nowhere yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Junction(u32);

impl Junction {
    pub const OPEN: Self = Self(u32::MAX);
    const JOIN: u32 = 1 << 31;

    pub fn of_vertex(index: u32) -> Self {
        Self(index)
    }

    pub fn of_join(index: u32) -> Self {
        Self(index | Self::JOIN)
    }

    pub fn vertex(self) -> Option<VertexId> {
        (self.0 & Self::JOIN == 0).then_some(VertexId(self.0))
    }

    pub fn join(self) -> Option<u32> {
        (self != Self::OPEN && self.0 & Self::JOIN != 0).then_some(self.0 & !Self::JOIN)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartialHalfEdge {
    /// The side on its left.
    pub side: Side,
    pub origin: Junction,
    /// The next half-edge round the cell. Meaningless while the far end is open.
    pub next: HalfEdgeId,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartialEdge {
    pub halves: [PartialHalfEdge; 2],
    /// The point site that the edge is a normal of, or [`PartialEdge::CONIC`].
    normal_at: u32,
}

impl PartialEdge {
    const CONIC: u32 = u32::MAX;

    /// The edge that the breakpoint between two waves traces.
    #[inline]
    pub fn new(west: Side, east: Side, normal_at: Option<SiteId>) -> Self {
        let halves = [east, west].map(|side| PartialHalfEdge { side, origin: Junction::OPEN, next: HalfEdgeId(0) });
        Self { halves, normal_at: normal_at.map_or(Self::CONIC, |point| point.0) }
    }

    pub fn normal_at(&self) -> Option<SiteId> {
        (self.normal_at != Self::CONIC).then_some(SiteId(self.normal_at))
    }

    /// The site on the left, and the site on the right.
    pub fn sites(&self) -> [SiteId; 2] {
        self.halves.map(|half| half.side.site())
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartialVertex {
    pub circle: Circle,
    pub disc: Disc,
    /// One of the half-edges that leave it.
    pub leaving: HalfEdgeId,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Join {
    pub disc: Disc,
    pub arriving: [HalfEdgeId; 2],
}

#[derive(Clone, Debug, Default)]
pub(crate) struct PartialDiagram {
    pub edges: Vec<PartialEdge>,
    pub vertices: Vec<PartialVertex>,
    pub joins: Vec<Join>,
}

impl PartialDiagram {
    /// With room for the diagram of that many sites, by Euler's relation.
    pub fn for_sites(count: usize) -> Self {
        Self { edges: Vec::with_capacity(3 * count), vertices: Vec::with_capacity(2 * count), joins: Vec::new() }
    }

    pub fn disc(&self, junction: Junction) -> Option<Disc> {
        let vertex = junction.vertex().map(|vertex| self.vertices[vertex.index()].disc);
        vertex.or_else(|| junction.join().map(|join| self.joins[join as usize].disc))
    }
}

impl SweepObserver for PartialDiagram {
    #[inline]
    fn edge(&mut self, edge: PartialEdge) {
        self.edges.push(edge);
    }

    #[inline(always)]
    fn vertex(&mut self, disc: Disc, circle: impl Fn() -> Circle) {
        self.vertices.push(PartialVertex { circle: circle(), disc, leaving: HalfEdgeId(0) });
    }

    fn join(&mut self, disc: Disc, west: HalfEdgeId, east: HalfEdgeId) {
        self.joins.push(Join { disc, arriving: [west, east] });
    }

    #[inline(always)]
    fn junction(&mut self, junction: Junction, ended: &[HalfEdgeId], started: &[HalfEdgeId]) {
        // Counter-clockwise: those that start from west to east, then those that end from east to west.
        let Some(mut previous) = ended.first().map(|half| half.twin()).or(started.last().copied()) else { return };
        let mut link = |leaving: HalfEdgeId| {
            let halves = &mut self.edges[leaving.edge()].halves;
            halves[usize::from(leaving.is_reversed())].origin = junction;
            halves[usize::from(!leaving.is_reversed())].next = std::mem::replace(&mut previous, leaving);
        };
        started.iter().for_each(|&half| link(half));
        ended.iter().rev().for_each(|half| link(half.twin()));
        if let Some(vertex) = junction.vertex() {
            self.vertices[vertex.index()].leaving = previous;
        }
    }
}

impl Index<HalfEdgeId> for PartialDiagram {
    type Output = PartialHalfEdge;
    #[inline(always)]
    fn index(&self, half: HalfEdgeId) -> &PartialHalfEdge {
        &self.edges[half.edge()].halves[usize::from(half.is_reversed())]
    }
}

impl IndexMut<HalfEdgeId> for PartialDiagram {
    #[inline(always)]
    fn index_mut(&mut self, half: HalfEdgeId) -> &mut PartialHalfEdge {
        &mut self.edges[half.edge()].halves[usize::from(half.is_reversed())]
    }
}

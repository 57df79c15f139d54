//! The half-edge structure as the sweep writes it.
//!
//! Nothing in it is ever changed once it is set, so the diagram at any earlier step is a prefix of it. An edge whose
//! two ends grow towards each other may be here as two traces and the join between them.

use std::ops::{Index, IndexMut};

use super::disc::Disc;
use super::ids::{TraceId, VertexId};
use crate::arrangement::{Side, SiteId};
use crate::geometry::Circle;

/// One direction of an edge, with its cell on its left. Edge k has the half-edges 2k, forward, and 2k + 1, reversed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct HalfEdgeId(pub u32);

impl HalfEdgeId {
    /// Stands for no half-edge at all.
    pub const NONE: Self = Self(u32::MAX);

    /// Fills a link that is not set yet. It is a valid index, so that all links can be renumbered without a test.
    pub(super) const UNLINKED: Self = Self(0);

    /// The half-edge that runs in the direction of its edge.
    #[inline(always)]
    pub fn forward(trace: TraceId) -> Self {
        Self(2 * trace.0)
    }

    /// The other direction of the same edge.
    #[inline(always)]
    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The index of its edge.
    #[inline(always)]
    pub fn edge(self) -> usize {
        (self.0 / 2) as usize
    }

    /// The id of its edge.
    pub fn trace(self) -> TraceId {
        TraceId(self.0 / 2)
    }

    /// Whether it runs against the direction of its edge.
    #[inline(always)]
    pub fn is_reversed(self) -> bool {
        self.0 & 1 == 1
    }
}

/// Where half-edges meet: a vertex, a [`Join`], or nowhere yet. It is packed into one word to keep half-edges small.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Junction(u32);

impl Junction {
    /// The end of an edge that is still growing, or that goes to infinity.
    pub const OPEN: Self = Self(u32::MAX);

    /// Clear for a vertex, and set for everything else.
    const JOIN_BIT: u32 = 1 << 31;

    pub fn of_vertex(index: u32) -> Self {
        Self(index)
    }

    pub fn of_join(index: u32) -> Self {
        Self(index | Self::JOIN_BIT)
    }

    /// The vertex, if it is one.
    pub fn vertex(self) -> Option<VertexId> {
        (self.0 & Self::JOIN_BIT == 0).then_some(VertexId(self.0))
    }

    /// The index of the join, if it is one.
    pub fn join(self) -> Option<u32> {
        let is_join = self != Self::OPEN && self.0 & Self::JOIN_BIT != 0;
        is_join.then_some(self.0 & !Self::JOIN_BIT)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartialHalfEdge {
    /// The owner of the cell on its left.
    pub side: Side,
    /// Where it starts. It ends at the origin of its twin.
    pub origin: Junction,
    /// The next half-edge around the cell. Meaningless while the far end is open.
    pub next: HalfEdgeId,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartialEdge {
    /// The forward half-edge and the reversed one.
    pub halves: [PartialHalfEdge; 2],
    /// The point site that the edge is a normal from, or [`PartialEdge::CONIC`]. An `Option` would take two words.
    normal_at: u32,
}

impl PartialEdge {
    const CONIC: u32 = u32::MAX;

    /// The edge that the breakpoint between two waves traces, open at both ends.
    ///
    /// The forward half-edge follows the breakpoint. Going that way, the cell of the *right* wave is on the left hand:
    ///
    /// ```text
    ///                   ^ |
    ///         reversed  | |  forward
    ///                   | v
    ///     ~~ left wave ~~o~~ right wave ~~
    /// ```
    #[inline]
    pub fn new(left_wave: Side, right_wave: Side, normal_at: Option<SiteId>) -> Self {
        let half_edge = |side| PartialHalfEdge { side, origin: Junction::OPEN, next: HalfEdgeId::UNLINKED };
        Self {
            halves: [half_edge(right_wave), half_edge(left_wave)],
            normal_at: normal_at.map_or(Self::CONIC, |point| point.0),
        }
    }

    /// The point site that the edge is a normal from, or `None` for a conic.
    pub fn normal_at(&self) -> Option<SiteId> {
        (self.normal_at != Self::CONIC).then_some(SiteId(self.normal_at))
    }

    /// The site on the left of the edge's direction, and the site on its right.
    pub fn sites(&self) -> [SiteId; 2] {
        self.halves.map(|half_edge| half_edge.side.site())
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartialVertex {
    /// Its empty circle, to the accuracy of [`VERTEX_ACCURACY`](super::disc::VERTEX_ACCURACY).
    pub circle: Circle,
    /// The same circle, for when more digits are wanted.
    pub disc: Disc,
    /// One of the half-edges that leave it.
    pub leaving: HalfEdgeId,
}

/// The place where two growing ends of the same edge met, at a merge event. The finished diagram has no vertex there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Join {
    /// The place is the centre of this.
    pub disc: Disc,
    /// The half-edges of the left and the right breakpoint. They are twins if the edge has closed into a loop.
    pub arriving: [HalfEdgeId; 2],
}

#[derive(Clone, Debug, Default)]
pub(crate) struct PartialDiagram {
    pub edges: Vec<PartialEdge>,
    pub vertices: Vec<PartialVertex>,
    pub joins: Vec<Join>,
}

impl PartialDiagram {
    /// An empty diagram with room for `count` sites. By Euler's relation, n sites have under 3n edges and 2n vertices.
    pub fn for_sites(count: usize) -> Self {
        Self { edges: Vec::with_capacity(3 * count), vertices: Vec::with_capacity(2 * count), joins: Vec::new() }
    }

    /// The disc whose centre is `junction`, or `None` if that is open.
    pub fn disc(&self, junction: Junction) -> Option<Disc> {
        match junction.vertex() {
            Some(vertex) => Some(self.vertices[vertex.index()].disc),
            None => junction.join().map(|join| self.joins[join as usize].disc),
        }
    }

    /// Links the half-edges that end and start at `junction`. Each list runs from left to right.
    ///
    /// At a circle event, `ended` is `[a, b]` and `started` is `[c]`. All three point down, and `a'` is the twin of
    /// `a`:
    ///
    /// ```text
    ///     a \   B   / b         leaving o, counter-clockwise:  c, b', a'
    ///        \     /
    ///    A      o      C        around cell A:  c'.next = a'
    ///           |               around cell C:  b.next  = c
    ///           | c             around cell B:  a.next  = b'
    /// ```
    ///
    /// In general, a half-edge that arrives is followed by the one before its twin in that order.
    #[inline(always)]
    pub(super) fn link_at(&mut self, junction: Junction, ended: &[HalfEdgeId], started: &[HalfEdgeId]) {
        // The order is a cycle, so the first half-edge comes after the last.
        let last = match (ended, started) {
            ([leftmost, ..], _) => leftmost.twin(),
            ([], [.., rightmost]) => *rightmost,
            ([], []) => return,
        };
        let mut previous = last;
        for &leaving in started {
            self.link_leaving(leaving, junction, previous);
            previous = leaving;
        }
        for arriving in ended.iter().rev() {
            self.link_leaving(arriving.twin(), junction, previous);
            previous = arriving.twin();
        }
        if let Some(vertex) = junction.vertex() {
            self.vertices[vertex.index()].leaving = last;
        }
    }

    /// Makes `leaving` start at `junction`, and its twin, which arrives there, go on with `previous`.
    #[inline(always)]
    fn link_leaving(&mut self, leaving: HalfEdgeId, junction: Junction, previous: HalfEdgeId) {
        let halves = &mut self.edges[leaving.edge()].halves;
        halves[usize::from(leaving.is_reversed())].origin = junction;
        halves[usize::from(!leaving.is_reversed())].next = previous;
    }
}

impl Index<HalfEdgeId> for PartialDiagram {
    type Output = PartialHalfEdge;

    #[inline(always)]
    fn index(&self, id: HalfEdgeId) -> &PartialHalfEdge {
        &self.edges[id.edge()].halves[usize::from(id.is_reversed())]
    }
}

impl IndexMut<HalfEdgeId> for PartialDiagram {
    #[inline(always)]
    fn index_mut(&mut self, id: HalfEdgeId) -> &mut PartialHalfEdge {
        &mut self.edges[id.edge()].halves[usize::from(id.is_reversed())]
    }
}

//! One piece of the beach line, with the breakpoint at its right end.
//!
//! The drawings in this folder show a beach line as its waves from left to right, with a sign for each breakpoint:
//!
//! ```text
//! A | B     a conic:  the breakpoint traces the bisector of A and B
//! A ! B     a normal: it traces a ray from the end of a curve, at right angles to that curve
//! A : B     a curve:  it runs down a site, of which A and B are the two sides, and traces no edge
//! ```

use super::guess::RoughWave;
use super::ids::{TraceId, WaveId};
use super::partial_diagram::HalfEdgeId;
use crate::arrangement::{Arrangement, Side, SiteId};
use crate::collections::EventHandle;

/// A piece of the beach line: points that are as far from the sweep line as from one side of one site.
///
/// Textbooks call it an arc. Here that word is kept for the circular arcs of the input.
#[doc(alias = "arc")]
#[doc(alias = "parabola")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wave {
    pub(crate) id: WaveId,
    pub(crate) side: Side,
    /// What the breakpoint at its right end runs along.
    pub(crate) track: Track,
    /// The circle event at which it is to vanish.
    pub(crate) circle_event: Option<EventHandle>,
    /// Its equation in plain `f64`, kept here so that a search of the tree reads nothing but waves.
    pub(crate) rough: RoughWave,
}

impl Wave {
    /// An arc of the textbook sweep, which keeps its breakpoints and its events elsewhere.
    pub(crate) fn of_point(sites: &Arrangement, id: WaveId, point: SiteId) -> Self {
        let side = Side::new(point, false);
        Self { id, side, track: Track::End, circle_event: None, rough: RoughWave::of(sites, side) }
    }

    /// Tells it from the other waves of this sweep.
    pub fn id(&self) -> WaveId {
        self.id
    }

    /// The side that owns it.
    pub fn side(&self) -> Side {
        self.side
    }

    /// The site that owns it.
    pub fn site(&self) -> SiteId {
        self.side.site()
    }

    /// The edge that the breakpoint at its right end traces. `None` for the last wave, and where that breakpoint runs
    /// down the wave's own site.
    pub fn right_trace(&self) -> Option<TraceId> {
        self.track.half_edge().map(HalfEdgeId::trace)
    }
}

/// What the breakpoint at the right end of a wave runs along.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Track {
    /// The last wave has no such breakpoint.
    End,
    /// The wave's own site, where the sweep line crosses it. The next wave belongs to the other side of that site.
    Curve,
    /// A ray from this point site, at right angles to a curve that ends there.
    Normal(HalfEdgeId, SiteId),
    /// The bisector of the two waves' sides. Between points, every track is of this kind.
    Conic(HalfEdgeId),
}

impl Track {
    /// The half-edge whose tip is the breakpoint. It belongs to the cell of the wave on the right.
    #[inline]
    pub fn half_edge(self) -> Option<HalfEdgeId> {
        match self {
            Self::Normal(half_edge, _) | Self::Conic(half_edge) => Some(half_edge),
            Self::End | Self::Curve => None,
        }
    }
}

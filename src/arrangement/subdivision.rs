//! What the sweep over the shapes finds, numbered in the order in which it finds it.

use super::ids::{SiteId, SupportId};
use super::support::Heading;
use super::topology::{FixedEvent, FixedEventKind};
use crate::collections::id_type;
use crate::number::Approx;

id_type! {
    /// Names a [`CurvePiece`].
    pub(super) PieceId
}

/// A stretch of a support between two points, which will become a curve site.
#[derive(Clone, Copy)]
pub(super) struct CurvePiece {
    pub support: SupportId,
    /// Where it starts, in the direction of the support, once the sweep has come there. An uncut circle has no ends.
    pub from: Option<SiteId>,
    pub to: Option<SiteId>,
    /// The piece that this one became part of, at the bottom of their circle.
    pub merged_into: Option<PieceId>,
}

/// A piece where it meets a point, which will become a branch of that point.
#[derive(Clone, Copy)]
pub(super) struct PieceEnd {
    pub point: SiteId,
    pub piece: PieceId,
    /// Whether the direction of the support leads down there.
    pub forward: bool,
    /// Whether the piece comes from above.
    pub arrives: bool,
}

/// The shapes, cut into pieces that meet only at their ends.
pub(super) struct Subdivision {
    pub pieces: Vec<CurvePiece>,
    /// For each point in turn, the pieces that arrive, from west to east, and then those that leave.
    pub piece_ends: Vec<PieceEnd>,
    /// Each piece with the index of each shape that covers it.
    pub covering_shapes: Vec<(PieceId, u32)>,
    /// Highest first. Curve sites have no ids yet, so the `site` of a top or a bottom holds the number of a piece;
    /// see [`Subdivision::add_piece_event`].
    pub fixed_events: Vec<FixedEvent>,
}

impl Subdivision {
    pub fn with_capacity(event_count: usize) -> Self {
        Self {
            pieces: Vec::new(),
            piece_ends: Vec::new(),
            covering_shapes: Vec::new(),
            fixed_events: Vec::with_capacity(event_count),
        }
    }

    /// Starts a piece whose ends are not known yet.
    pub fn add_piece(&mut self, support: SupportId) -> PieceId {
        self.pieces.push(CurvePiece { support, from: None, to: None, merged_into: None });
        PieceId(self.pieces.len() as u32 - 1)
    }

    /// Records that a piece leaves `point` downwards.
    pub fn set_upper_end(&mut self, piece: PieceId, heading: Heading, point: SiteId) {
        self.add_end(PieceEnd { point, piece, forward: heading.forward, arrives: false });
    }

    /// Records that a piece arrives at `point` from above.
    pub fn set_lower_end(&mut self, piece: PieceId, heading: Heading, point: SiteId) {
        self.add_end(PieceEnd { point, piece, forward: heading.forward, arrives: true });
    }

    fn add_end(&mut self, end: PieceEnd) {
        let piece = &mut self.pieces[end.piece.index()];
        // A piece runs to its lower end if its direction leads down, and otherwise to its upper end.
        if end.arrives == end.forward {
            piece.to = Some(end.point);
        } else {
            piece.from = Some(end.point);
        }
        self.piece_ends.push(end);
    }

    /// Makes one piece of the two that meet at the bottom of a circle. They are one already if nothing cut the circle.
    ///
    /// ```text
    ///    from ●           ● to
    ///          ╲         ╱
    ///      west ↘       ↗ east
    ///             '───'
    /// ```
    pub fn join_at_bottom(&mut self, west: PieceId, east: PieceId) {
        if west != east {
            self.pieces[west.index()].to = self.pieces[east.index()].to;
            self.pieces[east.index()].merged_into = Some(west);
        }
    }

    #[inline]
    pub fn add_point_event(&mut self, height: Approx, point: SiteId) {
        self.fixed_events.push(FixedEvent { height, kind: FixedEventKind::Point, site: point });
    }

    /// Records the top or the bottom of the circle that `piece` lies on.
    ///
    /// The event should name the curve site that the piece becomes, but curve sites get their ids only after the sweep.
    /// Until then its `site` holds the id of the piece, which [`piece_of_event`] reads back. `number_sites` then
    /// writes the real id in its place, and so needs no second list of events.
    pub fn add_piece_event(&mut self, height: Approx, kind: FixedEventKind, piece: PieceId) {
        self.fixed_events.push(FixedEvent { height, kind, site: SiteId(piece.0) });
    }
}

/// The piece that [`Subdivision::add_piece_event`] stored in a top or a bottom, while sites are not yet numbered.
pub(super) fn piece_of_event(event: &FixedEvent) -> PieceId {
    PieceId(event.site.0)
}

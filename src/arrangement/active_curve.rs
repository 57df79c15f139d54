//! The items of the status, which is the list of curves that the sweep line crosses.

use smallvec::SmallVec;

use super::monotone::{MonotonePart, Rank};
use super::subdivision::PieceId;
use super::support::Heading;
use crate::collections::EventHandle;
use crate::geometry::Rect;

/// The curves that leave one event point. There are seldom more than two.
pub(super) type LeavingCurves = SmallVec<[ActiveCurve; 2]>;

/// A shape that lies along an active curve, as far as the event point `end`.
#[derive(Clone, Copy)]
pub(super) struct Cover {
    pub shape: u32,
    end: Rank,
}

/// What the sweep line crosses in one place: one monotone part, or several that overlap.
#[derive(Clone)]
pub(super) struct ActiveCurve {
    pub heading: Heading,
    /// One for each part.
    pub covers: SmallVec<[Cover; 1]>,
    /// Where the part ends that goes on the longest.
    pub end: Rank,
    /// A rectangle around that part.
    pub bounds: Rect,
    /// The piece that the sweep line is in. It is set before the curve enters the status.
    pub piece: PieceId,
    /// The crossing with the east neighbour, if one is in the queue.
    pub queued_crossing: Option<EventHandle>,
    /// Whether it meets its east neighbour in the crossing that is being handled.
    pub meets_east_now: bool,
}

impl ActiveCurve {
    pub fn new(part: &MonotonePart) -> Self {
        Self {
            heading: part.heading,
            covers: SmallVec::from_buf([Cover { shape: part.shape, end: part.end }]),
            end: part.end,
            bounds: part.bounds,
            piece: PieceId(0),
            queued_crossing: None,
            meets_east_now: false,
        }
    }

    /// Drops the parts that end at this event point.
    pub fn drop_parts_ending_at(&mut self, rank: Rank) {
        self.covers.retain(|cover| cover.end != rank);
    }

    /// Whether any of its parts is left.
    pub fn goes_on(&self) -> bool {
        !self.covers.is_empty()
    }

    /// Takes on the parts of a curve that overlaps this one.
    fn merge(&mut self, other: &Self) {
        self.covers.extend_from_slice(&other.covers);
        if other.end > self.end {
            self.end = other.end;
            self.bounds = other.bounds;
        }
    }
}

/// Makes one curve of those that leave along the same half of the same support. They must be next to each other.
pub(super) fn merge_overlapping(curves: &mut LeavingCurves) {
    curves.dedup_by(|later, earlier| {
        let overlap = later.heading == earlier.heading;
        if overlap {
            earlier.merge(later);
        }
        overlap
    });
}

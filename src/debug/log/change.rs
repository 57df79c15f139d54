//! What happened between two beach lines.

use crate::arrangement::SiteId;

/// Places are in the beach line after the change, but for a removal.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    None,
    /// The arc at this place is new, and has the two pieces of an old one beside it.
    Split(usize),
    /// The arc at this place is new, and no arc was split: in the top row, or under a breakpoint.
    Inserted(usize),
    /// The arc at this place is gone.
    Removed(usize),
    /// No single event does this.
    Other,
}

impl Change {
    pub fn between(before: &[SiteId], after: &[SiteId]) -> Self {
        let place = before.iter().zip(after).take_while(|(old, new)| old == new).count();
        let rest_before = &before[place..];
        match &after[place..] {
            rest if rest == rest_before => Self::None,
            [_, rest @ ..] if rest == rest_before => Self::Inserted(place),
            [_, piece, rest @ ..] if rest == rest_before && before[..place].last() == Some(piece) => Self::Split(place),
            rest if rest_before.get(1..) == Some(rest) => Self::Removed(place),
            _ => Self::Other,
        }
    }
}

/// The arc at `place` and its neighbours. `None` at the two ends.
pub(super) fn triple_at(arcs: &[SiteId], place: usize) -> Option<[SiteId; 3]> {
    arcs.get(place.checked_sub(1)?..)?.first_chunk().copied()
}

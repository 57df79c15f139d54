//! Which fixed events are shown as one step, and under what name.
//!
//! An arc may end exactly at the top or the bottom of its circle. The tilt of the sweep line then moves that top or
//! bottom a tiny way from the end, and if it lands on the arc, the sweep has two events where a person sees one. Both
//! are handled as usual, but they make one step, with the name that it would have under a level line.

use std::ops::Range;

use super::event_kind::EventKind;
use crate::arrangement::{Arrangement, FixedEvent, FixedEventKind, SiteId};
use crate::number::Sign;

/// A sweep line that is tilted by less than this many radians looks level. This decides only how events are shown.
const LEVEL_LOOKING_ANGLE: f64 = 1e-6;

pub(super) fn looks_level(sites: &Arrangement) -> bool {
    sites.angle().abs() < LEVEL_LOOKING_ANGLE
}

/// The indices of the fixed events, from `first` on, that are shown as one.
///
/// That is `first` alone, or a point with the tops just before it and the bottoms just after it that would be at that
/// very point under a level line.
#[inline]
pub(super) fn group_from(sites: &Arrangement, first: usize) -> Range<usize> {
    let alone = first..first + 1;
    if !looks_level(sites) {
        return alone;
    }
    let point = arc_end_at(sites, first, FixedEventKind::Top).unwrap_or(sites.fixed_events[first].site);
    let after_tops = skip_events_at(sites, point, first, FixedEventKind::Top);
    match sites.fixed_events.get(after_tops) {
        Some(event) if event.kind == FixedEventKind::Point && event.site == point => {
            first..skip_events_at(sites, point, after_tops + 1, FixedEventKind::Bottom)
        }
        _ => alone,
    }
}

/// Skips the events of `kind`, from `start` on, that a level line would meet at `point`. Gives the index after them.
fn skip_events_at(sites: &Arrangement, point: SiteId, start: usize, kind: FixedEventKind) -> usize {
    let mut index = start;
    while arc_end_at(sites, index, kind) == Some(point) {
        index += 1;
    }
    index
}

/// The end of an arc at which a level line would meet the fixed event at `index`. `kind` is `Top` or `Bottom`, and for
/// an event of another kind there is no such end.
fn arc_end_at(sites: &Arrangement, index: usize, kind: FixedEventKind) -> Option<SiteId> {
    let event = sites.fixed_events.get(index).filter(|event| event.kind == kind)?;
    let curve = sites.curve(event.site)?;
    let above_or_below = Sign::positive_if(kind == FixedEventKind::Top);
    curve.ends?.into_iter().find(|&end| sites.figures.is_pole(end, curve.support, above_or_below))
}

/// The event that stands for a group: its point, or else its only event.
pub(super) fn main_event(sites: &Arrangement, group: Range<usize>) -> &FixedEvent {
    let events = &sites.fixed_events[group];
    events.iter().find(|event| event.kind == FixedEventKind::Point).unwrap_or(&events[0])
}

/// The name under which a group is shown.
pub(super) fn kind_of_group(sites: &Arrangement, group: Range<usize>) -> EventKind {
    let has_top_or_bottom = group.len() > 1;
    let event = main_event(sites, group);
    match (event.kind, sites.branches(event.site)) {
        (FixedEventKind::Top, _) => EventKind::Top,
        (FixedEventKind::Bottom, _) => EventKind::Merge,
        (FixedEventKind::Point, []) => EventKind::Site,
        (FixedEventKind::Point, [branch]) => {
            // A branch that arrives at its end p normally lies above p. But if a top or a bottom is in the group, the
            // branch is only the tiny stretch between p and that event. The rest of the arc goes the other way:
            //
            //         top                     \
            //        .-+-.                     \     p
            //       p     \                     '-+-'
            //              \                    bottom
            //
            //     arrives at p, but the      leaves p, but the
            //     arc lies below: a start    arc lies above: an end
            let lies_above = if has_top_or_bottom { !branch.arrives } else { branch.arrives };
            if lies_above { EventKind::End } else { EventKind::Start }
        }
        (FixedEventKind::Point, [_, _]) => EventKind::Joint,
        (FixedEventKind::Point, _) => EventKind::Cross,
    }
}

//! Where the vertical line stops, and in which order. All events are known before the sweep starts.

use std::cmp::Ordering;

use super::predicates::{as_circle, center_and_radius};
use crate::collections::sort_descending;
use crate::geometry::Shape;
use crate::number::{Number, Precision, Tier, decide};

/// In the order in which events at the same x are handled. So a circle that only touches the line at that x is not on
/// it when a point is placed, and one that ends there is gone when another begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NestingEventKind {
    /// The rightmost point of a circle.
    Close,
    Point,
    /// The leftmost point of a circle.
    Open,
}

#[derive(Clone, Copy)]
pub(super) struct NestingEvent {
    pub kind: NestingEventKind,
    /// An index into the shapes.
    pub shape: u32,
}

impl NestingEvent {
    fn x<T: Tier>(self, tier: T, shapes: &[Shape]) -> T::N {
        let (center, radius) = center_and_radius(tier, as_circle(&shapes[self.shape as usize]));
        let from_center = if self.kind == NestingEventKind::Close { radius } else { -radius };
        center.x + from_center
    }
}

/// The events of the shapes that `precision` was made for, first to last.
pub(super) fn sorted_events(precision: &Precision) -> Vec<NestingEvent> {
    let shapes = precision.shapes();
    let events = shapes.iter().zip(0..).flat_map(|(shape, index)| events_of(shape, index));
    // The sort puts the greatest first, so both the key and the comparison are turned around.
    let sorted = sort_descending(
        events,
        |event| -event.x(precision.fast(), shapes),
        |&(_, a), &(_, b)| compare_events(precision, b, a),
    );
    sorted.into_iter().map(|(_, event)| event).collect()
}

fn events_of(shape: &Shape, index: u32) -> impl Iterator<Item = NestingEvent> {
    let kinds: &[NestingEventKind] = if as_circle(shape).radius > 0.0 {
        &[NestingEventKind::Open, NestingEventKind::Close]
    } else {
        &[NestingEventKind::Point]
    };
    kinds.iter().map(move |&kind| NestingEvent { kind, shape: index })
}

/// `Less` if `a` is handled before `b`.
fn compare_events(precision: &Precision, a: NestingEvent, b: NestingEvent) -> Ordering {
    let shapes = precision.shapes();
    let by_x = decide!(precision, |tier| (a.x(tier, shapes) - b.x(tier, shapes)).sign()).ordering();

    // Circles that open or close at the same x may be nested. The larger is then the outer, and of equal circles the
    // one that is listed first. The outer one opens first and closes last.
    let [a_radius, b_radius] = [a, b].map(|event| as_circle(&shapes[event.shape as usize]).radius);
    let outer_first = b_radius.total_cmp(&a_radius).then(a.shape.cmp(&b.shape));
    let by_nesting = if a.kind == NestingEventKind::Close { outer_first.reverse() } else { outer_first };

    by_x.then(a.kind.cmp(&b.kind)).then(by_nesting)
}

//! Events as a person sees them in the queue.

use std::ops::Range;

use super::disc::EventTime;
use super::event_kind::EventKind;
use super::grouping::{kind_of_group, looks_level, main_event};
use super::ids::{EventId, WaveId};
use super::sweep_state::CircleEvent;
use crate::arrangement::{Arrangement, SiteId};
use crate::collections::QueueEntry;
use crate::geometry::{Circle, Point, Vec2};

/// An entry of the event queue.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Event {
    /// Tells it from the other events of this sweep.
    pub id: EventId,
    /// What the sweep line will reach.
    pub kind: EventKind,
    /// The height of the sweep line at that moment.
    pub height: f64,
    /// Where the sweep line will touch it.
    pub at: Point,
    /// The point or the curve; for a circle event, the site of the wave that is to vanish.
    pub site: SiteId,
    /// For a circle event, the wave that is to vanish.
    pub wave: Option<WaveId>,
    /// For a circle event, the sites of that wave's left and right neighbour.
    pub neighbours: Option<[SiteId; 2]>,
    /// The circle of a circle event, a top or a merge.
    pub circle: Option<Circle>,
    /// Whether it is a circle event that was cancelled.
    pub is_false_alarm: bool,
}

impl Event {
    pub(super) fn of_circle(sites: &Arrangement, entry: &QueueEntry<CircleEvent>) -> Self {
        let CircleEvent { id, disc, estimate, wave, sides: [left, middle, right], .. } = entry.event;
        let circle = disc.refined(sites, estimate);
        Self {
            id,
            kind: EventKind::Circle,
            height: entry.time().rounded_height(sites),
            at: circle.center - sites.up() * circle.radius,
            site: middle.site(),
            wave: Some(wave),
            neighbours: Some([left.site(), right.site()]),
            circle: Some(circle),
            is_false_alarm: entry.cancelled,
        }
    }

    /// The one event that shows the fixed events with the indices `group`.
    pub(super) fn of_fixed(sites: &Arrangement, group: Range<usize>) -> Self {
        let event = main_event(sites, group.clone());
        let kind = kind_of_group(sites, group.clone());
        let circle = sites.curve(event.site).and_then(|curve| sites.figures.rounded_circle(curve.support));
        let at = match circle {
            Some(Circle { center, radius }) => {
                // Under a line that looks level, a top is shown exactly above the centre, in round numbers.
                let up = if looks_level(sites) { Vec2::new(0.0, 1.0) } else { sites.up() };
                let rise = if kind == EventKind::Top { radius } else { -radius };
                center + up * rise
            }
            None => sites.figures.rounded_point(event.site),
        };
        Self {
            id: EventId(group.start as u32),
            kind,
            height: EventTime::of_fixed(sites, event).rounded_height(sites),
            at,
            site: event.site,
            wave: None,
            neighbours: None,
            circle,
            is_false_alarm: false,
        }
    }
}

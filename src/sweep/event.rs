//! Events as a person sees them in the queue.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::sweep_state::{CircleEvent, Fired, moment_of};
use super::{EventId, WaveId};
use crate::arrangement::{Arrangement, FixedEvent, FixedEventKind, Side, SiteId};
use crate::collections::QueueEntry;
use crate::geometry::{Circle, Point, Vec2};
use crate::number::Sign;

/// What the sweep line has reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum EventKind {
    /// A lone point.
    Site,
    /// The free end of a curve that lies below it.
    Start,
    /// The free end of a curve that lies above it.
    End,
    /// A point where two curves end.
    Joint,
    /// A point where three or more curves end, as where two shapes cross.
    Cross,
    /// The top of a circle or an arc.
    Top,
    /// The bottom of a circle or an arc.
    Merge,
    /// The bottom of an empty circle that touches three or more sites.
    Circle,
}

impl EventKind {
    /// Every kind.
    pub const ALL: [Self; 8] =
        [Self::Site, Self::Start, Self::End, Self::Joint, Self::Cross, Self::Top, Self::Merge, Self::Circle];

    /// The name in lower case, as `beachline trace` writes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Site => "site",
            Self::Start => "start",
            Self::End => "end",
            Self::Joint => "joint",
            Self::Cross => "cross",
            Self::Top => "top",
            Self::Merge => "merge",
            Self::Circle => "circle",
        }
    }
}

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
    /// For a circle event, the sites of that wave's west and east neighbour.
    pub neighbours: Option<[SiteId; 2]>,
    /// The circle of a circle event, a top or a merge.
    pub circle: Option<Circle>,
    /// Whether it is a circle event that was cancelled.
    pub is_false_alarm: bool,
}

impl Event {
    pub(super) fn of_circle(sites: &Arrangement, entry: &QueueEntry<CircleEvent>) -> Self {
        let CircleEvent { id, disc, wave, sides, .. } = entry.event;
        let circle = disc.refined(sites, entry.event.circle);
        Self {
            id,
            kind: EventKind::Circle,
            height: entry.moment().rounded_height(sites),
            at: circle.center - sites.up() * circle.radius,
            site: sides[1].site(),
            wave: Some(wave),
            neighbours: Some([sides[0].site(), sides[2].site()]),
            circle: Some(circle),
            is_false_alarm: entry.cancelled,
        }
    }

    /// The event that shows the fixed events `group`.
    pub(super) fn of_stops(sites: &Arrangement, group: Range<usize>) -> Self {
        let (kind, stop) = name_stops(sites, group.clone());
        let circle = sites.curve(stop.site).and_then(|curve| sites.figures.rounded_circle(curve.support));
        let at = circle.map_or_else(
            || sites.figures.rounded_point(stop.site),
            |Circle { center, radius }| {
                let up = if is_level(sites) { Vec2::new(0.0, 1.0) } else { sites.up() };
                center + up * if kind == EventKind::Top { radius } else { -radius }
            },
        );
        let height = moment_of(sites, &stop).rounded_height(sites);
        let (id, site) = (EventId(group.start as u32), stop.site);
        Self { id, kind, height, at, site, wave: None, neighbours: None, circle, is_false_alarm: false }
    }
}

impl Fired {
    /// Its kind, and its one site thrice or its three sites.
    pub fn summary(&self, sites: &Arrangement) -> (EventKind, [SiteId; 3]) {
        match self {
            Self::Stops(group) => {
                let (kind, stop) = name_stops(sites, group.clone());
                (kind, [stop.site; 3])
            }
            Self::Circle(sides) => (EventKind::Circle, sides.map(Side::site)),
        }
    }
}

/// The kind of a group of fixed events, and the one among them that gives it its name.
fn name_stops(sites: &Arrangement, group: Range<usize>) -> (EventKind, FixedEvent) {
    let fixed_events = &sites.fixed_events[group];
    let stop = *fixed_events.iter().find(|stop| stop.kind == FixedEventKind::Point).unwrap_or(&fixed_events[0]);
    let kind = match (stop.kind, sites.branches(stop.site)) {
        (FixedEventKind::Top, _) => EventKind::Top,
        (FixedEventKind::Bottom, _) => EventKind::Merge,
        (_, []) => EventKind::Site,
        // A hair of the arc is on the other side of the sweep line than all the rest of it.
        (_, [branch]) if branch.arrives != (fixed_events.len() > 1) => EventKind::End,
        (_, [_]) => EventKind::Start,
        (_, [_, _]) => EventKind::Joint,
        _ => EventKind::Cross,
    };
    (kind, stop)
}

fn is_level(sites: &Arrangement) -> bool {
    sites.angle().abs() < 1e-6
}

/// The fixed events, from `first` on, that are shown as one: a point with the tops just before it and the bottoms just
/// after it of arcs that have their top or bottom, but for the tilt, at that very point.
#[inline]
pub(super) fn group_from(sites: &Arrangement, first: usize) -> Range<usize> {
    let alone = first..first + 1;
    if !is_level(sites) {
        return alone;
    }
    let pole = |index: usize, kind: FixedEventKind| {
        let curve = sites.curve(sites.fixed_events.get(index).filter(|stop| stop.kind == kind)?.site)?;
        let which = Sign::positive_if(kind == FixedEventKind::Top);
        curve.ends?.into_iter().find(|&end| sites.figures.is_pole(end, curve.support, which))
    };
    let point = pole(first, FixedEventKind::Top).unwrap_or(sites.fixed_events[first].site);
    let past =
        |start: usize, kind: FixedEventKind| (start..).find(|&index| pole(index, kind) != Some(point)).unwrap_or(start);
    let middle = past(first, FixedEventKind::Top);
    match sites.fixed_events.get(middle) {
        Some(&FixedEvent { kind: FixedEventKind::Point, site, .. }) if site == point => {
            first..past(middle + 1, FixedEventKind::Bottom)
        }
        _ => alone,
    }
}

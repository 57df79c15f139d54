//! The state of a sweep, and the loop that takes it from one event to the next.

use std::cmp::Ordering;
use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::disc::{Disc, EventTime};
use super::event::group_from;
use super::guess::Row;
use super::handlers::Handler;
use super::observer::SweepObserver;
use super::partial_diagram::HalfEdgeId;
use super::predicate_observer::PredicateObserver;
use super::predicates::{compare, order};
use super::{EventId, WaveId};
use crate::Error;
use crate::arrangement::{Arrangement, FixedEvent, FixedEventKind, Side, SiteId};
use crate::collections::{EventHandle, EventQueue, Link, LinkedTree, QueueEntry};
use crate::number::Approx;

/// What the breakpoint at the east end of a wave runs along.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Track {
    /// The last wave has no such breakpoint.
    End,
    /// The wave's own site.
    Curve,
    /// A ray from a point site, at right angles to a curve that ends there.
    Normal(HalfEdgeId, SiteId),
    /// The bisector of the two waves' sides.
    Conic(HalfEdgeId),
}

impl Track {
    /// The half-edge that grows with the breakpoint. It belongs to the cell of the wave to the east.
    #[inline]
    pub fn half(self) -> Option<HalfEdgeId> {
        match self {
            Self::Normal(half, _) | Self::Conic(half) => Some(half),
            Self::End | Self::Curve => None,
        }
    }
}

/// A piece of the beach line: points that are as far from the sweep line as from one side of one site.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wave {
    pub(crate) id: WaveId,
    pub(crate) side: Side,
    pub(crate) track: Track,
    /// The circle event at which it is to vanish.
    pub(crate) circle_event: Option<EventHandle>,
    pub(crate) row: Row,
}

impl Wave {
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
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct CircleEvent {
    pub id: EventId,
    pub disc: Disc,
    pub circle: [Approx; 3],
    pub link: Link,
    pub wave: WaveId,
    /// The wave between its two neighbours.
    pub sides: [Side; 3],
}

impl QueueEntry<CircleEvent> {
    #[inline(always)]
    pub fn moment(&self) -> EventTime {
        EventTime { height: self.height, disc: self.event.disc }
    }
}

/// How many of each thing have been made, which is also the next id of each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub steps: usize,
    /// Fixed events passed.
    pub fixed_events: usize,
    pub waves: u32,
    pub circle_events: u32,
    pub edges: u32,
    pub vertices: u32,
    pub joins: u32,
}

/// All that the next event depends on. The diagram is not in it, so a copy costs only the beach line and the queue.
#[derive(Clone, Debug, Default)]
pub(crate) struct SweepState {
    pub beach: LinkedTree<Wave>,
    pub queue: EventQueue<CircleEvent>,
    /// For each curve that the sweep line crosses, the wave just west of it, by the side of that wave.
    pub crossed: FxHashMap<Side, Link>,
    /// The last event; `None` before the first.
    pub now: Option<EventTime>,
    pub counts: Counts,
}

/// What one step was.
#[derive(Clone, Debug)]
pub(crate) enum Fired {
    /// Fixed events, by their place among all.
    Stops(Range<usize>),
    /// A circle event, with the side of the westernmost wave that vanished between those of the two that then met.
    Circle([Side; 3]),
}

pub(crate) fn moment_of(sites: &Arrangement, stop: &FixedEvent) -> EventTime {
    let disc = match (stop.kind, sites.curve(stop.site)) {
        (FixedEventKind::Top, Some(curve)) => Disc::Top(curve.support),
        (FixedEventKind::Bottom, Some(curve)) => Disc::Support(curve.support),
        _ => Disc::Point(stop.site),
    };
    EventTime { height: stop.height, disc }
}

impl SweepState {
    /// Handles the next event, or the next few if they are shown as one. `None` once there are no more.
    #[inline]
    pub fn step(
        &mut self,
        sites: &Arrangement,
        log: &mut impl SweepObserver,
        ear: impl PredicateObserver,
    ) -> Result<Option<Fired>, Error> {
        let mut step = None;
        while let Some(fired) = self.advance(sites, log, ear)? {
            let step = step.get_or_insert_with(|| match fired {
                Fired::Stops(stop) => Fired::Stops(group_from(sites, stop.start)),
                circle => circle,
            });
            if !matches!(step, Fired::Stops(group) if self.counts.fixed_events < group.end) {
                self.counts.steps += 1;
                break;
            }
        }
        Ok(step)
    }

    /// Handles the next event, with all that tie with it.
    #[inline(always)]
    pub fn advance<E: PredicateObserver>(
        &mut self,
        sites: &Arrangement,
        log: &mut impl SweepObserver,
        ear: E,
    ) -> Result<Option<Fired>, Error> {
        let stop = sites.fixed_events.get(self.counts.fixed_events);
        let (mut vanishing, mut circle) = (SmallVec::new(), [Approx::default(); 3]);
        let Some((now, is_circle)) = self.pop(sites, stop, &mut vanishing, &mut circle, log, ear) else {
            return Ok(None);
        };
        self.now = Some(now);
        // Fixed events were sorted before the sweep, but their order is a decision of this step all the same.
        if let Some(next) =
            sites.fixed_events.get(self.counts.fixed_events + usize::from(!is_circle)).filter(|_| E::IS_ACTIVE)
        {
            order(sites, ear, &now, &moment_of(sites, next));
        }
        let mut handler = Handler { machine: self, sites, log, ear, now };
        match stop.filter(|_| !is_circle) {
            None => return Ok(Some(Fired::Circle(handler.on_circle(circle, &mut vanishing)?))),
            Some(&FixedEvent { kind: FixedEventKind::Point, site, .. }) => handler.on_point(site)?,
            Some(&FixedEvent { kind: FixedEventKind::Top, site, .. }) => handler.on_top(site)?,
            Some(&FixedEvent { kind: FixedEventKind::Bottom, site, .. }) => handler.on_merge(site)?,
        }
        self.counts.fixed_events += 1;
        sites.warm_up(self.counts.fixed_events);
        Ok(Some(Fired::Stops(self.counts.fixed_events - 1..self.counts.fixed_events)))
    }

    /// The next event, and whether it is a circle event and not `stop`. Circle events that are due leave the queue, and
    /// give their waves and their circle. One that ties with `stop` has the circle of a merge, and is left to that.
    #[inline(always)]
    fn pop(
        &mut self,
        sites: &Arrangement,
        stop: Option<&FixedEvent>,
        due: &mut SmallVec<[Link; 4]>,
        circle: &mut [Approx; 3],
        log: &mut impl SweepObserver,
        ear: impl PredicateObserver,
    ) -> Option<(EventTime, bool)> {
        let exact =
            |a: &QueueEntry<CircleEvent>, b: &QueueEntry<CircleEvent>| order(sites, ear, &a.moment(), &b.moment());
        let floor = stop.map_or(f64::NEG_INFINITY, |stop| stop.height.lower());
        let Some(first) = self.queue.peek(floor, &exact) else { return Some((moment_of(sites, stop?), false)) };
        let (mut now, mut lead) = (first.moment(), Ordering::Greater);
        if let Some(stop) = stop.filter(|stop| stop.height.upper() >= now.height.lower()) {
            lead = order(sites, ear, &now, &moment_of(sites, stop));
            now = if lead == Ordering::Greater { now } else { moment_of(sites, stop) };
        }
        let mut tied = (lead != Ordering::Less).then_some(first);
        *circle = first.event.circle;
        while let Some(entry) = tied {
            let link = entry.event.link;
            log.fired(entry);
            due.push(link);
            self.beach[link].circle_event = None;
            self.queue.pop(&exact);
            tied = self
                .queue
                .peek(now.height.lower(), &exact)
                .filter(|next| order(sites, ear, &next.moment(), &now).is_eq());
        }
        Some((now, lead == Ordering::Greater))
    }

    /// The event that [`SweepState::advance`] would handle.
    pub fn upcoming(&self, sites: &Arrangement) -> Option<EventTime> {
        let stop = sites.fixed_events.get(self.counts.fixed_events).map(|stop| moment_of(sites, stop));
        let circles = self.queue.entries().filter(|entry| !entry.cancelled).map(QueueEntry::moment);
        stop.into_iter().chain(circles).max_by(|a, b| compare(sites, a, b))
    }

    /// What a copy costs, in waves and events.
    pub fn footprint(&self) -> usize {
        self.beach.footprint() + self.queue.footprint()
    }
}

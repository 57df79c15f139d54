//! What a sweep holds between two events: the beach line and the event queue.

use rustc_hash::FxHashMap;

use super::disc::{CircleEstimate, Disc, EventTime};
use super::ids::{EventId, WaveId};
use super::predicates;
use super::wave::Wave;
use crate::arrangement::{Arrangement, FixedEvent, Side};
use crate::collections::{EventQueue, Link, LinkedTree, QueueEntry};

/// All that the next event depends on. The diagram is not in it, so a copy costs only the beach line and the queue.
#[derive(Clone, Debug, Default)]
pub(crate) struct SweepState {
    /// The waves from left to right: the textbook's status structure.
    pub beach_line: LinkedTree<Wave>,
    /// The circle events. The fixed events are not queued: they are in the [`Arrangement`], already sorted.
    pub queue: EventQueue<CircleEvent>,
    /// For each place where the sweep line crosses a curve, the wave just left of it, by the side that owns that wave.
    /// With this, the event at which a curve ends needs no search.
    pub wave_left_of_curve: FxHashMap<Side, Link>,
    /// The last event, which is where the sweep line stands. `None` before the first.
    pub now: Option<EventTime>,
    pub counts: SweepCounts,
}

/// How many of each thing there have been, which is also the next id of each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SweepCounts {
    pub steps: usize,
    /// The fixed events that the sweep line has reached.
    pub fixed_events: usize,
    pub waves: u32,
    pub circle_events: u32,
    pub edges: u32,
    pub vertices: u32,
    pub joins: u32,
}

/// The prediction that a wave will shrink to a point between its two neighbours.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CircleEvent {
    pub id: EventId,
    /// The circle that touches the sites of the three waves. Its centre will be the vertex.
    pub disc: Disc,
    /// The numbers of that circle, kept so that the vertex seldom has to be computed again.
    pub estimate: CircleEstimate,
    /// Where the wave is in the beach line.
    pub link: Link,
    pub wave: WaveId,
    /// The owners of its left neighbour, of the wave itself and of its right neighbour.
    pub sides: [Side; 3],
}

impl QueueEntry<CircleEvent> {
    #[inline(always)]
    pub fn time(&self) -> EventTime {
        EventTime { height: self.height, disc: self.event.disc }
    }
}

impl SweepState {
    /// The first fixed event that the sweep line has not reached.
    #[inline(always)]
    pub fn next_fixed_event<'a>(&self, sites: &'a Arrangement) -> Option<&'a FixedEvent> {
        sites.fixed_events.get(self.counts.fixed_events)
    }

    /// The circle events that are not false alarms, in no order.
    pub fn pending_circle_events(&self) -> impl Iterator<Item = &QueueEntry<CircleEvent>> {
        self.queue.entries().filter(|entry| !entry.cancelled)
    }

    /// When the next event happens. It looks through the whole queue, and leaves it as it is.
    pub fn next_event_time(&self, sites: &Arrangement) -> Option<EventTime> {
        let fixed = self.next_fixed_event(sites).map(|event| EventTime::of_fixed(sites, event));
        let circles = self.pending_circle_events().map(QueueEntry::time);
        fixed.into_iter().chain(circles).max_by(|a, b| predicates::compare_times(sites, a, b))
    }

    /// The share of the fixed events that are behind, from 0 to 1.
    pub fn progress(&self, sites: &Arrangement) -> f64 {
        self.counts.fixed_events as f64 / sites.fixed_events.len().max(1) as f64
    }

    /// What a copy costs, in waves and events.
    pub fn slot_count(&self) -> usize {
        self.beach_line.slot_count() + self.queue.slot_count()
    }
}

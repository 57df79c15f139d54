//! What is noted of each step while a timeline is made.

use crate::arrangement::SiteId;
use crate::collections::QueueEntry;
use crate::sweep::{CircleEvent, EventKind, SweepObserver};

/// One step, as a mark on a timeline.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tick {
    /// What the sweep line reached.
    pub kind: EventKind,
    /// The height of the sweep line. Heights never rise from one tick to the next, but may round to the same number.
    pub height: f64,
    /// The waves on the beach line after the step.
    pub waves: u32,
    /// The events that are due after the step, without false alarms.
    pub queued: u32,
    /// The false alarms up to and including the step.
    pub false_alarms: u32,
    /// The site of the event, thrice; or a vanished wave's site between those of the two waves that then meet.
    pub sites: [SiteId; 3],
    /// The vertices up to and including the step.
    pub vertices: u32,
    /// The fixed events that are behind.
    pub(super) fixed_events: u32,
}

/// How an event leaves the queue, and at which step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    /// It happens.
    Fires(usize),
    /// It turns out to be a false alarm.
    Cancelled(usize),
}

#[derive(Default)]
pub(super) struct Ledger {
    /// The number of the step that is under way.
    pub step: u32,
    /// The id of the first circle event.
    pub first_id: usize,
    /// For each circle event, the step at which it leaves, and whether it is cancelled.
    pub fates: Vec<(u32, bool)>,
    pub pending: u32,
    pub false_alarms: u32,
}

impl Ledger {
    fn leave(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.fates[entry.event.id.index() - self.first_id] = (self.step, entry.cancelled);
        self.pending -= 1;
        self.false_alarms += u32::from(entry.cancelled);
    }
}

impl SweepObserver for Ledger {
    fn queued(&mut self, _entry: &QueueEntry<CircleEvent>) {
        self.fates.push((0, false));
        self.pending += 1;
    }

    fn fired(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.leave(entry);
    }

    fn cancelled(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.leave(entry);
    }
}

//! What becomes of each circle event: whether it happens or is a false alarm, and at which step.

use crate::arrangement::Arrangement;
use crate::collections::QueueEntry;
use crate::sweep::{CircleEvent, EventId, SweepObserver};

/// How an event leaves the queue, and at which step.
#[doc(alias = "outcome")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    /// It happens.
    Fires(usize),
    /// It turns out to be a false alarm.
    Cancelled(usize),
}

/// Watches the queue during a sweep, and notes the fate of every circle event.
pub(super) struct CircleEventLog {
    /// The number of the step that is under way, counted from 1.
    pub step: u32,
    /// The circle events that are in the queue and not cancelled.
    pub pending: u32,
    /// The circle events that were cancelled so far.
    pub false_alarms: u32,
    /// The id of the first circle event. The lower ones belong to fixed events.
    first_id: usize,
    /// For each circle event, in the order of their ids.
    statuses: Vec<CircleEventStatus>,
}

/// A [`Fate`] in half the space, or none yet.
#[derive(Clone, Copy)]
enum CircleEventStatus {
    Pending,
    Fired { step: u32 },
    Cancelled { step: u32 },
}

impl CircleEventLog {
    pub fn new(sites: &Arrangement) -> Self {
        Self { step: 1, pending: 0, false_alarms: 0, first_id: sites.fixed_events.len(), statuses: Vec::new() }
    }

    /// The fate of a circle event, or `None` for a fixed event.
    pub fn fate(&self, event: EventId) -> Option<Fate> {
        let index = event.index().checked_sub(self.first_id)?;
        Some(match self.statuses[index] {
            CircleEventStatus::Fired { step } => Fate::Fires(step as usize),
            CircleEventStatus::Cancelled { step } => Fate::Cancelled(step as usize),
            // Only a sweep that was cut short leaves events in the queue. They count as due at the step after its last.
            CircleEventStatus::Pending => Fate::Fires(self.step as usize),
        })
    }

    fn note_leaving(&mut self, event: EventId, status: CircleEventStatus) {
        self.statuses[event.index() - self.first_id] = status;
        self.pending -= 1;
    }
}

impl SweepObserver for CircleEventLog {
    fn circle_event_queued(&mut self, _entry: &QueueEntry<CircleEvent>) {
        self.statuses.push(CircleEventStatus::Pending);
        self.pending += 1;
    }

    fn circle_event_fired(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.note_leaving(entry.event.id, CircleEventStatus::Fired { step: self.step });
    }

    fn circle_event_cancelled(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.note_leaving(entry.event.id, CircleEventStatus::Cancelled { step: self.step });
        self.false_alarms += 1;
    }
}

//! One run of the sweep, with all that is kept of it for seeking.

use std::sync::Arc;

use super::checkpoints::Checkpoints;
use super::fates::CircleEventLog;
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
use crate::sweep::{EventKind, PartialDiagram, State, StepEvents, SweepState};

/// The summary of one step, as a mark on a timeline.
#[doc(alias = "step summary")]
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
    /// The site of the event, three times; or a vanished wave's site between those of the two waves that then meet.
    pub sites: [SiteId; 3],
    /// The vertices up to and including the step.
    pub vertices: u32,
    /// The fixed events that are behind.
    pub(crate) fixed_events: u32,
}

pub(super) struct History {
    pub sites: Arc<Arrangement>,
    /// The diagram after the last step. That of any earlier step is a prefix of it.
    pub diagram: PartialDiagram,
    /// One for each step.
    pub ticks: Vec<Tick>,
    pub circle_events: CircleEventLog,
    pub checkpoints: Checkpoints,
    /// The state after the last step.
    pub end: SweepState,
}

impl History {
    /// Sweeps `sites` to the end, or to the first state that `is_last` picks.
    pub fn record(sites: Arc<Arrangement>, mut is_last: impl FnMut(State<'_>) -> bool) -> Result<Self, Error> {
        let mut history = Self {
            diagram: PartialDiagram::for_sites(sites.len()),
            ticks: Vec::new(),
            circle_events: CircleEventLog::new(&sites),
            checkpoints: Checkpoints::new(&sites),
            end: SweepState::default(),
            sites,
        };
        while !is_last(history.final_state()) {
            let mut observers = (&mut history.diagram, &mut history.circle_events);
            let Some(events) = history.end.step(&history.sites, &mut observers, ())? else { break };
            history.ticks.push(history.tick_of_last_step(&events));
            history.circle_events.step += 1;
            history.checkpoints.offer(&history.sites, &history.end);
        }
        Ok(history)
    }

    pub fn final_state(&self) -> State<'_> {
        State::new(&self.sites, &self.end, &self.diagram)
    }

    fn tick_of_last_step(&self, events: &StepEvents) -> Tick {
        let state = self.final_state();
        let mut height = state.height().unwrap_or_default();
        // Rounding could put a step above the one before it, and the ticks are searched by height.
        if let Some(previous) = self.ticks.last() {
            height = height.min(previous.height);
        }
        let counts = &self.end.counts;
        let fixed_events_ahead = self.sites.fixed_events.len() - counts.fixed_events;
        Tick {
            kind: events.kind(&self.sites),
            height,
            waves: state.wave_count() as u32,
            queued: fixed_events_ahead as u32 + self.circle_events.pending,
            false_alarms: self.circle_events.false_alarms,
            sites: events.three_sites(&self.sites),
            vertices: counts.vertices,
            fixed_events: counts.fixed_events as u32,
        }
    }
}

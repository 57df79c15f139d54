//! What the last step changed: its event is marked, what is new is lit, and what went is a dashed ghost.
//!
//! A whole step shows all of that. A phase shows only its own part, and nothing that a later one will make.

mod circle_events;
mod edges;
mod event;
mod notes;
mod waves;
mod words;

use beachline::Step;

use super::emphasis::Emphasis;
use super::phase::Phase;
use super::sweep_frame::MOST_EVENTS;

impl Emphasis<'_> {
    /// It all fades as the sweep line moves on.
    pub fn show_change(&mut self, step: &Step) {
        let phase = self.frame.phase;
        let done = self.frame.done;
        let shows = |own: Phase| phase.is_none_or(|phase| phase == own);

        self.show_event(step);
        if phase == Some(Phase::Locate) {
            self.show_location(step);
        }
        if shows(Phase::Splice) && self.look.layers.beach_line {
            self.show_new_waves(step);
            self.show_split_wave(step);
            self.show_gone_waves(step);
        }
        if done.splice && !done.edges {
            self.cover_new_edges(step);
        }
        if shows(Phase::Edges) {
            self.show_new_edges(step);
        }
        if !self.look.layers.pending_events {
            return;
        }
        if done.false_alarms {
            for event in step.cancelled.iter().take(MOST_EVENTS) {
                self.show_false_alarm(event, step);
            }
        }
        if shows(Phase::Neighbours) {
            for event in step.queued.iter().take(MOST_EVENTS) {
                self.show_queued(event);
            }
        }
    }
}

//! Moves the playback to a step, a phase or an event.

use beachline::sweep::Event;
use beachline::timeline::Fate;

use super::Player;
use crate::app::messages::FailureDialog;
use crate::app::player::stepping::{PhaseGoal, why_cancelled};
use crate::app::shell::Shell;
use crate::picture::Phase;

impl Player {
    pub(super) fn seek_to_cursor(&mut self, shell: &mut Shell) {
        let position_before = self.playback.position();
        if let Err(error) = self.playback.go_to(self.cursor.at) {
            self.cursor.jump(position_before as f64);
            shell.open_dialog(FailureDialog { message: error.to_string() });
        }
        if self.playback.position() != position_before {
            self.forget_step();
        }
    }

    /// What was under the pointer may not exist at another step.
    pub(super) fn forget_step(&mut self) {
        self.focus = None;
        self.remark = None;
    }

    /// The start and the finished diagram have no phases.
    pub(super) fn show_step(&mut self, step: usize, phase: Option<Phase>, shell: &mut Shell) {
        self.jump(step as f64);
        self.seek_to_cursor(shell);
        let is_an_event = (1..=self.playback.len()).contains(&step);
        if let Some(sweep) = self.playback.sweep_mut() {
            sweep.set_phase(if is_an_event { phase } else { None });
        }
    }

    /// Only once a step is shown is it known which phases it has.
    pub(super) fn go_to_phase(&mut self, goal: Option<PhaseGoal>, shell: &mut Shell) {
        let Some(goal) = goal else { return };
        let step = match goal {
            PhaseGoal::Here(_) => self.playback.position(),
            PhaseGoal::FirstOf(step) | PhaseGoal::LastOf(step) => step,
        };
        self.show_step(step, None, shell);
        let phases = self.playback.sweep().map_or(&[][..], |sweep| sweep.phases());
        let phase = match goal {
            PhaseGoal::Here(phase) => Some(phase),
            PhaseGoal::FirstOf(_) => phases.first().copied(),
            PhaseGoal::LastOf(_) => phases.last().copied(),
        };
        self.show_step(step, phase, shell);
    }

    pub(super) fn follow_event(&mut self, event: &Event, shell: &mut Shell) {
        let Some(fate) = self.playback.sweep().map(|sweep| sweep.fate(event.id)) else { return };
        let (Fate::Fires(step) | Fate::Cancelled(step)) = fate;
        self.show_step(step, None, shell);
        self.remark = match (fate, self.playback.sweep()) {
            (Fate::Cancelled(_), Some(sweep)) => why_cancelled(event, sweep, self.playback.names()),
            _ => None,
        };
    }

    pub(super) fn go_to_first_difference(&mut self, shell: &mut Shell) {
        let Some(verdict) = self.playback.textbook().and_then(|sweep| sweep.verdict()) else {
            shell.notify("This run is exact. Choose f64 or f32 first, on the debugger's Arithmetic page.");
            return;
        };
        match &verdict.first_difference {
            Some(difference) => self.show_step(difference.step, None, shell),
            None => shell.notify("This run takes the same steps as the exact one."),
        }
    }
}

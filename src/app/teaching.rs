//! Moving through the sweep for a class: by phase, by the queue's rows, by prediction, and on the full screen.

use beachline::sweep::Event;
use beachline::timeline::{Fate, Phase};
use egui::ViewportCommand;

use super::App;
use super::quiz::WAITING;
use crate::picture::Focus;

impl App {
    pub(super) fn show_phase(&mut self, step: usize, phase: Option<Phase>) {
        self.player.jump(step as f64);
        self.show_cursor();
        self.playback.set_phase(phase.filter(|_| (1..=self.playback.timeline.len()).contains(&step)));
    }

    /// To the next line of the handler, or the first line of the next event's.
    pub(super) fn next_phase(&mut self) {
        let step = self.playback.timeline.position();
        match self.playback.phase.map(|phase| Phase::ALL.get(phase as usize + 1)) {
            _ if self.playback.is_finished() => {}
            Some(Some(&next)) => self.show_phase(step, Some(next)),
            None if step > 0 && self.playback.cursor.fract() == 0.0 => self.show_phase(step, Some(Phase::Locate)),
            _ => self.show_phase(step + 1, Some(Phase::Locate)),
        }
    }

    pub(super) fn previous_phase(&mut self) {
        let step = self.playback.timeline.position();
        match self.playback.phase.map(|phase| (phase as usize).checked_sub(1)) {
            Some(Some(previous)) => self.show_phase(step, Some(Phase::ALL[previous])),
            Some(None) => self.show_phase(step.saturating_sub(1), Some(Phase::Neighbours)),
            None => self.show_phase(step, Some(Phase::Neighbours)),
        }
    }

    /// Goes to where an event fires or is cancelled, and says what cancels it.
    pub(super) fn follow_event(&mut self, event: Event) {
        let fate = self.playback.timeline.fate(event.id);
        let (Fate::Fires(step) | Fate::Cancelled(step)) = fate;
        self.show_phase(step, None);
        let names = &self.playback.style.names;
        self.remark = self.playback.timeline.last_step().filter(|_| matches!(fate, Fate::Cancelled(_))).map(|cause| {
            let (owner, kind) = (names.site(event.site), cause.kind.name());
            let how = match cause.split {
                Some(wave) if Some(wave.id()) == event.wave => {
                    format!("of {} splits that wave", names.site(cause.sites[0]))
                }
                _ if cause.waves_removed.iter().any(|wave| Some(wave.id()) == event.wave) => {
                    "removes that wave".to_owned()
                }
                _ => "gives that wave a new neighbour".to_owned(),
            };
            (step, format!("The circle event of {owner} is cancelled here: this {kind} event {how}."))
        });
    }

    /// In predict mode a pick is an answer. Otherwise it goes to the inspector, if that is open, or follows an event.
    pub(super) fn pick(&mut self, pick: Focus) {
        let is_inspecting = self.page() == Some(super::settings::Page::Inspector);
        match (&mut self.quiz, pick) {
            (None, _) if is_inspecting => self.inspect(pick),
            (Some(quiz), _) if quiz.verdict.is_none() => {
                if let Some(step) = quiz.answer(pick, &self.playback) {
                    self.show_phase(step, None);
                }
            }
            (None, Focus::Event(event)) => self.follow_event(event),
            _ => {}
        }
    }

    pub(super) fn step_forward(&mut self) {
        match self.quiz.as_mut().map(|quiz| quiz.verdict.take()) {
            Some(Some(_)) => self.await_answer(),
            _ => self.player.forward(self.playback.end()),
        }
    }

    pub(super) fn toggle_quiz(&mut self) {
        self.quiz = self.quiz.is_none().then(Default::default);
        if self.quiz.is_some() {
            let is_over = self.playback.timeline.position() == self.playback.timeline.len();
            self.show_phase(if is_over { 0 } else { self.playback.timeline.position() }, None);
            self.await_answer();
        }
    }

    fn await_answer(&mut self) {
        self.player.jump((self.playback.timeline.position() as f64 + WAITING).min(self.playback.end()));
    }

    pub(super) fn set_presenting(&mut self, ctx: &egui::Context, is_presenting: bool) {
        self.is_presenting = is_presenting;
        self.document.select([]);
        self.canvas.fit();
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(is_presenting));
    }
}

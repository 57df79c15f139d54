//! Keeps the playback up to date with the document, and what each of its commands does.

mod computing;
mod resuming;
mod seeking;
mod setup;

use beachline::algorithms::Algorithm;
use beachline::textbook::Arithmetic;

use super::command::PlayCommand;
use super::motion::MovingCursor;
use super::operations_dialog::OperationsDialog;
use super::stepping::{next_phase, previous_phase};
use crate::app::document::state::Editing;
use crate::app::messages::FailureDialog;
use crate::app::platform::job::Job;
use crate::app::shell::Shell;
use crate::editor::Document;
use crate::picture::Focus;
use crate::playback::place::SeekTarget;
use crate::playback::{Playback, Setup};

pub struct Player {
    /// The last one that was computed, which may be of an earlier revision of the document.
    playback: Playback,
    shown_revision: u64,
    /// The algorithm that the person or the scene has asked for, if any. The one that runs follows from it.
    choice: Option<Algorithm>,
    /// What is wanted now.
    setup: Setup,
    /// What was last sent to be computed.
    requested: Inputs,
    job: Option<Job<Playback>>,
    /// Where the next playback is to stand. It holds through a whole drag, so that the line does not creep.
    seek_target: Option<SeekTarget>,
    cursor: MovingCursor,
    /// These two are about the current step, and go when that does.
    focus: Option<Focus>,
    remark: Option<String>,
}

/// All that a playback is computed from.
#[derive(Clone, Copy, Default, PartialEq)]
struct Inputs {
    revision: u64,
    setup: Setup,
}

/// How a new playback relates to the one before it.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub is_of_another_document: bool,
    /// Whether it has as many sites, so that a site's id still means something.
    pub has_same_sites: bool,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            playback: Playback::empty(),
            shown_revision: 0,
            choice: None,
            setup: Setup::default(),
            requested: Inputs::default(),
            job: None,
            seek_target: None,
            cursor: MovingCursor::default(),
            focus: None,
            remark: None,
        }
    }
}

impl Player {
    pub fn playback(&self) -> &Playback {
        &self.playback
    }

    /// For drawing and picking, which measure the beach line and keep it. Seek through the player.
    pub fn playback_mut(&mut self) -> &mut Playback {
        &mut self.playback
    }

    pub fn setup(&self) -> Setup {
        self.setup
    }

    pub fn choice(&self) -> Option<Algorithm> {
        self.choice
    }

    /// That of the algorithm that runs. Only the textbook sweep rounds.
    pub fn arithmetic(&self) -> Arithmetic {
        if self.setup.algorithm == Algorithm::Textbook { self.setup.arithmetic } else { Arithmetic::Exact }
    }

    pub fn shown_revision(&self) -> u64 {
        self.shown_revision
    }

    pub fn is_playing(&self) -> bool {
        self.cursor.is_playing()
    }

    /// The one thing that is highlighted in all panels.
    pub fn focus(&self) -> Option<Focus> {
        self.focus
    }

    pub fn set_focus(&mut self, focus: Option<Focus>) {
        self.focus = focus;
    }

    /// Words on the current step, in answer to a click.
    pub fn remark(&self) -> Option<&str> {
        self.remark.as_deref()
    }

    /// Of the playback that is being computed, if any.
    pub fn progress(&self) -> Option<f64> {
        self.job.as_ref().map(|job| job.status().progress())
    }

    /// Whether the playback is of an earlier document or setup.
    pub fn is_stale(&self, document: &Document) -> bool {
        self.shown_inputs() != self.wanted_inputs(document)
    }

    /// Whether the next update will start a computation.
    pub fn needs_new_job(&self, document: &Document) -> bool {
        self.job.is_none() && self.requested != self.wanted_inputs(document)
    }

    /// Prepares for a scene that is being opened.
    pub fn open(&mut self, choice: Option<Algorithm>, arithmetic: Arithmetic, degrees: f64, seek_target: SeekTarget) {
        self.choice = choice;
        self.setup = Setup::new(choice.unwrap_or_default(), within_half_turn(degrees));
        self.setup.arithmetic = arithmetic;
        self.seek_target = Some(seek_target);
        self.cursor.stop();
    }

    pub fn cancel_job(&mut self) {
        self.job = None;
    }

    /// Shows nothing until the next edit, or until the person asks for it to be computed again.
    pub fn discard_playback(&mut self) {
        self.playback = Playback::empty();
        self.shown_revision = 0;
    }

    /// The playback follows at the next update.
    pub fn jump(&mut self, cursor: f64) {
        self.cursor.jump(cursor.clamp(0.0, self.playback.end()));
    }

    pub fn stop(&mut self) {
        self.cursor.stop();
    }

    /// The playback follows at once.
    pub fn move_line_to(&mut self, height: f64, shell: &mut Shell) {
        self.jump(self.playback.cursor_for(SeekTarget::Height(height)));
        self.seek_to_cursor(shell);
    }

    #[cfg(test)]
    pub fn sabotage(&mut self, step: usize) {
        self.setup.sabotage = Some(step);
    }

    /// Brings the playback up to date with the document, and moves it on. Says if it has been replaced.
    pub fn update(&mut self, editing: &Editing, shell: &mut Shell) -> Option<Arrival> {
        let document = &editing.document;
        let is_dragging = !editing.editor.is_idle();
        // During a drag a running job may finish, so that even a slow scene shows something new now and then. In a
        // browser a slow one waits for the end of the drag, and is replaced then.
        let lets_job_finish = is_dragging && self.job.is_some();
        if self.requested != self.wanted_inputs(document) && !lets_job_finish {
            self.start_job(document, shell);
        }
        self.job.take_if(|job| job.is_cancelled());
        let mut arrival = self.drop_foreign_playback(document);
        match Job::take_outcome(&mut self.job) {
            Some(Ok(playback)) => arrival = Some(self.replace_playback(playback, document, shell)),
            Some(Err(message)) => shell.open_dialog(FailureDialog { message }),
            None => {}
        }
        if self.job.is_none() && !is_dragging && !self.is_stale(document) {
            self.seek_target = None;
        }

        if !shell.has_dialog() {
            self.cursor.advance(&self.playback, shell.services.seconds_since_last_frame() * shell.settings.speed);
            if self.cursor.is_moving() {
                shell.ctx().request_repaint();
            }
        }
        self.seek_to_cursor(shell);
        self.playback.locate_captions(&document.scene().captions);
        arrival
    }

    pub fn handle(&mut self, command: PlayCommand, document: &Document, shell: &mut Shell) {
        let end = self.playback.end();
        let speed = shell.settings.speed;
        match command {
            PlayCommand::PlayOrPause => self.cursor.play_or_pause(end),
            PlayCommand::Forward => self.cursor.forward(&self.playback),
            PlayCommand::Back => self.cursor.back(),
            PlayCommand::ToStart => self.jump(0.0),
            PlayCommand::ToEnd => self.jump(end),
            PlayCommand::Seek(cursor) => self.jump(cursor),
            PlayCommand::Faster => shell.settings.set_speed(speed * 2.0),
            PlayCommand::Slower => shell.settings.set_speed(speed / 2.0),
            PlayCommand::SetSpeed(speed) => shell.settings.set_speed(speed),

            PlayCommand::ShowStep(step) => self.show_step(step, None, shell),
            PlayCommand::ShowPhase(phase) => self.show_step(self.playback.position(), phase, shell),
            PlayCommand::NextPhase => self.go_to_phase(next_phase(&self.playback), shell),
            PlayCommand::PreviousPhase => self.go_to_phase(previous_phase(&self.playback), shell),
            PlayCommand::FollowEvent(event) => self.follow_event(&event, shell),
            PlayCommand::ShowLevel(level) => {
                self.playback.show_level(level);
                self.jump(end);
            }

            PlayCommand::Choose(algorithm) => self.choose(algorithm, document, shell),
            PlayCommand::SetArithmetic(arithmetic) => self.set_arithmetic(arithmetic, document, shell),
            PlayCommand::ToFirstDifference => self.go_to_first_difference(shell),
            PlayCommand::Turn(degrees) => self.turn(degrees),
            PlayCommand::TurnBy(degrees) => self.turn(within_half_turn(self.setup.degrees + degrees)),
            PlayCommand::Recompute => self.requested = self.shown_inputs(),
            PlayCommand::CompareOperations => shell.open_dialog(OperationsDialog::default()),
        }
    }

    fn wanted_inputs(&self, document: &Document) -> Inputs {
        Inputs { revision: document.revision(), setup: self.setup }
    }

    fn shown_inputs(&self) -> Inputs {
        Inputs { revision: self.shown_revision, setup: self.playback.setup() }
    }
}

/// The same direction, above −180° and up to 180°.
fn within_half_turn(degrees: f64) -> f64 {
    // The subtractions would round an angle that needs no change.
    if degrees > -180.0 && degrees <= 180.0 { degrees } else { 180.0 - (180.0 - degrees).rem_euclid(360.0) }
}

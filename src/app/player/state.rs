//! Keeps the playback up to date with the document, and what each of its commands does.

use beachline::algorithms::Algorithm;
use beachline::sweep::Event;
use beachline::textbook::Arithmetic;
use beachline::timeline::Fate;

use super::choice::{algorithm_for, obstacle};
use super::command::PlayCommand;
use super::motion::MovingCursor;
use super::operations_dialog::OperationsDialog;
use super::stepping::{PhaseGoal, next_phase, previous_phase, why_cancelled};
use crate::app::document::state::Editing;
use crate::app::messages::{FailureDialog, MessageDialog};
use crate::app::platform::job::Job;
use crate::app::shell::Shell;
use crate::app::teaching::command::TeachCommand;
use crate::editor::Document;
use crate::picture::{Focus, Hues, Phase};
use crate::playback::place::SeekTarget;
use crate::playback::{Playback, Run, Setup};
use crate::words::counted;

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
        // During a drag a running job may finish, so that even a slow scene shows something new now and then.
        let lets_job_finish = is_dragging && self.job.is_some();
        if self.requested != self.wanted_inputs(document) && !lets_job_finish {
            self.start_job(document, shell);
        }
        let mut arrival = None;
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

    /// Finds the algorithm that runs on the document as it is now, and says so if an edit has ruled one out.
    fn settle_algorithm(&mut self, document: &Document, shell: &mut Shell) {
        let before = self.setup.algorithm;
        if let Some(why) = obstacle(before, document.shapes(), self.setup.degrees) {
            if !before.is_fortunes_sweep() {
                shell.notify(format!("{} no longer applies: {why}.", before.name()));
                self.seek_target = Some(SeekTarget::Finished);
            } else if !self.playback.sites().is_empty() {
                shell.notify(format!("The general sweep takes over, since the textbook sweep does not apply: {why}."));
            }
        }
        // A scene must not be saved with an algorithm that does not take it.
        self.choice.take_if(|choice| choice.check_story(document.shapes()).is_err());
        self.setup.algorithm = algorithm_for(self.choice, document.shapes(), self.setup.degrees);
    }

    fn start_job(&mut self, document: &Document, shell: &mut Shell) {
        self.settle_algorithm(document, shell);
        self.requested = self.wanted_inputs(document);
        self.seek_target.get_or_insert_with(|| self.playback.seek_target(self.cursor.at));

        let setup = self.setup;
        let scene = document.snapshot();
        // Colours hold still through an edit, but another scene gets those that it has everywhere.
        let is_edit = document.has_had(self.shown_revision);
        let earlier_style = self.playback.style().clone();
        self.job = Some(shell.services.start(move |progress| {
            let earlier_hues = if is_edit { earlier_style.hues() } else { Hues::default() };
            Playback::new(&scene, setup, &earlier_hues, progress)
        }));
    }

    fn replace_playback(&mut self, mut playback: Playback, document: &Document, shell: &mut Shell) -> Arrival {
        let target = self.seek_target.unwrap_or(SeekTarget::Start);
        self.cursor.carry_over(playback.cursor_succeeding(&self.playback, target));
        if let Some(SeekTarget::Step(step)) = self.seek_target
            && step > playback.len()
        {
            report_missing_step(step, &playback, shell);
        }
        if let Some(error) = playback.failure() {
            self.cursor.jump(playback.end());
            let last_step = playback.len();
            let message =
                format!("{error}.\n\nThe window shows the sweep up to step {last_step}, the last that went well.");
            shell.open_dialog(FailureDialog { message });
        }
        let arrival = Arrival {
            is_of_another_document: !document.has_had(self.shown_revision),
            has_same_sites: playback.sites().len() == self.playback.sites().len(),
        };
        if let Run::Nesting(earlier) = self.playback.run()
            && !arrival.is_of_another_document
        {
            playback.show_level(earlier.level());
        }
        self.playback = playback;
        self.shown_revision = self.requested.revision;
        self.forget_step();
        arrival
    }

    fn seek_to_cursor(&mut self, shell: &mut Shell) {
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
    fn forget_step(&mut self) {
        self.focus = None;
        self.remark = None;
    }

    /// The start and the finished diagram have no phases.
    fn show_step(&mut self, step: usize, phase: Option<Phase>, shell: &mut Shell) {
        self.jump(step as f64);
        self.seek_to_cursor(shell);
        let is_an_event = (1..=self.playback.len()).contains(&step);
        if let Some(sweep) = self.playback.sweep_mut() {
            sweep.set_phase(if is_an_event { phase } else { None });
        }
    }

    /// Only once a step is shown is it known which phases it has.
    fn go_to_phase(&mut self, goal: Option<PhaseGoal>, shell: &mut Shell) {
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

    fn follow_event(&mut self, event: &Event, shell: &mut Shell) {
        let Some(fate) = self.playback.sweep().map(|sweep| sweep.fate(event.id)) else { return };
        let (Fate::Fires(step) | Fate::Cancelled(step)) = fate;
        self.show_step(step, None, shell);
        self.remark = match (fate, self.playback.sweep()) {
            (Fate::Cancelled(_), Some(sweep)) => why_cancelled(event, sweep, self.playback.names()),
            _ => None,
        };
    }

    /// Changes the algorithm, or says why it cannot be had. From one sweep to the other, the line stays where it is.
    fn choose(&mut self, algorithm: Algorithm, document: &Document, shell: &mut Shell) {
        if let Some(why) = obstacle(algorithm, document.shapes(), self.setup.degrees) {
            shell.notify(format!("{} does not apply: {why}.", algorithm.name()));
            return;
        }
        let before = self.setup.algorithm;
        // Where the shapes rule out the textbook sweep, the general one is no choice to save with the scene.
        let is_only_sweep =
            algorithm == Algorithm::Sweep && Algorithm::Textbook.check_story(document.shapes()).is_err();
        self.choice = if is_only_sweep { None } else { Some(algorithm) };
        if algorithm == before {
            return;
        }
        self.setup.algorithm = algorithm;
        if !(before.is_fortunes_sweep() && algorithm.is_fortunes_sweep()) {
            self.seek_target = Some(SeekTarget::Start);
            shell.request(TeachCommand::StopPredicting);
        }
    }

    fn set_arithmetic(&mut self, arithmetic: Arithmetic, document: &Document, shell: &mut Shell) {
        if self.setup.algorithm == Algorithm::Textbook {
            self.keep_step();
        } else if arithmetic != Arithmetic::Exact {
            self.choose(Algorithm::Textbook, document, shell);
            if self.setup.algorithm != Algorithm::Textbook {
                return;
            }
        }
        self.setup.arithmetic = arithmetic;
    }

    fn go_to_first_difference(&mut self, shell: &mut Shell) {
        let Some(verdict) = self.playback.textbook().and_then(|sweep| sweep.verdict()) else {
            shell.notify("This run is exact. Choose f64 or f32 first, on the debugger's Arithmetic page.");
            return;
        };
        match &verdict.first_difference {
            Some(difference) => self.show_step(difference.step, None, shell),
            None => shell.notify("This run takes the same steps as the exact one."),
        }
    }

    /// Turns the sweep line, and keeps the number of steps taken.
    fn turn(&mut self, degrees: f64) {
        self.setup.degrees = degrees;
        self.keep_step();
    }

    /// The next playback is to stand at the same number of steps.
    fn keep_step(&mut self) {
        let is_finished = self.playback.is_finished();
        self.seek_target = Some(if is_finished { SeekTarget::Finished } else { SeekTarget::Cursor(self.cursor.at) });
    }
}

/// The warnings of the file that has just been opened are not pushed aside for this.
fn report_missing_step(step: usize, playback: &Playback, shell: &mut Shell) {
    let text = format!("There is no step {step}: this scene has {}.", counted(playback.len(), "step"));
    if shell.has_dialog() {
        shell.notify(text);
    } else {
        shell.open_dialog(MessageDialog { title: "No such step", text });
    }
}

/// The same direction, above −180° and up to 180°.
fn within_half_turn(degrees: f64) -> f64 {
    // The subtractions would round an angle that needs no change.
    if degrees > -180.0 && degrees <= 180.0 { degrees } else { 180.0 - (180.0 - degrees).rem_euclid(360.0) }
}

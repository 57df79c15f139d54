//! When the program runs. There is one run at a time, and the next takes the newest scene, whatever came between.

use std::time::Duration;

use beachline::Shape;

use super::command_line::CommandLine;
use super::first_break::{BreakWatch, EditNumber};
use super::options::LiveOptions;
use super::trial::{Trial, TrialPlan};
use crate::app::debugger::compare::command::LiveCommand;
use crate::app::debugger::compare::judged_log::LogJudge;
use crate::app::document::command::EditCommand;
use crate::app::document::state::Editing;
use crate::app::platform::job::{Job, Outcome};
use crate::app::player::command::PlayCommand;
use crate::app::player::state::Player;
use crate::app::shell::Shell;
use crate::picture::Mark;
use crate::playback::{Playback, PlaybackId};

/// Only a run that takes longer is told of. Words that came and went with every quick run would flicker.
const NOTICEABLE_RUN: Duration = Duration::from_millis(300);

#[derive(Default)]
pub struct Live {
    /// What the person has started. Nothing else sets it, and it is never stored.
    started: Option<CommandLine>,
    /// Why the command could not be taken.
    pub refusal: Option<String>,
    running: Option<RunningTrial>,
    /// The playback that the last run was started for.
    tried: Option<PlaybackId>,
    /// It stays until the next run has ended.
    latest: Option<Outcome<Trial>>,
    was_slow: bool,
    /// Whether any run has printed a diagram. Ours then stays faded when one crashes, so that the canvas does not flash.
    prints_diagram: bool,
    /// Whether the canvas has yet to go to where the last run's log is wrong.
    owes_visit: bool,
    breaks: BreakWatch,
}

struct RunningTrial {
    job: Job<Trial>,
    timeout: Duration,
    /// The edit that made its scene.
    edit: EditNumber,
}

impl RunningTrial {
    fn is_slow(&self) -> bool {
        self.timeout.mul_f64(self.job.status().progress()) > NOTICEABLE_RUN
    }
}

impl Live {
    /// The command that runs after each edit, as it was typed.
    pub fn started_command(&self) -> Option<&str> {
        self.started.as_ref().map(|command| command.text.as_str())
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some()
    }

    /// Whether a run is under way that a person would notice waiting for.
    pub fn keeps_waiting(&self) -> bool {
        self.running.as_ref().is_some_and(|running| self.was_slow || running.is_slow())
    }

    /// Of the last run that has ended. The error is one of our own.
    pub fn outcome(&self) -> Option<&Outcome<Trial>> {
        self.latest.as_ref()
    }

    pub fn latest(&self) -> Option<&Trial> {
        self.outcome()?.as_ref().ok()
    }

    /// The diagram of the last run, if the program is one that prints diagrams.
    pub fn their_marks(&self) -> Option<&[Mark]> {
        let trial = self.latest()?;
        self.prints_diagram.then_some(&trial.marks)
    }

    /// The first scene on which the program broke, in the last edit that broke it.
    pub fn shapes_at_break(&self) -> Option<&[Shape]> {
        self.breaks.shapes()
    }

    pub fn update(&mut self, is_in_sight: bool, player: &Player, editing: &Editing, shell: &mut Shell) {
        self.breaks.follow_edits(editing);
        self.collect();
        let playback = player.playback();
        let is_of_open_scene = editing.document.has_had(player.shown_revision());
        if is_in_sight && is_of_open_scene && self.running.is_none() && self.tried != Some(playback.id()) {
            self.start_trial(playback, shell);
        }
        if is_in_sight && editing.editor.is_idle() {
            self.visit_wrong_line(playback, shell);
        }
        if self.running.is_some() && !self.keeps_waiting() {
            shell.ctx().request_repaint_after(NOTICEABLE_RUN);
        }
    }

    pub fn handle(&mut self, command: LiveCommand, shell: &mut Shell) {
        match command {
            LiveCommand::SetOptions(options) => self.set_options(options, shell),
            LiveCommand::Start => self.start(shell),
            LiveCommand::Stop => self.stop(),
            LiveCommand::ReturnToBreak => {
                if let Some(shapes) = self.shapes_at_break() {
                    shell.request(EditCommand::ReplaceAll(shapes.to_vec()));
                }
            }
        }
    }

    /// Ends the run that is under way. A command that has been started then runs anew.
    pub fn forget_results(&mut self) {
        self.cancel_trial();
        self.latest = None;
        self.was_slow = false;
        self.prints_diagram = false;
        self.breaks = BreakWatch::default();
    }

    fn set_options(&mut self, options: LiveOptions, shell: &mut Shell) {
        let earlier = &shell.settings.live;
        if options.input != earlier.input || options.timeout() != earlier.timeout() {
            self.cancel_trial();
        }
        self.refusal = None;
        shell.settings.live = options;
    }

    fn start(&mut self, shell: &mut Shell) {
        match CommandLine::parse(&shell.settings.live.command_line, shell.services.platform.as_ref()) {
            // The same command again, as after it has been compiled anew: the way back to its break is still wanted.
            Ok(command) if self.started.as_ref() == Some(&command) => self.cancel_trial(),
            Ok(command) => {
                self.forget_results();
                self.started = Some(command);
                shell.request(PlayCommand::ToEnd);
            }
            Err(why) => {
                self.stop();
                self.refusal = Some(why);
            }
        }
    }

    fn stop(&mut self) {
        self.started = None;
        self.forget_results();
    }

    /// The job is kept until it has ended, so that the next run does not overlap it.
    fn cancel_trial(&mut self) {
        if let Some(running) = &self.running {
            running.job.cancel();
        }
        self.tried = None;
    }

    fn start_trial(&mut self, playback: &Playback, shell: &Shell) {
        let Some(command) = self.started.clone() else { return };
        let Some(sweep) = playback.sweep() else { return };
        let Some(runner) = shell.services.platform.program_runner() else { return };
        let options = &shell.settings.live;
        let timeout = options.timeout();
        let plan = TrialPlan {
            runner,
            command,
            input: options.input,
            timeout,
            sweep: sweep.boxed_clone(),
            log_judge: LogJudge::of(playback),
        };
        let job = shell.services.start(move |progress| plan.run(progress));
        self.running = Some(RunningTrial { job, timeout, edit: self.breaks.current_edit() });
        self.tried = Some(playback.id());
    }

    /// A frame never waits for another program, however briefly.
    fn collect(&mut self) {
        let Some(outcome) = self.running.as_mut().and_then(|running| running.job.poll_without_waiting()) else {
            return;
        };
        let Some(ended) = self.running.take().filter(|ended| !ended.job.is_cancelled()) else { return };
        if let Ok(trial) = &outcome {
            self.breaks.note(trial, ended.edit);
            self.prints_diagram |= trial.comparison().is_some();
        }
        self.was_slow = ended.is_slow();
        self.latest = Some(outcome);
        self.owes_visit = true;
    }

    /// A program's diagram needs the whole of ours under it, so the canvas follows only a program that prints none.
    fn visit_wrong_line(&mut self, playback: &Playback, shell: &mut Shell) {
        if std::mem::take(&mut self.owes_visit)
            && !self.prints_diagram
            && let Some(log) = self.latest().and_then(Trial::judged_log)
            && let Some(cursor) = log.cursor_of_difference(playback)
        {
            shell.request(PlayCommand::Seek(cursor));
        }
    }
}

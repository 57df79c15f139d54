//! A quiz in the window: where its questions come from, and how it keeps the sweep at the one that is shown.

use super::command::{QuizCommand, TeachCommand};
use super::hand_in::HandIn;
use super::quiz::{Quiz, Stage};
use crate::app::canvas::command::CanvasCommand;
use crate::app::document::command::EditCommand;
use crate::app::form;
use crate::app::platform::job::Job;
use crate::app::player::command::PlayCommand;
use crate::app::shell::Shell;
use crate::homework::{Question, plan};
use crate::playback::{Playback, PlaybackId};

/// Of a long sweep, predict mode asks this many questions in one round.
const MOST_PREDICTIONS: usize = 20;

pub struct Session {
    pub quiz: Quiz,
    pub mode: Mode,
    /// The playback that the quiz has been set up in.
    playback: Option<PlaybackId>,
}

pub enum Mode {
    /// Questions on whatever run is shown, from where it stands.
    Predict {
        planning: Option<Job<Vec<Question>>>,
    },
    Assignment(Box<HandIn>),
}

impl Session {
    pub fn predicting() -> Self {
        Self { quiz: Quiz::default(), mode: Mode::Predict { planning: None }, playback: None }
    }

    pub fn of_homework(hand_in: HandIn) -> Self {
        let homework = hand_in.homework();
        let quiz = Quiz::new(homework.assignment.questions.clone(), &homework.answers);
        Self { quiz, mode: Mode::Assignment(Box::new(hand_in)), playback: None }
    }

    /// Whether the sites and waves that the questions name are those of this playback.
    pub fn is_set_up_in(&self, playback: &Playback) -> bool {
        self.playback == Some(playback.id())
    }

    /// Sets the quiz up in a new playback, and takes questions that have been chosen. The error says why it has to end.
    pub fn follow(&mut self, playback: &Playback, shell: &mut Shell) -> Result<(), String> {
        let is_new = !self.is_set_up_in(playback);
        match &mut self.mode {
            Mode::Assignment(_) if is_new => {
                self.playback = Some(playback.id());
                self.show_stage(shell);
            }
            Mode::Assignment(_) => {}
            Mode::Predict { .. } if is_new => {
                plan::check(playback).map_err(|why| format!("Predict mode is off: {why}."))?;
                self.plan(playback, shell);
            }
            Mode::Predict { planning } => {
                if let Some(questions) = Job::take_outcome(planning).transpose()? {
                    let position = playback.position();
                    let starts_here = questions.first().is_some_and(|first| first.position >= position);
                    self.quiz = Quiz::new(questions.into(), &[]);
                    self.quiz.skipped_steps = if starts_here { position } else { 0 };
                    self.show_stage(shell);
                }
            }
        }
        Ok(())
    }

    /// Starts predict mode at the step that is shown, or at the start if nothing is left to ask from there.
    fn plan(&mut self, playback: &Playback, shell: &mut Shell) {
        let position = playback.position();
        self.playback = Some(playback.id());
        self.quiz = Quiz::default();
        // A sweep that is playing has to stop.
        shell.request(TeachCommand::Steer(PlayCommand::ShowStep(position)));
        let playback = playback.clone();
        let job = shell.services.start(move |progress| {
            let questions = plan::questions(playback.clone(), position, MOST_PREDICTIONS, progress)?;
            if questions.is_empty() && position > 0 {
                return plan::questions(playback, 0, MOST_PREDICTIONS, progress);
            }
            Ok(questions)
        });
        self.mode = Mode::Predict { planning: Some(job) };
    }

    pub fn handle(&mut self, command: QuizCommand, shell: &mut Shell) {
        // While a new playback is on its way, the picture is not that of the question.
        if self.playback.is_none() || self.quiz.stage() == Stage::Preparing {
            return;
        }
        let stage_before = self.quiz.stage();
        let answer = self.quiz.handle(command);
        if let (Some(choice), Mode::Assignment(hand_in)) = (answer, &mut self.mode) {
            hand_in.add_answer(choice);
        }
        if self.quiz.stage() != stage_before {
            self.show_stage(shell);
        } else if matches!(command, QuizCommand::Pick(_)) && stage_before == Stage::Asking {
            shell.notify(form::either(
                shell.ctx(),
                "That is none of the choices, which are at the right.",
                "That is none of the choices.",
            ));
        }
    }

    fn show_stage(&self, shell: &mut Shell) {
        // Each of the drawers can show what is still to come.
        shell.settings.drawer = None;
        shell.request(EditCommand::Deselect);
        for movement in self.quiz.moves() {
            shell.request(TeachCommand::Steer(movement));
        }
        if self.quiz.stage() == Stage::Asking {
            shell.request(CanvasCommand::Fit);
        }
    }
}

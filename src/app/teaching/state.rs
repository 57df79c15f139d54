//! Whether the window is asking questions, and what each teaching command does.

use beachline::Rect;
use egui::Event;

use super::command::{HomeworkCommand, Leaving, TeachCommand};
use super::dialogs::ExerciseDialog;
use super::gallery::GalleryDialog;
use super::growth::Growth;
use super::hand_in::HandIn;
use super::quiz::{Quiz, Stage, Verdict};
use super::session::{Mode, Session};
use super::{gate, lessons, sheets};
use crate::app::command::Command;
use crate::app::files::command::FileCommand;
use crate::app::files::opening::{Intent, Opening};
use crate::app::messages::MessageDialog;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::platform::job::Job;
use crate::app::player::command::PlayCommand;
use crate::app::shell::Shell;
use crate::app::{form, theme};
use crate::editor::Document;
use crate::homework::{Assignment, Homework};
use crate::picture::Focus;
use crate::playback::Playback;

#[derive(Default)]
pub struct Teaching {
    session: Option<Session>,
    /// An assignment that is being made.
    assigning: Option<Job<Opening>>,
    /// To be offered again.
    last_seed: Option<String>,
    growth: Growth,
}

impl Teaching {
    /// `Some` in predict mode and during an assignment.
    pub fn quiz(&self) -> Option<&Quiz> {
        Some(&self.session.as_ref()?.quiz)
    }

    pub fn hand_in(&self) -> Option<&HandIn> {
        match &self.session.as_ref()?.mode {
            Mode::Assignment(hand_in) => Some(hand_in),
            Mode::Predict { .. } => None,
        }
    }

    pub fn growth(&self) -> &Growth {
        &self.growth
    }

    /// The homework, if it has answers that no file is keeping.
    pub fn homework_at_risk(&self) -> Option<&Homework> {
        let hand_in = self.hand_in()?;
        (hand_in.has_unsaved_answers() && hand_in.path().is_none()).then(|| hand_in.homework())
    }

    /// `Some` while the sweep stands at the step that shows an answer.
    pub fn verdict(&self) -> Option<Verdict<'_>> {
        let quiz = self.quiz()?;
        if matches!(quiz.stage(), Stage::Judged { shows_after: true, .. }) { quiz.shown_verdict() } else { None }
    }

    /// Whether a quiz runs, and the sweep stands before the step that shows an answer.
    pub fn is_before_answer(&self) -> bool {
        self.quiz().is_some() && self.verdict().is_none()
    }

    /// What the view has to show beside the scene, for the sake of a question.
    pub fn must_show(&self) -> Option<Rect> {
        self.quiz()?.shown_question()?.must_show
    }

    pub fn is_busy(&self) -> bool {
        let is_planning = matches!(self.session, Some(Session { mode: Mode::Predict { planning: Some(_) }, .. }));
        let is_saving = self.hand_in().is_some_and(HandIn::is_saving);
        is_planning || is_saving || self.assigning.is_some() || self.growth.is_busy()
    }

    /// Whether closing the window at once would lose answers.
    pub fn has_unsaved_work(&self) -> bool {
        self.hand_in().is_some_and(|hand_in| hand_in.has_unsaved_answers() || hand_in.is_saving())
    }

    /// For the status line; `None` without a quiz.
    pub fn hint(&self) -> Option<&'static str> {
        let is_assignment = self.hand_in().is_some();
        Some(match self.quiz()?.stage() {
            Stage::Asking if is_assignment => "Click an answer, or press its number. The first answer counts.",
            Stage::Asking => "Click an answer, or press its number. → shows the answer, and Esc leaves predict mode.",
            Stage::Judged { shows_after: true, .. } => "Press → to go on, or ← to see the sweep as it was asked.",
            Stage::Judged { shows_after: false, .. } => {
                "This is the sweep as it was asked. “Show after” plays the event, and → goes on."
            }
            Stage::Preparing | Stage::Summary if is_assignment => {
                "{Save} saves the answers. Esc closes the assignment."
            }
            Stage::Preparing | Stage::Summary => "Press Home to start again. Esc leaves predict mode.",
        })
    }

    /// What is highlighted while the pointer is over `pointed_at`. During an open question, only its choices light up.
    pub fn focus(&self, pointed_at: Option<Focus>, playback: &Playback) -> Option<Focus> {
        let Some(session) = &self.session else { return pointed_at };
        if !session.is_set_up_in(playback) {
            return None;
        }
        let quiz = &session.quiz;
        if let Some(question) = quiz.open_question() {
            return pointed_at.filter(|&focus| question.choice_of_pick(focus).is_some()).or(question.subject);
        }
        match (quiz.stage(), quiz.shown_question()) {
            (Stage::Judged { shows_after: false, .. }, Some(question)) => {
                pointed_at.or(question.subject).or(question.right_choice().focus)
            }
            _ => pointed_at,
        }
    }

    pub fn command_for_key(&self, event: &Event) -> Option<Command> {
        self.quiz().and_then(|_| gate::command_for_key(event))
    }

    /// What a command means while a quiz runs.
    pub fn reinterpret(&self, command: Command) -> Command {
        match &self.session {
            None => command,
            // Restored work has to be open before the command after this one, which removes its old copy.
            Some(_) if matches!(command, Command::ShowScene(_)) && !self.has_unsaved_work() => command,
            Some(Session { quiz, mode: Mode::Predict { .. }, .. }) => gate::in_predict_mode(command, quiz),
            Some(Session { quiz, mode: Mode::Assignment(_), .. }) => gate::in_assignment(command, quiz),
        }
    }

    /// Predict mode goes on in a newly opened scene, with a new score, if that scene is about the sweep.
    pub fn open(&mut self, opening: &Opening) {
        let is_predicting = matches!(self.session, Some(Session { mode: Mode::Predict { .. }, .. }));
        self.session = match &opening.homework {
            Some(opened) => Some(Session::of_homework(HandIn::new(opened.clone()))),
            None => (is_predicting && opening.topic.is_sweep()).then(Session::predicting),
        };
    }

    /// `is_stale` says that the playback is still that of an earlier document or setup.
    pub fn update(&mut self, playback: &Playback, is_stale: bool, shell: &mut Shell) {
        self.growth.update(playback, shell);
        match Job::take_outcome(&mut self.assigning) {
            Some(Ok(opening)) => shell.request(FileCommand::Offer(opening.into())),
            Some(Err(why)) => shell.open_dialog(MessageDialog { title: "Cannot make an assignment", text: why }),
            None => {}
        }
        if let Some(session) = &mut self.session
            && !is_stale
            && let Err(why) = session.follow(playback, shell)
        {
            self.session = None;
            shell.notify(why);
        }
    }

    /// This has to go on while the window is hidden.
    pub fn update_saving(&mut self, shell: &mut Shell) {
        if let Some(Session { mode: Mode::Assignment(hand_in), .. }) = &mut self.session {
            hand_in.update(shell);
        }
    }

    pub fn handle(&mut self, command: TeachCommand, document: &Document, playback: &Playback, shell: &mut Shell) {
        match command {
            TeachCommand::OpenGallery => {
                shell.open_dialog(GalleryDialog::new(theme::palette(shell.settings.is_dark), &shell.services));
            }
            TeachCommand::OpenLesson(index) => shell.request(FileCommand::Offer(lessons::open(index).into())),

            TeachCommand::TogglePredict if self.session.is_none() => self.session = Some(Session::predicting()),
            TeachCommand::TogglePredict | TeachCommand::StopPredicting => self.session = None,
            TeachCommand::PredictAgain => {
                self.session = Some(Session::predicting());
                shell.request(TeachCommand::Steer(PlayCommand::ShowStep(0)));
            }
            TeachCommand::Quiz(command) => {
                if let Some(session) = &mut self.session {
                    session.handle(command, shell);
                }
            }
            // It comes here only if its quiz has ended.
            TeachCommand::Steer(_) => {}
            TeachCommand::Refuse => {
                shell.notify(self.refusal(form::either(shell.ctx(), "Esc", "The button at the top")))
            }

            TeachCommand::AskForAssignment => shell.open_dialog(ExerciseDialog::new(false, self.last_seed.as_deref())),
            TeachCommand::AskForWorksheet => shell.open_dialog(ExerciseDialog::new(true, self.last_seed.as_deref())),
            TeachCommand::StartAssignment(seed) => {
                self.last_seed.clone_from(&seed);
                let exercise = sheets::exercise_maker(seed, document, playback);
                self.assigning = Some(shell.services.start(move |_| {
                    let assignment = exercise().and_then(Assignment::new).map_err(sheets::sentence)?;
                    Ok::<_, String>(Opening::of_homework(Homework::blank(assignment), None))
                }));
            }
            TeachCommand::ChooseWorksheet(options) => {
                self.last_seed.clone_from(&options.seed);
                shell.request(PathCommand::Ask(Purpose::Worksheet(options)));
            }
            TeachCommand::Homework(command) => self.handle_homework(command, shell),
        }
    }

    /// `way_out` is the key or the button that ends a quiz.
    fn refusal(&self, way_out: &str) -> String {
        match (self.hand_in(), self.quiz().and_then(Quiz::open_question)) {
            (Some(_), Some(_)) => format!("Answer the question first. {way_out} closes the assignment."),
            (Some(_), None) => format!("That is off during an assignment. {way_out} closes it."),
            (None, _) => format!("That is off in predict mode. {way_out} leaves it."),
        }
    }

    fn handle_homework(&mut self, command: HomeworkCommand, shell: &mut Shell) {
        let Some(Session { mode: Mode::Assignment(hand_in), .. }) = &mut self.session else {
            shell.notify("No assignment is open, so nothing was saved.");
            return;
        };
        let Some(leaving) = hand_in.handle(command, shell) else { return };
        self.session = None;
        match leaving {
            Leaving::Close => {}
            Leaving::For(Intent::Show(opening)) => shell.request(Command::ShowScene(opening)),
            Leaving::For(Intent::Quit) => shell.request(FileCommand::Quit),
        }
    }
}

//! Whether the window is asking questions, and what each teaching command does.

use super::command::TeachCommand;
use super::gallery::GalleryDialog;
use super::lessons;
use super::quiz::{Quiz, Verdict};
use crate::app::files::command::FileCommand;
use crate::app::player::command::PlayCommand;
use crate::app::shell::Shell;
use crate::app::theme;
use crate::picture::Focus;
use crate::playback::Playback;

/// How far towards the next event the line waits for an answer, so that the newest waves are wide enough to point at.
const WAITING_FRACTION: f64 = 0.35;

#[derive(Default)]
pub struct Teaching {
    /// `Some` in predict mode.
    quiz: Option<Quiz>,
}

impl Teaching {
    pub fn quiz(&self) -> Option<&Quiz> {
        self.quiz.as_ref()
    }

    /// On the last answer, until the next question.
    pub fn verdict(&self) -> Option<&Verdict> {
        self.quiz()?.verdict.as_ref()
    }

    /// Predict mode goes on in a newly opened scene, with a new score, if that scene is about the sweep.
    pub fn open(&mut self, is_about_sweep: bool) {
        let goes_on = self.quiz.is_some() && is_about_sweep;
        self.quiz = goes_on.then(Quiz::default);
    }

    /// A verdict is about one step, and goes when that step does.
    pub fn update(&mut self, playback: &Playback) {
        if let Some(quiz) = &mut self.quiz {
            quiz.verdict.take_if(|verdict| verdict.step != playback.position());
        }
    }

    pub fn handle(&mut self, command: TeachCommand, playback: &Playback, shell: &mut Shell) {
        match command {
            TeachCommand::OpenGallery => {
                shell.open_dialog(GalleryDialog::new(theme::palette(shell.settings.is_dark), &shell.services));
            }
            TeachCommand::OpenLesson(index) => shell.request(FileCommand::Offer(lessons::open(index).into())),
            TeachCommand::TogglePredict => {
                shell.reveal_side_panel();
                self.toggle_predict(playback, shell);
            }
            TeachCommand::StopPredicting => self.quiz = None,
            TeachCommand::Answer(pick) => self.answer(pick, playback, shell),
            TeachCommand::NextQuestion => {
                if let Some(quiz) = &mut self.quiz {
                    quiz.verdict = None;
                }
                wait_after(playback.position(), shell);
            }
        }
    }

    fn toggle_predict(&mut self, playback: &Playback, shell: &mut Shell) {
        if self.quiz.take().is_some() {
            return;
        }
        self.quiz = Some(Quiz::default());
        let has_events_left = playback.position() < playback.len();
        let step = if has_events_left { playback.position() } else { 0 };
        shell.request(PlayCommand::ShowStep(step));
        wait_after(step, shell);
    }

    fn answer(&mut self, pick: Focus, playback: &Playback, shell: &mut Shell) {
        if let Some(quiz) = &mut self.quiz
            && quiz.verdict.is_none()
            && let Some(verdict) = quiz.answer(pick, playback)
        {
            shell.request(PlayCommand::ShowStep(verdict.step));
        }
    }
}

fn wait_after(step: usize, shell: &mut Shell) {
    shell.request(PlayCommand::Seek(step as f64 + WAITING_FRACTION));
}

//! Changes what is to be computed: the algorithm, its arithmetic and the sweep angle.

use beachline::algorithms::Algorithm;
use beachline::textbook::Arithmetic;

use super::Player;
use crate::app::shell::Shell;
use crate::app::teaching::command::TeachCommand;
use crate::editor::Document;
use crate::playback::choice::{algorithm_for, obstacle};
use crate::playback::place::SeekTarget;

impl Player {
    /// Finds the algorithm that runs on the document as it is now, and says so if an edit has ruled one out.
    pub(super) fn settle_algorithm(&mut self, document: &Document, shell: &mut Shell) {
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

    /// Changes the algorithm, or says why it cannot be had. From one sweep to the other, the line stays where it is.
    pub(super) fn choose(&mut self, algorithm: Algorithm, document: &Document, shell: &mut Shell) {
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

    pub(super) fn set_arithmetic(&mut self, arithmetic: Arithmetic, document: &Document, shell: &mut Shell) {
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

    /// Turns the sweep line, and keeps the number of steps taken.
    pub(super) fn turn(&mut self, degrees: f64) {
        self.setup.degrees = degrees;
        self.keep_step();
    }

    /// The next playback is to stand at the same number of steps.
    fn keep_step(&mut self) {
        let is_finished = self.playback.is_finished();
        self.seek_target = Some(if is_finished { SeekTarget::Finished } else { SeekTarget::Cursor(self.cursor.at) });
    }
}

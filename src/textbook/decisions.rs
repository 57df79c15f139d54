//! The decisions of each step, with their true margins and what floating point makes of them.

use std::ops::ControlFlow;

use super::predicates::Arithmetic;
use super::questions::{Question, Reading};
use super::recording::Recording;
use crate::Error;
use crate::debug::{Decision, Hardness};
use crate::timeline::Names;

const STEPS_PER_PROGRESS_REPORT: usize = 256;

/// A decision is hard if its margin is at most this many times the rounding error of its sites' coordinates.
const NARROW_MARGIN: f64 = 64.0;

/// One question with its right answer, and the answer in floating point if there is one.
struct Trial {
    question: Question,
    truth: Reading,
    rounded: Option<Reading>,
}

impl Trial {
    /// What floating point says, if that is wrong.
    fn wrong_reading(&self) -> Option<Reading> {
        self.rounded.filter(|rounded| self.question.tells_apart(rounded.answer, self.truth.answer))
    }
}

impl Recording {
    /// The floating point that decisions are held against: the run's own, or plain `f64` if the run is exact.
    pub fn tried_arithmetic(&self) -> Arithmetic {
        if self.arithmetic == Arithmetic::Exact { Arithmetic::F64 { epsilon: 0.0 } } else { self.arithmetic }
    }

    /// Those of a step, in the order in which they are made. Their `answer` is the right one, also in an inexact run.
    ///
    /// Of the comparisons inside the queue, there is only that of the step's event with the next.
    pub fn decisions(&self, step: usize, names: &Names) -> Vec<Decision> {
        self.trials(step).map(|trial| self.decision(&trial, names)).collect()
    }

    /// That of each step. `progress` is told now and then what share is done, and may cancel the work.
    pub fn hardness(&self, mut progress: impl FnMut(f64) -> ControlFlow<()>) -> Result<Vec<Hardness>, Error> {
        let mut of_steps = Vec::with_capacity(self.len());
        for step in 1..=self.len() {
            if step.is_multiple_of(STEPS_PER_PROGRESS_REPORT) && progress(step as f64 / self.len() as f64).is_break() {
                return Err(Error::Cancelled);
            }
            of_steps.push(self.trials(step).map(|trial| self.hardness_of(&trial)).max().unwrap_or_default());
        }
        Ok(of_steps)
    }

    fn trials(&self, step: usize) -> impl Iterator<Item = Trial> {
        self.questions(step).into_iter().filter_map(|question| {
            let truth = self.ask(question, Arithmetic::Exact)?;
            Some(Trial { question, truth, rounded: self.ask(question, self.tried_arithmetic()) })
        })
    }

    fn hardness_of(&self, trial: &Trial) -> Hardness {
        if trial.wrong_reading().is_some() {
            return Hardness::Misleading;
        }
        let distances = trial.question.sites().into_iter().map(|site| self.sites.input_point(site).to_vec2().length());
        let rounding_error = f64::EPSILON * distances.fold(0.0, f64::max);
        if trial.truth.margin.abs() <= NARROW_MARGIN * rounding_error { Hardness::Hard } else { Hardness::Easy }
    }

    fn decision(&self, trial: &Trial, names: &Names) -> Decision {
        let Trial { question, truth, rounded } = *trial;
        let rounded_margin = rounded.map_or(f64::NAN, |rounded| rounded.margin);
        Decision {
            question: question.words(names),
            answer: question.answer_words(truth.answer),
            answer_without_tilt: None,
            sites: question.sites(),
            margin: truth.margin.abs(),
            measured: question.measured(),
            tie: (truth.margin == 0.0).then(|| question.tie_rule(truth.answer)),
            plain: if truth.margin < 0.0 { -rounded_margin } else { rounded_margin },
            plain_answer: trial.wrong_reading().map(|wrong| question.answer_words(wrong.answer).to_owned()),
            bits: 0,
            hardness: self.hardness_of(trial),
        }
    }
}

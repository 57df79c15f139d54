//! A round of questions: which one is shown, and what has been answered. Predict mode and assignments share it.

use std::sync::Arc;

use super::command::QuizCommand;
use crate::app::player::command::PlayCommand;
use crate::homework::{Choice, Kind, Question};
use crate::picture::{Ink, Mark};
use crate::playback::place::EVENT_LEAD;

/// Where the line waits for a question about the event that it has reached, as a share of the way there.
const JUST_BEFORE_EVENT: f64 = 0.998;

#[derive(Default)]
pub struct Quiz {
    questions: Arc<[Question]>,
    /// For the first so many questions, the place of the choice; `None` where the answer was only asked for.
    answers: Vec<Option<usize>>,
    stage: Stage,
    /// The steps of the run that were already taken when it began, and that it does not ask about.
    pub skipped_steps: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    /// The questions are still being chosen.
    #[default]
    Preparing,
    /// The first question that has no answer is open.
    Asking,
    Judged {
        index: usize,
        /// Whether the sweep stands at the step that shows the answer, or as it stood for the question.
        shows_after: bool,
        /// Whether it was chosen from the summary.
        is_review: bool,
    },
    Summary,
}

/// An answered question.
#[derive(Clone, Copy)]
pub struct Verdict<'a> {
    pub question: &'a Question,
    /// `None` if the answer was only asked for.
    pub answer: Option<usize>,
}

impl<'a> Verdict<'a> {
    /// The choice that was made, if it is wrong.
    pub fn mistake(self) -> Option<&'a Choice> {
        self.answer.filter(|&answer| answer != self.question.right).map(|answer| &self.question.choices[answer])
    }

    pub fn is_right(self) -> bool {
        self.answer == Some(self.question.right)
    }
}

impl Quiz {
    /// One that has answers already opens on its summary.
    pub fn new(questions: Arc<[Question]>, answers: &[usize]) -> Self {
        let stage = if answers.is_empty() && !questions.is_empty() { Stage::Asking } else { Stage::Summary };
        Self { questions, answers: answers.iter().copied().map(Some).collect(), stage, skipped_steps: 0 }
    }

    pub fn stage(&self) -> Stage {
        self.stage
    }

    pub fn question_count(&self) -> usize {
        self.questions.len()
    }

    pub fn is_finished(&self) -> bool {
        self.answers.len() == self.questions.len()
    }

    /// The place of the question that is shown, open or answered.
    pub fn shown_index(&self) -> Option<usize> {
        match self.stage {
            Stage::Asking => Some(self.answers.len()),
            Stage::Judged { index, .. } => Some(index),
            Stage::Preparing | Stage::Summary => None,
        }
    }

    pub fn shown_question(&self) -> Option<&Question> {
        self.questions.get(self.shown_index()?)
    }

    pub fn open_question(&self) -> Option<&Question> {
        if self.stage == Stage::Asking { self.shown_question() } else { None }
    }

    /// On all answered questions, in order.
    pub fn verdicts(&self) -> impl Iterator<Item = Verdict<'_>> {
        self.questions.iter().zip(&self.answers).map(|(question, &answer)| Verdict { question, answer })
    }

    pub fn shown_verdict(&self) -> Option<Verdict<'_>> {
        self.verdicts().nth(self.shown_index()?)
    }

    /// The place of the first mistake from the place `start` on.
    pub fn mistake_from(&self, start: usize) -> Option<usize> {
        self.verdicts().enumerate().skip(start).find(|(_, verdict)| verdict.mistake().is_some()).map(|(index, _)| index)
    }

    /// Empty until an answer has been given.
    pub fn score(&self) -> String {
        let right = self.verdicts().filter(|verdict| verdict.is_right()).count();
        let given = self.answers.iter().flatten().count();
        if given == 0 { String::new() } else { format!("{right} of {given} right") }
    }

    /// Gives the place of the choice, if the command has answered the open question.
    pub fn handle(&mut self, command: QuizCommand) -> Option<usize> {
        match command {
            QuizCommand::Answer(choice) => return self.answer(choice),
            QuizCommand::Pick(pick) => return self.answer(self.open_question()?.choice_of_pick(pick)?),
            QuizCommand::Next => self.go_on(),
            QuizCommand::ShowAfter(wanted) => {
                if let Stage::Judged { shows_after, .. } = &mut self.stage {
                    *shows_after = wanted;
                }
            }
            QuizCommand::Review(index) if index < self.answers.len() => self.stage = review_of(index),
            QuizCommand::Review(_) => {}
            QuizCommand::ShowSummary => self.stage = Stage::Summary,
            QuizCommand::Resume => self.resume(),
        }
        None
    }

    fn answer(&mut self, choice: usize) -> Option<usize> {
        self.open_question()?.choices.get(choice)?;
        self.close_question(Some(choice));
        Some(choice)
    }

    fn close_question(&mut self, answer: Option<usize>) {
        self.stage = Stage::Judged { index: self.answers.len(), shows_after: true, is_review: false };
        self.answers.push(answer);
    }

    fn go_on(&mut self) {
        match self.stage {
            Stage::Preparing => {}
            Stage::Asking => self.close_question(None),
            Stage::Judged { index, is_review: true, .. } => {
                self.stage = self.mistake_from(index + 1).map_or(Stage::Summary, review_of);
            }
            Stage::Judged { is_review: false, .. } => self.resume(),
            Stage::Summary => self.stage = self.mistake_from(0).map_or(Stage::Summary, review_of),
        }
    }

    fn resume(&mut self) {
        self.stage = if self.is_finished() { Stage::Summary } else { Stage::Asking };
    }

    /// What brings the sweep to where this stage has it.
    pub fn moves(&self) -> Vec<PlayCommand> {
        let Some(question) = self.shown_question() else {
            let last_step = self.verdicts().last().map(|verdict| verdict.question.answer_step);
            return Vec::from_iter(last_step.map(PlayCommand::ShowStep));
        };
        let share = if question.waits_at_event { JUST_BEFORE_EVENT } else { 0.0 };
        let waiting = PlayCommand::Seek(question.position as f64 + share * (1.0 - EVENT_LEAD));
        match self.stage {
            // The line glides through the event that decides.
            Stage::Judged { shows_after: true, .. } if question.answer_step == question.position + 1 => {
                vec![waiting, PlayCommand::Forward]
            }
            Stage::Judged { shows_after: true, .. } => {
                vec![PlayCommand::ShowStep(question.answer_step - 1), PlayCommand::Forward]
            }
            // Showing the step ends its phases, and takes effect within the frame.
            _ => vec![PlayCommand::ShowStep(question.position), waiting],
        }
    }

    /// What is drawn on the canvas. A wrong answer is in the colour of alarm, beside the right one.
    pub fn marks(&self) -> Vec<Mark> {
        let Some(verdict) = self.shown_verdict() else {
            return self.open_question().map(|question| question.marks.clone()).unwrap_or_default();
        };
        let wrong = verdict.mistake().into_iter().flat_map(|choice| &choice.marks);
        let mut marks: Vec<Mark> = wrong.map(|mark| Mark { ink: Ink::Alarm, ..mark.clone() }).collect();
        // After its event, the step shows the right answer itself. Only the circles of the queue are hidden.
        let shows_after = matches!(self.stage, Stage::Judged { shows_after: true, .. });
        if !shows_after || matches!(verdict.question.kind, Kind::Triples | Kind::FalseAlarm) {
            marks.extend_from_slice(&verdict.question.right_choice().marks);
        }
        marks
    }
}

fn review_of(index: usize) -> Stage {
    Stage::Judged { index, shows_after: false, is_review: true }
}

//! An exercise with its questions, and a student's answers to them.

use std::ops::ControlFlow;
use std::sync::Arc;

use anyhow::ensure;

use super::exercise::{Exercise, checked_line};
use super::question::Question;
use super::{plan, seeded};

const MOST_QUESTIONS_ON_A_SCENE: usize = 12;
/// In characters.
const LONGEST_NAME: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Assignment {
    pub exercise: Exercise,
    /// In the order in which they are asked. There is at least one.
    pub questions: Arc<[Question]>,
}

/// An assignment as far as a student has done it. One that is handed out has no name and no answers.
#[derive(Clone, Debug, PartialEq)]
pub struct Homework {
    pub assignment: Assignment,
    pub student: String,
    /// For the first so many questions, the place of the choice that was made.
    pub answers: Vec<usize>,
}

impl Assignment {
    pub fn new(exercise: Exercise) -> anyhow::Result<Self> {
        let most = if exercise.seed.is_some() { seeded::QUESTION_COUNT } else { MOST_QUESTIONS_ON_A_SCENE };
        let playback = exercise.playback()?;
        plan::check(&playback)?;
        let questions = plan::questions(playback, 0, most, &mut |_| ControlFlow::Continue(()))?;
        ensure!(!questions.is_empty(), "no step of this scene makes a question that can be answered by eye");
        Ok(Self { exercise, questions: questions.into() })
    }
}

impl Homework {
    pub fn blank(assignment: Assignment) -> Self {
        Self { assignment, student: String::new(), answers: Vec::new() }
    }

    /// The questions that are answered, each with the place of the choice that was made.
    pub fn answered(&self) -> impl Iterator<Item = (&Question, usize)> {
        self.assignment.questions.iter().zip(self.answers.iter().copied())
    }

    pub fn right_count(&self) -> usize {
        self.answered().filter(|&(question, answer)| answer == question.right).count()
    }
}

/// A student's name without the spaces around it. It may be empty.
pub fn checked_name(text: &str) -> anyhow::Result<&str> {
    checked_line(text, "the name", LONGEST_NAME)
}

//! A question about what a sweep does next, with its choices.

use beachline::Rect;
use serde::{Deserialize, Serialize};

use crate::picture::{Focus, Mark};

/// The names of the kinds are part of the homework file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    NextEvent,
    Split,
    BeachLine,
    Triples,
    FalseAlarm,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub kind: Kind,
    /// The number of steps that are taken while it is open.
    pub position: usize,
    /// Whether the sweep line waits right at the next event. Otherwise it rests where the last step has left it.
    pub waits_at_event: bool,
    /// The step that shows the answer.
    pub answer_step: usize,
    pub prompt: String,
    /// The site or the wave that it is about.
    pub subject: Option<Focus>,
    /// What is drawn while it is open.
    pub marks: Vec<Mark>,
    /// Around those of the marks that may reach beyond the fitted view.
    pub must_show: Option<Rect>,
    pub choices: Vec<Choice>,
    /// The place of the right choice.
    pub right: usize,
    pub(super) worth: Worth,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// What a homework file calls it. Unlike the label, it must not change from one release to the next.
    pub key: String,
    pub label: String,
    /// Why it is right, or what is wrong with it.
    pub reason: String,
    /// What can be clicked on the canvas to choose it.
    pub focus: Option<Focus>,
    /// What shows it on the canvas once the question is answered.
    pub marks: Vec<Mark>,
}

/// How much a question teaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Worth {
    Routine = 0,
    Useful = 1,
    /// The answer that first comes to mind is wrong.
    Surprising = 2,
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::NextEvent, Self::Split, Self::BeachLine, Self::Triples, Self::FalseAlarm];

    pub fn title(self) -> &'static str {
        match self {
            Self::NextEvent => "Next event",
            Self::Split => "Split",
            Self::BeachLine => "Beach line",
            Self::Triples => "Triples",
            Self::FalseAlarm => "False alarm",
        }
    }
}

impl Question {
    pub fn right_choice(&self) -> &Choice {
        &self.choices[self.right]
    }

    /// The place of the choice that a click on the canvas or the strip stands for.
    pub fn choice_of_pick(&self, pick: Focus) -> Option<usize> {
        self.choices.iter().position(|choice| choice.focus == Some(pick))
    }
}

impl Choice {
    pub(super) fn new(key: impl Into<String>, label: impl Into<String>, reason: impl Into<String>) -> Self {
        Self { key: key.into(), label: label.into(), reason: reason.into(), focus: None, marks: Vec::new() }
    }
}

//! The step that a link names.

use std::fmt;
use std::str::FromStr;

use beachline::scene::Bookmark;

use crate::playback::place::SeekTarget;

const END: &str = "end";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Counted from 1; 0 is the start.
    Number(usize),
    /// The finished diagram.
    End,
}

impl Step {
    /// `None` if the sweep line stands between two steps.
    pub(super) fn of_bookmark(bookmark: Bookmark) -> Option<Self> {
        if bookmark.finished {
            return Some(Self::End);
        }
        (bookmark.step.fract() == 0.0).then_some(Self::Number(bookmark.step as usize))
    }
}

impl FromStr for Step {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text == END {
            return Ok(Self::End);
        }
        text.parse().map(Self::Number).map_err(|_| "a step is a whole number from 0 up, or `end`")
    }
}

impl fmt::Display for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(formatter, "{number}"),
            Self::End => formatter.write_str(END),
        }
    }
}

impl From<Step> for SeekTarget {
    fn from(step: Step) -> Self {
        match step {
            Step::Number(number) => Self::Step(number),
            Step::End => Self::Finished,
        }
    }
}

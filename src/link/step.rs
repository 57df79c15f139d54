//! The step that a link names.

use std::fmt;
use std::num::IntErrorKind;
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
    /// `None` if the sweep line stands between two steps, or at one that no link can name.
    pub(super) fn of_bookmark(bookmark: Bookmark) -> Option<Self> {
        if bookmark.finished {
            return Some(Self::End);
        }
        let number = bookmark.step as u32;
        (f64::from(number) == bookmark.step).then_some(Self::Number(number as usize))
    }
}

impl FromStr for Step {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text == END {
            return Ok(Self::End);
        }
        // A browser's `usize` has 32 bits, and a link has to mean the same everywhere.
        match text.parse::<u32>() {
            Ok(number) => Ok(Self::Number(number as usize)),
            Err(error) if *error.kind() == IntErrorKind::PosOverflow => Err("no scene has that many steps"),
            Err(_) => Err("a step is a whole number from 0 up, or `end`"),
        }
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

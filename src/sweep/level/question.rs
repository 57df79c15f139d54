//! Which length is the margin of each question of the sweep.

use super::margin::Margin;
use super::{LevelLine, breakpoint, convergence, order};
use crate::sweep::predicate_observer::Question;

impl Margin {
    pub fn of(question: Question, line: LevelLine<'_>) -> Self {
        match question {
            Question::Order(discs, answer) => order::margin(line, discs, answer),
            Question::Breakpoint(landmark, breakpoint, is_left) => {
                breakpoint::margin(line, landmark, breakpoint, is_left)
            }
            Question::Collapse(sides, normal, _) => convergence::margin(line, sides, normal),
        }
    }
}

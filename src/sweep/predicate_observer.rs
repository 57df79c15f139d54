//! Lets a caller record or count the predicates as the sweep evaluates them. A plain sweep compiles none of this in.

use std::cmp::Ordering;

use super::disc::Disc;
use super::predicates::BesideNormal;
use super::wave::Track;
use crate::arrangement::{Landmark, Side};

/// A question that reached arithmetic, with its answer.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Question {
    /// Which of two events comes first: `Greater` if the first does.
    Order([Disc; 2], Ordering),
    /// Whether a place on the sweep line is left of a breakpoint.
    Breakpoint(Landmark, Breakpoint, bool),
    /// Whether the breakpoints of the middle one of three waves converge. One of them may run along a normal.
    Collapse([Side; 3], Option<BesideNormal>, bool),
}

/// The place between two neighbouring waves, by the sides that own them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Breakpoint {
    pub left: Side,
    pub right: Side,
    pub track: Track,
}

/// Is told of each [`Question`]. It is copied into every predicate, so it is a shared reference to a cell, or `()`.
pub(crate) trait PredicateObserver: Copy {
    /// False only for `()`. It is a constant so that the code that observes is not even compiled for a plain sweep.
    const IS_ACTIVE: bool = true;

    fn observe(self, question: Question);
}

impl PredicateObserver for () {
    const IS_ACTIVE: bool = false;

    #[inline(always)]
    fn observe(self, _question: Question) {}
}

//! Lets a debugger overhear the predicates of a sweep. Without one, none of this is compiled in.

use std::cmp::Ordering;

use super::disc::Disc;
use crate::arrangement::{Mark, Side};
use crate::number::Reading;

/// A question that reached arithmetic, with its answer.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Question {
    /// `Greater` if the sweep meets the first event first.
    Order([Disc; 2], Ordering),
    /// Whether a place on the sweep line is west of the breakpoint between two waves.
    Breakpoint(Mark, [Side; 2], bool),
    /// Whether the breakpoints of the middle wave converge.
    Collapse([Side; 3], bool),
}

pub(crate) trait Ear: Copy {
    const LISTENS: bool = true;

    /// Whether it wants readings also where `f64` was enough.
    fn is_curious(self) -> bool;

    /// `bits` is the precision that settled the question.
    fn hear(self, question: Question, bits: u32, readings: Vec<Reading>);
}

impl Ear for () {
    const LISTENS: bool = false;

    fn is_curious(self) -> bool {
        false
    }

    fn hear(self, _question: Question, _bits: u32, _readings: Vec<Reading>) {}
}

/// Runs a predicate for the sake of an [`Ear`] alone. `$question` makes a [`Question`] of the answer.
macro_rules! overhear {
    ($ear:ident: $E:ty, $sites:expr, $question:expr, |$tier:ident| $body:expr) => {
        if <$E>::LISTENS {
            use $crate::number::{FAST_BITS, Shadowed, Sure, measure};
            let ladder = &$sites.figures.ladder;
            let (answer, bits) = measure!(ladder, |$tier| {
                let formula = || -> Sure<_> { $body };
                Ok((formula()?, $tier.bits()))
            });
            let mut readings = Vec::new();
            if bits > FAST_BITS || $ear.is_curious() {
                readings = measure!(ladder, |inner| {
                    let $tier = &Shadowed::new(inner);
                    let formula = || -> Sure<_> { $body };
                    formula().map(|_| $tier.readings())
                });
            }
            $ear.hear($question(answer), bits, readings);
        }
    };
}

/// [`decide!`](crate::number::decide), overheard.
macro_rules! ask {
    ($ear:ident: $E:ty, $sites:expr, $question:expr, |$tier:ident| $body:expr) => {{
        $crate::sweep::ear::overhear!($ear: $E, $sites, $question, |$tier| $body);
        $crate::number::decide!(&$sites.figures.ladder, |$tier| $body)
    }};
}

pub(super) use {ask, overhear};

//! Lets a debugger overhear the predicates of a sweep. Without one, none of this is compiled in.

use std::cmp::Ordering;

use super::disc::Disc;
use crate::arrangement::{Landmark, Side};
use crate::number::Reading;

/// A question that reached arithmetic, with its answer.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Question {
    /// `Greater` if the sweep meets the first event first.
    Order([Disc; 2], Ordering),
    /// Whether a place on the sweep line is west of the breakpoint between two waves.
    Breakpoint(Landmark, [Side; 2], bool),
    /// Whether the breakpoints of the middle wave converge.
    Collapse([Side; 3], bool),
}

pub(crate) trait PredicateObserver: Copy {
    const IS_ACTIVE: bool = true;

    /// Whether it wants readings also where `f64` was enough.
    fn wants_all_readings(self) -> bool;

    /// `bits` is the precision that settled the question.
    fn observe(self, question: Question, bits: u32, readings: Vec<Reading>);
}

impl PredicateObserver for () {
    const IS_ACTIVE: bool = false;

    fn wants_all_readings(self) -> bool {
        false
    }

    fn observe(self, _question: Question, _bits: u32, _readings: Vec<Reading>) {}
}

/// Runs a predicate for the sake of an [`PredicateObserver`] alone. `$question` makes a [`Question`] of the answer.
macro_rules! observe {
    ($ear:ident: $E:ty, $sites:expr, $question:expr, |$tier:ident| $body:expr) => {
        if <$E>::IS_ACTIVE {
            use $crate::number::{Certain, FAST_BITS, Shadowed, measure};
            let precision = &$sites.figures.precision;
            let (answer, bits) = measure!(precision, |$tier| {
                let formula = || -> Certain<_> { $body };
                Ok((formula()?, $tier.bits()))
            });
            let mut readings = Vec::new();
            if bits > FAST_BITS || $ear.wants_all_readings() {
                readings = measure!(precision, |inner| {
                    let $tier = &Shadowed::new(inner);
                    let formula = || -> Certain<_> { $body };
                    formula().map(|_| $tier.readings())
                });
            }
            $ear.observe($question(answer), bits, readings);
        }
    };
}

/// [`decide!`](crate::number::decide), overheard.
macro_rules! ask {
    ($ear:ident: $E:ty, $sites:expr, $question:expr, |$tier:ident| $body:expr) => {{
        $crate::sweep::predicate_observer::observe!($ear: $E, $sites, $question, |$tier| $body);
        $crate::number::decide!(&$sites.figures.precision, |$tier| $body)
    }};
}

pub(super) use {ask, observe};

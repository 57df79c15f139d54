//! Lets a caller record or count the predicates as the sweep evaluates them. A plain sweep compiles none of this in.

use std::cmp::Ordering;

use super::disc::Disc;
use crate::arrangement::{Landmark, Side};
use crate::number::RecordedSign;

/// A question that reached arithmetic, with its answer.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Question {
    /// Which of two events comes first: `Greater` if the first does.
    Order([Disc; 2], Ordering),
    /// Whether a place on the sweep line is left of the breakpoint between the waves of two sides.
    Breakpoint(Landmark, [Side; 2], bool),
    /// Whether the breakpoints of the middle one of three waves converge.
    Collapse([Side; 3], bool),
}

/// Is told of each [`Question`]. It is copied into every predicate, so it is a shared reference to a cell, or `()`.
pub(crate) trait PredicateObserver: Copy {
    /// False only for `()`. It is a constant so that the code that observes is not even compiled for a plain sweep.
    const IS_ACTIVE: bool = true;

    /// Whether it wants readings also where `f64` was enough.
    fn wants_all_readings(self) -> bool;

    /// `bits` is the precision that settled the question. `readings` has each value whose sign the formula read, beside
    /// what plain `f64` makes of it.
    fn observe(self, question: Question, bits: u32, readings: Vec<RecordedSign>);
}

impl PredicateObserver for () {
    const IS_ACTIVE: bool = false;

    fn wants_all_readings(self) -> bool {
        false
    }

    fn observe(self, _question: Question, _bits: u32, _readings: Vec<RecordedSign>) {}
}

/// Evaluates a formula only to report it: `observe!(predicate_observer: P, sites, make_question, |tier| formula)`.
///
/// `P` is the type of the predicate observer, and `make_question` turns the formula's answer into a [`Question`]. This
/// is a macro because the formula is needed in the number type of each tier, and a closure cannot be generic.
macro_rules! observe {
    ($predicate_observer:ident: $Observer:ty, $sites:expr, $make_question:expr, |$tier:ident| $formula:expr) => {
        if <$Observer>::IS_ACTIVE {
            use $crate::number::{Certain, FAST_BITS, RecordingTier, measure};
            let precision = &$sites.figures.precision;

            // One run finds the answer, and the tier that is sure of it.
            let (answer, bits) = measure!(precision, |$tier| {
                let formula = || -> Certain<_> { $formula };
                Ok((formula()?, $tier.bits()))
            });

            // A second run carries a plain `f64` beside every number, and notes both wherever a sign is read.
            let mut readings = Vec::new();
            if bits > FAST_BITS || $predicate_observer.wants_all_readings() {
                readings = measure!(precision, |exact_tier| {
                    let $tier = &RecordingTier::new(exact_tier);
                    let formula = || -> Certain<_> { $formula };
                    formula().map(|_| $tier.readings())
                });
            }
            $predicate_observer.observe($make_question(answer), bits, readings);
        }
    };
}

/// Reports a formula as [`observe!`] does, and gives its answer as [`decide!`](crate::number::decide) does.
macro_rules! decide_observed {
    ($predicate_observer:ident: $Observer:ty, $sites:expr, $make_question:expr, |$tier:ident| $formula:expr) => {{
        $crate::sweep::predicate_observer::observe!(
            $predicate_observer: $Observer, $sites, $make_question, |$tier| $formula
        );
        $crate::number::decide!(&$sites.figures.precision, |$tier| $formula)
    }};
}

pub(super) use {decide_observed, observe};

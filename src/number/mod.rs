//! Numbers that carry a bound on their own error, so that the sign of a formula is proven or known to be in doubt.
//!
//! A predicate is written once, generic over a [`Tier`]. [`decide!`] evaluates it in one tier after another, until its
//! answer is [`Certain`]:
//!
//! | Tier | Its numbers | Bits |
//! | --- | --- | --- |
//! | [`FastTier`] | [`Approx`], an `f64` | 53 |
//! | [`DoubleTier`] | [`Double`](double::Double), the sum of two `f64` | 106 |
//! | [`WideTier`] | [`Wide`](wide::Wide), a big integer times a power of two | 256 and more, up to the *cap* |
//!
//! The cap is the last width that is tried. There, a value that may still be zero is taken for zero, so every predicate
//! gets an answer. `docs/numerics.md` states what this guarantees.

mod approx;
mod ball;
mod cache;
mod decimal;
mod double;
mod double_tier;
mod fast_tier;
mod magnitude;
pub(crate) mod points;
mod precision;
mod sign;
#[cfg(test)]
mod tests;
mod tier;
mod trigonometry;
mod vector;
mod wide;
mod wide_tier;

use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use approx::Approx;
pub(crate) use cache::CacheKind;
pub(crate) use decimal::Decimal;
pub(crate) use double_tier::DoubleTier;
pub(crate) use fast_tier::FastTier;
pub use precision::Effort;
pub(crate) use precision::{Evaluation, Precision, decide, evaluate, measure};
pub(crate) use sign::{Certain, Sign, Uncertain};
pub(crate) use tier::{FAST_BITS, Tier};
pub(crate) use vector::Vector;
pub(crate) use wide_tier::WideTier;

/// A value with a bound on its distance from the true one. Every operation keeps the bound true.
///
/// Dividing by a value that may be zero gives an infinite bound.
pub(crate) trait Number:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    /// Assumes that the true value is not negative, even if the computed one is.
    fn sqrt(self) -> Self;

    fn half(self) -> Self;

    /// The sign of the true value, if the bound leaves only one.
    fn sign(self) -> Certain<Sign>;

    #[inline(always)]
    fn square(self) -> Self {
        self * self
    }

    /// Negated if `sign` is negative, and otherwise unchanged.
    #[inline(always)]
    fn signed(self, sign: Sign) -> Self {
        if sign == Sign::Negative { -self } else { self }
    }
}

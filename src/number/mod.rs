//! Numbers that know their own error, and the tiers that a predicate climbs until its answer is sure.
//!
//! A predicate is written once, generic over a [`Tier`], and run by [`decide!`]. `docs/numerics.md` states what this
//! guarantees.

mod approx;
mod ball;
mod decimal;
mod double;
mod magnitude;
pub(crate) mod points;
mod precision;
mod shadow;
#[cfg(test)]
mod tests;
mod tier;
mod vector;
mod wide;

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use approx::Approx;
pub use precision::Effort;
pub(crate) use precision::{Precision, decide, measure};
pub(crate) use shadow::{Reading, Shadowed};
pub(crate) use tier::{Doubled, FAST_BITS, Fast, Tier, Topic, Widened};
pub(crate) use vector::Vector;

/// The error bound of a value straddles the answer: a wider tier has to decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Uncertain;

/// An answer that is right, or no answer.
pub(crate) type Certain<T> = Result<T, Uncertain>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(i8)]
pub(crate) enum Sign {
    Negative = -1,
    Zero = 0,
    Positive = 1,
}

impl Sign {
    #[inline]
    pub fn positive_if(condition: bool) -> Self {
        if condition { Self::Positive } else { Self::Negative }
    }

    /// How `a` compares with `b`, given the sign of `a − b`.
    #[inline]
    pub fn ordering(self) -> Ordering {
        (self as i8).cmp(&0)
    }
}

impl From<Ordering> for Sign {
    #[inline]
    fn from(ordering: Ordering) -> Self {
        match ordering {
            Ordering::Less => Self::Negative,
            Ordering::Equal => Self::Zero,
            Ordering::Greater => Self::Positive,
        }
    }
}

impl Neg for Sign {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self * Self::Negative
    }
}

impl Mul for Sign {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        (self as i8 * other as i8).cmp(&0).into()
    }
}

/// A value with a bound on its distance from the true one. Every operation keeps the bound true.
///
/// Dividing by a value that may be zero gives an infinite bound. A square root assumes that the true value is not
/// negative.
pub(crate) trait Number:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    fn sqrt(self) -> Self;
    fn half(self) -> Self;
    fn sign(self) -> Certain<Sign>;

    #[inline(always)]
    fn square(self) -> Self {
        self * self
    }

    /// Negated if `sign` is negative.
    #[inline(always)]
    fn signed(self, sign: Sign) -> Self {
        if sign == Sign::Negative { -self } else { self }
    }
}

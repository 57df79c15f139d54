//! The answers that a predicate can give: one of three signs, or that it cannot tell.

use std::cmp::Ordering;
use std::ops::{Mul, Neg};

/// The error bound allows more than one answer, so a wider tier has to decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Uncertain;

/// An answer that is right, or no answer.
pub(crate) type Certain<T> = Result<T, Uncertain>;

/// The sign of a number. Signs multiply and negate as −1, 0 and 1 do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(i8)]
pub(crate) enum Sign {
    Negative = -1,
    Zero = 0,
    Positive = 1,
}

impl Sign {
    /// `Positive` if the condition holds, and otherwise `Negative`.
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
    /// The sign of `a − b`, given how `a` compares with `b`.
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
        let product = self as i8 * other as i8;
        Self::from(product.cmp(&0))
    }
}

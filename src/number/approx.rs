//! Tier 1: an `f64` with a running error bound.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Certain, Number, Sign, Uncertain};

/// Rounding to nearest changes a normal result by at most this share of it.
pub(super) const ROUNDING: f64 = f64::EPSILON / 2.0;

/// Covers underflow, in a value or in its bound. Its square is still normal, which keeps the processor off slow paths.
pub(super) const UNDERFLOW: f64 = 1e-150;

/// Bounds are themselves rounded, each operation by a factor of at most 1 − 2⁻⁵⁰. Reading a bound through this factor
/// makes up for a chain of a million operations; the longest predicate has a few hundred.
pub(super) const SLACK: f64 = 1.0 + 1e-9;

/// The true value is within [`Approx::bound`] of `value`. After an overflow the bound is infinite or NaN, and every
/// question gets the answer [`Uncertain`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Approx {
    pub value: f64,
    pub(super) error: f64,
}

impl Approx {
    #[inline(always)]
    pub const fn new(value: f64, error: f64) -> Self {
        Self { value, error }
    }

    #[inline(always)]
    pub const fn exact(value: f64) -> Self {
        Self::new(value, 0.0)
    }

    /// The shortest decimal that prints `value`: it rounds to `value`, and equals it for whole numbers below 2⁵³ and
    /// for sixteenths of at most 15 digits.
    #[inline]
    pub fn decimal(value: f64) -> Self {
        let whole = |v: f64, limit: f64| v.abs() < limit && v as i64 as f64 == v;
        let exact = whole(value, 9e15) || whole(value * 16.0, 16e11);
        Self::new(value, if exact { 0.0 } else { value.abs() * ROUNDING })
    }

    #[inline(always)]
    pub fn bound(self) -> f64 {
        self.error * SLACK
    }

    #[inline(always)]
    pub fn is_exact(self) -> bool {
        self.error == 0.0
    }

    /// Not below the true value, and never NaN.
    #[inline]
    pub fn upper(self) -> f64 {
        let upper = self.value + (self.bound() + self.value.abs() * (2.0 * f64::EPSILON));
        if upper.is_finite() { upper } else { f64::INFINITY }
    }

    /// Not above the true value, and never NaN.
    #[inline]
    pub fn lower(self) -> f64 {
        -(-self).upper()
    }

    /// The order of the true values, if the bounds keep them apart.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Certain<Ordering> {
        Ok((self - other).sign()?.ordering())
    }

    /// The value to show: zero if it may be zero, and the largest `f64` in place of an overflow.
    #[inline]
    pub fn shown(self) -> f64 {
        if self.value.is_finite() && self.value.abs() <= self.error {
            0.0
        } else {
            self.value.clamp(f64::MIN, f64::MAX)
        }
    }
}

impl Add for Approx {
    type Output = Self;
    /// Errors add, and the sum is rounded once. A sum never underflows inexactly.
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let value = self.value + other.value;
        Self::new(value, self.error + other.error + value.abs() * ROUNDING)
    }
}

impl Sub for Approx {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Approx {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.value, self.error)
    }
}

impl Mul for Approx {
    type Output = Self;
    /// |(a + α)(b + β) − ab| ≤ (|a| + |α|)|β| + |b||α|, and the product is rounded once.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let value = self.value * other.value;
        let carried = (self.value.abs() + self.error) * other.error + other.value.abs() * self.error;
        Self::new(value, carried + (value.abs() * ROUNDING + UNDERFLOW))
    }
}

impl Div for Approx {
    type Output = Self;
    /// |(a + α)/(b + β) − a/b| ≤ (|α| + |a/b||β|) / (|b| − |β|), and the quotient is rounded once.
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let value = self.value / other.value;
        let least = (other.value.abs() - other.bound()).max(0.0);
        let carried = (self.error + value.abs() * other.error + f64::MIN_POSITIVE) / least;
        Self::new(value, carried + (value.abs() * ROUNDING + UNDERFLOW))
    }
}

impl Number for Approx {
    /// |√(a + α) − √a| = |α| / (√(a + α) + √a), which is at most |α| / √a and at most √|α|.
    #[inline(always)]
    fn sqrt(self) -> Self {
        if self.value > self.error {
            let value = self.value.sqrt();
            Self::new(value, self.error / value + (value * ROUNDING + UNDERFLOW))
        } else {
            Self::new(0.0, (self.value.abs() + self.error).sqrt())
        }
    }

    #[inline(always)]
    fn half(self) -> Self {
        Self::new(self.value * 0.5, self.error * 0.5 + UNDERFLOW)
    }

    #[inline(always)]
    fn sign(self) -> Certain<Sign> {
        if self.value.abs() > self.bound() {
            Ok(Sign::positive_if(self.value > 0.0))
        } else if self.error == 0.0 {
            Ok(Sign::Zero)
        } else {
            Err(Uncertain)
        }
    }
}

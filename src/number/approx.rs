//! The numbers of tier 1: an `f64` with a running error bound.
//!
//! In the formulas below, a and b are the computed operands, and a + α and b + β the true ones. The error of a result
//! is what it inherits from α and β, plus the rounding of the operation itself.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::decimal::{WHOLE_LIMIT, is_whole_below};
use super::{Certain, Number, Sign, Uncertain};

/// The unit roundoff, 2⁻⁵³: rounding to nearest changes a normal result by at most this share of it.
pub(super) const ROUNDING: f64 = f64::EPSILON / 2.0;

/// Added to a bound to cover underflow, in the value or in the bound itself. It is far larger than it has to be, so
/// that its square is still normal: processors are slow on subnormal numbers.
pub(super) const UNDERFLOW: f64 = 1e-150;

/// Bounds are computed in `f64` too, and each operation may leave its bound too small by a share of 2⁻⁵⁰. Multiplying
/// by this before a bound is used makes up for a million operations in a row; the longest predicate has a few hundred.
pub(super) const SLACK: f64 = 1.0 + 1e-9;

/// A multiple of 1/16 below this has at most 11 + 4 digits, and a decimal of 15 digits is printed as it is.
const SIXTEENTHS_LIMIT: f64 = 1e11;

/// The true value is within [`Approx::bound`] of `value`. After an overflow the bound is infinite or NaN, and every
/// question gets the answer [`Uncertain`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Approx {
    pub value: f64,
    /// The bound as it was computed, without [`SLACK`].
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

    /// The shortest decimal that prints `value`.
    ///
    /// That decimal rounds to `value`, so it is at most one rounding away. Whole numbers and short multiples of 1/16
    /// are recognised as exact.
    #[inline]
    pub fn decimal(value: f64) -> Self {
        let is_exact = is_whole_below(value, WHOLE_LIMIT) || is_whole_below(value * 16.0, SIXTEENTHS_LIMIT * 16.0);
        let error = if is_exact { 0.0 } else { value.abs() * ROUNDING };
        Self::new(value, error)
    }

    /// How far the true value can be from `value`.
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
        // The sum may be rounded down, so it needs a margin of its own.
        let margin = self.value.abs() * (2.0 * f64::EPSILON);
        let upper = self.value + (self.bound() + margin);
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
        let may_be_zero = self.value.is_finite() && self.value.abs() <= self.error;
        if may_be_zero { 0.0 } else { self.value.clamp(f64::MIN, f64::MAX) }
    }
}

/// What rounding, or else underflow, may have done to the result of one operation.
#[inline(always)]
fn rounding_error(magnitude: f64) -> f64 {
    magnitude * ROUNDING + UNDERFLOW
}

impl Add for Approx {
    type Output = Self;

    /// The sum inherits |α| + |β|. It needs no allowance for underflow, because a subnormal sum is exact.
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let value = self.value + other.value;
        let inherited = self.error + other.error;
        Self::new(value, inherited + value.abs() * ROUNDING)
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

    /// (a + α)(b + β) − ab = (a + α)β + bα, so the product inherits at most (|a| + |α|)|β| + |b||α|.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let value = self.value * other.value;
        let inherited = (self.value.abs() + self.error) * other.error + other.value.abs() * self.error;
        Self::new(value, inherited + rounding_error(value.abs()))
    }
}

impl Div for Approx {
    type Output = Self;

    /// (a + α)/(b + β) − a/b = (α − βa/b) / (b + β), so the quotient inherits at most (|α| + |a/b||β|) / (|b| − |β|).
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let value = self.value / other.value;
        // If the divisor may be zero, this is zero and the bound is infinite.
        let least_divisor = (other.value.abs() - other.bound()).max(0.0);
        // The last term covers an underflow in the one before it, which a small divisor would magnify.
        let numerator = self.error + value.abs() * other.error + f64::MIN_POSITIVE;
        let inherited = numerator / least_divisor;
        Self::new(value, inherited + rounding_error(value.abs()))
    }
}

impl Number for Approx {
    /// |√(a + α) − √a| = |α| / (√(a + α) + √a), so the root inherits at most |α| / √a.
    #[inline(always)]
    fn sqrt(self) -> Self {
        if self.value > self.error {
            let value = self.value.sqrt();
            let inherited = self.error / value;
            Self::new(value, inherited + rounding_error(value))
        } else {
            // All that is known is that the true value lies between 0 and |a| + |α|.
            Self::new(0.0, (self.value.abs() + self.error).sqrt())
        }
    }

    /// Halving is exact unless it underflows.
    #[inline(always)]
    fn half(self) -> Self {
        Self::new(self.value * 0.5, self.error * 0.5 + UNDERFLOW)
    }

    #[inline(always)]
    fn sign(self) -> Certain<Sign> {
        if self.value.abs() > self.bound() {
            Ok(Sign::positive_if(self.value > 0.0))
        } else if self.is_exact() {
            Ok(Sign::Zero)
        } else {
            Err(Uncertain)
        }
    }
}

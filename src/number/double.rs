//! The numbers of tier 2: double-double arithmetic, with a bound that is made of exactly what each operation dropped.
//!
//! It settles near ties. And since nothing is dropped from small whole numbers, it proves most ties on a lattice.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::approx::{Approx, ROUNDING, SLACK, UNDERFLOW};
use super::decimal::Decimal;
use super::{Certain, Number, Sign, Uncertain};

/// Powers of ten up to 10¹⁸ fit an `i64`, and convert to `f64` exactly.
pub(super) const MAX_POWER_OF_TEN: u32 = 18;

/// The true value is within `error · SLACK` of `high + low`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Double {
    /// The sum of the two parts, rounded to an `f64`.
    pub(super) high: f64,
    /// What that rounding dropped, so at most one rounding of `high`.
    pub(super) low: f64,
    pub(super) error: f64,
}

/// The rounded sum and what rounding dropped, which add up to exactly `a + b` (Knuth's TwoSum).
#[inline(always)]
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let kept_of_b = sum - a;
    let kept_of_a = sum - kept_of_b;
    let dropped = (a - kept_of_a) + (b - kept_of_b);
    (sum, dropped)
}

/// Two halves of at most 26 bits each, which add up to exactly `value` (Veltkamp's splitting).
#[inline(always)]
fn split(value: f64) -> (f64, f64) {
    const SPLITTING_FACTOR: f64 = ((1 << 27) + 1) as f64;
    let scaled = value * SPLITTING_FACTOR;
    let high = scaled - (scaled - value);
    (high, value - high)
}

/// The rounded product and what rounding dropped, which add up to exactly `a · b` (Dekker's TwoProduct).
///
/// After an underflow that is no longer exact, and after an overflow it is NaN.
#[inline(always)]
fn two_product(a: f64, b: f64) -> (f64, f64) {
    let product = a * b;
    // The product of two halves fits an `f64`, and so does each partial sum, when taken in this order.
    let (a_high, a_low) = split(a);
    let (b_high, b_low) = split(b);
    let dropped = (a_high * b_high - product) + a_high * b_low + a_low * b_high + a_low * b_low;
    (product, dropped)
}

impl Double {
    pub const fn exact(value: f64) -> Self {
        Self { high: value, low: 0.0, error: 0.0 }
    }

    /// `high + low`, for parts of any size.
    #[inline(always)]
    pub(super) fn new(high: f64, low: f64, error: f64) -> Self {
        let (high, low) = two_sum(high, low);
        Self { high, low, error }
    }

    pub(super) fn from_decimal(decimal: Decimal) -> Self {
        // 17 digits do not fit one `f64`, but they fit two.
        let high = decimal.digits as f64;
        let low = (decimal.digits - high as i64) as f64;
        let mut value = Self::new(high, low, 0.0);

        let mut remaining_places = decimal.exponent.unsigned_abs();
        while remaining_places > 0 {
            let places = remaining_places.min(MAX_POWER_OF_TEN);
            let power = Self::exact(10_u64.pow(places) as f64);
            value = if decimal.exponent > 0 { value * power } else { value / power };
            remaining_places -= places;
        }
        value
    }

    /// Rounded to one `f64`: the low part becomes error.
    pub fn to_approx(self) -> Approx {
        Approx::new(self.high, self.error + self.low.abs())
    }

    /// The largest magnitude that the true value can have.
    fn max_magnitude(self) -> f64 {
        self.high.abs() + self.low.abs() + self.error
    }

    fn is_exactly_zero(self) -> bool {
        self.high == 0.0 && self.error == 0.0
    }

    /// Gives an estimate the bound |`residual`| / `least_divisor`. With a residual of exactly zero, the estimate is
    /// exact.
    fn with_error_from(self, residual: Self, least_divisor: f64) -> Self {
        let is_exact = residual.is_exactly_zero() && least_divisor > 0.0;
        let error = if is_exact { 0.0 } else { residual.max_magnitude() / least_divisor + UNDERFLOW };
        Self { error, ..self }
    }
}

impl Add for Double {
    type Output = Self;

    /// The four parts are regrouped exactly into `high`, `low` and two leftovers, which go to the error.
    #[inline]
    fn add(self, other: Self) -> Self {
        let (high, carry) = two_sum(self.high, other.high);
        let (sum_of_lows, first_leftover) = two_sum(self.low, other.low);
        let (low, second_leftover) = two_sum(carry, sum_of_lows);
        let inherited = self.error + other.error;
        Self::new(high, low, inherited + first_leftover.abs() + second_leftover.abs())
    }
}

impl Sub for Double {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Double {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low, error: self.error }
    }
}

impl Mul for Double {
    type Output = Self;

    /// Of the four products of parts, high · high is taken exactly, the two mixed ones are rounded, and low · low is
    /// left out.
    #[inline]
    fn mul(self, other: Self) -> Self {
        if self.is_exactly_zero() || other.is_exactly_zero() {
            return Self::exact(0.0);
        }
        let (high, carry) = two_product(self.high, other.high);
        let high_by_low = self.high * other.low;
        let low_by_high = self.low * other.high;
        let (low, leftover) = two_sum(carry, high_by_low + low_by_high);

        // The mixed products are rounded, and so is their sum. Leaving out low · low costs no more than a third such
        // rounding, because a low part is at most one rounding of its high part.
        let mixed_error = (high_by_low.abs() + low_by_high.abs()) * (3.0 * ROUNDING);
        let inherited = self.max_magnitude() * other.error + other.max_magnitude() * self.error;
        let error = inherited + mixed_error + leftover.abs();

        // The product of two exact `f64` has to stay exact, so underflow is allowed for only where it can happen.
        let are_plain = self.low == 0.0 && other.low == 0.0 && self.error + other.error == 0.0;
        let cannot_underflow = are_plain && high.abs() > UNDERFLOW;
        Self::new(high, low, if cannot_underflow { error } else { error + UNDERFLOW })
    }
}

impl Div for Double {
    type Output = Self;

    /// Two steps of long division give an estimate q. However it was found, |a/b − q| = |a − qb| / |b|, and the other
    /// operations bound that residual.
    fn div(self, divisor: Self) -> Self {
        let high = self.high / divisor.high;
        let remainder = self - divisor * Self::exact(high);
        let estimate = Self::new(high, remainder.high / divisor.high, 0.0);

        let residual = self - divisor * estimate;
        let least_divisor = (divisor.high.abs() - (divisor.low.abs() + divisor.error) * SLACK).max(0.0);
        estimate.with_error_from(residual, least_divisor)
    }
}

impl Number for Double {
    /// One step of Newton's method gives an estimate s. However it was found, |√a − s| = |a − s²| / (√a + s), which is
    /// at most |a − s²| / s.
    fn sqrt(self) -> Self {
        if self.high > self.error {
            let high = self.high.sqrt();
            let remainder = self - Self::exact(high).square();
            let estimate = Self::new(high, remainder.high / (2.0 * high), 0.0);
            estimate.with_error_from(self - estimate.square(), high)
        } else {
            // The true value may be anything from zero up.
            Self { high: 0.0, low: 0.0, error: self.max_magnitude().sqrt() }
        }
    }

    fn half(self) -> Self {
        self * Self::exact(0.5)
    }

    #[inline]
    fn sign(self) -> Certain<Sign> {
        if self.high.abs() > (self.error + self.low.abs()) * SLACK {
            Ok(Sign::positive_if(self.high > 0.0))
        } else if self.is_exactly_zero() {
            Ok(Sign::Zero)
        } else {
            Err(Uncertain)
        }
    }
}

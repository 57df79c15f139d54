//! Tier 2: the sum of two `f64`, with a bound made of exactly what each operation dropped.
//!
//! It settles near ties, and since nothing is dropped from small whole numbers, it proves most ties on a lattice.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::approx::{ROUNDING, SLACK, UNDERFLOW};
use super::decimal::Decimal;
use super::{Approx, Certain, Number, Sign, Uncertain};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Double {
    pub(super) high: f64,
    pub(super) low: f64,
    pub(super) error: f64,
}

/// The rounded sum, and what rounding dropped (Knuth).
#[inline(always)]
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let share = sum - a;
    (sum, (a - (sum - share)) + (b - share))
}

/// The rounded product, and what rounding dropped (Dekker). Exact unless it underflows; NaN if it overflows.
#[inline(always)]
fn two_product(a: f64, b: f64) -> (f64, f64) {
    let split = |v: f64| {
        let scaled = v * 134_217_729.0;
        let head = scaled - (scaled - v);
        (head, v - head)
    };
    let (product, (a1, a2), (b1, b2)) = (a * b, split(a), split(b));
    (product, ((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2)
}

impl Double {
    pub const fn exact(value: f64) -> Self {
        Self { high: value, low: 0.0, error: 0.0 }
    }

    #[inline(always)]
    pub(super) fn new(high: f64, low: f64, error: f64) -> Self {
        let (high, low) = two_sum(high, low);
        Self { high, low, error }
    }

    pub(super) fn from_decimal(decimal: Decimal) -> Self {
        let high = decimal.digits as f64;
        let mut value = Self::new(high, (decimal.digits - high as i64) as f64, 0.0);
        let mut left = decimal.exponent.unsigned_abs();
        while left > 0 {
            // Powers of ten up to 10¹⁸ fit an integer, and convert exactly.
            let step = left.min(18);
            let power = Self::exact(10_u64.pow(step) as f64);
            value = if decimal.exponent > 0 { value * power } else { value / power };
            left -= step;
        }
        value
    }

    pub fn rounded(self) -> Approx {
        Approx::new(self.high, self.error + self.low.abs())
    }

    /// Not below the magnitude of the true value.
    fn most(self) -> f64 {
        self.high.abs() + self.low.abs() + self.error
    }

    fn is_zero(self) -> bool {
        self.high == 0.0 && self.error == 0.0
    }

    /// The bound for a result whose `residual` is to be divided by at least `least`.
    fn with_residual(self, residual: Self, least: f64) -> Self {
        let error = if residual.is_zero() && least > 0.0 { 0.0 } else { residual.most() / least + UNDERFLOW };
        Self { error, ..self }
    }
}

impl Add for Double {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let (high, carry) = two_sum(self.high, other.high);
        let (lows, dropped) = two_sum(self.low, other.low);
        let (low, also_dropped) = two_sum(carry, lows);
        Self::new(high, low, self.error + other.error + dropped.abs() + also_dropped.abs())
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
    /// The two mixed products and their sum are each rounded once, and the product of the low parts, which is below
    /// one rounding of either, is left out: three roundings of the mixed products in all.
    #[inline]
    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::exact(0.0);
        }
        let (high, carry) = two_product(self.high, other.high);
        let (one, two) = (self.high * other.low, self.low * other.high);
        let (low, dropped) = two_sum(carry, one + two);
        let carried = self.most() * other.error + other.most() * self.error;
        let error = carried + (one.abs() + two.abs()) * (3.0 * ROUNDING) + dropped.abs();
        let plain = self.low == 0.0 && other.low == 0.0 && self.error + other.error == 0.0 && high.abs() > UNDERFLOW;
        Self::new(high, low, if plain { error } else { error + UNDERFLOW })
    }
}

impl Div for Double {
    type Output = Self;
    /// For any guess q, |a/b − q| = |a − qb| / |b|, and the other operations bound that residual.
    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        let second = (self - other * Self::exact(first)).high / other.high;
        let guess = Self::new(first, second, 0.0);
        let least = (other.high.abs() - (other.low.abs() + other.error) * SLACK).max(0.0);
        guess.with_residual(self - other * guess, least)
    }
}

impl Number for Double {
    /// For any guess s > 0, |√a − s| ≤ |a − s²| / s.
    fn sqrt(self) -> Self {
        if self.high > self.error {
            let first = self.high.sqrt();
            let guess = Self::new(first, (self - Self::exact(first).square()).high / (2.0 * first), 0.0);
            guess.with_residual(self - guess.square(), first)
        } else {
            Self { high: 0.0, low: 0.0, error: self.most().sqrt() }
        }
    }

    fn half(self) -> Self {
        self * Self::exact(0.5)
    }

    #[inline]
    fn sign(self) -> Certain<Sign> {
        if self.high.abs() > (self.error + self.low.abs()) * SLACK {
            Ok(Sign::positive_if(self.high > 0.0))
        } else if self.is_zero() {
            Ok(Sign::Zero)
        } else {
            Err(Uncertain)
        }
    }
}

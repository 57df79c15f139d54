//! Binary floating point of any width, with an error bound. Results that fit the width stay exact.

use dashu_int::ops::{BitTest, DivRem, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};

use super::approx::ROUNDING;
use super::decimal::Decimal;
use super::double::Double;
use super::magnitude::{Magnitude, scale};
use super::{Approx, Certain, Sign, Uncertain};

/// Bits kept below the error bound; any more would only be noise to carry along.
const GUARD_BITS: i64 = 12;

/// The true value is within twice `error` of `mantissa · 2^exponent`.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    mantissa: IBig,
    exponent: i64,
    error: Magnitude,
}

fn bit_length(integer: &IBig) -> i64 {
    let words = integer.as_sign_words().1;
    words.last().map_or(0, |top| words.len() as i64 * i64::from(Word::BITS) - i64::from(top.leading_zeros()))
}

impl Ball {
    fn around_zero(error: Magnitude) -> Self {
        Self { mantissa: IBig::ZERO, exponent: 0, error }
    }

    /// `value` must be finite.
    pub fn exact(value: f64) -> Self {
        let (bits, biased) = (value.to_bits() & ((1 << 52) - 1), (value.to_bits() >> 52 & 0x7ff) as i64);
        let mantissa = IBig::from(if biased == 0 { bits } else { bits | 1 << 52 });
        let mantissa = if value < 0.0 { -mantissa } else { mantissa };
        Self { mantissa, exponent: biased.max(1) - 1075, error: Magnitude::ZERO }.rounded_to(64)
    }

    /// `decimal` must be a whole number.
    pub(super) fn whole(decimal: Decimal) -> Self {
        let power = UBig::from(5_u8).pow(decimal.exponent as usize);
        Self { mantissa: IBig::from(decimal.digits) * power, exponent: decimal.exponent.into(), error: Magnitude::ZERO }
    }

    /// Drops the bits beyond `width` or far below the error, and adds one unit of the last bit kept if that loses any.
    fn rounded_to(mut self, width: u32) -> Self {
        let Some(zeros) = self.mantissa.trailing_zeros() else { return Self::around_zero(self.error) };
        if self.error.is_infinite() {
            return Self::around_zero(self.error);
        }
        let too_wide = bit_length(&self.mantissa) - i64::from(width);
        let mut drop = too_wide.max(self.error.log2() - GUARD_BITS - self.exponent);
        if drop > zeros as i64 {
            self.error = self.error + Magnitude::new(1.0, self.exponent + drop);
        } else if self.error.is_zero() {
            drop = zeros as i64;
        }
        if drop > 0 {
            self.mantissa >>= drop as usize;
            self.exponent += drop;
        }
        self
    }

    /// The bits of an exact number after its binary point.
    pub fn fraction_bits(&self) -> u32 {
        (-self.exponent).max(0) as u32
    }

    /// The magnitude of the midpoint, rounded.
    fn size(&self) -> Magnitude {
        let words = self.mantissa.as_sign_words().1;
        let kept = words.len().min(1 + 64 / Word::BITS as usize);
        let top = words.iter().rev().take(kept).fold(0.0, |sum, &word| sum * (Word::MAX as f64 + 1.0) + word as f64);
        Magnitude::new(top, self.exponent + (words.len() - kept) as i64 * i64::from(Word::BITS))
    }

    /// Sure only when the midpoint is over four times `error` from zero, so the true value is over half the midpoint.
    pub fn sign(&self) -> Certain<Sign> {
        if self.mantissa.is_zero() {
            if self.error.is_zero() { Ok(Sign::Zero) } else { Err(Uncertain) }
        } else if bit_length(&self.mantissa) + self.exponent > self.error.log2() + 4 {
            Ok(Sign::positive_if(self.mantissa > IBig::ZERO))
        } else {
            Err(Uncertain)
        }
    }

    pub fn negated(&self) -> Self {
        Self { mantissa: -&self.mantissa, ..*self }
    }

    /// Multiplied by `2^power`.
    pub fn scaled(&self, power: i64) -> Self {
        let error = self.error * Magnitude::new(1.0, power);
        Self { mantissa: self.mantissa.clone(), exponent: self.exponent + power, error }
    }

    /// The sum, or the difference if `subtract`.
    pub fn sum(&self, other: &Self, subtract: bool, width: u32) -> Self {
        let exponent = match (self.mantissa.is_zero(), other.mantissa.is_zero()) {
            (true, _) => other.exponent,
            (_, true) => self.exponent,
            _ => self.exponent.min(other.exponent),
        };
        let aligned = |ball: &Self| &ball.mantissa << (ball.exponent - exponent).max(0) as usize;
        let mantissa = match (self.exponent == exponent, subtract) {
            (true, false) => &self.mantissa + aligned(other),
            (true, true) => &self.mantissa - aligned(other),
            (false, false) => aligned(self) + &other.mantissa,
            (false, true) => aligned(self) - &other.mantissa,
        };
        Self { mantissa, exponent, error: self.error + other.error }.rounded_to(width)
    }

    pub fn product(&self, other: &Self, width: u32) -> Self {
        let error = if self.error.is_zero() && other.error.is_zero() {
            Magnitude::ZERO
        } else {
            (self.size() + self.error) * other.error + other.size() * self.error
        };
        Self { mantissa: &self.mantissa * &other.mantissa, exponent: self.exponent + other.exponent, error }
            .rounded_to(width)
    }

    /// The bound is that of [`Approx`], with half the divisor as the least that it can be.
    pub fn quotient(&self, other: &Self, width: u32) -> Self {
        if !matches!(other.sign(), Ok(Sign::Positive | Sign::Negative)) {
            return Self::around_zero(Magnitude::INFINITE);
        }
        let shift = (i64::from(width) + bit_length(&other.mantissa) - bit_length(&self.mantissa)).max(0);
        let (mantissa, remainder) = (&self.mantissa << shift as usize).div_rem(&other.mantissa);
        let exponent = self.exponent - shift - other.exponent;
        let carried = (self.error + self.size() / other.size() * other.error) / other.size() * Magnitude::new(2.0, 0);
        let cut = Magnitude::new(if remainder.is_zero() { 0.0 } else { 1.0 }, exponent);
        Self { mantissa, exponent, error: carried + cut }.rounded_to(width)
    }

    pub fn sqrt(&self, width: u32) -> Self {
        if self.sign() != Ok(Sign::Positive) {
            return Self::around_zero((self.size() + self.error).sqrt());
        }
        let wanted = (2 * i64::from(width) - bit_length(&self.mantissa)).max(0);
        let shift = wanted + ((self.exponent - wanted) & 1);
        let (root, remainder) = ((&self.mantissa).unsigned_abs() << shift as usize).sqrt_rem();
        let exponent = (self.exponent - shift) / 2;
        let cut = Magnitude::new(if remainder.is_zero() { 0.0 } else { 1.0 }, exponent);
        Self { mantissa: root.into(), exponent, error: self.error / self.size().sqrt() + cut }.rounded_to(width)
    }

    /// The sine and cosine of `angle`, by their series at a small fraction of it, doubled back up.
    pub fn sin_cos(angle: f64, width: u32) -> (Self, Self) {
        let angle = Self::exact(angle);
        let halvings = (angle.size().log2() + 9).max(0);
        let (small, inner) = (angle.scaled(-halvings), width + 3 * halvings as u32 + 32);
        let (mut sin, mut cos, mut term) = (Self::exact(0.0), Self::exact(1.0), Self::exact(1.0));
        let negligible = small.size().log2() - i64::from(inner);
        for power in 1_u32.. {
            term = term.product(&small, inner).quotient(&Self::exact(power.into()), inner);
            let series = if power % 2 == 1 { &mut sin } else { &mut cos };
            *series = series.sum(&term, power % 4 >= 2, inner);
            if term.size().log2() <= negligible {
                break;
            }
        }
        // Each further term is below 1/256 of the one before, so the last one bounds all the rest.
        sin.error = sin.error + term.size();
        cos.error = cos.error + term.size();
        for _ in 0..halvings {
            let doubled = sin.product(&cos, inner).scaled(1);
            cos = Self::exact(1.0).sum(&sin.product(&sin, inner).scaled(1), true, inner);
            sin = doubled;
        }
        (sin.rounded_to(width), cos.rounded_to(width))
    }

    pub fn to_approx(&self) -> Approx {
        let drop = (bit_length(&self.mantissa) - 100).max(0);
        let top = (&self.mantissa >> drop as usize).to_f64().value();
        let value = scale(top, self.exponent + drop);
        if self.error.is_zero() && value.is_normal() && bit_length(&self.mantissa) <= 53
            || self.sign() == Ok(Sign::Zero)
        {
            return Approx::exact(value);
        }
        Approx::new(value, 2.0 * self.error.to_f64() + value.abs() * ROUNDING + f64::MIN_POSITIVE)
    }

    /// The ball must be within the range of `f64`.
    pub fn to_double(&self) -> Double {
        let high = self.to_approx().value;
        let width = self.mantissa.bit_len() as u32 + 64;
        let low = self.sum(&Self::exact(high), true, width).to_approx();
        Double::new(high, low.value, low.bound())
    }
}

//! Ball arithmetic: a binary floating-point midpoint of any width, and a radius around it that holds the true value.
//!
//! Each operation takes the `width` of its result, in bits. A result that fits stays exact. The errors that a result
//! inherits from its operands are those derived for [`Approx`].

use dashu_int::ops::{BitTest, DivRem, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};

use super::approx::{Approx, ROUNDING};
use super::decimal::Decimal;
use super::double::Double;
use super::magnitude::{EXPONENT_BIAS, FRACTION_BITS, FRACTION_MASK, Magnitude, times_power_of_two};
use super::{Certain, Sign, Uncertain};

/// How many bits of the midpoint are kept below the error bound. More would cost time and say nothing.
const GUARD_BITS: i64 = 12;

/// A width that holds any `f64` exactly.
const F64_WIDTH: u32 = 64;

const WORD_BITS: i64 = Word::BITS as i64;

/// The true value is within twice `error` of the midpoint, `mantissa · 2^exponent`.
///
/// The factor of two covers the rounding of `error` itself, which is a [`Magnitude`].
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    mantissa: IBig,
    exponent: i64,
    error: Magnitude,
}

/// The number of bits in the magnitude of `integer`: none for zero.
fn bit_length(integer: &IBig) -> i64 {
    let (_, words) = integer.as_sign_words();
    match words.last() {
        Some(highest) => words.len() as i64 * WORD_BITS - i64::from(highest.leading_zeros()),
        None => 0,
    }
}

/// The error of an integer division or root, whose last bit is worth `2^exponent`.
fn truncation_error(has_remainder: bool, exponent: i64) -> Magnitude {
    if has_remainder { Magnitude::power_of_two(exponent) } else { Magnitude::ZERO }
}

impl Ball {
    fn around_zero(error: Magnitude) -> Self {
        Self { mantissa: IBig::ZERO, exponent: 0, error }
    }

    /// Exactly `value`, which must be finite.
    pub fn exact(value: f64) -> Self {
        let bits = value.abs().to_bits();
        let fraction = bits & FRACTION_MASK;
        let stored_exponent = (bits >> FRACTION_BITS) as i64;

        // A subnormal number has no implicit leading 1, and the exponent of the smallest normal number.
        let is_subnormal = stored_exponent == 0;
        let magnitude = IBig::from(if is_subnormal { fraction } else { fraction | (1 << FRACTION_BITS) });
        let exponent = stored_exponent.max(1) - EXPONENT_BIAS - i64::from(FRACTION_BITS);

        let mantissa = if value < 0.0 { -magnitude } else { magnitude };
        Self { mantissa, exponent, error: Magnitude::ZERO }.rounded_to(F64_WIDTH)
    }

    /// Exactly `decimal`, whose exponent must not be negative.
    pub(super) fn whole(decimal: Decimal) -> Self {
        // 10ⁿ = 5ⁿ · 2ⁿ
        let power_of_five = UBig::from(5_u8).pow(decimal.exponent as usize);
        let mantissa = IBig::from(decimal.digits) * power_of_five;
        Self { mantissa, exponent: decimal.exponent.into(), error: Magnitude::ZERO }
    }

    /// Drops the low bits that are beyond `width` or far below the error. An exact ball also loses its trailing zeros.
    pub(super) fn rounded_to(mut self, width: u32) -> Self {
        let Some(trailing_zeros) = self.mantissa.trailing_zeros() else { return Self::around_zero(self.error) };
        if self.error.is_infinite() {
            return Self::around_zero(self.error);
        }

        let beyond_width = bit_length(&self.mantissa) - i64::from(width);
        let below_error = self.error.log2() - GUARD_BITS - self.exponent;
        let mut dropped = beyond_width.max(below_error);
        if dropped > trailing_zeros as i64 {
            // Some of the dropped bits are ones. Together they are worth less than the lowest bit that is kept.
            self.error = self.error + Magnitude::power_of_two(self.exponent + dropped);
        } else if self.error.is_zero() {
            dropped = trailing_zeros as i64;
        }

        if dropped > 0 {
            self.mantissa >>= dropped as usize;
            self.exponent += dropped;
        }
        self
    }

    /// Allows for a further error of `extra`.
    pub(super) fn add_error(&mut self, extra: Magnitude) {
        self.error = self.error + extra;
    }

    /// The bits of an exact number after its binary point.
    pub fn fraction_bits(&self) -> u32 {
        (-self.exponent).max(0) as u32
    }

    /// The magnitude of the midpoint, rounded.
    pub(super) fn magnitude(&self) -> Magnitude {
        // The highest word may have a single bit, so it takes 64 bits of further words to fill an `f64`.
        const LEADING_WORDS: usize = 1 + 64 / Word::BITS as usize;
        const WORD_BASE: f64 = Word::MAX as f64 + 1.0;

        let (_, words) = self.mantissa.as_sign_words();
        let skipped = words.len().saturating_sub(LEADING_WORDS);
        let mut leading = 0.0;
        for &word in words[skipped..].iter().rev() {
            leading = leading * WORD_BASE + word as f64;
        }
        Magnitude::new(leading, self.exponent + skipped as i64 * WORD_BITS)
    }

    /// The sign of the true value.
    ///
    /// A sign other than zero is certain only if the midpoint is over eight times `error` from zero. The true value is
    /// then over half the midpoint, which [`Ball::quotient`] relies on.
    pub fn sign(&self) -> Certain<Sign> {
        if self.mantissa.is_zero() {
            return if self.error.is_zero() { Ok(Sign::Zero) } else { Err(Uncertain) };
        }
        // Both logarithms are rounded down, so a difference of 4 means a ratio of over 2³.
        let midpoint_log2 = bit_length(&self.mantissa) - 1 + self.exponent;
        if midpoint_log2 >= self.error.log2() + 4 {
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
        let error = self.error * Magnitude::power_of_two(power);
        Self { mantissa: self.mantissa.clone(), exponent: self.exponent + power, error }
    }

    pub fn sum(&self, other: &Self, width: u32) -> Self {
        let exponent = self.common_exponent(other);
        let mantissa = if self.exponent == exponent {
            &self.mantissa + other.mantissa_at(exponent)
        } else {
            self.mantissa_at(exponent) + &other.mantissa
        };
        Self { mantissa, exponent, error: self.error + other.error }.rounded_to(width)
    }

    pub fn difference(&self, other: &Self, width: u32) -> Self {
        let exponent = self.common_exponent(other);
        let mantissa = if self.exponent == exponent {
            &self.mantissa - other.mantissa_at(exponent)
        } else {
            self.mantissa_at(exponent) - &other.mantissa
        };
        Self { mantissa, exponent, error: self.error + other.error }.rounded_to(width)
    }

    /// The exponent of one of the two balls, at which both midpoints are whole. That of a zero does not matter.
    fn common_exponent(&self, other: &Self) -> i64 {
        if self.mantissa.is_zero() {
            other.exponent
        } else if other.mantissa.is_zero() {
            self.exponent
        } else {
            self.exponent.min(other.exponent)
        }
    }

    /// The midpoint in units of `2^exponent`, in which it must be whole.
    fn mantissa_at(&self, exponent: i64) -> IBig {
        &self.mantissa << (self.exponent - exponent).max(0) as usize
    }

    /// The product of a + α and b + β inherits at most (|a| + |α|)|β| + |b||α|.
    pub fn product(&self, other: &Self, width: u32) -> Self {
        let error = if self.error.is_zero() && other.error.is_zero() {
            Magnitude::ZERO
        } else {
            (self.magnitude() + self.error) * other.error + other.magnitude() * self.error
        };
        let mantissa = &self.mantissa * &other.mantissa;
        Self { mantissa, exponent: self.exponent + other.exponent, error }.rounded_to(width)
    }

    /// The quotient of a + α and b + β inherits at most (|α| + |a/b||β|) / |b + β|, and a divisor of certain sign is
    /// over half its midpoint. The error is infinite if the divisor may be zero.
    pub fn quotient(&self, divisor: &Self, width: u32) -> Self {
        if !matches!(divisor.sign(), Ok(Sign::Positive | Sign::Negative)) {
            return Self::around_zero(Magnitude::INFINITE);
        }

        // Lengthen the dividend until the quotient of the integers has `width` bits.
        let shift = (i64::from(width) + bit_length(&divisor.mantissa) - bit_length(&self.mantissa)).max(0);
        let (mantissa, remainder) = (&self.mantissa << shift as usize).div_rem(&divisor.mantissa);
        let exponent = self.exponent - shift - divisor.exponent;

        let numerator = self.error + self.magnitude() / divisor.magnitude() * divisor.error;
        let inherited = numerator / divisor.magnitude() * Magnitude::power_of_two(1);
        let error = inherited + truncation_error(!remainder.is_zero(), exponent);
        Self { mantissa, exponent, error }.rounded_to(width)
    }

    /// The root of a + α inherits at most |α| / √a. The true value is assumed not to be negative.
    pub fn sqrt(&self, width: u32) -> Self {
        if self.sign() != Ok(Sign::Positive) {
            // All that is known is that the true value lies between 0 and |a| + |α|.
            return Self::around_zero((self.magnitude() + self.error).sqrt());
        }

        // Lengthen the mantissa until its root has `width` bits, and by one more if that leaves an odd exponent.
        let missing_bits = (2 * i64::from(width) - bit_length(&self.mantissa)).max(0);
        let shift = missing_bits + ((self.exponent - missing_bits) & 1);
        let (root, remainder) = ((&self.mantissa).unsigned_abs() << shift as usize).sqrt_rem();
        let exponent = (self.exponent - shift) / 2;

        let inherited = self.error / self.magnitude().sqrt();
        let error = inherited + truncation_error(!remainder.is_zero(), exponent);
        Self { mantissa: root.into(), exponent, error }.rounded_to(width)
    }

    /// Rounded to one `f64`, which is infinite if the ball is beyond their range.
    pub fn to_approx(&self) -> Approx {
        // Enough that the bits after them do not matter, and few enough that they cannot overflow an `f64`.
        const LEADING_BITS: i64 = 100;

        let length = bit_length(&self.mantissa);
        let dropped = (length - LEADING_BITS).max(0);
        let leading = (&self.mantissa >> dropped as usize).to_f64().value();
        let value = times_power_of_two(leading, self.exponent + dropped);

        let fits_exactly = self.error.is_zero() && value.is_normal() && length <= i64::from(f64::MANTISSA_DIGITS);
        if fits_exactly || self.sign() == Ok(Sign::Zero) {
            return Approx::exact(value);
        }
        // The ball's own radius, one rounding, and a possible underflow.
        Approx::new(value, 2.0 * self.error.to_f64() + value.abs() * ROUNDING + f64::MIN_POSITIVE)
    }

    /// Rounded to the sum of two `f64`. The ball must be within their range.
    pub fn to_double(&self) -> Double {
        let high = self.to_approx().value;
        let exact_width = self.mantissa.bit_len() as u32 + F64_WIDTH;
        let low = self.difference(&Self::exact(high), exact_width).to_approx();
        Double::new(high, low.value, low.bound())
    }
}

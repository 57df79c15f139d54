//! What an input number means: the shortest decimal that prints it.

use std::f64::consts::LOG2_10;

/// A little below 2⁵³. Every whole number up to here is an `f64`, so it is its own shortest decimal.
pub(super) const WHOLE_LIMIT: f64 = 9e15;

/// Whether `value` is a whole number of a magnitude below `limit`, which has to fit an `i64`.
#[inline(always)]
pub(super) fn is_whole_below(value: f64, limit: f64) -> bool {
    value.abs() < limit && value as i64 as f64 == value
}

/// `digits · 10^exponent`, with at most 17 digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub digits: i64,
    pub exponent: i32,
}

impl Decimal {
    /// The shortest decimal that prints `value`, which must be finite.
    pub fn of(value: f64) -> Self {
        if is_whole_below(value, WHOLE_LIMIT) {
            return Self { digits: value as i64, exponent: 0 };
        }

        // The text has one of the forms `12.5`, `3e20` and `1.25e-7`.
        let mut buffer = ryu::Buffer::new();
        let text = buffer.format_finite(value.abs());
        let (mantissa, power) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let fraction = fraction.trim_end_matches('0');

        let append_digit = |number: i64, digit: u8| number * 10 + i64::from(digit - b'0');
        let digits = whole.bytes().chain(fraction.bytes()).fold(0, append_digit);
        let exponent = power.parse::<i32>().unwrap_or(0) - fraction.len() as i32;
        Self { digits: if value < 0.0 { -digits } else { digits }, exponent }
    }

    /// Multiplied by `10^places`.
    pub fn shifted(self, places: i32) -> Self {
        Self { exponent: self.exponent + places, ..self }
    }
}

/// How fine and how large the numbers of a scene are.
#[derive(Clone, Copy, Debug)]
pub(super) struct DecimalRange {
    /// Shifting by this many decimal places makes every number whole. It is never negative.
    pub places: i32,
    /// The bits of the largest number after that shift. It is at least 1.
    pub bits: u32,
}

impl DecimalRange {
    pub fn of(numbers: impl Iterator<Item = f64>) -> Self {
        let mut places = 0;
        let mut largest = 0.0_f64;
        for number in numbers {
            places = places.max(-Decimal::of(number).exponent);
            largest = largest.max(number.abs());
        }
        let log2_of_shifted = largest.log2() + f64::from(places) * LOG2_10;
        Self { places, bits: log2_of_shifted.max(0.0) as u32 + 1 }
    }
}

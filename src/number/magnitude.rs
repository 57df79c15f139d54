//! Error bounds for the wide tier, whose numbers are too large and too small for the exponent of an `f64`.

use std::ops::{Add, Div, Mul};

/// An `f64` ends in this many bits of fraction. Above them is the exponent.
pub(super) const FRACTION_BITS: u32 = 52;
pub(super) const FRACTION_MASK: u64 = (1 << FRACTION_BITS) - 1;
/// What an `f64` adds to its exponent before it stores it.
pub(super) const EXPONENT_BIAS: i64 = 1023;

/// Stands for the exponent of infinity, and negated for that of zero. No number comes near it, and adding to it cannot
/// overflow.
const EXTREME_EXPONENT: i64 = 1 << 40;

/// A term whose exponent is lower than the other's by more than this does not change their rounded sum.
const NEGLIGIBLE_GAP: i64 = 60;

/// `value · 2^exponent`, overflowing and underflowing as that product would.
pub(super) fn times_power_of_two(value: f64, exponent: i64) -> f64 {
    // The power may be out of range where the product is not, so it is applied in two halves that are both normal.
    const LARGEST_HALF: i64 = 1020;
    let exponent = exponent.clamp(-2 * LARGEST_HALF, 2 * LARGEST_HALF);
    let half = exponent / 2;
    value * power_of_two(half) * power_of_two(exponent - half)
}

/// `exponent` must be that of a normal `f64`.
#[inline]
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + EXPONENT_BIAS) as u64) << FRACTION_BITS)
}

/// `fraction · 2^exponent`, where the fraction is zero, infinite, or at least 1 and below 2.
///
/// Operations round to nearest, so a bound may come out a little too small. Whoever uses a bound doubles it, which
/// covers that many times over.
#[derive(Clone, Copy, Debug)]
pub(super) struct Magnitude {
    fraction: f64,
    exponent: i64,
}

impl Magnitude {
    pub const ZERO: Self = Self { fraction: 0.0, exponent: -EXTREME_EXPONENT };
    pub const INFINITE: Self = Self { fraction: f64::INFINITY, exponent: EXTREME_EXPONENT };

    /// `value · 2^exponent`, for a value that is zero, normal and positive, or not finite. NaN counts as infinite.
    #[inline]
    pub fn new(value: f64, exponent: i64) -> Self {
        if value == 0.0 {
            Self::ZERO
        } else if value.is_finite() {
            // Move the value's own exponent over to ours, and leave it with that of 1.
            let bits = value.to_bits();
            let own_exponent = (bits >> FRACTION_BITS) as i64 - EXPONENT_BIAS;
            let fraction = f64::from_bits((bits & FRACTION_MASK) | 1.0_f64.to_bits());
            Self { fraction, exponent: exponent + own_exponent }
        } else {
            Self::INFINITE
        }
    }

    #[inline]
    pub fn power_of_two(exponent: i64) -> Self {
        Self { fraction: 1.0, exponent }
    }

    pub fn is_zero(self) -> bool {
        self.fraction == 0.0
    }

    pub fn is_infinite(self) -> bool {
        self.fraction == f64::INFINITY
    }

    /// The floor of the binary logarithm. For zero it is below, and for infinity above, that of any other number.
    pub fn log2(self) -> i64 {
        self.exponent
    }

    pub fn sqrt(self) -> Self {
        // An odd exponent gives one factor of two to the fraction, so that the rest can be halved.
        let fraction = times_power_of_two(self.fraction, self.exponent & 1);
        Self::new(fraction.sqrt(), self.exponent >> 1)
    }

    pub fn to_f64(self) -> f64 {
        times_power_of_two(self.fraction, self.exponent)
    }
}

impl Add for Magnitude {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        let gap = large.exponent - small.exponent;
        if gap > NEGLIGIBLE_GAP {
            return large;
        }
        let aligned = small.fraction / (1_u64 << gap) as f64;
        Self::new(large.fraction + aligned, large.exponent)
    }
}

impl Mul for Magnitude {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.fraction * other.fraction, self.exponent + other.exponent)
    }
}

impl Div for Magnitude {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self::new(self.fraction / other.fraction, self.exponent - other.exponent)
    }
}

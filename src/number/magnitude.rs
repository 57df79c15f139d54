//! Error bounds for numbers too wide for the exponent of an `f64`.

use std::ops::{Add, Div, Mul};

/// `fraction · 2^exponent`, where the fraction is zero, infinite, or at least 1 and below 2.
///
/// Operations round to nearest; whoever reads a bound allows a factor of two, which covers that many times over.
#[derive(Clone, Copy, Debug)]
pub(super) struct Magnitude {
    fraction: f64,
    exponent: i64,
}

/// Beyond the exponent of any number, yet safe to add to.
const FAR: i64 = 1 << 40;

/// `value · 2^exponent`, overflowing and underflowing as that product would.
pub(super) fn scale(value: f64, exponent: i64) -> f64 {
    let power = |e: i64| f64::from_bits(((e + 1023) as u64) << 52);
    let exponent = exponent.clamp(-2040, 2040);
    value * power(exponent / 2) * power(exponent - exponent / 2)
}

impl Magnitude {
    pub const ZERO: Self = Self { fraction: 0.0, exponent: -FAR };
    pub const INFINITE: Self = Self { fraction: f64::INFINITY, exponent: FAR };

    /// `value · 2^exponent`, for a value that is zero, normal and positive, or not finite.
    #[inline]
    pub fn new(value: f64, exponent: i64) -> Self {
        if value == 0.0 {
            Self::ZERO
        } else if value.is_finite() {
            let bits = value.to_bits();
            let fraction = f64::from_bits(bits & ((1 << 52) - 1) | 1023 << 52);
            Self { fraction, exponent: exponent + (bits >> 52) as i64 - 1023 }
        } else {
            Self::INFINITE
        }
    }

    pub fn is_zero(self) -> bool {
        self.fraction == 0.0
    }

    pub fn is_infinite(self) -> bool {
        self.fraction == f64::INFINITY
    }

    /// The floor of the binary logarithm.
    pub fn log2(self) -> i64 {
        self.exponent
    }

    pub fn sqrt(self) -> Self {
        Self::new(scale(self.fraction, self.exponent & 1).sqrt(), self.exponent >> 1)
    }

    pub fn to_f64(self) -> f64 {
        scale(self.fraction, self.exponent)
    }
}

impl Add for Magnitude {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        let gap = large.exponent - small.exponent;
        if gap > 60 {
            large
        } else {
            Self::new(large.fraction + small.fraction / (1_u64 << gap) as f64, large.exponent)
        }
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

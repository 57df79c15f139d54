//! What a predicate may ask of the tier that it runs in.

use super::approx::Approx;
use super::cache::CacheKey;
use super::decimal::Decimal;
use super::vector::Vector;
use super::{Certain, Number, Uncertain};
use crate::geometry::Point;

/// The precision of the first tier.
pub(crate) const FAST_BITS: u32 = f64::MANTISSA_DIGITS;

/// One kind of number, with ways to turn the scene's input and the sweep direction into it, and results back into
/// `f64`.
///
/// A tier may measure in its own unit of length, so that all input is whole. So it tells lengths from plain numbers,
/// such as the coordinates of a unit vector, and a formula must never add one to the other.
pub(crate) trait Tier: Copy {
    type N: Number;

    /// A coordinate or a radius of the scene, read as the shortest decimal that prints it.
    fn input(self, value: f64) -> Self::N;

    /// A length that is exactly this binary number.
    fn length(self, value: f64) -> Self::N;

    /// A plain number that is exactly this binary number.
    fn constant(self, value: f64) -> Self::N;

    /// The unit vector against the motion of the sweep line.
    fn up(self) -> Vector<Self::N>;

    /// A length as an `f64`, in the scene's unit.
    fn round_length(self, length: Self::N) -> Approx;

    /// A plain number as an `f64`.
    fn round(self, number: Self::N) -> Approx;

    /// Values that were stored in `f64`, if this tier can work with them. The wider tiers give `None`, and the caller
    /// computes the values again from the input.
    #[inline(always)]
    fn reuse<const COUNT: usize>(self, _stored: &[Approx; COUNT]) -> Option<[Self::N; COUNT]> {
        None
    }

    /// What `compute` gives. A tier may cache it under `key`. `COUNT` is at most four.
    fn cached<const COUNT: usize>(self, key: CacheKey, compute: impl FnOnce() -> [Self::N; COUNT]) -> [Self::N; COUNT];

    /// Whether no wider tier follows.
    #[inline(always)]
    fn is_cap(self) -> bool {
        false
    }

    /// The precision of its numbers.
    fn bits(self) -> u32 {
        FAST_BITS
    }

    /// Like [`Tier::input`], for a length that is not in the scene and may have more decimal places than any that is.
    fn decimal_length(self, value: f64) -> Self::N {
        let Decimal { digits, exponent } = Decimal::of(value);

        // 17 digits do not fit one `f64`, so they are converted in two parts that do.
        const LOW_MASK: i64 = (1 << 20) - 1;
        let high_part = self.length((digits & !LOW_MASK) as f64);
        let low_part = self.length((digits & LOW_MASK) as f64);
        let mut length = high_part + low_part;

        let ten = self.constant(10.0);
        for _ in 0..exponent.abs() {
            length = if exponent > 0 { length * ten } else { length / ten };
        }
        length
    }

    /// [`Tier::input`] for both coordinates.
    #[inline(always)]
    fn input_point(self, point: Point) -> Vector<Self::N> {
        Vector::new(self.input(point.x), self.input(point.y))
    }

    /// Rounds the lengths to `f64`, and demands of them what [`Tier::require_accuracy`] does.
    #[inline(always)]
    fn round_to_accuracy<const COUNT: usize>(
        self,
        lengths: [Self::N; COUNT],
        share: f64,
        floor: f64,
    ) -> Certain<[Approx; COUNT]> {
        self.require_accuracy(lengths.map(|length| self.round_length(length)), share, floor)
    }

    /// Passes the values on if each has an error of at most `share · (floor + Σ |value|)`.
    ///
    /// The floor lets values pass that are all near zero. At the cap any values pass, since there will be no better
    /// ones.
    #[inline(always)]
    fn require_accuracy<const COUNT: usize>(
        self,
        values: [Approx; COUNT],
        share: f64,
        floor: f64,
    ) -> Certain<[Approx; COUNT]> {
        let total_size = values.iter().fold(floor, |sum, approx| sum + approx.value.abs());
        let allowed_error = share * total_size;
        let are_accurate = allowed_error.is_finite() && values.iter().all(|approx| approx.bound() <= allowed_error);
        if are_accurate || self.is_cap() { Ok(values) } else { Err(Uncertain) }
    }
}

//! Tier 2, which computes in [`Double`].

use super::approx::Approx;
use super::cache::{Cache, CacheKey};
use super::decimal::{Decimal, DecimalRange};
use super::double::{Double, MAX_POWER_OF_TEN};
use super::tier::{FAST_BITS, Tier};
use super::trigonometry::up_vector;
use super::vector::Vector;

/// Input is scaled to whole numbers only if they have at most this many bits. [`DoubleTier::input`] says why.
const MAX_WHOLE_BITS: u32 = 50;

/// The sweep direction is computed to more bits than a [`Double`] keeps.
const UP_WIDTH: u32 = 128;

/// What tier 2 keeps for one scene and one sweep direction.
pub(super) struct DoubleContext {
    /// The power of ten that makes all input whole, if the scene has few enough digits. Lengths are multiplied by it.
    scale: Option<f64>,
    up: Vector<Double>,
    /// Shorter arrays are padded with zeros.
    cache: Cache<[Double; 4]>,
}

impl DoubleContext {
    pub fn new(range: DecimalRange, angle: f64) -> Self {
        let places = range.places as u32;
        let has_few_digits = range.bits <= MAX_WHOLE_BITS && places <= MAX_POWER_OF_TEN;
        let scale = if has_few_digits { Some(10_u64.pow(places) as f64) } else { None };
        let [x, y] = up_vector(angle, UP_WIDTH).map(|ball| ball.to_double());
        Self { scale, up: Vector::new(x, y), cache: Cache::new() }
    }
}

/// If the scene has few digits, the unit of this tier is their last decimal place, so that all input is exact.
#[derive(Clone, Copy)]
pub(crate) struct DoubleTier<'a> {
    pub(super) context: &'a DoubleContext,
}

impl Tier for DoubleTier<'_> {
    type N = Double;

    fn input(self, value: f64) -> Double {
        let Some(scale) = self.context.scale else { return Double::from_decimal(Decimal::of(value)) };
        // The scaled decimal is a whole number below 2⁵⁰. The product misses it by two roundings, which is at most a
        // quarter, so it is the nearest whole number.
        let nearest_whole = (value * scale + 0.5_f64.copysign(value)) as i64;
        Double::exact(nearest_whole as f64)
    }

    fn length(self, value: f64) -> Double {
        Double::exact(value) * Double::exact(self.context.scale.unwrap_or(1.0))
    }

    fn constant(self, value: f64) -> Double {
        Double::exact(value)
    }

    fn up(self) -> Vector<Double> {
        self.context.up
    }

    fn round_length(self, length: Double) -> Approx {
        match self.context.scale {
            Some(scale) if scale != 1.0 => (length / Double::exact(scale)).to_approx(),
            _ => length.to_approx(),
        }
    }

    fn round(self, number: Double) -> Approx {
        number.to_approx()
    }

    fn cached<const COUNT: usize>(self, key: CacheKey, compute: impl FnOnce() -> [Double; COUNT]) -> [Double; COUNT] {
        let padded = self.context.cache.get_or_compute(key, || {
            let values = compute();
            std::array::from_fn(|index| values.get(index).copied().unwrap_or_default())
        });
        std::array::from_fn(|index| padded[index])
    }

    fn bits(self) -> u32 {
        2 * FAST_BITS
    }
}

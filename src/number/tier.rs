//! What a predicate may ask of the tier that it runs in.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::ball::Ball;
use super::decimal::Decimal;
use super::double::Double;
use super::precision::{DoubleRung, WideRung};
use super::wide::{Wide, Workspace};
use super::{Approx, Certain, Number, Uncertain, Vector};
use crate::geometry::Point;

/// The precision of the first tier.
pub(crate) const FAST_BITS: u32 = f64::MANTISSA_DIGITS;

/// Names a remembered value: what kind of thing it is, and the ids that it is made from.
pub(crate) type Key = (Topic, [u32; 3]);

/// The kinds of value that are worth remembering.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Topic {
    Support,
    Direction,
    Crossing,
    CircleOfThree,
    CircleOnRay,
}

/// One kind of number, with the scene's input and sweep direction in it.
///
/// A tier may measure in its own unit of length, so formulas must not add a length to a plain number.
pub(crate) trait Tier: Copy {
    type N: Number;

    /// A coordinate or a radius of the scene, read as the shortest decimal that prints it.
    fn input(self, value: f64) -> Self::N;
    /// A length that is exactly this binary number.
    fn length(self, value: f64) -> Self::N;
    /// A plain number.
    fn constant(self, value: f64) -> Self::N;
    /// The unit vector against the motion of the sweep line.
    fn up(self) -> Vector<Self::N>;
    /// A length, in the scene's unit.
    fn round_length(self, length: Self::N) -> Approx;
    /// A plain number.
    fn round(self, number: Self::N) -> Approx;

    /// Stored `f64` values, if this is the tier that works with them. The others go back to the recipe.
    #[inline(always)]
    fn adopt<const COUNT: usize>(self, _stored: &[Approx; COUNT]) -> Option<[Self::N; COUNT]> {
        None
    }

    /// What `compute` gives, remembered under `key` where that is cheaper than computing it again.
    fn memo<const COUNT: usize>(self, key: Key, compute: impl FnOnce() -> [Self::N; COUNT]) -> [Self::N; COUNT];

    /// Whether no wider tier follows.
    #[inline(always)]
    fn is_cap(self) -> bool {
        false
    }

    /// The precision of its numbers.
    fn bits(self) -> u32 {
        FAST_BITS
    }

    /// Like [`Tier::input`], for a length that is not in the scene and may have more decimal places.
    fn foreign(self, value: f64) -> Self::N {
        let Decimal { digits, exponent } = Decimal::of(value);
        let whole = self.length((digits >> 20) as f64 * f64::from(1 << 20)) + self.length((digits & 0xf_ffff) as f64);
        let ten = self.constant(10.0);
        (0..exponent.abs()).fold(whole, |n, _| if exponent > 0 { n * ten } else { n / ten })
    }

    #[inline(always)]
    fn input_point(self, point: Point) -> Vector<Self::N> {
        Vector::new(self.input(point.x), self.input(point.y))
    }

    /// The lengths, each within `share` of the sum of `floor` and all their magnitudes.
    #[inline(always)]
    fn settle<const COUNT: usize>(self, lengths: [Self::N; COUNT], share: f64, floor: f64) -> Certain<[Approx; COUNT]> {
        self.accept(lengths.map(|length| self.round_length(length)), share, floor)
    }

    /// Like [`Tier::settle`], for values that are rounded already.
    #[inline(always)]
    fn accept<const COUNT: usize>(self, values: [Approx; COUNT], share: f64, floor: f64) -> Certain<[Approx; COUNT]> {
        let allowed = share * values.iter().fold(floor, |sum, approx| sum + approx.value.abs());
        let good = allowed.is_finite() && values.iter().all(|approx| approx.bound() <= allowed);
        if good || self.is_cap() { Ok(values) } else { Err(Uncertain) }
    }
}

/// Values that were dear to compute. It forgets everything when full: a sweep soon stops asking for what is behind it.
pub(super) struct Memory<V>(Mutex<FxHashMap<Key, V>>);

impl<V: Clone> Memory<V> {
    const CAPACITY: usize = 14_000;

    pub fn new() -> Self {
        Self(Mutex::default())
    }

    fn recall(&self, key: Key, compute: impl FnOnce() -> V) -> V {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(&key) {
            return known.clone();
        }
        let value = compute();
        let mut known = lock();
        if known.len() >= Self::CAPACITY {
            known.clear();
        }
        known.insert(key, value.clone());
        value
    }
}

/// Tier 1, in the scene's unit.
#[derive(Clone, Copy)]
pub(crate) struct Fast<'a> {
    pub(super) up: &'a Vector<Approx>,
}

impl Tier for Fast<'_> {
    type N = Approx;

    #[inline(always)]
    fn input(self, value: f64) -> Approx {
        Approx::decimal(value)
    }

    #[inline(always)]
    fn length(self, value: f64) -> Approx {
        Approx::exact(value)
    }

    #[inline(always)]
    fn constant(self, value: f64) -> Approx {
        Approx::exact(value)
    }

    #[inline(always)]
    fn up(self) -> Vector<Approx> {
        *self.up
    }

    #[inline(always)]
    fn round_length(self, length: Approx) -> Approx {
        length
    }

    #[inline(always)]
    fn round(self, number: Approx) -> Approx {
        number
    }

    #[inline(always)]
    fn adopt<const COUNT: usize>(self, stored: &[Approx; COUNT]) -> Option<[Approx; COUNT]> {
        Some(*stored)
    }

    #[inline(always)]
    fn memo<const COUNT: usize>(self, _key: Key, compute: impl FnOnce() -> [Approx; COUNT]) -> [Approx; COUNT] {
        compute()
    }
}

/// Tier 2. If the scene has few digits, its unit is the last decimal place, so that all input is whole.
#[derive(Clone, Copy)]
pub(crate) struct Doubled<'a> {
    pub(super) rung: &'a DoubleRung,
}

impl Tier for Doubled<'_> {
    type N = Double;

    fn input(self, value: f64) -> Double {
        match self.rung.whole_at {
            // The product is within a quarter of the whole number that it stands for.
            Some(scale) => Double::exact((value * scale + 0.5_f64.copysign(value)) as i64 as f64),
            None => Double::from_decimal(Decimal::of(value)),
        }
    }

    fn length(self, value: f64) -> Double {
        Double::exact(value) * Double::exact(self.rung.whole_at.unwrap_or(1.0))
    }

    fn constant(self, value: f64) -> Double {
        Double::exact(value)
    }

    fn up(self) -> Vector<Double> {
        self.rung.up
    }

    fn round_length(self, length: Double) -> Approx {
        match self.rung.whole_at {
            Some(scale) if scale != 1.0 => (length / Double::exact(scale)).rounded(),
            _ => length.rounded(),
        }
    }

    fn round(self, number: Double) -> Approx {
        number.rounded()
    }

    fn bits(self) -> u32 {
        2 * FAST_BITS
    }

    fn memo<const COUNT: usize>(self, key: Key, compute: impl FnOnce() -> [Double; COUNT]) -> [Double; COUNT] {
        let padded = self.rung.memory.recall(key, || {
            let values = compute();
            std::array::from_fn(|index| values.get(index).copied().unwrap_or_default())
        });
        std::array::from_fn(|index| padded[index])
    }
}

/// Tier 3 at one width. Its unit is the scene's last decimal place, so that formulas without roots are exact.
#[derive(Clone, Copy)]
pub(crate) struct Widened<'a> {
    pub(super) rung: &'a WideRung,
    pub(super) space: &'a Workspace,
}

impl<'a> Tier for Widened<'a> {
    type N = Wide<'a>;

    fn input(self, value: f64) -> Wide<'a> {
        self.space.own(Ball::whole(Decimal::of(value).shifted(self.rung.places)))
    }

    fn length(self, value: f64) -> Wide<'a> {
        self.constant(value) * self.space.refer(&self.rung.scale)
    }

    fn constant(self, value: f64) -> Wide<'a> {
        self.space.own(Ball::exact(value))
    }

    fn up(self) -> Vector<Wide<'a>> {
        let [x, y] = self.rung.up();
        Vector::new(self.space.refer(x), self.space.refer(y))
    }

    fn round_length(self, length: Wide<'a>) -> Approx {
        match self.rung.places {
            0 => length.ball.to_approx(),
            _ => length.ball.quotient(&self.rung.scale, 120).to_approx(),
        }
    }

    fn round(self, number: Wide<'a>) -> Approx {
        number.ball.to_approx()
    }

    fn memo<const COUNT: usize>(self, key: Key, compute: impl FnOnce() -> [Wide<'a>; COUNT]) -> [Wide<'a>; COUNT] {
        self.space.share(self.rung.memory.recall(key, || Arc::from(compute().map(|wide| wide.ball.clone()))))
    }

    fn is_cap(self) -> bool {
        self.space.is_cap
    }

    fn bits(self) -> u32 {
        self.space.width
    }
}

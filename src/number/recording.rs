//! A tier for the debugger: it evaluates a formula in another tier and in plain `f64` side by side, and records both
//! values wherever the formula reads a sign.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::approx::Approx;
use super::cache::CacheKey;
use super::tier::Tier;
use super::vector::Vector;
use super::{Certain, Number, Sign};

/// The relative error that a recorded value may have: three digits are enough to show.
const ACCURACY: f64 = 1e-3;

/// One sign that a formula read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RecordedSign {
    pub sign: Sign,
    /// The true value, in the scene's unit to the `power`.
    pub value: f64,
    /// The dimension of the value: 0 for a plain number, 1 for a length, 2 for an area, and so on.
    pub power: i32,
    /// What the same formula gives in plain `f64`.
    pub plain: f64,
}

impl RecordedSign {
    /// Whether plain `f64` gives another sign, or NaN.
    pub fn misleads(&self) -> bool {
        self.plain.partial_cmp(&0.0) != Some(self.sign.ordering())
    }
}

/// Wraps the tier `T`. A reference to this is a [`Tier`] itself, which gives the answers of `T` and records them.
pub(crate) struct RecordingTier<T> {
    inner: T,
    readings: RefCell<Vec<RecordedSign>>,
}

/// One value of a formula, computed twice.
#[derive(Clone, Copy)]
pub(crate) struct PairedNumber<'a, T: Tier> {
    /// In the inner tier, with an error bound.
    bounded: T::N,
    plain: f64,
    /// The dimension, as in [`RecordedSign`]. It is needed to convert `bounded` from the inner tier's unit to the
    /// scene's.
    power: i32,
    recorder: &'a RecordingTier<T>,
}

impl<T: Tier> RecordingTier<T> {
    pub fn new(inner: T) -> Self {
        Self { inner, readings: RefCell::default() }
    }

    /// Takes out what has been recorded, in the order in which the signs were read.
    pub fn readings(&self) -> Vec<RecordedSign> {
        self.readings.take()
    }

    fn pair(&self, bounded: T::N, plain: f64, power: i32) -> PairedNumber<'_, T> {
        PairedNumber { bounded, plain, power, recorder: self }
    }
}

impl<'a, T: Tier> Tier for &'a RecordingTier<T> {
    type N = PairedNumber<'a, T>;

    fn input(self, value: f64) -> Self::N {
        self.pair(self.inner.input(value), value, 1)
    }

    fn length(self, value: f64) -> Self::N {
        self.pair(self.inner.length(value), value, 1)
    }

    fn constant(self, value: f64) -> Self::N {
        self.pair(self.inner.constant(value), value, 0)
    }

    fn up(self) -> Vector<Self::N> {
        let paired = |coordinate: T::N| self.pair(coordinate, self.inner.round(coordinate).value, 0);
        let up = self.inner.up();
        Vector::new(paired(up.x), paired(up.y))
    }

    fn round_length(self, length: Self::N) -> Approx {
        self.inner.round_length(length.bounded)
    }

    fn round(self, number: Self::N) -> Approx {
        self.inner.round(number.bounded)
    }

    /// The inner tier's cache is not used, since it does not hold the plain values.
    fn cached<const COUNT: usize>(
        self,
        _key: CacheKey,
        compute: impl FnOnce() -> [Self::N; COUNT],
    ) -> [Self::N; COUNT] {
        compute()
    }

    fn is_cap(self) -> bool {
        self.inner.is_cap()
    }

    fn bits(self) -> u32 {
        self.inner.bits()
    }
}

impl<T: Tier> PairedNumber<'_, T> {
    /// The true value in the scene's unit, if the inner tier knows it to [`ACCURACY`].
    fn value_in_scene_unit(self) -> Certain<f64> {
        let tier = self.recorder.inner;
        let unit = tier.length(1.0);
        let mut converted = self.bounded;
        for _ in 0..self.power.abs() {
            converted = if self.power > 0 { converted / unit } else { converted * unit };
        }
        let [rounded] = tier.require_accuracy([tier.round(converted)], ACCURACY, 0.0)?;
        Ok(rounded.value)
    }
}

impl<T: Tier> Add for PairedNumber<'_, T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        // The dimensions differ only where one term is the constant zero, such as the radius of a point.
        let power = self.power.max(other.power);
        self.recorder.pair(self.bounded + other.bounded, self.plain + other.plain, power)
    }
}

impl<T: Tier> Sub for PairedNumber<'_, T> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<T: Tier> Neg for PairedNumber<'_, T> {
    type Output = Self;

    fn neg(self) -> Self {
        self.recorder.pair(-self.bounded, -self.plain, self.power)
    }
}

impl<T: Tier> Mul for PairedNumber<'_, T> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.recorder.pair(self.bounded * other.bounded, self.plain * other.plain, self.power + other.power)
    }
}

impl<T: Tier> Div for PairedNumber<'_, T> {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.recorder.pair(self.bounded / other.bounded, self.plain / other.plain, self.power - other.power)
    }
}

impl<T: Tier> Number for PairedNumber<'_, T> {
    fn sqrt(self) -> Self {
        self.recorder.pair(self.bounded.sqrt(), self.plain.sqrt(), self.power / 2)
    }

    fn half(self) -> Self {
        self.recorder.pair(self.bounded.half(), self.plain / 2.0, self.power)
    }

    /// Also uncertain if the sign is known but the value is not yet accurate enough to record.
    fn sign(self) -> Certain<Sign> {
        let sign = self.bounded.sign()?;
        let value = if sign == Sign::Zero { 0.0 } else { self.value_in_scene_unit()? };
        let reading = RecordedSign { sign, value, power: self.power, plain: self.plain };
        self.recorder.readings.borrow_mut().push(reading);
        Ok(sign)
    }
}

//! Runs a formula in a tier and in plain `f64` side by side, and notes both values wherever a sign is read.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::tier::Key;
use super::{Approx, Certain, Number, Sign, Tier, Vector};

/// A noted value is good to this share of itself.
const ACCURACY: f64 = 1e-3;

/// One sign that a formula read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub sign: Sign,
    /// The true value, in the scene's unit to the `power`.
    pub value: f64,
    pub power: i32,
    /// What plain `f64` makes of it.
    pub plain: f64,
}

impl Reading {
    /// Whether plain `f64` has another sign, or none.
    pub fn misleads(&self) -> bool {
        self.plain.partial_cmp(&0.0) != Some(self.sign.ordering())
    }
}

pub(crate) struct Shadowed<T> {
    tier: T,
    readings: RefCell<Vec<Reading>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Shadow<'a, T: Tier> {
    exact: T::N,
    plain: f64,
    /// Of the unit of length, which a tier may choose for itself.
    power: i32,
    owner: &'a Shadowed<T>,
}

impl<T: Tier> Shadowed<T> {
    pub fn new(tier: T) -> Self {
        Self { tier, readings: RefCell::default() }
    }

    pub fn readings(&self) -> Vec<Reading> {
        self.readings.take()
    }

    fn pair(&self, exact: T::N, plain: f64, power: i32) -> Shadow<'_, T> {
        Shadow { exact, plain, power, owner: self }
    }
}

impl<'a, T: Tier> Tier for &'a Shadowed<T> {
    type N = Shadow<'a, T>;

    fn input(self, value: f64) -> Self::N {
        self.pair(self.tier.input(value), value, 1)
    }

    fn length(self, value: f64) -> Self::N {
        self.pair(self.tier.length(value), value, 1)
    }

    fn constant(self, value: f64) -> Self::N {
        self.pair(self.tier.constant(value), value, 0)
    }

    fn up(self) -> Vector<Self::N> {
        let Vector { x, y } = self.tier.up();
        Vector::new(self.pair(x, self.tier.round(x).value, 0), self.pair(y, self.tier.round(y).value, 0))
    }

    fn round_length(self, length: Self::N) -> Approx {
        self.tier.round_length(length.exact)
    }

    fn round(self, number: Self::N) -> Approx {
        self.tier.round(number.exact)
    }

    /// Nothing is remembered, since a remembered value has no shadow.
    fn memo<const COUNT: usize>(self, _key: Key, compute: impl FnOnce() -> [Self::N; COUNT]) -> [Self::N; COUNT] {
        compute()
    }

    fn is_cap(self) -> bool {
        self.tier.is_cap()
    }

    fn bits(self) -> u32 {
        self.tier.bits()
    }
}

impl<T: Tier> Add for Shadow<'_, T> {
    type Output = Self;
    /// The powers differ only where one term is a plain zero.
    fn add(self, other: Self) -> Self {
        self.owner.pair(self.exact + other.exact, self.plain + other.plain, self.power.max(other.power))
    }
}

impl<T: Tier> Sub for Shadow<'_, T> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<T: Tier> Neg for Shadow<'_, T> {
    type Output = Self;
    fn neg(self) -> Self {
        self.owner.pair(-self.exact, -self.plain, self.power)
    }
}

impl<T: Tier> Mul for Shadow<'_, T> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.owner.pair(self.exact * other.exact, self.plain * other.plain, self.power + other.power)
    }
}

impl<T: Tier> Div for Shadow<'_, T> {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        self.owner.pair(self.exact / other.exact, self.plain / other.plain, self.power - other.power)
    }
}

impl<T: Tier> Number for Shadow<'_, T> {
    fn sqrt(self) -> Self {
        self.owner.pair(self.exact.sqrt(), self.plain.sqrt(), self.power / 2)
    }

    fn half(self) -> Self {
        self.owner.pair(self.exact.half(), self.plain / 2.0, self.power)
    }

    fn sign(self) -> Certain<Sign> {
        let (tier, sign) = (self.owner.tier, self.exact.sign()?);
        let unit = tier.length(1.0);
        let scaled = (0..self.power.abs()).fold(self.exact, |n, _| if self.power > 0 { n / unit } else { n * unit });
        let value = match sign {
            Sign::Zero => 0.0,
            _ => tier.accept([tier.round(scaled)], ACCURACY, 0.0)?[0].value,
        };
        self.owner.readings.borrow_mut().push(Reading { sign, value, power: self.power, plain: self.plain });
        Ok(sign)
    }
}

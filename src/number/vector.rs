//! Plane vectors over the numbers of any tier.

use std::ops::{Add, Mul, Neg, Sub};

use super::{Number, Sign};

/// A point or a direction in the numbers of one tier.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Vector<N> {
    pub x: N,
    pub y: N,
}

impl<N: Number> Vector<N> {
    #[inline(always)]
    pub fn new(x: N, y: N) -> Self {
        Self { x, y }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> N {
        self.x * other.x + self.y * other.y
    }

    /// Positive when `other` points to the left of this vector.
    #[inline(always)]
    pub fn cross(self, other: Self) -> N {
        self.x * other.y - self.y * other.x
    }

    /// Turned a quarter counter-clockwise.
    #[inline(always)]
    pub fn perp(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// The squared length.
    #[inline(always)]
    pub fn square(self) -> N {
        self.x.square() + self.y.square()
    }

    #[inline(always)]
    pub fn half(self) -> Self {
        Self::new(self.x.half(), self.y.half())
    }

    /// Divided by `divisor`.
    #[inline(always)]
    pub fn over(self, divisor: N) -> Self {
        Self::new(self.x / divisor, self.y / divisor)
    }

    /// The same direction at length one. If the length may be zero, the error bounds are infinite.
    #[inline(always)]
    pub fn unit(self) -> Self {
        self.over(self.square().sqrt())
    }

    /// Reversed if `sign` is negative.
    #[inline(always)]
    pub fn signed(self, sign: Sign) -> Self {
        Self::new(self.x.signed(sign), self.y.signed(sign))
    }
}

impl<N: Number> Add for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl<N: Number> Sub for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl<N: Number> Neg for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl<N: Number> Mul<N> for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: N) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

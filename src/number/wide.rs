//! Tier 3: a [`Ball`] that is `Copy`, so that predicates read like formulas at any width.

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use typed_arena::Arena;

use super::ball::Ball;
use super::{Certain, Number, Sign, Uncertain};

/// Owns every number of one run of one predicate.
pub(crate) struct Workspace {
    pub(super) width: u32,
    /// At the cap, a value that still straddles zero is zero.
    pub(super) is_cap: bool,
    balls: Arena<Ball>,
    borrowed: Arena<Arc<[Ball]>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Wide<'a> {
    pub(super) ball: &'a Ball,
    space: &'a Workspace,
}

impl Workspace {
    pub(super) fn new(width: u32, is_cap: bool) -> Self {
        Self { width, is_cap, balls: Arena::new(), borrowed: Arena::with_capacity(8) }
    }

    pub(super) fn own(&self, ball: Ball) -> Wide<'_> {
        self.refer(self.balls.alloc(ball))
    }

    pub(super) fn refer<'a>(&'a self, ball: &'a Ball) -> Wide<'a> {
        Wide { ball, space: self }
    }

    /// Keeps cached numbers alive for this run, without copying them.
    pub(super) fn share<const COUNT: usize>(&self, balls: Arc<[Ball]>) -> [Wide<'_>; COUNT] {
        let balls: &[Ball] = self.borrowed.alloc(balls);
        std::array::from_fn(|index| self.refer(&balls[index]))
    }
}

impl Add for Wide<'_> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.space.own(self.ball.sum(other.ball, false, self.space.width))
    }
}

impl Sub for Wide<'_> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.space.own(self.ball.sum(other.ball, true, self.space.width))
    }
}

impl Neg for Wide<'_> {
    type Output = Self;
    fn neg(self) -> Self {
        self.space.own(self.ball.negated())
    }
}

impl Mul for Wide<'_> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.space.own(self.ball.product(other.ball, self.space.width))
    }
}

impl Div for Wide<'_> {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        self.space.own(self.ball.quotient(other.ball, self.space.width))
    }
}

impl Number for Wide<'_> {
    fn sqrt(self) -> Self {
        self.space.own(self.ball.sqrt(self.space.width))
    }

    fn half(self) -> Self {
        self.space.own(self.ball.scaled(-1))
    }

    fn sign(self) -> Certain<Sign> {
        match self.ball.sign() {
            Err(Uncertain) if self.space.is_cap => Ok(Sign::Zero),
            sign => sign,
        }
    }
}

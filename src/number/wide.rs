//! The numbers of tier 3: references to [`Ball`]s in an arena.
//!
//! A ball owns memory on the heap, but a reference to one is `Copy`. So a predicate can use a number twice without
//! cloning it, and reads like the same formula in every tier.

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use typed_arena::Arena;

use super::ball::Ball;
use super::{Certain, Number, Sign, Uncertain};

/// Owns every number of one evaluation of one predicate.
pub(crate) struct Workspace {
    /// The bits that results are rounded to.
    width: u32,
    /// At the cap, a value that may still be zero is zero.
    is_cap: bool,
    balls: Arena<Ball>,
    shared: Arena<Arc<[Ball]>>,
}

/// A ball, with the workspace that the results of its operations go to.
#[derive(Clone, Copy)]
pub(crate) struct Wide<'a> {
    pub(super) ball: &'a Ball,
    workspace: &'a Workspace,
}

impl Workspace {
    /// A predicate uses few cached values, so their arena starts small.
    const INITIAL_SHARED: usize = 8;

    pub(super) fn new(width: u32, is_cap: bool) -> Self {
        Self { width, is_cap, balls: Arena::new(), shared: Arena::with_capacity(Self::INITIAL_SHARED) }
    }

    /// Keeps a ball until the evaluation is over.
    pub(super) fn store(&self, ball: Ball) -> Wide<'_> {
        self.refer_to(self.balls.alloc(ball))
    }

    /// Keeps cached balls alive without copying them, even if the cache is emptied meanwhile.
    pub(super) fn store_shared<const COUNT: usize>(&self, balls: Arc<[Ball]>) -> [Wide<'_>; COUNT] {
        let balls: &[Ball] = self.shared.alloc(balls);
        std::array::from_fn(|index| self.refer_to(&balls[index]))
    }

    /// Uses a ball that is kept elsewhere.
    pub(super) fn refer_to<'a>(&'a self, ball: &'a Ball) -> Wide<'a> {
        Wide { ball, workspace: self }
    }
}

impl Add for Wide<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.workspace.store(self.ball.sum(other.ball, self.workspace.width))
    }
}

impl Sub for Wide<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.workspace.store(self.ball.difference(other.ball, self.workspace.width))
    }
}

impl Neg for Wide<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.workspace.store(self.ball.negated())
    }
}

impl Mul for Wide<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.workspace.store(self.ball.product(other.ball, self.workspace.width))
    }
}

impl Div for Wide<'_> {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.workspace.store(self.ball.quotient(other.ball, self.workspace.width))
    }
}

impl Number for Wide<'_> {
    fn sqrt(self) -> Self {
        self.workspace.store(self.ball.sqrt(self.workspace.width))
    }

    fn half(self) -> Self {
        self.workspace.store(self.ball.scaled(-1))
    }

    fn sign(self) -> Certain<Sign> {
        match self.ball.sign() {
            Err(Uncertain) if self.workspace.is_cap => Ok(Sign::Zero),
            sign => sign,
        }
    }
}

//! Tier 1, which computes in [`Approx`] and settles everything in general position.

use super::approx::Approx;
use super::cache::CacheKey;
use super::tier::Tier;
use super::vector::Vector;

/// It measures in the scene's own unit, so lengths and plain numbers are alike.
#[derive(Clone, Copy)]
pub(crate) struct FastTier<'a> {
    pub(super) up: &'a Vector<Approx>,
}

impl Tier for FastTier<'_> {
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
    fn reuse<const COUNT: usize>(self, stored: &[Approx; COUNT]) -> Option<[Approx; COUNT]> {
        Some(*stored)
    }

    /// Nothing is cached, since computing in `f64` is cheaper than looking up.
    #[inline(always)]
    fn cached<const COUNT: usize>(self, _key: CacheKey, compute: impl FnOnce() -> [Approx; COUNT]) -> [Approx; COUNT] {
        compute()
    }
}

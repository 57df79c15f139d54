//! Exact numbers with one square root in them.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::{BitTest as _, SquareRoot as _, UnsignedAbs as _};

/// A number is rounded to `f64` once this many of its bits are known, which leaves plenty beyond the 53 that are kept.
const ENOUGH_BITS: usize = 72;
/// The binary places that are tried first.
const FIRST_PLACES: usize = 96;

/// The number `(whole − √radicand) / divisor`. The radicand is not negative, and the divisor is not zero.
#[derive(Clone)]
pub(super) struct Surd {
    pub whole: IBig,
    pub radicand: IBig,
    pub divisor: IBig,
}

impl Surd {
    pub fn ratio(whole: IBig, divisor: IBig) -> Self {
        Self { whole, radicand: IBig::ZERO, divisor }
    }

    /// `(whole + √radicand) / divisor`
    pub fn with_added_root(whole: IBig, radicand: IBig, divisor: IBig) -> Self {
        Self { whole: -whole, radicand, divisor: -divisor }
    }

    /// How it compares with zero.
    pub fn sign(&self) -> Ordering {
        let numerator = sign_with_root(&self.whole, &IBig::NEG_ONE, &self.radicand);
        if self.divisor < IBig::ZERO { numerator.reverse() } else { numerator }
    }

    /// Both divisors have to be positive.
    pub fn compare(&self, other: &Self) -> Ordering {
        // Over a common divisor, the question is how  lead + √t  compares with  √s.
        let lead = &self.whole * &other.divisor - &other.whole * &self.divisor;
        let s = &self.radicand * &other.divisor * &other.divisor;
        let t = &other.radicand * &self.divisor * &self.divisor;
        if sign_with_root(&lead, &IBig::ONE, &t) == Ordering::Less {
            return Ordering::Less;
        }
        // Neither side is negative, so their squares compare in the same way.
        sign_with_root(&(&lead * &lead + &t - s), &(&lead * 2), &t)
    }

    /// Within one unit of the last place, or infinite.
    pub fn to_f64(&self) -> f64 {
        if self.sign() == Ordering::Equal { 0.0 } else { round_nonzero(|places| self.shifted(places)) }
    }

    /// `self − other`, as accurate however close they are. Both divisors have to be positive.
    pub fn difference(&self, other: &Self) -> f64 {
        if self.compare(other) == Ordering::Equal {
            return 0.0;
        }
        round_nonzero(|places| self.shifted(places) - other.shifted(places))
    }

    /// Itself times `2^places`, within two.
    fn shifted(&self, places: usize) -> IBig {
        let root = IBig::from((&self.radicand << (2 * places)).unsigned_abs().sqrt());
        ((&self.whole << places) - root) / &self.divisor
    }
}

/// How `a + b·√radicand` compares with zero.
fn sign_with_root(a: &IBig, b: &IBig, radicand: &IBig) -> Ordering {
    let first = a.cmp(&IBig::ZERO);
    let second = if radicand.is_zero() { Ordering::Equal } else { b.cmp(&IBig::ZERO) };
    if first == second || first == Ordering::Equal || second == Ordering::Equal {
        return first.then(second);
    }
    // The terms have opposite signs, and the one with the larger square wins.
    match (a * a).cmp(&(b * b * radicand)) {
        Ordering::Greater => first,
        Ordering::Less => second,
        Ordering::Equal => Ordering::Equal,
    }
}

/// Rounds a number that is not zero. `shifted` gives it times a power of two, and is asked for ever more places.
fn round_nonzero(shifted: impl Fn(usize) -> IBig) -> f64 {
    let mut places = FIRST_PLACES;
    loop {
        let digits = shifted(places);
        if let Some(surplus) = digits.bit_len().checked_sub(ENOUGH_BITS) {
            let leading = (digits >> surplus).to_f64().value();
            // In two factors, since the whole power of two may be out of range when the product is not.
            let exponent = surplus as i32 - places as i32;
            return leading * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2);
        }
        places *= 2;
    }
}

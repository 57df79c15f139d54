//! By how much a decision holds for a level line, as a length in the scene, and what plain `f64` makes of that length.

use super::LevelLine;
use crate::number::{FAST_BITS, Number, Sign, Tier, measure};
use crate::sweep::oriented_site::Fraction;

/// The relative error that a margin may have: three digits are enough to show.
const ACCURACY: f64 = 1e-3;

/// A formula for a length that is positive if the answer to some question is yes, and zero for a tie.
pub(super) trait SignedLength {
    /// The denominator is positive, unless the numerator is zero. So the sign is known without dividing.
    fn evaluate<T: Tier>(&self, tier: T, line: LevelLine<'_>) -> Fraction<T::N>;
}

/// What a [`SignedLength`] means.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Meaning {
    /// Completes "The margin is".
    pub length: &'static str,
    /// What the sweep does if the length is zero, as a sentence.
    pub tie_rule: &'static str,
}

/// A [`SignedLength`], evaluated exactly and in plain `f64`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Margin {
    pub meaning: Meaning,
    pub sign: Sign,
    /// Without its sign.
    pub size: f64,
    /// `None` if plain `f64` gives no number.
    pub plain_sign: Option<Sign>,
    /// Without its sign.
    pub plain_size: f64,
    /// The precision that it took to be sure of the sign.
    pub bits: u32,
    /// Whether a positive length is all that it takes for a yes. Otherwise it is one of several conditions.
    pub is_only_condition: bool,
}

impl Margin {
    pub(super) fn measure(line: LevelLine<'_>, length: &impl SignedLength, meaning: Meaning) -> Self {
        let precision = &line.sites.figures.precision;
        // The values of the first tier, without their error bounds, are those of plain `f64`.
        let plain = length.evaluate(precision.fast(), line);
        let plain_sign = plain.numerator.value.partial_cmp(&0.0).map(Sign::from);
        let plain_size = if plain_sign == Some(Sign::Zero) { 0.0 } else { plain.quotient().value.abs() };

        let (sign, bits) = match plain.numerator.sign() {
            Ok(sign) => (sign, FAST_BITS),
            Err(_) => measure!(precision, |tier| Ok((length.evaluate(tier, line).numerator.sign()?, tier.bits()))),
        };
        let size = if sign == Sign::Zero {
            0.0
        } else {
            let [rounded] = measure!(precision, |tier| {
                tier.round_to_accuracy([length.evaluate(tier, line).quotient()], ACCURACY, 0.0)
            });
            rounded.value.abs().clamp(f64::MIN_POSITIVE, f64::MAX)
        };
        Self { meaning, sign, size, plain_sign, plain_size, bits, is_only_condition: true }
    }

    /// For a question that a level line never has to ask. No arithmetic can get it wrong.
    pub(super) fn infinite(sign: Sign, meaning: Meaning) -> Self {
        let size = f64::INFINITY;
        Self { meaning, sign, size, plain_sign: Some(sign), plain_size: size, bits: 0, is_only_condition: true }
    }

    /// Negated if `sign` is negative, and otherwise unchanged.
    pub(super) fn signed(self, sign: Sign) -> Self {
        if sign != Sign::Negative {
            return self;
        }
        Self { sign: -self.sign, plain_sign: self.plain_sign.map(|plain| -plain), ..self }
    }

    /// Whether plain `f64` gives another sign, or no number. A tie that it sees as a tie is no mistake.
    pub fn misleads(&self) -> bool {
        self.plain_sign != Some(self.sign)
    }
}

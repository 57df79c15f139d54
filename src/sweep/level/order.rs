//! The margin by which one event comes before another: the difference of their heights.

use std::cmp::Ordering;

use super::LevelLine;
use super::margin::{Margin, Meaning, SignedLength};
use crate::number::{Number, Sign, Tier, measure};
use crate::sweep::disc::Disc;
use crate::sweep::oriented_site::Fraction;

/// `answer` is the sweep's: `Greater` if the first event comes first.
pub(super) fn margin(line: LevelLine<'_>, discs: [Disc; 2], answer: Ordering) -> Margin {
    let meaning = Meaning { length: "the difference of the two heights", tie_rule: "" };
    let mut margin = Margin::measure(line, &Lead(discs), meaning);
    if margin.sign == Sign::Zero {
        margin.meaning.tie_rule = tie_rule(line, discs, answer);
    }
    margin
}

fn tie_rule(line: LevelLine<'_>, discs: [Disc; 2], answer: Ordering) -> &'static str {
    if answer == Ordering::Equal {
        return "The two have the same circle, so they are handled as one event, with one vertex.";
    }
    // Which way it is from the later event to the earlier.
    match line.order_along(discs) * Sign::from(answer) {
        Sign::Negative => "Of two events at one height, the left one comes first.",
        Sign::Positive => "Of two events at one height, the right one comes first.",
        Sign::Zero => "Of events in one place, a top comes first, then a point, then the circles from small to large.",
    }
}

/// How much higher the first event is than the second.
struct Lead([Disc; 2]);

impl SignedLength for Lead {
    fn evaluate<T: Tier>(&self, tier: T, line: LevelLine<'_>) -> Fraction<T::N> {
        let [first, second] = self.0.map(|disc| disc.exact_circle(tier, line.sites));
        // A program computes the height of each event, and then compares the two.
        let height = |disc: Disc, center, radius| match disc {
            Disc::Point(_) => line.height(tier, center),
            _ => line.height(tier, center) - radius,
        };
        let lead = height(self.0[0], first.center, first.radius) - height(self.0[1], second.center, second.radius);
        Fraction { numerator: lead, denominator: tier.constant(1.0) }
    }
}

impl LevelLine<'_> {
    /// Positive if this line meets the first event before the second.
    pub(super) fn order_in_time(self, discs: [Disc; 2]) -> Sign {
        measure!(&self.sites.figures.precision, |tier| Lead(discs).evaluate(tier, self).numerator.sign())
    }

    /// Positive if the first event is to the right of the second.
    pub(super) fn order_along(self, discs: [Disc; 2]) -> Sign {
        measure!(&self.sites.figures.precision, |tier| {
            let [first, second] = discs.map(|disc| disc.exact_circle(tier, self.sites).center);
            self.rightward(tier, first - second).sign()
        })
    }
}

//! The margin by which a site is left of a breakpoint: how far the breakpoint is to its right, along a level line
//! through the site.
//!
//! Which formula applies is decided exactly, so plain `f64` is blamed only for rounding, and not for a missed case.

use super::LevelLine;
use super::margin::{Margin, Meaning, SignedLength};
use crate::arrangement::{Landmark, Side, SiteId};
use crate::number::{Certain, Number, Sign, Tier, Vector, measure};
use crate::sweep::disc::Disc;
use crate::sweep::oriented_site::{Fraction, OrientedSite, Ray, WaveProfile, curve_side};
use crate::sweep::predicate_observer::Breakpoint;
use crate::sweep::wave::Track;

/// `is_left` is the sweep's answer.
pub(super) fn margin(line: LevelLine<'_>, landmark: Landmark, breakpoint: Breakpoint, is_left: bool) -> Margin {
    let tie_rule = if is_left {
        "A site exactly under a breakpoint counts as left of it, so the left wave is split."
    } else {
        "A site exactly under a breakpoint counts as right of it, so the right wave is split."
    };
    let Breakpoint { left, right, track } = breakpoint;
    let formula = measure!(&line.sites.figures.precision, |tier| {
        let view = ViewFromSite::new(tier, line, landmark);
        match track {
            Track::Conic(_) => view.formula_for_conic(left, right),
            Track::Normal(_, point) => view.formula_for_normal(point, curve_side(line.sites, left, right)),
            Track::Curve => view.formula_for_curve(left),
            Track::End => Ok(None),
        }
    });
    let Some(formula) = formula else {
        let length = "infinite, since a level line has no such breakpoint";
        return Margin::infinite(Sign::positive_if(is_left), Meaning { length, tie_rule });
    };
    let length = "the distance from the site to the breakpoint, along the sweep line";
    Margin::measure(line, &ToBreakpoint { landmark, formula }, Meaning { length, tie_rule })
}

/// How the place of a breakpoint is found.
#[derive(Clone, Copy)]
enum Formula {
    /// Two waves cross. `rises_at_site` says whether their [`Difference`] rises there.
    Crossing { sides: [Side; 2], rises_at_site: bool },
    /// The line has only just reached this round side, whose wave is still a ray straight up from its centre.
    Ray(Side),
    /// Both waves are such rays. They meet halfway as soon as the line moves on.
    BetweenRays([Side; 2]),
    /// The breakpoint runs along the normal from a point into one side of a curve.
    Normal(SiteId, Side),
    /// The breakpoint is where the line crosses a curve, with this side on its left.
    Curve(Side),
}

struct ToBreakpoint {
    landmark: Landmark,
    formula: Formula,
}

impl SignedLength for ToBreakpoint {
    fn evaluate<T: Tier>(&self, tier: T, line: LevelLine<'_>) -> Fraction<T::N> {
        let view = ViewFromSite::new(tier, line, self.landmark);
        let whole = |numerator| Fraction { numerator, denominator: tier.constant(1.0) };
        match self.formula {
            Formula::Crossing { sides, rises_at_site } => view.difference(sides).rising_root(rises_at_site),
            Formula::Ray(side) => whole(view.to_center(side)),
            Formula::BetweenRays([left, right]) => whole((view.to_center(left) + view.to_center(right)).half()),
            Formula::Normal(point, curve) => view.to_normal(point, curve),
            Formula::Curve(left) => whole(view.to_curve(left)),
        }
    }
}

/// The left wave's height less the right wave's, times a positive number: `quadratic·x²/2 + linear·x + constant` at the
/// distance x to the right of the site. The breakpoint is the root at which it rises; see `predicates/locate.rs`.
struct Difference<N> {
    quadratic: N,
    linear: N,
    constant: N,
}

impl<N: Number> Difference<N> {
    fn discriminant(&self) -> N {
        let product = self.quadratic * self.constant;
        self.linear.square() - (product + product)
    }

    /// Of the two forms of the quadratic formula, this takes the one in which nothing cancels.
    fn rising_root(&self, rises_at_site: bool) -> Fraction<N> {
        let root = self.discriminant().sqrt();
        if rises_at_site {
            Fraction { numerator: -self.constant, denominator: (self.linear + root).half() }
        } else {
            // This is (root − linear) / quadratic, with the sign moved to the numerator.
            Fraction { numerator: self.quadratic, denominator: self.quadratic.square() / (root - self.linear) }
        }
    }
}

/// The level line through a site, in the numbers of one tier. All distances are from that site to the right.
struct ViewFromSite<'a, T: Tier> {
    tier: T,
    line: LevelLine<'a>,
    up: Vector<T::N>,
    site: Vector<T::N>,
}

impl<'a, T: Tier> ViewFromSite<'a, T> {
    fn new(tier: T, line: LevelLine<'a>, landmark: Landmark) -> Self {
        let up = line.up(tier);
        let site = match landmark {
            // The top of a circle is the one landmark of a search that moves with the tilt.
            Landmark::Top(circle) => Disc::Top(circle).exact_circle(tier, line.sites).bottom(up),
            _ => line.sites.figures.place(tier, landmark),
        };
        Self { tier, line, up, site }
    }

    fn oriented(&self, side: Side) -> OrientedSite<T::N> {
        OrientedSite::of(self.tier, self.line.sites, side)
    }

    fn profile(&self, side: Side) -> WaveProfile<T::N> {
        WaveProfile::of(self.tier, self.oriented(side), self.site, self.up)
    }

    fn difference(&self, sides: [Side; 2]) -> Difference<T::N> {
        let [left, right] = sides.map(|side| self.profile(side));
        let quadratic = match (left.is_curved, right.is_curved) {
            (true, true) => right.divisor - left.divisor,
            (true, false) => right.divisor,
            (false, true) => -left.divisor,
            (false, false) => self.tier.constant(0.0),
        };
        let sign_of_divisors = self.oriented(sides[0]).outward() * self.oriented(sides[1]).outward();
        Difference {
            quadratic: quadratic.signed(sign_of_divisors),
            linear: (left.linear * right.divisor - right.linear * left.divisor).signed(sign_of_divisors),
            constant: (left.constant * right.divisor - right.constant * left.divisor).signed(sign_of_divisors),
        }
    }

    /// Whether the wave of a side has no width. That includes a site so little below the line that the tilted one has
    /// met it.
    fn is_upright(&self, side: Side) -> Certain<bool> {
        Ok(self.profile(side).divisor.sign()? != self.oriented(side).outward())
    }

    fn formula_for_conic(&self, left: Side, right: Side) -> Certain<Option<Formula>> {
        let is_round = |side: Side| matches!(self.oriented(side), OrientedSite::Round { .. });
        Ok(match (self.is_upright(left)?, self.is_upright(right)?) {
            (false, false) => self.formula_for_crossing([left, right])?,
            // A level line has no wave above a level segment.
            (true, _) if !is_round(left) => None,
            (_, true) if !is_round(right) => None,
            (true, false) => Some(Formula::Ray(left)),
            (false, true) => Some(Formula::Ray(right)),
            (true, true) => {
                let are_in_order = (self.to_center(right) - self.to_center(left)).sign()? != Sign::Negative;
                are_in_order.then_some(Formula::BetweenRays([left, right]))
            }
        })
    }

    fn formula_for_crossing(&self, sides: [Side; 2]) -> Certain<Option<Formula>> {
        let difference = self.difference(sides);
        let slope = difference.linear.sign()?;
        // Without a slope, a site that is under both waves at once is under the place where they touch.
        let rises_at_site =
            slope == Sign::Positive || (slope == Sign::Zero && difference.constant.sign()? == Sign::Zero);
        let rises_somewhere = rises_at_site || difference.quadratic.sign()? != Sign::Zero;
        let has_root = rises_somewhere && difference.discriminant().sign()? != Sign::Negative;
        Ok(has_root.then_some(Formula::Crossing { sides, rises_at_site }))
    }

    /// On a normal that points straight up, the breakpoint is infinitely far.
    fn formula_for_normal(&self, point: SiteId, curve: Side) -> Certain<Option<Formula>> {
        let is_finite = self.to_normal(point, curve).denominator.sign()? == Sign::Positive;
        Ok(is_finite.then_some(Formula::Normal(point, curve)))
    }

    /// The line crosses neither a level segment nor a circle that it misses.
    fn formula_for_curve(&self, left: Side) -> Certain<Option<Formula>> {
        let crosses = match self.oriented(left) {
            OrientedSite::Flat { normal, .. } => self.line.rightward(self.tier, normal).sign()? != Sign::Zero,
            OrientedSite::Round { center, radius, .. } => {
                self.half_chord_squared(center, radius).sign()? != Sign::Negative
            }
        };
        Ok(crosses.then_some(Formula::Curve(left)))
    }

    /// The side must be round.
    fn to_center(&self, side: Side) -> T::N {
        -self.profile(side).linear
    }

    /// The formula is derived at `is_left_of_normal`, in `predicates/locate.rs`.
    fn to_normal(&self, point: SiteId, curve: Side) -> Fraction<T::N> {
        let Ray { origin, direction } = Ray::normal(self.tier, self.line.sites, point, curve);
        let offset = origin - self.site;
        let denominator = self.tier.constant(1.0) - direction.dot(self.up);
        let numerator = offset.cross(self.up) * denominator + direction.cross(self.up) * offset.dot(self.up);
        Fraction { numerator, denominator }
    }

    fn to_curve(&self, left: Side) -> T::N {
        match self.oriented(left) {
            OrientedSite::Flat { through, normal } => normal.dot(through - self.site) / normal.cross(self.up),
            // The outside is on the left at the left end of the chord.
            OrientedSite::Round { center, radius, outward } => {
                self.to_center(left) - self.half_chord_squared(center, radius).sqrt().signed(outward)
            }
        }
    }

    /// Of the chord that the line cuts from a circle.
    fn half_chord_squared(&self, center: Vector<T::N>, radius: T::N) -> T::N {
        let rise = self.line.height(self.tier, self.site - center);
        (radius - rise) * (radius + rise)
    }
}

//! The geometry of one side of a site, and what can be computed from one or two of them.
//!
//! Formulas only, in the numbers `N` of any tier: their signs are read in `predicates/`. A segment or an arc stands for
//! its whole line or circle here. That a circle touches the piece itself follows from the order of the beach line.

use crate::arrangement::{Arrangement, Side, SiteId, SupportGeometry};
use crate::number::{Number, Sign, Tier, Vector};

/// One side of a site, as the equation that a circle of centre p and radius ρ satisfies when it touches that side.
#[derive(Clone, Copy)]
pub(crate) enum OrientedSite<N> {
    /// |p − center| = outward·(ρ + radius).
    ///
    /// For the inside of a circle both `outward` and `radius` are negative, which gives |p − center| = R − ρ. A point
    /// is an outside of radius zero.
    Round { center: Vector<N>, radius: N, outward: Sign },
    /// normal·(p − through) = ρ, where `normal` is the unit vector that points into this side.
    Flat { through: Vector<N>, normal: Vector<N> },
}

/// A circle in the numbers of one tier. `disc.rs` compares it with the other types for a circle.
#[derive(Clone, Copy)]
pub(crate) struct ExactCircle<N> {
    pub center: Vector<N>,
    pub radius: N,
}

/// A quotient that is not divided yet, so that its sign can be read even where the denominator may be zero.
#[derive(Clone, Copy)]
pub(super) struct Fraction<N> {
    pub numerator: N,
    pub denominator: N,
}

/// The points `origin + t·direction` for t ≥ 0. The direction has length one.
#[derive(Clone, Copy)]
pub(super) struct Ray<N> {
    pub origin: Vector<N>,
    pub direction: Vector<N>,
}

impl<N: Number> OrientedSite<N> {
    #[inline(always)]
    pub fn of<T: Tier<N = N>>(tier: T, sites: &Arrangement, side: Side) -> Self {
        let figures = &sites.figures;
        let outward = side.outward();
        let Some(support) = sites.support(side) else {
            return Self::Round { center: figures.point(tier, side.site()), radius: tier.constant(0.0), outward };
        };
        match figures.support_geometry(tier, support) {
            SupportGeometry::Circle { center, radius, .. } => {
                Self::Round { center, radius: radius.signed(outward), outward }
            }
            // `perp` points to the left of the line, and `outward` is negative for a left side.
            SupportGeometry::Line { through, along } => {
                Self::Flat { through, normal: figures.unit(tier, support, along).perp().signed(-outward) }
            }
        }
    }

    /// Written out, because `array::map` would leave a call in the hottest code.
    #[inline(always)]
    pub fn of_three<T: Tier<N = N>>(tier: T, sites: &Arrangement, [a, b, c]: [Side; 3]) -> [Self; 3] {
        [Self::of(tier, sites, a), Self::of(tier, sites, b), Self::of(tier, sites, c)]
    }

    /// Negative for the inside of a circle, and positive for everything else.
    #[inline(always)]
    pub fn outward(self) -> Sign {
        match self {
            Self::Round { outward, .. } => outward,
            Self::Flat { .. } => Sign::Positive,
        }
    }

    /// A measure of how far two sides are from being tangent: zero exactly if they touch and face the same way there.
    ///
    /// | Sides | Separation |
    /// | --- | --- |
    /// | two round | (d² − Δr²)/2, for centres d apart and signed radii that differ by Δr; for points, d²/2 |
    /// | round and flat | the signed distance from the line to the centre, plus the signed radius |
    /// | two flat | 1 − the cosine of the angle between the normals; parallel lines touch at infinity |
    #[inline(always)]
    pub fn separation(self, other: Self) -> N {
        match (self, other) {
            (Self::Round { center, radius, .. }, Self::Round { center: other_center, radius: other_radius, .. }) => {
                ((other_center - center).square() - (other_radius - radius).square()).half()
            }
            (Self::Round { center, radius, .. }, Self::Flat { through, normal })
            | (Self::Flat { through, normal }, Self::Round { center, radius, .. }) => {
                normal.dot(center - through) + radius
            }
            (Self::Flat { normal, .. }, Self::Flat { normal: other_normal, .. }) => {
                (other_normal - normal).square().half()
            }
        }
    }

    /// The unit normal into this side at the point `at` of its curve. The site must not be a point.
    #[inline(always)]
    fn normal_at(self, at: Vector<N>) -> Vector<N> {
        match self {
            // The negative radius of an inside turns this towards the centre.
            Self::Round { center, radius, .. } => (at - center).over(radius),
            Self::Flat { normal, .. } => normal,
        }
    }

    /// How far along `ray` this side is as near as the origin of the ray. The denominator is zero if that is nowhere.
    ///
    /// Put p = origin + t·direction and ρ = t into the side's equation. A round side's has to be squared first, but t²
    /// then cancels, so either way the equation is linear in t.
    #[inline(always)]
    pub(super) fn reach<T: Tier<N = N>>(self, tier: T, Ray { origin, direction }: Ray<N>) -> Fraction<N> {
        match self {
            Self::Round { center, radius, .. } => {
                let offset = center - origin;
                Fraction {
                    numerator: (offset.square() - radius.square()).half(),
                    denominator: offset.dot(direction) + radius,
                }
            }
            Self::Flat { through, normal } => Fraction {
                numerator: normal.dot(origin - through),
                denominator: tier.constant(1.0) - normal.dot(direction),
            },
        }
    }

    /// For a circle that touches this side: the direction from its bottom to its *foot*, the point where it touches.
    ///
    /// With u the unit vector from the circle's centre to the foot, that chord is ρ·(u + up). For a flat side, u is
    /// −normal. For a round one it is (center − p)/(ρ + radius), and the sum is scaled by |ρ + radius| to save
    /// dividing.
    #[inline(always)]
    pub fn chord_to_foot(self, circle: ExactCircle<N>, up: Vector<N>) -> Vector<N> {
        match self {
            Self::Round { center, radius, outward } => {
                (center - circle.center + up * (circle.radius + radius)).signed(outward)
            }
            Self::Flat { normal, .. } => up - normal,
        }
    }
}

impl<N: Number> ExactCircle<N> {
    /// The height of the sweep line when it leaves this circle.
    #[inline(always)]
    pub fn height(self, up: Vector<N>) -> N {
        self.center.dot(up) - self.radius
    }

    /// Where the sweep line touches this circle as it leaves.
    #[inline(always)]
    pub fn bottom(self, up: Vector<N>) -> Vector<N> {
        self.center - up * self.radius
    }
}

impl<N: Number> Fraction<N> {
    #[inline(always)]
    pub fn quotient(self) -> N {
        self.numerator / self.denominator
    }
}

impl<N: Number> Ray<N> {
    /// The normal from `point`, an end of a curve, into the side `curve` of that curve.
    #[inline(always)]
    pub fn normal<T: Tier<N = N>>(tier: T, sites: &Arrangement, point: SiteId, curve: Side) -> Self {
        let origin = sites.figures.point(tier, point);
        Self { origin, direction: OrientedSite::of(tier, sites, curve).normal_at(origin) }
    }

    /// The circle through the origin whose centre is `radius` along the ray.
    #[inline(always)]
    pub fn circle_at(self, radius: N) -> ExactCircle<N> {
        ExactCircle { center: self.origin + self.direction * radius, radius }
    }

    /// The circle through the origin that has its centre on the ray and touches `site`.
    #[inline(always)]
    pub fn circle_touching<T: Tier<N = N>>(self, tier: T, site: OrientedSite<N>) -> ExactCircle<N> {
        self.circle_at(site.reach(tier, self).quotient())
    }
}

/// Of the two sides that a normal separates, one that belongs to a curve. The other may be that curve's end.
#[inline]
pub(super) fn curve_side(sites: &Arrangement, a: Side, b: Side) -> Side {
    if sites.support(a).is_some() { a } else { b }
}

/// A wave as a function. At the distance x to the right of a chosen point of the sweep line, it stands at the height
///
/// ```text
/// (x²/2 + linear·x + constant) / divisor      for a round side: a parabola
///        (linear·x + constant) / divisor      for a flat side: a line
/// ```
///
/// This is [`OrientedSite::reach`] straight up from there, written as a polynomial in x.
pub(super) struct WaveProfile<N> {
    /// Whether the term in x² is there.
    pub is_curved: bool,
    pub linear: N,
    pub constant: N,
    /// While the side has a wave, this has the sign of [`OrientedSite::outward`].
    pub divisor: N,
}

impl<N: Number> WaveProfile<N> {
    /// The wave of `site`, with x measured from `origin`, which is on a sweep line that moves against `up`.
    #[inline(always)]
    pub fn of<T: Tier<N = N>>(tier: T, site: OrientedSite<N>, origin: Vector<N>, up: Vector<N>) -> Self {
        let Fraction { numerator: constant, denominator: divisor } = site.reach(tier, Ray { origin, direction: up });
        // `v.cross(up)` is the part of v that points right along the sweep line.
        match site {
            OrientedSite::Round { center, .. } => {
                Self { is_curved: true, linear: (origin - center).cross(up), constant, divisor }
            }
            OrientedSite::Flat { normal, .. } => Self { is_curved: false, linear: normal.cross(up), constant, divisor },
        }
    }
}

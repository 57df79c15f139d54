//! The circles that touch three sides, and the waves of two. Formulas only: the signs are read in `predicates`.

use crate::arrangement::{Arrangement, Side, SupportGeometry};
use crate::number::{Number, Sign, Tier, Vector};

/// The geometry of a side, in the numbers of one tier.
#[derive(Clone, Copy)]
pub(crate) enum OrientedSite<N> {
    /// A circle of centre p and radius ρ touches it when |p − center| = outward·(ρ + radius), so `radius` is negative
    /// for an inside. A point is an outside of radius zero.
    Round { center: Vector<N>, radius: N, outward: Sign },
    /// A circle touches it when normal·(p − through) = ρ.
    Flat { through: Vector<N>, normal: Vector<N> },
}

#[derive(Clone, Copy)]
pub(crate) struct ExactCircle<N> {
    pub center: Vector<N>,
    pub radius: N,
}

impl<N: Number> ExactCircle<N> {
    /// The height of the sweep line when it leaves this circle.
    #[inline(always)]
    pub fn height(self, up: Vector<N>) -> N {
        self.center.dot(up) - self.radius
    }
}

impl<N: Number> OrientedSite<N> {
    #[inline(always)]
    pub fn of<T: Tier<N = N>>(tier: T, sites: &Arrangement, side: Side) -> Self {
        let (figures, outward) = (&sites.figures, side.outward());
        let Some(support) = sites.support(side) else {
            return Self::Round { center: figures.point(tier, side.site()), radius: tier.constant(0.0), outward };
        };
        match figures.form(tier, support) {
            SupportGeometry::Circle { center, radius, .. } => {
                Self::Round { center, radius: radius.signed(outward), outward }
            }
            SupportGeometry::Line { through, along } => {
                Self::Flat { through, normal: figures.unit(tier, support, along).perp().signed(-outward) }
            }
        }
    }

    /// Written out, because `array::map` would leave a call in the hottest code.
    #[inline(always)]
    pub fn all<T: Tier<N = N>>(tier: T, sites: &Arrangement, [a, b, c]: [Side; 3]) -> [Self; 3] {
        [Self::of(tier, sites, a), Self::of(tier, sites, b), Self::of(tier, sites, c)]
    }

    #[inline(always)]
    pub fn outward(self) -> Sign {
        match self {
            Self::Round { outward, .. } => outward,
            Self::Flat { .. } => Sign::Positive,
        }
    }

    /// Zero exactly when the two faces touch and look the same way there.
    #[inline(always)]
    pub fn gap(self, other: Self) -> N {
        match (self, other) {
            (Self::Round { center, radius, .. }, Self::Round { center: other, radius: other_radius, .. }) => {
                ((other - center).square() - (other_radius - radius).square()).half()
            }
            (Self::Round { center, radius, .. }, Self::Flat { through, normal })
            | (Self::Flat { through, normal }, Self::Round { center, radius, .. }) => {
                normal.dot(center - through) + radius
            }
            (Self::Flat { normal, .. }, Self::Flat { normal: other, .. }) => (other - normal).square().half(),
        }
    }

    /// The unit normal into this side at one of its points. The face is not a point.
    #[inline(always)]
    pub fn normal_at(self, at: Vector<N>) -> Vector<N> {
        match self {
            Self::Round { center, radius, .. } => (at - center).over(radius),
            Self::Flat { normal, .. } => normal,
        }
    }

    /// How far along a ray the clearance of this side equals the distance walked, as a numerator and a denominator.
    #[inline(always)]
    pub fn reach<T: Tier<N = N>>(self, tier: T, origin: Vector<N>, direction: Vector<N>) -> (N, N) {
        match self {
            Self::Round { center, radius, .. } => {
                let offset = center - origin;
                ((offset.square() - radius.square()).half(), offset.dot(direction) + radius)
            }
            Self::Flat { through, normal } => {
                (normal.dot(origin - through), tier.constant(1.0) - normal.dot(direction))
            }
        }
    }

    /// The direction from the bottom of a circle that touches this side to the point where it touches.
    #[inline(always)]
    pub fn chord_to_foot(self, ring: ExactCircle<N>, up: Vector<N>) -> Vector<N> {
        match self {
            Self::Round { center, radius, outward } => {
                (center - ring.center + up * (ring.radius + radius)).signed(outward)
            }
            Self::Flat { normal, .. } => up - normal,
        }
    }
}

/// The circle that touches three sides in clockwise order, with its last division not yet done.
///
/// About the centre of a round first face, with τ = ρ + radius, the solutions lie on the cone x² + y² = τ². Each other
/// face is a plane m·(x, y, τ) = gap. Eliminating the right-hand sides leaves g·(u, 1) = 0 for the unit vector u
/// towards the solution, whose discriminant gx² + gy² − gz² is twice the product of the three gaps. The two roots
/// touch the sides in opposite orders, so only one of them is ever computed.
pub(crate) struct Solution<N> {
    origin: ExactCircle<N>,
    /// The solution is `origin + offset · numerator / denominator`.
    offset: ExactCircle<N>,
    numerator: N,
    /// Zero if the solution is a line.
    pub denominator: N,
}

impl<N: Number> Solution<N> {
    /// The gaps between the first and second, the first and third, and the second and third face.
    #[inline(always)]
    pub fn gaps([a, b, c]: [OrientedSite<N>; 3]) -> [N; 3] {
        [a.gap(b), a.gap(c), b.gap(c)]
    }

    /// The first face is round unless all are flat, and the product of the `gaps` is positive.
    #[inline(always)]
    pub fn new<T: Tier<N = N>>(tier: T, faces: [OrientedSite<N>; 3], gaps: [N; 3]) -> Self {
        let (center, radius) = match faces[0] {
            OrientedSite::Round { center, radius, .. } => (center, radius),
            OrientedSite::Flat { through, normal } => {
                return Self::of_lines(tier, through, normal, [faces[1], faces[2]]);
            }
        };
        let plane = |face: OrientedSite<N>| match face {
            OrientedSite::Round { center: other, radius: other_radius, .. } => (other - center, other_radius - radius),
            OrientedSite::Flat { normal, .. } => (-normal, tier.constant(1.0)),
        };
        let ((m, mz), (n, nz)) = (plane(faces[1]), plane(faces[2]));
        let (g, gz) = (m * gaps[1] - n * gaps[0], mz * gaps[1] - nz * gaps[0]);
        let product = gaps[0] * gaps[1] * gaps[2];
        let root = (product + product).sqrt().signed(-faces[0].outward() * faces[1].outward() * faces[2].outward());
        let offset = ExactCircle { center: g.perp() * root - g * gz, radius: g.square() };
        let denominator = m.dot(offset.center) + mz * offset.radius;
        Self { origin: ExactCircle { center, radius: -radius }, offset, numerator: gaps[0], denominator }
    }

    /// Three lines leave a linear system, whose denominator is positive when they are touched in clockwise order.
    fn of_lines<T: Tier<N = N>>(tier: T, origin: Vector<N>, first: Vector<N>, others: [OrientedSite<N>; 2]) -> Self {
        let [(m, km), (n, kn)] = others.map(|face| match face {
            OrientedSite::Flat { through, normal } => (normal - first, normal.dot(through - origin)),
            OrientedSite::Round { .. } => unreachable!("a round face would have come first"),
        });
        let center = (n * km - m * kn).perp();
        Self {
            origin: ExactCircle { center: origin, radius: tier.constant(0.0) },
            offset: ExactCircle { center, radius: first.dot(center) },
            numerator: tier.constant(1.0),
            denominator: n.cross(m),
        }
    }

    #[inline(always)]
    pub fn ring(&self) -> ExactCircle<N> {
        let factor = self.numerator / self.denominator;
        ExactCircle {
            center: self.origin.center + self.offset.center * factor,
            radius: self.origin.radius + self.offset.radius * factor,
        }
    }
}

/// The circle through three points that are not in line.
#[inline(always)]
pub(crate) fn circumcircle<N: Number>([a, b, c]: [Vector<N>; 3]) -> ExactCircle<N> {
    let (to_a, to_c) = (a - b, c - b);
    let turn = to_a.cross(to_c);
    let spoke = (to_a * to_c.square() - to_c * to_a.square()).perp().over(turn + turn);
    ExactCircle { center: b + spoke, radius: spoke.square().sqrt() }
}

/// A wave as a function of the distance x along the sweep line from one of its points: its height above the line is
/// `(square·x²/2 + slope·x + level) / divisor`. The divisor has the sign [`OrientedSite::outward`].
pub(crate) struct Profile<N> {
    pub is_curved: bool,
    pub slope: N,
    pub level: N,
    pub divisor: N,
}

impl<N: Number> Profile<N> {
    #[inline(always)]
    pub fn of<T: Tier<N = N>>(tier: T, face: OrientedSite<N>, origin: Vector<N>) -> Self {
        let (level, divisor) = face.reach(tier, origin, tier.up());
        match face {
            OrientedSite::Round { center, .. } => {
                Self { is_curved: true, slope: (origin - center).cross(tier.up()), level, divisor }
            }
            OrientedSite::Flat { normal, .. } => {
                Self { is_curved: false, slope: normal.cross(tier.up()), level, divisor }
            }
        }
    }
}

//! The circle that touches three sides: the problem of Apollonius, for points, lines and circles alike.
//!
//! Formulas only. Whether the result is a circle event is decided in `predicates/collapse.rs`.
//!
//! # Derivation
//!
//! Call the sides a, b and c, with a round. Measure the unknown circle from a: let q be its centre less a's, and τ its
//! radius plus a's signed radius. Touching a then means
//!
//! ```text
//! |q|² = τ²                                                   (a cone)
//! ```
//!
//! Subtracting this from the squared equation of a round b leaves an equation that is linear in q and τ. The equation
//! of a flat b is linear already. Either way, the right-hand side turns out to be the
//! [separation](OrientedSite::separation) s(a, b). The same goes for c:
//!
//! ```text
//! m·q + μ·τ = s(a, b)         n·q + ν·τ = s(a, c)             (two planes)
//! ```
//!
//! The vectors m and n and the numbers μ and ν are known; [`LinearForm::of`] computes them. Take s(a, c) times the
//! first plane less s(a, b) times the second, so that the right-hand sides cancel:
//!
//! ```text
//! g·q + γ·τ = 0       where       g = s(a, c)·m − s(a, b)·n       and       γ = s(a, c)·μ − s(a, b)·ν
//! ```
//!
//! On the cone, q = τ·u for a unit vector u. Dividing by τ leaves a line, which cuts the unit circle in two points.
//! With g⊥ for g turned by a right angle:
//!
//! ```text
//! g·u + γ = 0         so          u = (−γ·g ± √(|g|² − γ²)·g⊥) / |g|²
//! ```
//!
//! Multiplied out, the discriminant |g|² − γ² is twice the product of the three separations, and in that form it
//! suffers no further cancellation. Once u is known, the first plane gives τ.
//!
//! The two roots touch the sides in opposite orders, so only the clockwise one is ever computed.

use super::oriented_site::{ExactCircle, OrientedSite};
use crate::arrangement::{Arrangement, Side};
use crate::number::{Number, Tier, Vector};

/// The [separation](OrientedSite::separation) between each two of three sides a, b and c.
#[derive(Clone, Copy)]
pub(super) struct Separations<N> {
    pub ab: N,
    pub ac: N,
    pub bc: N,
}

impl<N: Number> Separations<N> {
    #[inline(always)]
    pub fn between([a, b, c]: [OrientedSite<N>; 3]) -> Self {
        Self { ab: a.separation(b), ac: a.separation(c), bc: b.separation(c) }
    }
}

/// The left-hand side of a linear equation in the unknowns of the derivation, such as m·q + μ·τ.
#[derive(Clone, Copy)]
struct LinearForm<N> {
    /// The coefficient of q: m, n or g.
    q: Vector<N>,
    /// The coefficient of τ: μ, ν or γ.
    tau: N,
}

impl<N: Number> LinearForm<N> {
    /// The plane of `site`, for unknowns that are measured from the round side with this centre and signed radius.
    #[inline(always)]
    fn of<T: Tier<N = N>>(tier: T, site: OrientedSite<N>, from: ExactCircle<N>) -> Self {
        match site {
            OrientedSite::Round { center, radius, .. } => Self { q: center - from.center, tau: radius - from.radius },
            OrientedSite::Flat { normal, .. } => Self { q: -normal, tau: tier.constant(1.0) },
        }
    }
}

/// The circle that touches three sides in clockwise order, with its last division not yet done.
///
/// Its centre and its radius are each `base + step · numerator / denominator`.
pub(super) struct ApolloniusCircle<N> {
    base: ExactCircle<N>,
    /// A direction in the space of (centre, radius): how far the centre moves while the radius grows by so much. It
    /// is no circle, and only borrows the type because it has the same two parts.
    step: ExactCircle<N>,
    numerator: N,
    /// Zero if the solution is a line, which is a circle with its centre at infinity.
    pub denominator: N,
}

impl<N: Number> ApolloniusCircle<N> {
    /// The circle that touches three sides that are known to have one. The first is round unless all are flat.
    #[inline(always)]
    pub fn solve<T: Tier<N = N>>(tier: T, sites: [OrientedSite<N>; 3]) -> ExactCircle<N> {
        Self::new(tier, sites, Separations::between(sites)).circle()
    }

    /// The first side is round unless all are flat, and the product of the `separations` is positive.
    #[inline(always)]
    pub fn new<T: Tier<N = N>>(tier: T, [a, b, c]: [OrientedSite<N>; 3], separations: Separations<N>) -> Self {
        let first = match a {
            OrientedSite::Round { center, radius, .. } => ExactCircle { center, radius },
            OrientedSite::Flat { through, normal } => return Self::of_lines(tier, through, normal, [b, c]),
        };
        let m = LinearForm::of(tier, b, first);
        let n = LinearForm::of(tier, c, first);
        let g = LinearForm {
            q: m.q * separations.ac - n.q * separations.ab,
            tau: m.tau * separations.ac - n.tau * separations.ab,
        };

        // Which root is the clockwise one changes with each side that is an inside.
        let product = separations.ab * separations.ac * separations.bc;
        let root = (product + product).sqrt().signed(-a.outward() * b.outward() * c.outward());

        // The solution (q, τ) is τ·(u, 1). `step` is |g|²·(u, 1), which has the same direction and needs no division.
        // So (q, τ) = k·step for some k, and putting that into the first plane gives k = numerator / denominator.
        let step = ExactCircle { center: g.q.perp() * root - g.q * g.tau, radius: g.q.square() };
        Self {
            base: ExactCircle { center: first.center, radius: -first.radius },
            step,
            numerator: separations.ab,
            denominator: m.q.dot(step.center) + m.tau * step.radius,
        }
    }

    /// Three lines, of which the first passes through `origin` and has the normal `first_normal`.
    ///
    /// With q the centre less `origin`, the first line says that the radius is first_normal·q. Subtracting that from
    /// the equations of the other two leaves m·q = k and n·q = l, which Cramer's rule solves. The denominator is
    /// positive if the lines are touched in clockwise order.
    fn of_lines<T: Tier<N = N>>(
        tier: T,
        origin: Vector<N>,
        first_normal: Vector<N>,
        others: [OrientedSite<N>; 2],
    ) -> Self {
        let [(m, k), (n, l)] = others.map(|site| match site {
            OrientedSite::Flat { through, normal } => (normal - first_normal, normal.dot(through - origin)),
            OrientedSite::Round { .. } => unreachable!("a round side would have come first"),
        });
        let center = (n * k - m * l).perp();
        Self {
            base: ExactCircle { center: origin, radius: tier.constant(0.0) },
            step: ExactCircle { center, radius: first_normal.dot(center) },
            numerator: tier.constant(1.0),
            denominator: n.cross(m),
        }
    }

    /// What the radius grows by along `step`. Unless all three sides are flat, that is |g|² of the derivation.
    pub fn radius_step(&self) -> N {
        self.step.radius
    }

    /// Does the division. If the denominator may be zero, the error bounds of the result are infinite.
    #[inline(always)]
    pub fn circle(&self) -> ExactCircle<N> {
        let factor = self.numerator / self.denominator;
        ExactCircle {
            center: self.base.center + self.step.center * factor,
            radius: self.base.radius + self.step.radius * factor,
        }
    }
}

/// Shifts three sides cyclically, which keeps them clockwise, so that the first is the best one to measure from: a
/// point, or failing that a circle. Among equals, the middle one is preferred, and then the first.
#[inline(always)]
pub(super) fn simplest_first(sites: &Arrangement, [a, b, c]: [Side; 3]) -> [Side; 3] {
    let rank = |side: Side| match sites.support(side) {
        None => 0_u8,
        Some(support) if sites.figures.is_line(support) => 2,
        Some(_) => 1,
    };
    let [rank_a, rank_b, rank_c] = [rank(a), rank(b), rank(c)];
    if rank_b <= rank_a && rank_b <= rank_c {
        [b, c, a]
    } else if rank_a <= rank_c {
        [a, b, c]
    } else {
        [c, a, b]
    }
}

/// The circle through three points that are not in a line.
///
/// Measured from b, its centre s is as far from a and c as from b: 2·s·a = |a|² and 2·s·c = |c|². This is Cramer's rule
/// for those two equations.
#[inline(always)]
pub(super) fn circumcircle<N: Number>([a, b, c]: [Vector<N>; 3]) -> ExactCircle<N> {
    let to_a = a - b;
    let to_c = c - b;
    let determinant = to_a.cross(to_c);
    let to_center = (to_a * to_c.square() - to_c * to_a.square()).perp().over(determinant + determinant);
    ExactCircle { center: b + to_center, radius: to_center.square().sqrt() }
}

//! The circle of an event, as a recipe that any tier can evaluate.

use super::VERTEX_ACCURACY;
use super::solver::{ExactCircle, OrientedSite, Solution, circumcircle};
use crate::arrangement::{Arrangement, Side, SiteId, SupportGeometry, SupportId};
use crate::geometry::{Circle, Point};
use crate::number::{Approx, Number, Sign, Tier, Topic, Vector, measure};

/// An event happens when the sweep line leaves its disc. Equal recipes are the same event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Disc {
    /// A point site, as a disc of radius zero.
    Point(SiteId),
    /// A circle with its radius negated, so that the line leaves it at its top.
    Top(SupportId),
    /// A circle itself.
    Support(SupportId),
    /// The disc that touches these in clockwise order.
    Three([Side; 3]),
    /// The disc that touches `along` at `point`, and also `other`.
    Ray { point: SiteId, along: Side, other: Side },
    /// The disc that touches a circle from inside at its bottom, and also `other`.
    Cradled { circle: SupportId, other: Side },
}

/// The cyclic shift of three sides that gives the solver its best origin: a point, or failing that a circle.
#[inline(always)]
pub(super) fn rotated(sites: &Arrangement, [a, b, c]: [Side; 3]) -> [Side; 3] {
    let rank = |side: Side| sites.support(side).map_or(0, |support| 1 + u8::from(sites.figures.is_line(support)));
    let ranks = [rank(a), rank(b), rank(c)];
    if ranks[1] <= ranks[0] && ranks[1] <= ranks[2] {
        [b, c, a]
    } else if ranks[0] <= ranks[2] {
        [a, b, c]
    } else {
        [c, a, b]
    }
}

#[inline(always)]
pub(super) fn are_points(sites: &Arrangement, sides: [Side; 3]) -> bool {
    sides.iter().all(|side| side.site().index() < sites.point_count())
}

#[inline(always)]
pub(super) fn points<T: Tier>(tier: T, sites: &Arrangement, [a, b, c]: [Side; 3]) -> [Vector<T::N>; 3] {
    [sites.figures.point(tier, a.site()), sites.figures.point(tier, b.site()), sites.figures.point(tier, c.site())]
}

impl Disc {
    pub fn ring<T: Tier>(self, tier: T, sites: &Arrangement) -> ExactCircle<T::N> {
        let figures = &sites.figures;
        let face = |side: Side| OrientedSite::of(tier, sites, side);
        let circle = |support: SupportId, sign: Sign| match figures.form(tier, support) {
            SupportGeometry::Circle { center, radius, .. } => ExactCircle { center, radius: radius.signed(sign) },
            SupportGeometry::Line { .. } => unreachable!("a line has no top or bottom"),
        };
        let on_ray = |origin: Vector<T::N>, direction: Vector<T::N>, other: Side| {
            let (numerator, denominator) = face(other).reach(tier, origin, direction);
            let radius = numerator / denominator;
            ExactCircle { center: origin + direction * radius, radius }
        };
        match self {
            Self::Point(point) => ExactCircle { center: figures.point(tier, point), radius: tier.constant(0.0) },
            Self::Top(support) => circle(support, Sign::Negative),
            Self::Support(support) => circle(support, Sign::Positive),
            Self::Three(sides) => self.remember(tier, || {
                if are_points(sites, sides) {
                    return circumcircle(points(tier, sites, sides));
                }
                let faces = OrientedSite::all(tier, sites, rotated(sites, sides));
                Solution::new(tier, faces, Solution::gaps(faces)).ring()
            }),
            Self::Ray { point, along, other } => self.remember(tier, || {
                let origin = figures.point(tier, point);
                on_ray(origin, face(along).normal_at(origin), other)
            }),
            Self::Cradled { circle: support, other } => {
                let ExactCircle { center, radius } = circle(support, Sign::Positive);
                on_ray(center - tier.up() * radius, tier.up(), other)
            }
        }
    }

    /// How much sooner than `other` a line that moves against `up` leaves this disc.
    pub fn lead<T: Tier>(self, other: Self, tier: T, sites: &Arrangement, up: Vector<T::N>) -> T::N {
        let (a, b) = (self.ring(tier, sites), other.ring(tier, sites));
        ExactCircle { center: a.center - b.center, radius: a.radius - b.radius }.height(up)
    }

    /// The distance between the centres of two discs, to three digits however small it is.
    pub fn distance(self, other: Self, sites: &Arrangement) -> f64 {
        measure!(&sites.figures.precision, |tier| {
            let apart = self.ring(tier, sites).center - other.ring(tier, sites).center;
            tier.settle([apart.x, apart.y], 1e-3, 0.0).map(|[x, y]| x.shown().hypot(y.shown()))
        })
    }

    /// What `compute` gives for this disc, kept for the next time that this tier asks.
    #[inline(always)]
    pub(super) fn remember<T: Tier>(self, tier: T, compute: impl FnOnce() -> ExactCircle<T::N>) -> ExactCircle<T::N> {
        let key = match self {
            Self::Three([a, b, c]) => (Topic::CircleOfThree, [a.0, b.0, c.0]),
            Self::Ray { point, along, other } => (Topic::CircleOnRay, [point.0, along.0, other.0]),
            _ => return compute(),
        };
        let [x, y, radius] = tier.memo(key, || {
            let ring = compute();
            [ring.center.x, ring.center.y, ring.radius]
        });
        ExactCircle { center: Vector::new(x, y), radius }
    }

    /// The centre and radius, each within `share` of the sum of their magnitudes.
    pub fn circle(self, sites: &Arrangement, share: f64) -> Circle {
        to_circle(measure!(&sites.figures.precision, |tier| {
            let ring = self.ring(tier, sites);
            tier.settle([ring.center.x, ring.center.y, ring.radius], share, sites.figures.grain)
        }))
    }

    /// The circle to the accuracy of a vertex: `known` if that is good enough.
    #[inline(always)]
    pub fn refined(self, sites: &Arrangement, known: [Approx; 3]) -> Circle {
        match sites.figures.precision.fast().accept(known, VERTEX_ACCURACY, 0.0) {
            Ok(_) => to_circle(known),
            Err(_) => self.circle(sites, VERTEX_ACCURACY),
        }
    }

    /// The circle as exactly as `f64` can hold it.
    pub fn shown(self, sites: &Arrangement) -> Circle {
        self.circle(sites, f64::EPSILON)
    }

    /// Where the sweep line touches the disc as it leaves.
    pub fn bottom(self, sites: &Arrangement) -> Point {
        let [x, y] = measure!(&sites.figures.precision, |tier| {
            let ring = self.ring(tier, sites);
            let bottom = ring.center - tier.up() * ring.radius;
            tier.settle([bottom.x, bottom.y], f64::EPSILON, sites.figures.grain)
        });
        Point::new(x.shown(), y.shown())
    }
}

/// A disc with the height at which the sweep line leaves it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EventTime {
    pub height: Approx,
    pub disc: Disc,
}

impl EventTime {
    /// The height, to about ten digits.
    pub fn rounded_height(self, sites: &Arrangement) -> f64 {
        let (precision, share, floor) = (&sites.figures.precision, 1e-10, sites.figures.grain);
        let [height] = precision.fast().accept([self.height], share, floor).unwrap_or_else(|_| {
            measure!(precision, |tier| tier.settle([self.disc.ring(tier, sites).height(tier.up())], share, floor))
        });
        height.shown()
    }
}

#[inline(always)]
fn to_circle([x, y, radius]: [Approx; 3]) -> Circle {
    Circle { center: Point::new(x.shown(), y.shown()), radius: radius.shown() }
}

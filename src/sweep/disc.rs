//! The circle of an event, named by the sites that define it.
//!
//! An event stores ids and not only numbers. So when `f64` cannot tell which of two events is first, both circles can
//! be computed again from the input, in as many bits as it takes.
//!
//! So a circle comes in four forms, each of which is computed from the one above it:
//!
//! | Type | Holds | Is for |
//! | --- | --- | --- |
//! | [`Disc`] | The ids of the sites that define the circle, and no numbers. | Storing a circle without loss. |
//! | [`ExactCircle`] | The centre and radius in the numbers of one [`Tier`]. | Formulas, while a predicate runs. |
//! | [`CircleEstimate`] | The centre and radius in `f64`, with error bounds. | Keeping with a queued event. |
//! | [`Circle`] | The centre and radius in plain `f64`. | Giving to the user. |

use super::oriented_site::{ExactCircle, OrientedSite, Ray};
use super::solver::{ApolloniusCircle, circumcircle, simplest_first};
use crate::arrangement::{Arrangement, FixedEvent, FixedEventKind, Side, SiteId, SupportGeometry, SupportId};
use crate::geometry::{Circle, Point};
use crate::number::{Approx, CacheKind, Tier, Uncertain, Vector, measure};

/// A stored vertex is within this share, 2⁻⁴⁰, of the sum of its coordinates' and its radius's magnitudes. Plain `f64`
/// nearly always achieves that.
pub(crate) const VERTEX_ACCURACY: f64 = 1.0 / (1_u64 << 40) as f64;

/// The relative accuracy of a height that is shown: ten digits.
const HEIGHT_ACCURACY: f64 = 1e-10;

/// The relative accuracy of a distance that is shown: three digits.
const DISTANCE_ACCURACY: f64 = 1e-3;

/// The definition of a circle. Every event happens when the sweep line leaves its disc, at the bottom.
///
/// Equal definitions are the same event. Different ones may still come to the same circle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Disc {
    /// A point site, as a disc of radius zero.
    Point(SiteId),
    /// A circle of the input with its radius negated, so that its "bottom" is the circle's top.
    Top(SupportId),
    /// A circle of the input itself.
    Support(SupportId),
    /// The disc that touches these in clockwise order.
    Three([Side; 3]),
    /// The disc that touches the curve `along` at its end `point`, and also `other`. Its centre is on the normal there.
    Ray { point: SiteId, along: Side, other: Side },
    /// The disc that touches `circle` from inside at its bottom, and also `other`.
    AtBottom { circle: SupportId, other: Side },
}

impl Disc {
    /// The centre and radius, in the numbers of `tier`.
    pub fn exact_circle<T: Tier>(self, tier: T, sites: &Arrangement) -> ExactCircle<T::N> {
        match self {
            Self::Point(point) => ExactCircle { center: sites.figures.point(tier, point), radius: tier.constant(0.0) },
            Self::Top(support) => {
                let ExactCircle { center, radius } = support_circle(tier, sites, support);
                ExactCircle { center, radius: -radius }
            }
            Self::Support(support) => support_circle(tier, sites, support),
            Self::Three(sides) => self.remember(tier, || {
                if are_points(sites, sides) {
                    circumcircle(positions(tier, sites, sides))
                } else {
                    ApolloniusCircle::solve(tier, OrientedSite::of_three(tier, sites, simplest_first(sites, sides)))
                }
            }),
            Self::Ray { point, along, other } => self.remember(tier, || {
                Ray::normal(tier, sites, point, along).circle_touching(tier, OrientedSite::of(tier, sites, other))
            }),
            Self::AtBottom { circle, other } => {
                let bottom = support_circle(tier, sites, circle).bottom(tier.up());
                let upwards = Ray { origin: bottom, direction: tier.up() };
                upwards.circle_touching(tier, OrientedSite::of(tier, sites, other))
            }
        }
    }

    /// What `compute` gives for this disc. The slow tiers keep it for the next time that they are asked.
    #[inline(always)]
    pub(super) fn remember<T: Tier>(self, tier: T, compute: impl FnOnce() -> ExactCircle<T::N>) -> ExactCircle<T::N> {
        let key = match self {
            Self::Three([a, b, c]) => (CacheKind::CircleOfThree, [a.0, b.0, c.0]),
            Self::Ray { point, along, other } => (CacheKind::CircleOnRay, [point.0, along.0, other.0]),
            _ => return compute(),
        };
        let [x, y, radius] = tier.cached(key, || {
            let ExactCircle { center, radius } = compute();
            [center.x, center.y, radius]
        });
        ExactCircle { center: Vector::new(x, y), radius }
    }

    /// How much sooner a line that moves against `up` leaves this disc than it leaves `other`.
    pub fn lead<T: Tier>(self, other: Self, tier: T, sites: &Arrangement, up: Vector<T::N>) -> T::N {
        let a = self.exact_circle(tier, sites);
        let b = other.exact_circle(tier, sites);
        // Subtracting before multiplying by `up`, which is never exact, gives equal circles the chance of an exact
        // zero.
        (a.center - b.center).dot(up) - (a.radius - b.radius)
    }

    /// The distance between the centres of two discs, to three digits however small it is.
    pub fn distance(self, other: Self, sites: &Arrangement) -> f64 {
        measure!(&sites.figures.precision, |tier| {
            let apart = self.exact_circle(tier, sites).center - other.exact_circle(tier, sites).center;
            let [x, y] = tier.round_to_accuracy([apart.x, apart.y], DISTANCE_ACCURACY, 0.0)?;
            Ok(x.shown().hypot(y.shown()))
        })
    }

    /// The centre and radius, each within `share` of the sum of their magnitudes.
    pub fn circle(self, sites: &Arrangement, share: f64) -> Circle {
        let numbers = measure!(&sites.figures.precision, |tier| {
            let ExactCircle { center, radius } = self.exact_circle(tier, sites);
            tier.round_to_accuracy([center.x, center.y, radius], share, sites.figures.smallest_magnitude)
        });
        CircleEstimate::from(numbers).shown()
    }

    /// The circle to the accuracy of a vertex: `estimate` if that is good enough, and otherwise computed again.
    #[inline(always)]
    pub fn refined(self, sites: &Arrangement, estimate: CircleEstimate) -> Circle {
        let CircleEstimate { x, y, radius } = estimate;
        match sites.figures.precision.fast().require_accuracy([x, y, radius], VERTEX_ACCURACY, 0.0) {
            Ok(_) => estimate.shown(),
            Err(Uncertain) => self.circle(sites, VERTEX_ACCURACY),
        }
    }

    /// The circle as exactly as `f64` can hold it.
    pub fn shown(self, sites: &Arrangement) -> Circle {
        self.circle(sites, f64::EPSILON)
    }

    /// Where the sweep line touches the disc as it leaves, as exactly as `f64` can hold it.
    pub fn bottom(self, sites: &Arrangement) -> Point {
        let [x, y] = measure!(&sites.figures.precision, |tier| {
            let bottom = self.exact_circle(tier, sites).bottom(tier.up());
            tier.round_to_accuracy([bottom.x, bottom.y], f64::EPSILON, sites.figures.smallest_magnitude)
        });
        Point::new(x.shown(), y.shown())
    }
}

fn support_circle<T: Tier>(tier: T, sites: &Arrangement, support: SupportId) -> ExactCircle<T::N> {
    match sites.figures.support_geometry(tier, support) {
        SupportGeometry::Circle { center, radius, .. } => ExactCircle { center, radius },
        SupportGeometry::Line { .. } => unreachable!("a line has no top or bottom"),
    }
}

/// Whether all three sides belong to points, which have the lowest ids.
#[inline(always)]
pub(super) fn are_points(sites: &Arrangement, sides: [Side; 3]) -> bool {
    sides.iter().all(|side| side.site().index() < sites.point_count())
}

/// Where three point sites are.
#[inline(always)]
pub(super) fn positions<T: Tier>(tier: T, sites: &Arrangement, [a, b, c]: [Side; 3]) -> [Vector<T::N>; 3] {
    [sites.figures.point(tier, a.site()), sites.figures.point(tier, b.site()), sites.figures.point(tier, c.site())]
}

/// The centre and radius of a disc in `f64`, each with an error bound.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CircleEstimate {
    x: Approx,
    y: Approx,
    radius: Approx,
}

impl CircleEstimate {
    #[inline(always)]
    pub fn of<T: Tier>(tier: T, ExactCircle { center, radius }: ExactCircle<T::N>) -> Self {
        Self { x: tier.round_length(center.x), y: tier.round_length(center.y), radius: tier.round_length(radius) }
    }

    #[inline(always)]
    fn shown(self) -> Circle {
        Circle { center: Point::new(self.x.shown(), self.y.shown()), radius: self.radius.shown() }
    }
}

impl From<[Approx; 3]> for CircleEstimate {
    #[inline(always)]
    fn from([x, y, radius]: [Approx; 3]) -> Self {
        Self { x, y, radius }
    }
}

/// When an event happens: the height of the sweep line in `f64`, and the disc from which it can be computed exactly.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EventTime {
    pub height: Approx,
    pub disc: Disc,
}

impl EventTime {
    #[inline]
    pub fn of_fixed(sites: &Arrangement, event: &FixedEvent) -> Self {
        let disc = match (event.kind, sites.curve(event.site)) {
            (FixedEventKind::Top, Some(curve)) => Disc::Top(curve.support),
            (FixedEventKind::Bottom, Some(curve)) => Disc::Support(curve.support),
            _ => Disc::Point(event.site),
        };
        Self { height: event.height, disc }
    }

    /// The height, to about ten digits: the stored one if that is good enough, and otherwise computed again.
    pub fn rounded_height(self, sites: &Arrangement) -> f64 {
        let precision = &sites.figures.precision;
        let floor = sites.figures.smallest_magnitude;
        let [height] = match precision.fast().require_accuracy([self.height], HEIGHT_ACCURACY, floor) {
            Ok(stored) => stored,
            Err(Uncertain) => measure!(precision, |tier| {
                let height = self.disc.exact_circle(tier, sites).height(tier.up());
                tier.round_to_accuracy([height], HEIGHT_ACCURACY, floor)
            }),
        };
        height.shown()
    }
}

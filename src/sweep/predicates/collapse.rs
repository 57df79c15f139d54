//! Whether a wave will shrink to a point, and when: the textbook's test whether two breakpoints converge.
//!
//! A wave collapses at the centre of a circle that touches its own site and those of its two neighbours, at the moment
//! when the sweep line leaves that circle. The three *feet*, where the circle touches the sites, have to come in the
//! order of the beach line, which is clockwise from the bottom of the circle:
//!
//! ```text
//!              middle
//!              .-o-.
//!       left  o     o  right
//!              '-.-'
//!     -----------+-----------  sweep line
//! ```
//!
//! How that circle is found depends on the tracks of the wave's two breakpoints; see [`find_collapse`].

use std::cmp::Ordering;

use super::order::order;
use crate::arrangement::{Arrangement, Side, SiteId, SupportId};
use crate::number::{self, Certain, Number, Sign, Tier, Uncertain, Vector, decide};
use crate::sweep::disc::{CircleEstimate, Disc, EventTime, are_points, positions};
use crate::sweep::integer_predicates;
use crate::sweep::oriented_site::{ExactCircle, OrientedSite, Ray, curve_side};
use crate::sweep::predicate_observer::{PredicateObserver, Question};
use crate::sweep::solver::{ApolloniusCircle, Separations, circumcircle, simplest_first};
use crate::sweep::wave::{Track, Wave};

/// When and where a wave shrinks to a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Collapse {
    pub time: EventTime,
    /// The circle, as well as the deciding tier knew it.
    pub estimate: CircleEstimate,
}

/// Which of a wave's two breakpoints runs along a normal.
#[derive(Clone, Copy, Debug)]
pub(crate) enum NormalOn {
    Left,
    Right,
}

/// A wave with a normal at one end and a conic at the other.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BesideNormal {
    /// The normal runs from this point into the side `along` of a curve.
    pub point: SiteId,
    pub along: Side,
    /// The owner of the neighbour beyond the conic.
    pub other: Side,
    pub normal_on: NormalOn,
}

/// When and where `wave` shrinks to a point between its neighbours. `None` unless that happens at `now` or later.
#[inline(always)]
pub(crate) fn find_collapse(
    sites: &Arrangement,
    predicate_observer: impl PredicateObserver,
    now: Option<&EventTime>,
    [left, wave, right]: [&Wave; 3],
) -> Option<Collapse> {
    let sides = [left.side, wave.side, right.side];
    let collapse = match (left.track, wave.track) {
        // A wave that touches its own curve lasts until a fixed event ends that curve.
        (Track::Curve | Track::End, _) | (_, Track::Curve | Track::End) => None,
        // Three points need no comparison with `now`. Their converging breakpoints meet just once, and after that the
        // left one would be right of the right one. The wave is still between them, so the meeting is not in the past.
        (Track::Conic(_), Track::Conic(_)) if are_points(sites, sides) => {
            return between_points(sites, predicate_observer, sides);
        }
        (Track::Conic(_), Track::Conic(_)) => between_conics(sites, predicate_observer, sides),
        (Track::Normal(_, point), Track::Conic(_)) => {
            beside_normal(sites, predicate_observer, sides, point, NormalOn::Left)
        }
        (Track::Conic(_), Track::Normal(_, point)) => {
            beside_normal(sites, predicate_observer, sides, point, NormalOn::Right)
        }
        (Track::Normal(..), Track::Normal(..)) => between_normals(sites, wave.side),
    };
    let collapse = collapse?;
    // `Greater` is higher up, and so earlier.
    let is_past = now.is_some_and(|now| order(sites, predicate_observer, &collapse.time, now) == Ordering::Greater);
    if is_past { None } else { Some(collapse) }
}

/// The textbook's case: all three sites are points. Three points in a line have no circle.
#[inline(always)]
fn between_points(
    sites: &Arrangement,
    predicate_observer: impl PredicateObserver,
    sides: [Side; 3],
) -> Option<Collapse> {
    // The two breakpoints run along the same bisector, away from each other.
    if sides[0] == sides[2] {
        return None;
    }
    let collapse = between_distinct_points(sites, sides);
    predicate_observer.observe(Question::Collapse(sides, None, collapse.is_some()));
    collapse
}

/// First comes a formula with one error bound for the whole, then integers, and then the tiers.
#[inline(always)]
fn between_distinct_points(sites: &Arrangement, sides: [Side; 3]) -> Option<Collapse> {
    let [left, middle, right] = sides;
    let figures = &sites.figures;
    let points = [figures.stored(left.site()), figures.stored(middle.site()), figures.stored(right.site())];
    figures.precision.count_predicate();
    match number::points::circle_event(points, figures.precision.up()) {
        Ok(Some((circle, height))) => {
            Some(Collapse { time: EventTime { height, disc: Disc::Three(sides) }, estimate: circle.into() })
        }
        Ok(None) => None,
        Err(Uncertain) if integer_predicates::turn(sites, sides) == Some(Sign::Zero) => {
            figures.precision.count_integer_predicate();
            None
        }
        Err(Uncertain) => between_points_nearly_in_line(sites, sides),
    }
}

#[inline(never)]
fn between_points_nearly_in_line(sites: &Arrangement, sides: [Side; 3]) -> Option<Collapse> {
    decide!(&sites.figures.precision, |tier| collapse_of_points(tier, sites, sides))
}

/// The breakpoints between three points converge exactly if the points turn clockwise.
#[inline(always)]
fn collapse_of_points<T: Tier>(tier: T, sites: &Arrangement, sides: [Side; 3]) -> Certain<Option<Collapse>> {
    let points @ [left, middle, right] = positions(tier, sites, sides);
    let is_clockwise = (left - middle).cross(right - middle).sign()? == Sign::Positive;
    if !is_clockwise {
        return Ok(None);
    }
    Ok(Some(Collapse::at(tier, Disc::Three(sides), circumcircle(points))))
}

/// Both breakpoints run along conics, and not all three sites are points.
fn between_conics<P: PredicateObserver>(
    sites: &Arrangement,
    predicate_observer: P,
    sides: [Side; 3],
) -> Option<Collapse> {
    // Neighbours with a conic between them are never incident, so only the outer two have to be checked.
    if are_incident(sites, sides[0], sides[2]) {
        return None;
    }
    let shifted = simplest_first(sites, sides);
    let collapse = decide!(&sites.figures.precision, |tier| collapse_of_conics(tier, sites, sides, shifted));
    predicate_observer.observe(Question::Collapse(sides, None, collapse.is_some()));
    collapse
}

/// Solves for the circle that touches three sides, and checks that it is one at which their waves meet. `shifted` has
/// the same sides in the order that the solver wants.
#[inline(always)]
fn collapse_of_conics<T: Tier>(
    tier: T,
    sites: &Arrangement,
    sides: [Side; 3],
    shifted: [Side; 3],
) -> Certain<Option<Collapse>> {
    let oriented = OrientedSite::of_three(tier, sites, shifted);

    // The discriminant has the sign of this product. A double root is not an event: the wave does not vanish there.
    let separations = Separations::between(oriented);
    let sign_of_ab = separations.ab.sign()?;
    if sign_of_ab * separations.ac.sign()? * separations.bc.sign()? != Sign::Positive {
        return Ok(None);
    }

    // The equations are squared, so the root may be no circle that touches these sides. For the first side this shows
    // before the division: the solver's τ, which has the sign of `separations.ab / denominator`, must have that of
    // `outward`.
    let solution = ApolloniusCircle::new(tier, oriented, separations);
    if solution.denominator.sign()? * sign_of_ab != oriented[0].outward() {
        return Ok(None);
    }
    let circle = solution.circle();
    let touches_all =
        fits_side(circle, oriented[1])? && fits_side(circle, oriented[2])? && circle.radius.sign()? == Sign::Positive;
    if !touches_all {
        return Ok(None);
    }

    // The feet are in clockwise order as a cycle. It remains to see that the bottom is between the right and the left
    // one.
    let left_foot = OrientedSite::of(tier, sites, sides[0]).chord_to_foot(circle, tier.up());
    let right_foot = OrientedSite::of(tier, sites, sides[2]).chord_to_foot(circle, tier.up());
    if !are_in_beach_line_order(left_foot, right_foot)? {
        return Ok(None);
    }
    Ok(Some(Collapse::at(tier, Disc::Three(sides), circle)))
}

/// One breakpoint runs along the normal from `point`, and the other along a conic.
///
/// Every circle with its centre on the normal touches both sites that the normal separates, at `point`. So the wave
/// collapses where the third site is as near as `point` is.
fn beside_normal<P: PredicateObserver>(
    sites: &Arrangement,
    predicate_observer: P,
    sides: [Side; 3],
    point: SiteId,
    normal_on: NormalOn,
) -> Option<Collapse> {
    let [left, middle, right] = sides;
    let (along, other) = match normal_on {
        NormalOn::Left => (curve_side(sites, left, middle), right),
        NormalOn::Right => (curve_side(sites, middle, right), left),
    };
    if sites.support(along).is_none() || are_incident(sites, Side::new(point, false), other) {
        return None;
    }
    let disc = if are_incident(sites, along, other) {
        // `other` is a second point of the same support. Only that support itself touches both, if it is a circle.
        Disc::Support(circle_around(sites, along)?)
    } else {
        Disc::Ray { point, along, other }
    };
    let collapse = decide!(&sites.figures.precision, |tier| {
        let normal = Ray::normal(tier, sites, point, along);
        collapse_on_normal(tier, normal, normal_on, OrientedSite::of(tier, sites, other), disc)
    });
    let normal = BesideNormal { point, along, other, normal_on };
    predicate_observer.observe(Question::Collapse(sides, Some(normal), collapse.is_some()));
    collapse
}

/// Finds the circle of `disc` on `normal`, and checks that it is one at which the waves meet.
#[inline(always)]
fn collapse_on_normal<T: Tier>(
    tier: T,
    normal: Ray<T::N>,
    normal_on: NormalOn,
    other: OrientedSite<T::N>,
    disc: Disc,
) -> Certain<Option<Collapse>> {
    // The centre has to be ahead on the ray, and not at infinity.
    let reach = other.reach(tier, normal);
    let sign = reach.numerator.sign()?;
    if sign == Sign::Zero || reach.denominator.sign()? != sign {
        return Ok(None);
    }
    let circle = normal.circle_at(reach.quotient());
    if !fits_side(circle, other)? {
        return Ok(None);
    }

    // The foot at the origin of the normal is `−direction` from the centre, and the bottom is `−up`.
    let normal_foot = tier.up() - normal.direction;
    let other_foot = other.chord_to_foot(circle, tier.up());
    let is_in_order = match normal_on {
        NormalOn::Left => are_in_beach_line_order(normal_foot, other_foot)?,
        NormalOn::Right => are_in_beach_line_order(other_foot, normal_foot)?,
    };
    if !is_in_order {
        return Ok(None);
    }
    Ok(Some(Collapse::at(tier, disc, circle)))
}

/// Both breakpoints run along normals. Those of a segment are parallel, and those of a point or of the outside of an
/// arc move apart. Only inside an arc do they meet, at its centre.
fn between_normals(sites: &Arrangement, side: Side) -> Option<Collapse> {
    let disc = Disc::Support(circle_around(sites, side)?);
    let tier = sites.figures.precision.fast();
    Some(Collapse::at(tier, disc, disc.exact_circle(tier, sites)))
}

impl Collapse {
    /// `circle` is what `disc` comes to in this tier. It is remembered, since comparing the event may need it again.
    #[inline(always)]
    fn at<T: Tier>(tier: T, disc: Disc, circle: ExactCircle<T::N>) -> Self {
        let circle = disc.remember(tier, || circle);
        let height = tier.round_length(circle.height(tier.up()));
        Self { time: EventTime { height, disc }, estimate: CircleEstimate::of(tier, circle) }
    }
}

/// The circle that `side` is the inside of. `None` for an outside, a segment or a point.
#[inline]
fn circle_around(sites: &Arrangement, side: Side) -> Option<SupportId> {
    sites.support(side).filter(|&support| side.is_left() && !sites.figures.is_line(support))
}

/// Whether ids alone show that two sides have the same support, are the same point, or are a point and a support
/// through it. No circle but that support then touches both in two different places.
#[inline(always)]
fn are_incident(sites: &Arrangement, a: Side, b: Side) -> bool {
    match (sites.support(a), sites.support(b)) {
        (Some(a), Some(b)) => a == b,
        (Some(support), None) => sites.is_known_to_lie_on(b.site(), support),
        (None, Some(support)) => sites.is_known_to_lie_on(a.site(), support),
        (None, None) => a == b,
    }
}

/// Whether a circle that solves the equation of `site` is on the proper side of it. For the inside of a circle it has
/// to be the smaller of the two: a larger one that encloses the site solves the same equation.
#[inline(always)]
fn fits_side<N: Number>(circle: ExactCircle<N>, site: OrientedSite<N>) -> Certain<bool> {
    match site {
        // The radius of an inside is negative.
        OrientedSite::Round { radius, outward: Sign::Negative, .. } => {
            Ok((circle.radius + radius).sign()? == Sign::Negative)
        }
        _ => Ok(true),
    }
}

/// Whether the foot `left` comes before the foot `right`, going clockwise from the bottom of their circle. Each is
/// given as the direction of the chord from the bottom to it.
#[inline(always)]
fn are_in_beach_line_order<N: Number>(left: Vector<N>, right: Vector<N>) -> Certain<bool> {
    Ok(left.cross(right).sign()? == Sign::Negative)
}

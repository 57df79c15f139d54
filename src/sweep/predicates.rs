//! The three questions of the sweep: which event is first, which wave is above a point, and when a wave collapses.
//!
//! Ties that follow from structure are settled here from ids, and never reach arithmetic.

use std::cmp::Ordering;

use super::disc::{Disc, EventTime, are_points, points, rotated};
use super::guess::Probe;
use super::predicate_observer::{PredicateObserver, Question, ask, observe};
use super::solver::{ExactCircle, OrientedSite, Profile, Solution, circumcircle};
use super::sweep_state::{Track, Wave};
use super::{WaveId, integer_predicates};
use crate::arrangement::{Arrangement, Landmark, Side, SiteId};
use crate::collections::{Link, LinkedTree};
use crate::number::{self, Approx, Certain, Number, Sign, Tier, Vector, decide};

/// A circle event in the making.
#[derive(Clone, Copy, Debug)]
pub(super) struct Collapse {
    pub moment: EventTime,
    /// The centre and radius, as well as the deciding tier knew them.
    pub circle: [Approx; 3],
}

/// `Greater` if the sweep meets `a` first. Under the tilt, only events with the same circle tie.
#[inline]
pub(crate) fn compare(sites: &Arrangement, a: &EventTime, b: &EventTime) -> Ordering {
    match a.height.compare(b.height) {
        Ok(ordering) => {
            sites.figures.precision.count_predicate();
            ordering
        }
        Err(_) => compare_closely(sites, a.disc, b.disc),
    }
}

fn compare_closely(sites: &Arrangement, a: Disc, b: Disc) -> Ordering {
    if a == b {
        return Ordering::Equal;
    }
    if matches!((a, b), (Disc::Three(a), Disc::Three(b)) if integer_predicates::are_cocircular(sites, a, b)) {
        sites.figures.precision.count_whole();
        return Ordering::Equal;
    }
    decide!(&sites.figures.precision, |tier| a.lead(b, tier, sites, tier.up()).sign()).ordering()
}

/// [`compare`], overheard.
#[inline(always)]
pub(super) fn order<E: PredicateObserver>(sites: &Arrangement, ear: E, a: &EventTime, b: &EventTime) -> Ordering {
    if E::IS_ACTIVE && a.disc != b.disc {
        let question = |sign: Sign| Question::Order([a.disc, b.disc], sign.ordering());
        observe!(ear: E, sites, question, |tier| a.disc.lead(b.disc, tier, sites, tier.up()).sign());
    }
    compare(sites, a, b)
}

/// The wave straight above `mark`, which is on the sweep line. `None` if the beach line is empty.
#[inline]
pub(super) fn wave_above<E: PredicateObserver>(
    sites: &Arrangement,
    ear: E,
    beach: &LinkedTree<Wave>,
    mark: Landmark,
) -> Option<Link> {
    if E::IS_ACTIVE {
        let is_west = |link: Link, east: Link| is_west_of_breakpoint(sites, ear, mark, &beach[link], beach[east].side);
        return beach.first_where(|link| beach.after(link).is_none_or(|east| is_west(link, east)));
    }
    let probe = Probe::new(sites, mark);
    let guess = beach.first_where(|link| {
        beach.after(link).is_none_or(|east| probe.seems_west_of_breakpoint(&beach[link], &beach[east]))
    })?;
    let is_west = |link: Link| is_west_of_east_end(sites, beach, mark, link);
    if is_west(guess) && beach.before(guess).is_none_or(|west| !is_west(west)) {
        Some(guess)
    } else {
        beach.first_where(is_west)
    }
}

/// The waves that the search for the wave above `mark` visits, from the root down.
pub(super) fn search_path(sites: &Arrangement, beach: &LinkedTree<Wave>, mark: Landmark) -> Vec<WaveId> {
    let mut path = Vec::new();
    beach.first_where(|link| {
        path.push(beach[link].id);
        is_west_of_east_end(sites, beach, mark, link)
    });
    path
}

#[inline]
fn is_west_of_east_end(sites: &Arrangement, beach: &LinkedTree<Wave>, mark: Landmark, link: Link) -> bool {
    let Some(east) = beach.after(link).map(|east| beach[east].side) else { return true };
    let (west, figures) = (&beach[link], &sites.figures);
    if let Landmark::Point(point) = mark
        && west.side.max(east).site().index() < sites.point_count()
        && let waves = [figures.stored(west.side.site()), figures.stored(east.site())]
        && let Ok([square, slope, level]) =
            number::points::wave_difference(figures.stored(point), waves, figures.precision.up())
    {
        figures.precision.count_predicate();
        return (if slope == Sign::Positive { -level } else { square }) == Sign::Positive;
    }
    is_west_of_breakpoint(sites, (), mark, west, east)
}

/// Whether `mark`, which is on the sweep line, lies west of the breakpoint between two neighbours. The tilt rules out a
/// tie.
#[inline(never)]
fn is_west_of_breakpoint<E: PredicateObserver>(
    sites: &Arrangement,
    ear: E,
    mark: Landmark,
    west: &Wave,
    east: Side,
) -> bool {
    let (figures, question) = (&sites.figures, |is_west: bool| Question::Breakpoint(mark, [west.side, east], is_west));
    match west.track {
        Track::Conic(_) => ask!(ear: E, sites, question, |tier| {
            let faces = [OrientedSite::of(tier, sites, west.side), OrientedSite::of(tier, sites, east)];
            is_west_of_crossing(tier, figures.place(tier, mark), faces)
        }),
        Track::Normal(_, point) => ask!(ear: E, sites, question, |tier| {
            let (origin, up) = (figures.point(tier, point), tier.up());
            let direction = OrientedSite::of(tier, sites, curved(sites, west.side, east)).normal_at(origin);
            let offset = origin - figures.place(tier, mark);
            // The breakpoint is at origin + direction · (offset·up) / (1 − direction·up).
            let east =
                offset.cross(up) * (tier.constant(1.0) - direction.dot(up)) + direction.cross(up) * offset.dot(up);
            Ok(east.sign()? == Sign::Positive)
        }),
        Track::Curve => sites.heading(west.side).is_some_and(|curve| {
            let on_support = matches!(mark, Landmark::Point(point) if sites.is_built_on(point, curve.support));
            ask!(ear: E, sites, question, |tier| Ok(figures.side_in(tier, mark, curve, on_support)?.is_lt()))
        }),
        Track::End => true,
    }
}

/// The west wave's height less the east wave's is a quadratic in x, and the breakpoint is the root at which it rises.
/// The signs of its coefficients say on which side of that root x = 0 is, so no root is taken.
#[inline(always)]
fn is_west_of_crossing<T: Tier>(tier: T, at: Vector<T::N>, faces: [OrientedSite<T::N>; 2]) -> Certain<bool> {
    let (west, east) = (Profile::of(tier, faces[0], at), Profile::of(tier, faces[1], at));
    let flip = faces[0].outward() * faces[1].outward();
    let level = (west.level * east.divisor - east.level * west.divisor).sign()? * flip;
    let square = match (west.is_curved, east.is_curved) {
        (true, true) => (east.divisor - west.divisor).sign()? * flip,
        (true, false) => faces[0].outward(),
        (false, true) => -faces[1].outward(),
        (false, false) => Sign::Zero,
    };
    if square != level {
        // A level of zero puts x = 0 on the other root, as for a point that lies on both supports.
        return Ok(level < square);
    }
    let slope = (west.slope * east.divisor - east.slope * west.divisor).sign()? * flip;
    Ok(slope != square)
}

/// Of the two sides along a normal, one that is not a point.
#[inline]
pub(crate) fn curved(sites: &Arrangement, a: Side, b: Side) -> Side {
    if sites.support(a).is_some() { a } else { b }
}

/// The circle at which `wave` shrinks to a point between its neighbours, if it does so from `now` on.
///
/// It goes to `found`, not to the caller, so that the path for points can write it straight into the queue.
#[inline(always)]
pub(super) fn collapse(
    sites: &Arrangement,
    ear: impl PredicateObserver,
    now: &EventTime,
    [west, wave, east]: [&Wave; 3],
    found: impl FnOnce(Collapse),
) {
    let sides = [west.side, wave.side, east.side];
    let collapse = match (west.track, wave.track) {
        (Track::Curve | Track::End, _) | (_, Track::Curve | Track::End) => None,
        // Breakpoints between points exist at every height below them, so these cannot have met in the past.
        (Track::Conic(_), Track::Conic(_)) if are_points(sites, sides) => {
            return between_points(sites, ear, sides, found);
        }
        (Track::Conic(_), Track::Conic(_)) => between_conics(sites, ear, sides),
        (Track::Normal(_, point), Track::Conic(_)) => on_normal(sites, ear, point, sides, true),
        (Track::Conic(_), Track::Normal(_, point)) => on_normal(sites, ear, point, sides, false),
        (Track::Normal(..), Track::Normal(..)) => at_center(sites, wave.side),
    };
    if let Some(collapse) = collapse.filter(|collapse| order(sites, ear, &collapse.moment, now) != Ordering::Greater) {
        found(collapse);
    }
}

#[inline(always)]
fn collapse_at<T: Tier>(tier: T, disc: Disc, ring: ExactCircle<T::N>) -> Option<Collapse> {
    let ring = disc.remember(tier, || ring);
    let moment = EventTime { height: tier.round_length(ring.height(tier.up())), disc };
    Some(Collapse {
        moment,
        circle: [tier.round_length(ring.center.x), tier.round_length(ring.center.y), tier.round_length(ring.radius)],
    })
}

#[inline(always)]
fn between_points<E: PredicateObserver>(sites: &Arrangement, ear: E, sides: [Side; 3], found: impl FnOnce(Collapse)) {
    if sides[0] == sides[2] {
        return;
    }
    observe!(ear: E, sites, converging(sides), |tier| collapse_of_points(tier, sites, sides));
    let figures = &sites.figures;
    let stored = [figures.stored(sides[0].site()), figures.stored(sides[1].site()), figures.stored(sides[2].site())];
    figures.precision.count_predicate();
    match number::points::circle_event(stored, figures.precision.up()) {
        Ok(Some((circle, height))) => {
            found(Collapse { moment: EventTime { height, disc: Disc::Three(sides) }, circle })
        }
        Ok(None) => {}
        Err(_) if integer_predicates::turn(sites, sides) == Some(Sign::Zero) => figures.precision.count_whole(),
        Err(_) => between_points_nearly_in_line(sites, sides).map_or((), found),
    }
}

#[inline(never)]
fn between_points_nearly_in_line(sites: &Arrangement, sides: [Side; 3]) -> Option<Collapse> {
    decide!(&sites.figures.precision, |tier| collapse_of_points(tier, sites, sides))
}

fn converging(sides: [Side; 3]) -> impl Fn(Option<Collapse>) -> Question {
    move |collapse| Question::Collapse(sides, collapse.is_some())
}

#[inline(always)]
fn collapse_of_points<T: Tier>(tier: T, sites: &Arrangement, sides: [Side; 3]) -> Certain<Option<Collapse>> {
    let [a, b, c] = points(tier, sites, sides);
    let is_clockwise = (a - b).cross(c - b).sign()? == Sign::Positive;
    Ok(if is_clockwise { collapse_at(tier, Disc::Three(sides), circumcircle([a, b, c])) } else { None })
}

/// Whether ids alone show that no circle touches both sides in two different places.
#[inline]
fn are_entangled(sites: &Arrangement, a: Side, b: Side) -> bool {
    match (sites.support(a), sites.support(b)) {
        (Some(a), Some(b)) => a == b,
        (Some(support), None) => sites.is_built_on(b.site(), support),
        (None, Some(support)) => sites.is_built_on(a.site(), support),
        (None, None) => a == b,
    }
}

fn between_conics<E: PredicateObserver>(sites: &Arrangement, ear: E, sides: [Side; 3]) -> Option<Collapse> {
    // Neighbours with a conic between them are never entangled.
    if are_entangled(sites, sides[0], sides[2]) {
        return None;
    }
    let turned = rotated(sites, sides);
    ask!(ear: E, sites, converging(sides), |tier| {
        let faces = OrientedSite::all(tier, sites, turned);
        let gaps = Solution::gaps(faces);
        let first = gaps[0].sign()?;
        if first * gaps[1].sign()? * gaps[2].sign()? != Sign::Positive {
            return Ok(None);
        }
        let solution = Solution::new(tier, faces, gaps);
        if solution.denominator.sign()? * first != faces[0].outward() {
            return Ok(None);
        }
        let ring = solution.ring();
        if !(touches(faces[1], ring)? && touches(faces[2], ring)? && ring.radius.sign()? == Sign::Positive) {
            return Ok(None);
        }
        let west = OrientedSite::of(tier, sites, sides[0]).chord_to_foot(ring, tier.up());
        let east = OrientedSite::of(tier, sites, sides[2]).chord_to_foot(ring, tier.up());
        Ok(if is_clockwise(west, east)? { collapse_at(tier, Disc::Three(sides), ring) } else { None })
    })
}

/// A root of the solver's equation touches an inside only if it is smaller than that circle.
#[inline(always)]
fn touches<N: Number>(face: OrientedSite<N>, ring: ExactCircle<N>) -> Certain<bool> {
    Ok(match face {
        OrientedSite::Round { radius, outward: Sign::Negative, .. } => (ring.radius + radius).sign()? == Sign::Negative,
        _ => true,
    })
}

/// Whether two feet, given as chords from the bottom of their circle, come in the order of the beach line.
#[inline(always)]
fn is_clockwise<N: Number>(west: Vector<N>, east: Vector<N>) -> Certain<bool> {
    Ok(west.cross(east).sign()? == Sign::Negative)
}

/// Where the normal from `point`, which runs between the western or the eastern two `sides`, is as near to the third as
/// to them.
fn on_normal<E: PredicateObserver>(
    sites: &Arrangement,
    ear: E,
    point: SiteId,
    sides: [Side; 3],
    is_west: bool,
) -> Option<Collapse> {
    let [west, middle, east] = sides;
    let (along, other) =
        if is_west { (curved(sites, west, middle), east) } else { (curved(sites, middle, east), west) };
    let support = sites.support(along)?;
    if are_entangled(sites, Side::new(point, false), other) {
        return None;
    }
    let disc = if !are_entangled(sites, along, other) {
        Disc::Ray { point, along, other }
    } else if along.is_left() && !sites.figures.is_line(support) {
        // `other` is a second point of the same circle.
        Disc::Support(support)
    } else {
        return None;
    };
    ask!(ear: E, sites, converging(sides), |tier| {
        let origin = sites.figures.point(tier, point);
        let (direction, face) = (OrientedSite::of(tier, sites, along).normal_at(origin), OrientedSite::of(tier, sites, other));
        let (numerator, denominator) = face.reach(tier, origin, direction);
        let sign = numerator.sign()?;
        if sign == Sign::Zero || denominator.sign()? != sign {
            return Ok(None);
        }
        let radius = numerator / denominator;
        let ring = ExactCircle { center: origin + direction * radius, radius };
        if !touches(face, ring)? {
            return Ok(None);
        }
        let (own, others) = (tier.up() - direction, face.chord_to_foot(ring, tier.up()));
        let in_order = if is_west { is_clockwise(own, others)? } else { is_clockwise(others, own)? };
        Ok(if in_order { collapse_at(tier, disc, ring) } else { None })
    })
}

/// Two normals meet only inside an arc, at its centre.
fn at_center(sites: &Arrangement, side: Side) -> Option<Collapse> {
    let support = sites.support(side).filter(|&support| side.is_left() && !sites.figures.is_line(support))?;
    let (tier, disc) = (sites.figures.precision.fast(), Disc::Support(support));
    collapse_at(tier, disc, disc.ring(tier, sites))
}

//! Which wave is straight above a point of the sweep line.
//!
//! It is the first wave whose right breakpoint is to the right of the point. No breakpoint is ever computed for this:
//! the signs of a few polynomials say on which side of it the point is. The tilt rules out a tie.

use crate::arrangement::{Arrangement, Landmark, Side, SiteId};
use crate::collections::{Link, LinkedTree};
use crate::number::{self, Certain, Number, Sign, Tier};
use crate::sweep::guess::RoughPoint;
use crate::sweep::ids::WaveId;
use crate::sweep::oriented_site::{OrientedSite, Ray, WaveProfile, curve_side};
use crate::sweep::predicate_observer::{PredicateObserver, Question, decide_observed};
use crate::sweep::wave::{Track, Wave};

/// The wave straight above `landmark`, which is on the sweep line. `None` if the beach line is empty.
#[inline]
pub(crate) fn wave_above<P: PredicateObserver>(
    sites: &Arrangement,
    observer: P,
    beach_line: &LinkedTree<Wave>,
    landmark: Landmark,
) -> Option<Link> {
    if P::IS_ACTIVE {
        return observed_search(sites, observer, beach_line, landmark);
    }
    let guess = guess_wave_above(sites, beach_line, landmark)?;

    // Two exact tests prove the guess right: the landmark is between the two ends of the wave.
    let ends_further_right = |link: Link| is_left_of_right_end(sites, beach_line, landmark, link);
    if ends_further_right(guess) && beach_line.before(guess).is_none_or(|left| !ends_further_right(left)) {
        Some(guess)
    } else {
        beach_line.first_where(ends_further_right)
    }
}

/// The waves that the search for the wave above `landmark` visits, from the root down.
pub(crate) fn search_path(sites: &Arrangement, beach_line: &LinkedTree<Wave>, landmark: Landmark) -> Vec<WaveId> {
    let mut path = Vec::new();
    beach_line.first_where(|link| {
        path.push(beach_line[link].id);
        is_left_of_right_end(sites, beach_line, landmark, link)
    });
    path
}

/// The textbook's search, with the general predicate at every node, so that the observer sees each comparison.
fn observed_search(
    sites: &Arrangement,
    observer: impl PredicateObserver,
    beach_line: &LinkedTree<Wave>,
    landmark: Landmark,
) -> Option<Link> {
    beach_line.first_where(|link| {
        let Some(right) = beach_line.after(link) else { return true };
        is_left_of_breakpoint(sites, observer, landmark, &beach_line[link], beach_line[right].side)
    })
}

/// The same search in plain `f64`. It is fast, and nearly always right.
#[inline(always)]
fn guess_wave_above(sites: &Arrangement, beach_line: &LinkedTree<Wave>, landmark: Landmark) -> Option<Link> {
    let point = RoughPoint::new(sites, landmark);
    beach_line.first_where(|link| {
        let Some(right) = beach_line.after(link) else { return true };
        let wave = &beach_line[link];
        point.seems_left_of_breakpoint(&wave.rough, &beach_line[right].rough, wave.track == Track::Curve)
    })
}

/// Whether `landmark` is left of the right end of the wave at `link`. The last wave has no end.
#[inline]
fn is_left_of_right_end(sites: &Arrangement, beach_line: &LinkedTree<Wave>, landmark: Landmark, link: Link) -> bool {
    let Some(right) = beach_line.after(link) else { return true };
    let right = beach_line[right].side;
    let left = &beach_line[link];
    let figures = &sites.figures;

    // Among three points, a formula with one error bound for the whole is faster. Points have the lowest ids.
    if let Landmark::Point(point) = landmark
        && left.side.max(right).site().index() < sites.point_count()
        && let foci = [figures.stored(left.side.site()), figures.stored(right.site())]
        && let Ok([square, slope, level]) =
            number::points::wave_difference(figures.stored(point), foci, figures.precision.up())
    {
        figures.precision.count_predicate();
        // These are the coefficients of `is_left_of_crossing`, and none is zero. Where the difference rises, its root
        // is still ahead if it is negative. Where it falls, the rising part is ahead if the parabola opens upwards.
        return if slope == Sign::Positive { level == Sign::Negative } else { square == Sign::Positive };
    }
    is_left_of_breakpoint(sites, (), landmark, left, right)
}

/// Whether `landmark` is left of the breakpoint between the wave `left` and its neighbour, a wave of `right`.
#[inline(never)]
fn is_left_of_breakpoint<P: PredicateObserver>(
    sites: &Arrangement,
    observer: P,
    landmark: Landmark,
    left: &Wave,
    right: Side,
) -> bool {
    let question = |is_left: bool| Question::Breakpoint(landmark, [left.side, right], is_left);
    match left.track {
        Track::Conic(_) => decide_observed!(observer: P, sites, question, |tier| {
            is_left_of_crossing(tier, sites, landmark, left.side, right)
        }),
        Track::Normal(_, point) => decide_observed!(observer: P, sites, question, |tier| {
            is_left_of_normal(tier, sites, landmark, point, curve_side(sites, left.side, right))
        }),
        // This breakpoint is where the sweep line crosses the curve, so the question is on which side of the curve the
        // landmark is.
        Track::Curve => {
            let Some(curve) = sites.heading(left.side) else { return false };
            let is_on_support =
                matches!(landmark, Landmark::Point(point) if sites.is_known_to_lie_on(point, curve.support));
            decide_observed!(observer: P, sites, question, |tier| {
                Ok(sites.figures.side_of_curve_in_tier(tier, landmark, curve, is_on_support)?.is_lt())
            })
        }
        Track::End => true,
    }
}

/// Whether `landmark` is left of the breakpoint at which the waves of two sides cross.
///
/// Let x be the distance to the right of the landmark. The left wave's height less the right wave's is a quadratic,
/// `square·x²/2 + slope·x + level`. The beach line follows the lower of the two waves, so the breakpoint is the root at
/// which this difference rises. The signs of the coefficients say on which side of that root x = 0 is:
///
/// | `square` | `level` | x = 0 is | left of the breakpoint |
/// | --- | --- | --- | --- |
/// | + | − or 0 | between the roots, or on the left one | yes |
/// | − | + or 0 | between the roots, or on the right one | no |
/// | 0 | any | on a rising line | if `level` is − |
/// | + | + | outside the roots | if `slope` is − |
/// | − | − | outside the roots | if `slope` is + |
///
/// A `level` of zero puts x = 0 on the root that is not the breakpoint, as for a point that lies on both supports.
#[inline(always)]
fn is_left_of_crossing<T: Tier>(
    tier: T,
    sites: &Arrangement,
    landmark: Landmark,
    left: Side,
    right: Side,
) -> Certain<bool> {
    let left_site = OrientedSite::of(tier, sites, left);
    let right_site = OrientedSite::of(tier, sites, right);
    let at = sites.figures.place(tier, landmark);
    let left = WaveProfile::of(tier, left_site, at);
    let right = WaveProfile::of(tier, right_site, at);

    // Each coefficient is multiplied by both divisors to avoid dividing, and its sign is then corrected by theirs.
    let sign_of_divisors = left_site.outward() * right_site.outward();
    let level = (left.level * right.divisor - right.level * left.divisor).sign()? * sign_of_divisors;
    let square = match (left.is_curved, right.is_curved) {
        (true, true) => (right.divisor - left.divisor).sign()? * sign_of_divisors,
        (true, false) => left_site.outward(),
        (false, true) => -right_site.outward(),
        (false, false) => Sign::Zero,
    };
    if square != level {
        // The first three rows of the table.
        return Ok(level < square);
    }
    let slope = (left.slope * right.divisor - right.slope * left.divisor).sign()? * sign_of_divisors;
    Ok(slope != square)
}

/// Whether `landmark` is left of the breakpoint that runs along the normal from `point` into the side `curve`.
///
/// That breakpoint is `origin + t·direction`, with t equal to its height above the sweep line. With `offset` from the
/// landmark to the origin, that gives t = offset·up / (1 − direction·up). A vector v goes `v × up` to the right.
#[inline(always)]
fn is_left_of_normal<T: Tier>(
    tier: T,
    sites: &Arrangement,
    landmark: Landmark,
    point: SiteId,
    curve: Side,
) -> Certain<bool> {
    let up = tier.up();
    let Ray { origin, direction } = Ray::normal(tier, sites, point, curve);
    let offset = origin - sites.figures.place(tier, landmark);

    // How far the breakpoint is to the right of the landmark, times the denominator of t, which is positive.
    let denominator = tier.constant(1.0) - direction.dot(up);
    let to_the_right = offset.cross(up) * denominator + direction.cross(up) * offset.dot(up);
    Ok(to_the_right.sign()? == Sign::Positive)
}

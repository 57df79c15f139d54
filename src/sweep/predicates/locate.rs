//! Which wave is straight above a point of the sweep line.
//!
//! It is the first wave whose right breakpoint is to the right of the point. No breakpoint is ever computed for this:
//! the signs of a few polynomials say on which side of it the point is. The tilt rules out a tie.

use crate::arrangement::{Arrangement, Landmark, Side, SiteId};
use crate::collections::{Link, LinkedTree};
use crate::number::{self, Certain, Number, Sign, Tier, decide};
use crate::sweep::guess::RoughPoint;
use crate::sweep::ids::WaveId;
use crate::sweep::oriented_site::{OrientedSite, Ray, WaveProfile, curve_side};
use crate::sweep::predicate_observer::{Breakpoint, PredicateObserver, Question};
use crate::sweep::wave::{Track, Wave};

/// The wave straight above `landmark`, which is on the sweep line. `None` if the beach line is empty.
#[inline]
pub(crate) fn wave_above<P: PredicateObserver>(
    sites: &Arrangement,
    predicate_observer: P,
    beach_line: &LinkedTree<Wave>,
    landmark: Landmark,
) -> Option<Link> {
    if P::IS_ACTIVE {
        return observed_search(sites, predicate_observer, beach_line, landmark);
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

/// The textbook's search, with the general predicate at every node, so that the predicate observer sees each
/// comparison.
fn observed_search(
    sites: &Arrangement,
    predicate_observer: impl PredicateObserver,
    beach_line: &LinkedTree<Wave>,
    landmark: Landmark,
) -> Option<Link> {
    beach_line.first_where(|link| {
        let Some(right) = beach_line.after(link) else { return true };
        let left = &beach_line[link];
        let breakpoint = Breakpoint { left: left.side, right: beach_line[right].side, track: left.track };
        let is_left = is_left_of_breakpoint(sites, landmark, left, breakpoint.right);
        predicate_observer.observe(Question::Breakpoint(landmark, breakpoint, is_left));
        is_left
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

    // Points have the lowest ids, so both waves belong to points if the greater of their sides does.
    if let Landmark::Point(point) = landmark
        && left.side.max(right).site().index() < sites.point_count()
        && let Ok(is_left) = is_left_of_crossing_of_points(sites, point, left.side.site(), right.site())
    {
        return is_left;
    }
    is_left_of_breakpoint(sites, landmark, left, right)
}

/// A short cut for [`is_left_of_crossing`] where the landmark and both sites are points. It has the same coefficients,
/// but from a faster formula in `f64`, which gives up unless all three are surely not zero.
#[inline(always)]
fn is_left_of_crossing_of_points(sites: &Arrangement, point: SiteId, left: SiteId, right: SiteId) -> Certain<bool> {
    let figures = &sites.figures;
    let foci = [figures.stored(left), figures.stored(right)];
    let [quadratic, linear, constant] =
        number::points::wave_difference(figures.stored(point), foci, figures.precision.up())?;
    figures.precision.count_predicate();

    // The difference of the two waves is a parabola, and the breakpoint is the root on its rising half.
    if linear == Sign::Positive {
        // The point is at the rising half, so it is left of that root if the difference is still negative.
        Ok(constant == Sign::Negative)
    } else {
        // The point is at the falling half, which is the left half if the parabola opens upwards.
        Ok(quadratic == Sign::Positive)
    }
}

/// Whether `landmark` is left of the breakpoint between the wave `left` and its neighbour, a wave of `right`.
#[inline(never)]
fn is_left_of_breakpoint(sites: &Arrangement, landmark: Landmark, left: &Wave, right: Side) -> bool {
    let precision = &sites.figures.precision;
    match left.track {
        Track::Conic(_) => decide!(precision, |tier| { is_left_of_crossing(tier, sites, landmark, left.side, right) }),
        Track::Normal(_, point) => decide!(precision, |tier| {
            is_left_of_normal(tier, sites, landmark, point, curve_side(sites, left.side, right))
        }),
        // This breakpoint is where the sweep line crosses the curve, so the question is on which side of the curve the
        // landmark is.
        Track::Curve => {
            let Some(curve) = sites.heading(left.side) else { return false };
            let is_on_support =
                matches!(landmark, Landmark::Point(point) if sites.is_known_to_lie_on(point, curve.support));
            decide!(precision, |tier| {
                Ok(sites.figures.side_of_curve_in_tier(tier, landmark, curve, is_on_support)?.is_lt())
            })
        }
        Track::End => true,
    }
}

/// Whether `landmark` is left of the breakpoint at which the waves of two sides cross.
///
/// Let x be the distance to the right of the landmark. The left wave's height less the right wave's is a quadratic,
/// `quadratic·x²/2 + linear·x + constant`. The beach line follows the lower of the two waves, so the breakpoint is the
/// root at which this difference rises. The signs of the coefficients say on which side of that root x = 0 is:
///
/// | `quadratic` | `constant` | x = 0 is | left of the breakpoint |
/// | --- | --- | --- | --- |
/// | + | − or 0 | between the roots, or on the left one | yes |
/// | − | + or 0 | between the roots, or on the right one | no |
/// | 0 | − | left of the root of a rising line | yes |
/// | 0 | + | right of the root of a rising line | no |
/// | + | + | outside the roots | if `linear` is − |
/// | − | − | outside the roots | if `linear` is + |
///
/// A `constant` of zero puts x = 0 on the root that is not the breakpoint, as for a point that lies on both supports.
/// `quadratic` and `constant` are not both zero: x = 0 would then be the breakpoint itself, which the tilt rules out.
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
    let left = WaveProfile::of(tier, left_site, at, tier.up());
    let right = WaveProfile::of(tier, right_site, at, tier.up());

    // Each coefficient is multiplied by both divisors to avoid dividing, and its sign is then corrected by theirs.
    let sign_of_divisors = left_site.outward() * right_site.outward();
    let constant = (left.constant * right.divisor - right.constant * left.divisor).sign()? * sign_of_divisors;
    let quadratic = match (left.is_curved, right.is_curved) {
        (true, true) => (right.divisor - left.divisor).sign()? * sign_of_divisors,
        (true, false) => left_site.outward(),
        (false, true) => -right_site.outward(),
        (false, false) => Sign::Zero,
    };

    use Sign::{Negative, Positive, Zero};
    match (quadratic, constant) {
        (Positive, Negative | Zero) | (Zero, Negative) => Ok(true),
        (Negative, Positive | Zero) | (Zero, Positive) => Ok(false),
        (Positive, Positive) | (Negative, Negative) | (Zero, Zero) => {
            // Left of both roots, a parabola falls if it opens upwards, and rises if it opens downwards.
            let linear = (left.linear * right.divisor - right.linear * left.divisor).sign()? * sign_of_divisors;
            Ok(linear != quadratic)
        }
    }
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

//! Exact answers for points that are whole steps apart, of which grids ask many.

use crate::arrangement::{Arrangement, Side};
use crate::number::{Approx, Sign};

/// The offset from `origin` to `side`, if both are exact points, and it is whole and below 2³⁰ along each axis.
#[inline(always)]
fn offset(sites: &Arrangement, origin: Side, side: Side) -> Option<[i64; 2]> {
    if origin.max(side).site().index() >= sites.point_count() {
        return None;
    }
    let (from, to) = (sites.figures.stored(origin.site()), sites.figures.stored(side.site()));
    let along = |from: Approx, to: Approx| {
        let (difference, whole) = (to.value - from.value, (to.value - from.value) as i32);
        // A difference that gives back both operands was not rounded.
        let is_unrounded = (from.value + difference == to.value) & (to.value - difference == from.value);
        let is_small_and_whole = (f64::from(whole) == difference) & (whole.unsigned_abs() < 1 << 30);
        (from.is_exact() & to.is_exact() & is_unrounded & is_small_and_whole).then_some(i64::from(whole))
    };
    Some([along(from[0], to[0])?, along(from[1], to[1])?])
}

#[inline(always)]
fn cross(a: [i64; 2], b: [i64; 2]) -> i64 {
    a[0] * b[1] - a[1] * b[0]
}

/// How a path through three points turns; positive is counter-clockwise. `None` if they are not whole and near.
#[inline(always)]
pub(super) fn turn(sites: &Arrangement, [a, b, c]: [Side; 3]) -> Option<Sign> {
    Some(cross(offset(sites, a, b)?, offset(sites, a, c)?).cmp(&0).into())
}

/// Whether the points `others` are known to lie on the circle through the points `circle`.
pub(super) fn are_cocircular(sites: &Arrangement, circle: [Side; 3], others: [Side; 3]) -> bool {
    let [Some(b), Some(c)] = [offset(sites, circle[0], circle[1]), offset(sites, circle[0], circle[2])] else {
        return false;
    };
    // Each product is below 2¹²², so their sum fits.
    let term = |p: [i64; 2], q: [i64; 2], r: [i64; 2]| i128::from(p[0] * p[0] + p[1] * p[1]) * i128::from(cross(q, r));
    others.into_iter().filter(|other| !circle.contains(other)).all(|other| {
        offset(sites, circle[0], other).is_some_and(|d| term(b, c, d) + term(c, d, b) + term(d, b, c) == 0)
    })
}

//! Exact answers for points with whole coordinates, of which grids ask many.

use crate::arrangement::{Arrangement, Side};
use crate::number::Sign;

/// The offset from `origin` to `side`, if both are points with whole coordinates and it is below 2³⁰ along each axis.
#[inline(always)]
fn offset(sites: &Arrangement, origin: Side, side: Side) -> Option<[i64; 2]> {
    let whole = |side: Side| {
        let [x, y] = (side.site().index() < sites.point_count()).then(|| sites.figures.stored(side.site()))?;
        let integers = [x.value as i64, y.value as i64];
        let small = x.value.abs().max(y.value.abs()) < 9e15;
        let exact = x.is_exact() && y.is_exact() && integers[0] as f64 == x.value && integers[1] as f64 == y.value;
        (small && exact).then_some(integers)
    };
    let (from, to) = (whole(origin)?, whole(side)?);
    let offset = [to[0] - from[0], to[1] - from[1]];
    offset.iter().all(|part| part.abs() < 1 << 30).then_some(offset)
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
    let [Some(b), Some(c)] = [circle[1], circle[2]].map(|side| offset(sites, circle[0], side)) else { return false };
    // Each product is below 2¹²², so their sum fits.
    let term = |p: [i64; 2], q: [i64; 2], r: [i64; 2]| i128::from(p[0] * p[0] + p[1] * p[1]) * i128::from(cross(q, r));
    others.into_iter().filter(|other| !circle.contains(other)).all(|other| {
        offset(sites, circle[0], other).is_some_and(|d| term(b, c, d) + term(c, d, b) + term(d, b, c) == 0)
    })
}

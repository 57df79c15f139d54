//! Exact answers for points that are whole steps apart.
//!
//! A grid is full of points in a line and on a circle. `f64` with an error bound cannot prove such a tie, and the wider
//! tiers are slow; integers prove it at once.

use crate::arrangement::{Arrangement, Side};
use crate::number::{Approx, Sign};

/// Coordinates of an offset stay below this, so that a cross product fits an `i64` and the in-circle test an `i128`.
const OFFSET_LIMIT: u32 = 1 << 30;

/// The difference of two points.
#[derive(Clone, Copy)]
struct WholeOffset {
    x: i64,
    y: i64,
}

impl WholeOffset {
    /// `None` unless both sides are points, and the offset is exact, whole and within [`OFFSET_LIMIT`].
    #[inline(always)]
    fn between(sites: &Arrangement, from: Side, to: Side) -> Option<Self> {
        // Points have the lowest ids.
        if from.max(to).site().index() >= sites.point_count() {
            return None;
        }
        let from = sites.figures.stored(from.site());
        let to = sites.figures.stored(to.site());
        Some(Self { x: whole_difference(from[0], to[0])?, y: whole_difference(from[1], to[1])? })
    }

    #[inline(always)]
    fn cross(self, other: Self) -> i64 {
        self.x * other.y - self.y * other.x
    }

    /// The squared length.
    #[inline(always)]
    fn square(self) -> i64 {
        self.x * self.x + self.y * self.y
    }
}

/// `to − from`, if it is exact, whole and within [`OFFSET_LIMIT`]. The tests are joined by `&` to leave one branch.
#[inline(always)]
fn whole_difference(from: Approx, to: Approx) -> Option<i64> {
    let difference = to.value - from.value;
    let whole = difference as i32;
    // A difference that gives back both operands was not rounded.
    let is_unrounded = (from.value + difference == to.value) & (to.value - difference == from.value);
    let is_small_and_whole = (f64::from(whole) == difference) & (whole.unsigned_abs() < OFFSET_LIMIT);
    (from.is_exact() & to.is_exact() & is_unrounded & is_small_and_whole).then_some(i64::from(whole))
}

/// How a path through three points turns; positive is counter-clockwise. `None` if integers cannot tell.
#[inline(always)]
pub(super) fn turn(sites: &Arrangement, [a, b, c]: [Side; 3]) -> Option<Sign> {
    let to_b = WholeOffset::between(sites, a, b)?;
    let to_c = WholeOffset::between(sites, a, c)?;
    Some(to_b.cross(to_c).cmp(&0).into())
}

/// Whether the points `others` all lie on the circle through the points `circle`. Also false if integers cannot tell.
pub(super) fn are_cocircular(sites: &Arrangement, circle: [Side; 3], others: [Side; 3]) -> bool {
    let offset_to = |side: Side| WholeOffset::between(sites, circle[0], side);
    let Some(b) = offset_to(circle[1]) else { return false };
    let Some(c) = offset_to(circle[2]) else { return false };
    let is_on_circle = |side: Side| offset_to(side).is_some_and(|d| in_circle_determinant(b, c, d) == 0);
    others.into_iter().all(|other| circle.contains(&other) || is_on_circle(other))
}

/// The determinant with the row `x, y, x² + y²` for each offset, expanded along its last column. It is zero exactly if
/// the three points and the origin lie on one circle or line.
#[inline(always)]
fn in_circle_determinant(b: WholeOffset, c: WholeOffset, d: WholeOffset) -> i128 {
    // Each term is below 2¹²², so their sum fits.
    let term = |p: WholeOffset, q: WholeOffset, r: WholeOffset| i128::from(p.square()) * i128::from(q.cross(r));
    term(b, c, d) + term(c, d, b) + term(d, b, c)
}

//! The two formulas that a sweep of points spends its time in, each with one bound for the whole formula in place of a
//! running one. They give the answers of the generic predicates, or none.
//!
//! Below, u is one rounding, |v| is the sum of the magnitudes of a vector's coordinates, and δ bounds the error of each
//! coordinate of a difference of two points. Every constant is rounded up by enough to cover the terms in u² and the
//! rounding of the bound itself.

use super::approx::{ROUNDING, SLACK, UNDERFLOW};
use super::{Approx, Certain, Sign, Uncertain, Vector};

type Stored = [Approx; 2];

/// A difference of two points.
#[derive(Clone, Copy)]
struct Offset {
    x: f64,
    y: f64,
    /// δ
    error: f64,
    /// Not below |v|, neither as computed nor in truth.
    size: f64,
}

impl Offset {
    #[inline(always)]
    fn new(from: &Stored, to: &Stored) -> Self {
        let (x, y) = (to[0].value - from[0].value, to[1].value - from[1].value);
        let size = x.abs() + y.abs();
        let error = (from[0].error + to[0].error) + (from[1].error + to[1].error) + size * ROUNDING;
        Self { x, y, error, size: size + 2.0 * error }
    }

    #[inline(always)]
    fn square(self) -> f64 {
        self.x * self.x + self.y * self.y
    }
}

/// The centre and radius of the circle through three points, and the height at which the sweep line leaves it; or `None`
/// if the points do not turn clockwise.
#[inline(always)]
pub(crate) fn circle_event([a, b, c]: [&Stored; 3], up: Vector<Approx>) -> Certain<Option<([Approx; 3], Approx)>> {
    let (p, q) = (Offset::new(b, a), Offset::new(b, c));
    let (both, area) = (p.size + q.size, p.size * q.size);
    // Errors in p and q change their cross product by δp|q| + δq|p|, and it is rounded twice.
    let turn = p.x * q.y - p.y * q.x;
    let turn_error = (p.error * q.size + q.error * p.size + 2.1 * ROUNDING * area) * SLACK + UNDERFLOW;
    if turn < -turn_error {
        return Ok(None);
    }
    // A coordinate of p·q² − q·p² changes by δp(|q|² + 2|p||q|) + δq(|p|² + 2|p||q|), and is rounded four times.
    let (p_square, q_square, factor) = (p.square(), q.square(), 0.5 / turn);
    let (x, y) = ((q.y * p_square - p.y * q_square) * factor, (p.x * q_square - q.x * p_square) * factor);
    let numerator_error = (p.error * q.size + q.error * p.size) * 2.0 * both + 4.1 * ROUNDING * area * both + UNDERFLOW;
    // The divisor is at least seven eighths of itself, and dividing rounds twice.
    let spoke = x.abs() + y.abs();
    let spoke_error =
        (numerator_error + 2.0 * spoke * turn_error) * (1.15 * factor) + 2.1 * ROUNDING * spoke + UNDERFLOW;
    let (center_x, center_y, radius) = (b[0].value + x, b[1].value + y, (x * x + y * y).sqrt());
    let center = center_x.abs() + center_y.abs();
    let center_error = spoke_error + b[0].error + b[1].error + ROUNDING * center;
    let radius_error = 1.5 * spoke_error + 2.1 * ROUNDING * radius;
    // |up| is at most √2, and the height is rounded three times.
    let height = center_x * up.x.value + center_y * up.y.value - radius;
    let height_error =
        1.5 * center_error + radius_error + (up.x.error + up.y.error + 3.1 * ROUNDING) * (center + radius);
    if turn > 8.0 * turn_error && turn < f64::MAX && height_error < f64::MAX {
        let circle = [
            Approx::new(center_x, center_error),
            Approx::new(center_y, center_error),
            Approx::new(radius, radius_error),
        ];
        Ok(Some((circle, Approx::new(height, height_error))))
    } else {
        Err(Uncertain)
    }
}

/// The signs of the square, slope and level coefficients of the west point's wave less the east point's, as a quadratic
/// in the distance along the sweep line from `at`.
#[inline(always)]
pub(crate) fn wave_difference(at: &Stored, [west, east]: [&Stored; 2], up: Vector<Approx>) -> Certain<[Sign; 3]> {
    let (w, e) = (Offset::new(at, west), Offset::new(at, east));
    let turned = |v: Offset| {
        // A turned coordinate is at most |v|, and off by √2·δ, by the error of `up`, and by two roundings.
        let error = 1.5 * v.error + (up.x.error + up.y.error + 2.1 * ROUNDING) * v.size;
        (v.x * up.y.value - v.y * up.x.value, v.x * up.x.value + v.y * up.y.value, error)
    };
    let ((w_along, w_above, w_error), (e_along, e_above, e_error)) = (turned(w), turned(e));
    // Each error is over three roundings of its size, so a factor of two or three covers the roundings below as well.
    let mixed = w_error * e.size + e_error * w.size;
    let values =
        [e_above - w_above, e_along * w_above - w_along * e_above, w.square() * e_above - e.square() * w_above];
    let errors = [1.5 * (w_error + e_error), 3.0 * mixed + UNDERFLOW, 3.0 * mixed * (w.size + e.size) + UNDERFLOW];
    let is_sure = |index: usize| (values[index].abs() > errors[index]) & (values[index].abs() < f64::MAX);
    let sign = |index: usize| Sign::positive_if(values[index] > 0.0);
    if is_sure(0) & is_sure(1) & is_sure(2) { Ok([sign(0), sign(1), sign(2)]) } else { Err(Uncertain) }
}

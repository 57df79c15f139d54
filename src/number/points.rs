//! The two formulas in which a sweep of points spends its time, each with one error bound for the whole formula.
//!
//! That is cheaper than the running bound of [`Approx`]. They give the answers of the generic predicates, or none.
//!
//! In the comments, u is one rounding, |v| is the sum of the magnitudes of a vector's coordinates, and δv bounds the
//! error of each of them. Every factor is rounded up, 2 to 2.1 and √2 to 1.5, which covers the terms in u² and the
//! rounding of the bound itself.

use super::approx::{Approx, ROUNDING, SLACK, UNDERFLOW};
use super::vector::Vector;
use super::{Certain, Sign, Uncertain};

/// The coordinates of a point, as the arrangement stores them.
type StoredPoint = [Approx; 2];

/// The vector v from one point to another.
#[derive(Clone, Copy)]
struct Displacement {
    x: f64,
    y: f64,
    /// δv
    error: f64,
    /// Not below |v|, neither as computed nor in truth.
    size: f64,
}

/// A [`Displacement`] in the frame of the sweep line.
#[derive(Clone, Copy)]
struct SweepCoordinates {
    /// To the right along the line.
    along: f64,
    above: f64,
    /// Bounds the error of each of the two.
    error: f64,
}

impl Displacement {
    #[inline(always)]
    fn new([from_x, from_y]: &StoredPoint, [to_x, to_y]: &StoredPoint) -> Self {
        let x = to_x.value - from_x.value;
        let y = to_y.value - from_y.value;
        let size = x.abs() + y.abs();
        let inherited = (from_x.error + to_x.error) + (from_y.error + to_y.error);
        let error = inherited + size * ROUNDING;
        Self { x, y, error, size: size + 2.0 * error }
    }

    #[inline(always)]
    fn length_squared(self) -> f64 {
        self.x * self.x + self.y * self.y
    }

    #[inline(always)]
    fn in_sweep_frame(self, up: Vector<Approx>) -> SweepCoordinates {
        SweepCoordinates {
            along: self.x * up.y.value - self.y * up.x.value,
            above: self.x * up.x.value + self.y * up.y.value,
            // A rotated coordinate is at most |v|. It is off by √2·δv, by the error of `up`, and by two roundings.
            error: 1.5 * self.error + (up.x.error + up.y.error + 2.1 * ROUNDING) * self.size,
        }
    }
}

/// The circle through three points as `[x, y, radius]`, and the height at which the sweep line leaves it.
///
/// It is `None` if the points turn counter-clockwise, and uncertain if they are in line or nearly so.
///
/// With p = a − b and q = c − b, the centre is at b + (p·q² − q·p²)⊥ / (2 p × q), where ⊥ is a quarter turn
/// counter-clockwise.
#[inline(always)]
pub(crate) fn circle_event([a, b, c]: [&StoredPoint; 3], up: Vector<Approx>) -> Certain<Option<([Approx; 3], Approx)>> {
    let p = Displacement::new(b, a);
    let q = Displacement::new(b, c);
    let sum_of_sizes = p.size + q.size;
    let product_of_sizes = p.size * q.size;

    // p × q is positive if a, b, c turn clockwise. It inherits δp|q| + δq|p|, and is rounded twice.
    let cross = p.x * q.y - p.y * q.x;
    let inherited = p.error * q.size + q.error * p.size;
    let cross_error = (inherited + 2.1 * ROUNDING * product_of_sizes) * SLACK + UNDERFLOW;
    if cross < -cross_error {
        return Ok(None);
    }

    // A coordinate of p·q² − q·p² inherits δp(|q|² + 2|p||q|) + δq(|p|² + 2|p||q|), which is at most
    // 2(δp|q| + δq|p|)(|p| + |q|). It is rounded four times.
    let p_squared = p.length_squared();
    let q_squared = q.length_squared();
    let numerator_x = q.y * p_squared - p.y * q_squared;
    let numerator_y = p.x * q_squared - q.x * p_squared;
    let numerator_error = inherited * 2.0 * sum_of_sizes + 4.1 * ROUNDING * product_of_sizes * sum_of_sizes + UNDERFLOW;

    // The offset from b to the centre has the bound of any quotient. The true divisor is at least 7/8 of the computed
    // one, as is checked at the end, and 1.15 is 8/7 rounded up. Multiplying by a reciprocal rounds twice.
    let reciprocal = 0.5 / cross;
    let offset_x = numerator_x * reciprocal;
    let offset_y = numerator_y * reciprocal;
    let offset_size = offset_x.abs() + offset_y.abs();
    let offset_inherited = (numerator_error + 2.0 * offset_size * cross_error) * (1.15 * reciprocal);
    let offset_error = offset_inherited + 2.1 * ROUNDING * offset_size + UNDERFLOW;

    let [b_x, b_y] = b;
    let center_x = b_x.value + offset_x;
    let center_y = b_y.value + offset_y;
    let center_size = center_x.abs() + center_y.abs();
    let center_error = offset_error + b_x.error + b_y.error + ROUNDING * center_size;

    // An error in each coordinate changes a length by at most √2 times as much.
    let radius = (offset_x * offset_x + offset_y * offset_y).sqrt();
    let radius_error = 1.5 * offset_error + 2.1 * ROUNDING * radius;

    // |up| is at most √2, and the height is rounded three times.
    let height = center_x * up.x.value + center_y * up.y.value - radius;
    let height_error =
        1.5 * center_error + radius_error + (up.x.error + up.y.error + 3.1 * ROUNDING) * (center_size + radius);

    // An overflow leaves infinity or NaN, and either fails one of these comparisons.
    if cross > 8.0 * cross_error && cross < f64::MAX && height_error < f64::MAX {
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

/// The signs of the quadratic, linear and constant coefficients of the left point's parabola minus the right point's.
///
/// The sweep line passes through `origin`, and t is the distance from there along the line. A point v that lies s along
/// and h above it has the parabola (t² − 2st + v²) / 2h. So the difference for the points l and r, times 2·hₗ·hᵣ, is
///
/// ```text
/// (hᵣ − hₗ)·t²  +  2(sᵣ·hₗ − sₗ·hᵣ)·t  +  (l²·hᵣ − r²·hₗ)
/// ```
///
/// It is uncertain if any of the three may be zero.
#[inline(always)]
pub(crate) fn wave_difference(
    origin: &StoredPoint,
    [left, right]: [&StoredPoint; 2],
    up: Vector<Approx>,
) -> Certain<[Sign; 3]> {
    let to_left = Displacement::new(origin, left);
    let to_right = Displacement::new(origin, right);
    let l = to_left.in_sweep_frame(up);
    let r = to_right.in_sweep_frame(up);

    let quadratic = r.above - l.above;
    let linear = r.along * l.above - l.along * r.above;
    let constant = to_left.length_squared() * r.above - to_right.length_squared() * l.above;

    // The error of a rotated coordinate is over three roundings of its vector's size. So the factors 1.5 and 3, which
    // are larger than the inherited errors need, cover the roundings of these three lines as well.
    let product_error = l.error * to_right.size + r.error * to_left.size;
    let quadratic_error = 1.5 * (l.error + r.error);
    let linear_error = 3.0 * product_error + UNDERFLOW;
    let constant_error = 3.0 * product_error * (to_left.size + to_right.size) + UNDERFLOW;

    // With `&` in place of `&&`, all this is one branch.
    let is_certain = |value: f64, error: f64| (value.abs() > error) & (value.abs() < f64::MAX);
    if is_certain(quadratic, quadratic_error) & is_certain(linear, linear_error) & is_certain(constant, constant_error)
    {
        let sign = |value: f64| Sign::positive_if(value > 0.0);
        Ok([sign(quadratic), sign(linear), sign(constant)])
    } else {
        Err(Uncertain)
    }
}

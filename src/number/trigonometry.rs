//! The sine and cosine of the sweep angle, to any number of bits.

use super::ball::Ball;

/// The series is summed for an angle below 2⁻⁸, where each term is less than 1/256 of the one before.
const SMALL_ANGLE_BITS: i64 = 8;

/// Doubling an angle multiplies the errors of its sine and cosine by about four, and rounds them again.
const BITS_LOST_BY_DOUBLING: u32 = 3;

/// Covers the roundings within the series.
const SPARE_BITS: u32 = 32;

/// The unit vector (−sin, cos), which points against the motion of a sweep line that is turned by `angle`.
pub(super) fn up_vector(angle: f64, width: u32) -> [Ball; 2] {
    let (sin, cos) = sin_cos(angle, width);
    [sin.negated(), cos]
}

/// The sine and cosine of any finite `angle`.
///
/// The angle is halved until it is small, which is exact and needs no digits of π. The results for the small angle are
/// then doubled back up.
pub(super) fn sin_cos(angle: f64, width: u32) -> (Ball, Ball) {
    let angle = Ball::exact(angle);
    let halvings = (angle.magnitude().log2() + 1 + SMALL_ANGLE_BITS).max(0);
    let working_width = width + BITS_LOST_BY_DOUBLING * halvings as u32 + SPARE_BITS;

    let (mut sin, mut cos) = taylor_series(&angle.scaled(-halvings), working_width);
    for _ in 0..halvings {
        // sin 2x = 2 sin x cos x, and cos 2x = 1 − 2 sin² x.
        let twice_sin_squared = sin.product(&sin, working_width).scaled(1);
        sin = sin.product(&cos, working_width).scaled(1);
        cos = Ball::exact(1.0).difference(&twice_sin_squared, working_width);
    }
    (sin.rounded_to(width), cos.rounded_to(width))
}

/// sin x = x − x³/3! + … and cos x = 1 − x²/2! + …, for a small x.
fn taylor_series(x: &Ball, width: u32) -> (Ball, Ball) {
    let mut sin = Ball::exact(0.0);
    let mut cos = Ball::exact(1.0);
    let negligible_log2 = x.magnitude().log2() - i64::from(width);

    // xⁿ/n!, which goes to the two series in turn.
    let mut term = Ball::exact(1.0);
    for n in 1_u32.. {
        term = term.product(x, width).quotient(&Ball::exact(n.into()), width);
        match n % 4 {
            1 => sin = sin.sum(&term, width),
            2 => cos = cos.difference(&term, width),
            3 => sin = sin.difference(&term, width),
            _ => cos = cos.sum(&term, width),
        }
        if term.magnitude().log2() <= negligible_log2 {
            break;
        }
    }

    // The terms shrink so fast that the last one is larger than all the rest together.
    sin.add_error(term.magnitude());
    cos.add_error(term.magnitude());
    (sin, cos)
}

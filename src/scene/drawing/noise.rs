//! Takes the noise of rounding out of computed coordinates, so that a quarter turn is exact and 0.1 + 0.2 meets 0.3.

use std::ops::Range;

use crate::geometry::Point;

/// A number that someone typed is taken to have no more digits than this.
const TYPED_DIGITS: i32 = 12;

/// The error that a few operations leave, as a share of their largest operand.
const NOISE: f64 = 8.0 * f64::EPSILON;

/// At these scales the power of ten that makes those digits whole is from 10 to 1e21, and so exact in an `f64`.
const SCALES: Range<f64> = 1e-10..1e11;

/// The short decimal that `number` differs from only by noise; or `number` itself, if there is none.
///
/// `scale` is the size of the operands that it was computed from. A difference of large numbers has their noise.
pub(super) fn denoised(number: f64, scale: f64) -> f64 {
    let scale = scale.max(number.abs());
    if !SCALES.contains(&scale) {
        return number;
    }
    let digits_before_point = scale.log10().floor() as i32 + 1;
    let power = 10_f64.powi(TYPED_DIGITS - digits_before_point);
    // Adding zero turns −0 into 0.
    let decimal = (number * power).round() / power + 0.0;
    if (decimal - number).abs() <= NOISE * scale { decimal } else { number }
}

/// The same for a point. A rotation mixes its coordinates, so each has the noise of the larger.
pub(super) fn denoised_point(point: Point, scale: f64) -> Point {
    let scale = scale.max(point.x.abs()).max(point.y.abs());
    Point::new(denoised(point.x, scale), denoised(point.y, scale))
}

//! Rounding and adding as a person does it, in decimals.
//!
//! The engine takes a number to mean the shortest decimal that prints it. So shapes that are to touch exactly need
//! coordinates whose decimals are right, and the rounding error of `f64` arithmetic must not get into them.

use beachline::geometry::SMALLEST;
use beachline::{Point, Shape, Vec2};

/// The number with `places` decimal places that is nearest to `value`. Negative places round to tens, hundreds and so
/// on.
///
/// It is zero if it would be too small for a scene, and for NaN.
pub fn rounded(value: f64, places: i32) -> f64 {
    // Parsing a decimal gives the `f64` that is nearest to it, which scaling by a power of ten does not always do.
    let decimal = match usize::try_from(places) {
        Ok(places) => format!("{value:.places$}"),
        Err(_) => format!("{}e{}", (value * 10_f64.powi(places)).round(), -places),
    };
    decimal.parse().map_or(0.0, zero_if_tiny)
}

/// Zero for a number that is too small for a scene.
pub fn zero_if_tiny(value: f64) -> f64 {
    if value.abs() >= SMALLEST { value } else { 0.0 }
}

/// `shape` moved by `by` as decimals add, so that 0.1 moved by 0.2 is 0.3, and shapes that touch still do.
pub fn shifted(shape: Shape, by: Vec2) -> Shape {
    shape.map_points(|point| Point::new(decimal_sum(point.x, by.x), decimal_sum(point.y, by.y)))
}

fn decimal_sum(value: f64, change: f64) -> f64 {
    if change == 0.0 {
        return value;
    }
    // A sum has no more places than the longer of its terms.
    rounded(value + change, places_of(value).max(places_of(change)))
}

/// How many digits the shortest decimal for `value` has after its point.
fn places_of(value: f64) -> i32 {
    value.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moving_adds_decimals() {
        let moved = shifted(Shape::Point { at: Point::new(0.1, 1.1) }, Vec2::new(0.2, -1.1));
        assert_eq!(moved, Shape::Point { at: Point::new(0.3, 0.0) });
    }
}

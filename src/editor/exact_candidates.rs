//! Guesses at decimals that lie exactly on a line or a circle.
//!
//! Hardly any point that `f64` arithmetic puts on a curve is exactly on it. These functions list the few that may be,
//! shortest decimals first. The caller puts them to an exact test.

use std::f64::consts::FRAC_PI_2;

use beachline::{Point, Vec2};

use super::decimals::rounded;
use super::snap::Snap;

/// The search for a short decimal tries fewer than this many decimal places beyond the places that the screen shows.
const MOST_EXTRA_PLACES: i32 = 14;

/// A short decimal may differ from the computed number by this fraction of a pixel, plus [`NOISE_OF_A_NUMBER`].
const NOISE_OF_A_PIXEL: f64 = 1e-9;
/// The rounding error that a computed number may have, as a fraction of that number.
const NOISE_OF_A_NUMBER: f64 = 1e-14;

/// A candidate on a segment lies a fraction of the way along it. That fraction has up to this many decimal places.
const MOST_PLACES_OF_A_FRACTION: i32 = 7;
/// A point is turned by up to this many angles of the 3-4-5 triangle, either way. Each adds a decimal place.
const MOST_TURNS: i32 = 10;
/// A turned point keeps this many significant digits. The rest are rounding error.
const TRUSTED_DIGITS: i32 = 13;

/// The shortest decimal that differs from `value` only by rounding error, if there is one; and then `value` itself.
pub fn numbers_near(value: f64, snap: Snap) -> impl Iterator<Item = f64> {
    let noise = NOISE_OF_A_PIXEL * snap.pixel + NOISE_OF_A_NUMBER * value.abs();
    let roundings = (0..MOST_EXTRA_PLACES).map(move |extra| rounded(value, snap.places() + extra));
    let shortest = roundings.filter(move |rounding| (rounding - value).abs() <= noise).take(1);
    shortest.chain([value])
}

/// [`numbers_near`] for both coordinates. There is always at least one.
pub fn points_near(point: Point, snap: Snap) -> impl Iterator<Item = Point> {
    numbers_near(point.x, snap).zip(numbers_near(point.y, snap)).map(Point::from)
}

/// Points of the line through two decimal points that come ever closer to `near`.
///
/// A decimal fraction of the way from one decimal point to another is a decimal point too.
pub fn points_on_line([from, to]: [Point; 2], near: Point, snap: Snap) -> impl Iterator<Item = Point> {
    let along = to - from;
    let fraction = (near - from).dot(along) / along.dot(along);
    let points = (1..=MOST_PLACES_OF_A_FRACTION).map(move |places| from.lerp(to, rounded(fraction, places)));
    points.filter_map(move |point| points_near(point, snap).next())
}

/// Points all around the circle about `center` that the `known` points lie on.
///
/// They are the known points and their mirror images, turned by angles whose sine and cosine are decimals.
pub fn points_on_circle(center: Point, known: &[Point]) -> impl Iterator<Item = Point> + use<> {
    let mut radii = Vec::new();
    for &point in known {
        let radius = point - center;
        radii.push(radius);
        radii.push(Vec2::new(radius.x, -radius.y));
    }
    let mut points = Vec::new();
    for Vec2 { x: cos, y: sin } in decimal_rotations() {
        for &radius in &radii {
            points.push(center + radius * cos + radius.perp() * sin);
        }
    }
    points.into_iter().map(move |point| without_rounding_error(point, center))
}

/// Unit vectors whose coordinates are decimals, shortest first.
///
/// One angle of the 3-4-5 triangle has the cosine 0.6 and the sine 0.8. By the addition formulas its multiples have
/// decimal ones as well, also with quarter turns added.
fn decimal_rotations() -> Vec<Vec2> {
    let triangle_angle = 0.8_f64.atan2(0.6);
    let mut rotations = Vec::new();
    for count in 0..=MOST_TURNS {
        for turns in [count, -count] {
            for quarters in 0..4 {
                rotations.push(Vec2::from_angle(f64::from(turns) * triangle_angle + f64::from(quarters) * FRAC_PI_2));
            }
        }
    }
    rotations
}

/// Rounds a point that was computed by turning about `center`.
fn without_rounding_error(point: Point, center: Point) -> Point {
    let magnitude = point.to_vec2().length().max(point.distance(center));
    if magnitude == 0.0 {
        return Point::default();
    }
    let places = TRUSTED_DIGITS - magnitude.log10().ceil() as i32;
    Point::new(rounded(point.x, places), rounded(point.y, places))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_candidates_on_a_circle_are_short_decimals() {
        let points: Vec<Point> = points_on_circle(Point::new(0.1, 0.0), &[Point::new(1.1, 0.0)]).collect();
        assert!(points.contains(&Point::new(0.7, 0.8)));
        assert!(points.contains(&Point::new(-0.18, 0.96)));
    }

    #[test]
    fn a_circle_of_radius_zero_at_the_origin_has_only_that_point() {
        let origin = Point::default();
        assert!(points_on_circle(origin, &[origin]).all(|point| point == origin));
    }
}

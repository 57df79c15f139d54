//! The exact tests on circles that the sweep for nesting makes.

use crate::geometry::{Circle, Shape};
use crate::number::{Number, Precision, Sign, Tier, Vector, decide};

/// A circle as itself, and a point as a circle of radius zero.
pub(super) fn as_circle(shape: &Shape) -> Circle {
    shape.circle_or_point().unwrap_or_default()
}

/// In the numbers of a tier.
pub(super) fn center_and_radius<T: Tier>(tier: T, circle: Circle) -> (Vector<T::N>, T::N) {
    (tier.input_point(circle.center), tier.input(circle.radius))
}

/// Where the leftmost point of `circle` is: negative inside `other`, zero on it, and positive outside.
pub(super) fn locate_leftmost_point(precision: &Precision, circle: Circle, other: Circle) -> Sign {
    decide!(precision, |tier| {
        let (center, radius) = center_and_radius(tier, circle);
        let (other_center, other_radius) = center_and_radius(tier, other);
        let leftmost = Vector::new(center.x - radius, center.y);
        ((leftmost - other_center).square() - other_radius.square()).sign()
    })
}

/// Whether two circles meet in two points, which is when |r₁ − r₂| < distance < r₁ + r₂. Circles that touch do not
/// cross, and nor do equal ones.
pub(super) fn circles_cross(precision: &Precision, circle: Circle, other: Circle) -> bool {
    decide!(precision, |tier| {
        let (center, radius) = center_and_radius(tier, circle);
        let (other_center, other_radius) = center_and_radius(tier, other);
        let distance_squared = (other_center - center).square();
        let discs_overlap = (distance_squared - (radius + other_radius).square()).sign()? == Sign::Negative;
        if !discs_overlap {
            return Ok(false);
        }
        let neither_contains_the_other =
            (distance_squared - (radius - other_radius).square()).sign()? == Sign::Positive;
        Ok(neither_contains_the_other)
    })
}

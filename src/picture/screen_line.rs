//! The sweep line on screen, and what is on either side of it.

use beachline::constructions::HalfPlane;
use beachline::{Point, Vec2};

/// A line with a slope below this looks level. The slight tilt that every sweep has is well within it.
pub(super) const LEVEL_SLOPE: f64 = 1e-6;

/// A straight line across the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScreenLine {
    pub through: Point,
    /// The unit vector at right angles to the line, in the direction in which it moves.
    pub down: Vec2,
}

impl ScreenLine {
    /// How far below the line `at` is; negative above it.
    pub fn depth(self, at: Point) -> f64 {
        self.above().signed_distance(at)
    }

    /// Whether it runs from left to right, with the top of the screen above it.
    pub fn is_level(self) -> bool {
        self.down.y > 0.0 && self.down.x.abs() < LEVEL_SLOPE
    }

    pub(super) fn above(self) -> HalfPlane {
        HalfPlane { through: self.through, outward: self.down }
    }

    pub(super) fn below(self) -> HalfPlane {
        HalfPlane { through: self.through, outward: -self.down }
    }
}

//! Nudging a shape with the arrow keys.

use beachline::geometry::SMALLEST;
use beachline::{Point, Shape, Vec2};

use super::decimals::{rounded, shifted, zero_if_tiny};
use super::snap::Snap;

/// How far a nudge moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stride {
    /// The smallest step that the screen shows, or that of the grid.
    #[default]
    Visible,
    /// One in this decimal place.
    Places(u8),
    /// Each number goes to the next `f64`.
    LastPlace,
}

impl Stride {
    pub fn name(self) -> String {
        match self {
            Self::Visible => "a visible step".to_owned(),
            Self::Places(places) => format!("1e−{places}"),
            Self::LastPlace => "1 in the last place".to_owned(),
        }
    }

    /// `shape` moved by one stride. `direction` is one unit along an axis.
    pub fn nudged(self, shape: Shape, direction: Vec2, snap: Snap) -> Shape {
        match self {
            Self::Visible => shifted(shape, direction * visible_step(snap)),
            Self::Places(places) => {
                let places = i32::from(places);
                shifted(shape, direction * rounded(0.1_f64.powi(places), places))
            }
            Self::LastPlace => {
                shape.map_points(|at| Point::new(next_float(at.x, direction.x), next_float(at.y, direction.y)))
            }
        }
    }
}

/// The step of the grid. With the grid off it is a tenth of that, but no less than a pixel.
fn visible_step(snap: Snap) -> f64 {
    if snap.to_grid { snap.step() } else { snap.tidy(snap.step() / 10.0).max(snap.tidy(snap.pixel)) }
}

/// The next number that a scene may have: upwards for a `sign` of 1, and downwards for −1. For 0 it is `number` itself.
fn next_float(number: f64, sign: f64) -> f64 {
    if sign == 0.0 {
        number
    } else if number == 0.0 {
        sign * SMALLEST
    } else if sign > 0.0 {
        zero_if_tiny(number.next_up())
    } else {
        zero_if_tiny(number.next_down())
    }
}

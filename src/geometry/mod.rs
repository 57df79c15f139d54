//! Plain `f64` geometry: what goes into the engine, and what comes out to be drawn.
//!
//! Nothing here takes part in a decision of the sweep.

mod conic;
mod contour;
mod flatten;
mod point;
mod rect;
mod shape;

pub use conic::{Conic, ConicKind};
pub use contour::{Contour, Piece};
pub use point::{Point, Vec2};
pub use rect::Rect;
pub use shape::{LARGEST, SMALLEST, Shape, ShapeError};

/// A circle that the sweep found, such as the empty circle of a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Circle {
    /// The centre.
    pub center: Point,
    /// The radius, which may be zero.
    pub radius: f64,
}

impl Circle {
    /// Once round, counter-clockwise from its rightmost point.
    pub fn curve(self) -> Conic {
        Conic::arc(self, self.center + Vec2::new(self.radius, 0.0), std::f64::consts::TAU)
    }
}

/// Where `holds` stops being true between `from`, where it is, and `to`, where it is not; as near as `f64` can say.
pub(crate) fn bisect(mut from: f64, mut to: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..200 {
        let middle = from / 2.0 + to / 2.0;
        if middle == from || middle == to {
            break;
        }
        *(if holds(middle) { &mut from } else { &mut to }) = middle;
    }
    from
}

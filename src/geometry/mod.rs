//! Plain `f64` geometry: what goes into the engine, and what comes out to be drawn.
//!
//! Nothing here takes part in a decision of the sweep.

mod conic;
mod flatten;
mod point;
mod rect;
mod shape;

pub use conic::{Conic, ConicKind};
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

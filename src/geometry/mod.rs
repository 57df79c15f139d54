//! Plain `f64` geometry: what goes into the engine, and what comes out to be drawn.
//!
//! Nothing here takes part in a decision of the sweep.

mod bisection;
mod circle;
mod conic;
mod contour;
mod flatten;
mod point;
mod rect;
mod shape;
mod shape_name;

pub(crate) use bisection::bisect;
pub use circle::Circle;
pub use conic::{Conic, ConicKind};
pub use contour::{Contour, Piece};
pub use point::{Point, Vec2};
pub use rect::Rect;
pub use shape::{LARGEST, SMALLEST, Shape, ShapeError};
pub(crate) use shape_name::NameCounter;
pub use shape_name::{ShapeName, ShapeNameError};

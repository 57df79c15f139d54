//! Circles as results. A circle that is drawn is a [`Shape`](super::Shape).

use super::Point;

/// A circle that the sweep found, such as the empty circle of a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Circle {
    /// The centre.
    pub center: Point,
    /// The radius, which may be zero.
    pub radius: f64,
}

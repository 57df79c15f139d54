//! Where the window stood when a scene was saved.

use crate::geometry::Rect;

/// The step and the view that a scene opens with.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Bookmark {
    /// The number of steps taken. A fraction says how far the sweep line has gone on towards the next.
    pub step: f64,
    /// Whether the finished diagram is shown, whatever the step.
    pub finished: bool,
    /// How far the sweep line is turned counter-clockwise, in degrees. The order of the steps depends on that.
    pub angle: f64,
    /// What is in sight; `None` if the view follows the sweep.
    pub view: Option<Rect>,
}

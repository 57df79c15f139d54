//! The commands that move the view.

use beachline::{Point, Rect, Vec2};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CanvasCommand {
    Fit,
    ZoomIn,
    ZoomOut,
    /// A little way in this direction.
    Pan(Vec2),
    /// Fills the view with this.
    Show(Rect),
    /// Centres the view on a place, unless that is well in sight.
    BringIntoSight(Point),
}

//! The tools, and what they are told about the pointer.

use beachline::Point;

use super::snap::Snap;

/// A press that moves no more pixels than this is a click.
const CLICK_SLOP: f64 = 4.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Select,
    Point,
    Circle,
    Arc,
    Segment,
    /// Arcs that go on smoothly from the end of a segment or an arc.
    TangentArc,
    /// Draws nothing: shows the largest empty circle around the pointer.
    Probe,
}

impl Tool {
    /// Whether it makes shapes.
    pub fn draws(self) -> bool {
        !matches!(self, Self::Select | Self::Probe)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    /// In the coordinates of the scene.
    pub at: Point,
    pub snap: Snap,
    /// Whether Shift is down, which adds to the selection.
    pub extends: bool,
}

impl Pointer {
    /// Whether it is further from `origin` than a hand slips during a click.
    pub(super) fn has_left(self, origin: Point) -> bool {
        origin.distance(self.at) > CLICK_SLOP * self.snap.bluntness * self.snap.pixel
    }
}

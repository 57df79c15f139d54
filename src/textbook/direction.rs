//! The four directions in which a level line can sweep.

use crate::geometry::{Point, Vec2};

/// Where the sweep line moves. The sweep itself always goes down, and the scene is turned to fit. A quarter turn only
/// swaps coordinates and signs, so it is exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Direction {
    /// A sweep angle of 0°.
    #[default]
    Down,
    /// 90°.
    Right,
    /// 180°.
    Up,
    /// 270°.
    Left,
}

impl Direction {
    /// For a line that is turned counter-clockwise by `degrees`; `None` unless that is a multiple of 90.
    pub fn from_degrees(degrees: f64) -> Option<Self> {
        if degrees % 90.0 != 0.0 {
            return None;
        }
        let quarter_turns = (degrees.rem_euclid(360.0) / 90.0) as usize;
        Some([Self::Down, Self::Right, Self::Up, Self::Left][quarter_turns % 4])
    }

    /// The unit vector against the motion of the line. The height of a point is its dot product with this.
    pub fn up(self) -> Vec2 {
        self.vector_in_scene(Vec2::new(0.0, 1.0))
    }

    /// A point of the scene as the sweep sees it.
    pub(super) fn point_in_sweep(self, at: Point) -> Point {
        let inverse = match self {
            Self::Right => Self::Left,
            Self::Left => Self::Right,
            Self::Down | Self::Up => self,
        };
        inverse.point_in_scene(at)
    }

    pub(super) fn point_in_scene(self, at: Point) -> Point {
        let Vec2 { x, y } = self.vector_in_scene(at.to_vec2());
        Point::new(x, y)
    }

    pub(super) fn vector_in_scene(self, Vec2 { x, y }: Vec2) -> Vec2 {
        // Subtracting from zero, unlike negating, never gives −0.
        match self {
            Self::Down => Vec2::new(x, y),
            Self::Right => Vec2::new(0.0 - y, x),
            Self::Up => Vec2::new(0.0 - x, 0.0 - y),
            Self::Left => Vec2::new(y, 0.0 - x),
        }
    }
}

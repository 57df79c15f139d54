//! Paths of segments and arcs, as offsets and medial axes are written.

use super::{Conic, Point, Shape};

/// Segments and arcs end to end, such as one loop of an offset. A circle or a point is a contour of one piece.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Contour {
    /// Each starts at the very point where the one before it ends.
    pub pieces: Vec<Piece>,
}

/// A shape with a direction.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// The curve.
    pub shape: Shape,
    /// Whether it is followed from `to` to `from`, which for an arc or a circle is clockwise.
    pub is_reversed: bool,
}

impl Piece {
    /// Where it is entered and where it is left; `None` for a circle or a point.
    pub fn ends(&self) -> Option<[Point; 2]> {
        let (Shape::Segment { from, to } | Shape::Arc { from, to, .. }) = self.shape else { return None };
        Some(if self.is_reversed { [to, from] } else { [from, to] })
    }

    /// The angle that it turns through, in radians; positive is counter-clockwise.
    pub fn turn(&self) -> f64 {
        let turn = match self.shape {
            Shape::Arc { .. } | Shape::Circle { .. } => self.shape.curve().end,
            Shape::Point { .. } | Shape::Segment { .. } => 0.0,
        };
        if self.is_reversed { -turn } else { turn }
    }
}

impl Contour {
    /// The straight pieces between `points`. There are none for fewer than two.
    pub fn polyline(points: &[Point]) -> Self {
        let piece = |pair: &[Point]| Piece { shape: Shape::Segment { from: pair[0], to: pair[1] }, is_reversed: false };
        Self { pieces: points.windows(2).map(piece).collect() }
    }

    /// Whether it ends where it starts. A circle, a point and a contour without pieces count as closed.
    pub fn is_closed(&self) -> bool {
        let first = self.pieces.first().and_then(Piece::ends);
        let last = self.pieces.last().and_then(Piece::ends);
        match (first, last) {
            (Some([start, _]), Some([_, end])) => start == end,
            _ => true,
        }
    }

    /// Its pieces as curves to draw.
    pub fn curves(&self) -> impl Iterator<Item = Conic> {
        self.pieces.iter().map(|piece| piece.shape.curve())
    }
}

impl From<Shape> for Contour {
    fn from(shape: Shape) -> Self {
        Self { pieces: vec![Piece { shape, is_reversed: false }] }
    }
}

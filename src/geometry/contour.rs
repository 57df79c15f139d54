use super::{Circle, Conic, Point, Shape};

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
        let turn = self.shape.circle().map_or(0.0, |_: Circle| self.shape.curve().end);
        if self.is_reversed { -turn } else { turn }
    }
}

impl Contour {
    /// The straight pieces between `points`.
    pub fn polyline(points: &[Point]) -> Self {
        let piece = |pair: &[Point]| Piece { shape: Shape::Segment { from: pair[0], to: pair[1] }, is_reversed: false };
        Self { pieces: points.windows(2).map(piece).collect() }
    }

    /// Whether it ends where it starts.
    pub fn is_closed(&self) -> bool {
        match (self.pieces.first().and_then(Piece::ends), self.pieces.last().and_then(Piece::ends)) {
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

//! The handles of a shape, and which of them a press takes hold of.

use beachline::{Point, Shape, Vec2};

/// What can be dragged of a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The shape as a whole.
    Body,
    From,
    To,
    Radius,
    /// The middle of an arc.
    Bulge,
}

/// A part of one shape of the scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grip {
    pub shape: usize,
    pub part: Part,
}

impl Part {
    /// The handles of a shape, and where they are.
    pub fn handles(shape: &Shape) -> Vec<(Self, Point)> {
        match *shape {
            Shape::Point { .. } => Vec::new(),
            Shape::Circle { center, radius } => {
                vec![(Self::Radius, center + Vec2::new(radius, 0.0)), (Self::Body, center)]
            }
            Shape::Segment { from, to } => vec![(Self::From, from), (Self::To, to)],
            Shape::Arc { from, to, .. } => {
                let curve = shape.curve();
                vec![(Self::From, from), (Self::To, to), (Self::Bulge, curve.point(curve.end / 2.0))]
            }
        }
    }
}

impl Grip {
    /// What a press at `at` takes hold of. A handle of a shape in `with_handles` comes first, then an end or a point,
    /// and then a curve or the centre of a circle.
    pub(super) fn find(shapes: &[Shape], with_handles: &[usize], at: Point, reach: f64) -> Option<Self> {
        let handles = |&shape: &usize| {
            Part::handles(&shapes[shape]).into_iter().map(move |(part, place)| (Self { shape, part }, place))
        };
        let body = |&shape: &usize| (Self { shape, part: Part::Body }, shapes[shape].nearest(at));
        if let Some(grip) = nearest(with_handles.iter().flat_map(handles), at, reach) {
            return Some(grip);
        }

        let is_close = |&shape: &usize| shapes[shape].bounds().inflated(reach).contains(at);
        let close: Vec<usize> = (0..shapes.len()).filter(is_close).collect();
        let ends = close.iter().flat_map(handles).filter(|(grip, _)| matches!(grip.part, Part::From | Part::To));
        let points = close.iter().filter(|&&shape| matches!(shapes[shape], Shape::Point { .. })).map(body);
        if let Some(grip) = nearest(ends.chain(points), at, reach) {
            return Some(grip);
        }

        let centers = close.iter().flat_map(handles).filter(|(grip, _)| grip.part == Part::Body);
        nearest(close.iter().map(body).chain(centers), at, reach)
    }
}

/// The grip whose place is nearest to `at`, if any is within `reach`. Of equals, the last wins.
fn nearest(grips: impl Iterator<Item = (Grip, Point)>, at: Point, reach: f64) -> Option<Grip> {
    let mut nearest = None;
    let mut least_distance = reach;
    for (grip, place) in grips {
        let distance = place.distance(at);
        if distance <= least_distance {
            nearest = Some(grip);
            least_distance = distance;
        }
    }
    nearest
}

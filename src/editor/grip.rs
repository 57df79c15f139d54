//! The handles of a shape, and what dragging each does.

use beachline::{Point, Shape, Vec2};

use super::snap::{Snap, shifted};

/// An arc's bulge is its height over half its chord: 1 is a half circle. These keep it an arc that can be seen.
const FLATTEST: f64 = 0.005;
const ROUNDEST: f64 = 200.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The shape as a whole.
    Body,
    From,
    To,
    Radius,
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
            Shape::Arc { from, to, .. } => vec![(Self::From, from), (Self::To, to), (Self::Bulge, middle(shape))],
        }
    }

    /// `shape` with this part dragged to `to`, which is `by` from where the drag began.
    pub fn dragged(self, shape: Shape, to: Point, by: Vec2, snap: Snap) -> Shape {
        match (self, shape) {
            (Self::From, Shape::Segment { to: end, .. }) => Shape::Segment { from: to, to: end },
            (Self::To, Shape::Segment { from, .. }) => Shape::Segment { from, to },
            (Self::From, Shape::Arc { to: end, .. }) => bulged(to, end, bulge(&shape), snap),
            (Self::To, Shape::Arc { from, .. }) => bulged(from, to, bulge(&shape), snap),
            (Self::Bulge, Shape::Arc { from, to: end, .. }) => {
                let chord = end - from;
                bulged(from, end, 2.0 * (to - from).cross(chord.unit()) / chord.length(), snap)
            }
            _ => shifted(shape, by),
        }
    }
}

impl Grip {
    /// What a press at `at` takes hold of: a handle of a shape in `armed`, or else the nearest shape or end.
    pub fn find(shapes: &[Shape], armed: &[usize], at: Point, reach: f64) -> Option<Self> {
        let handles = |shape: usize| {
            Part::handles(&shapes[shape]).into_iter().map(move |(part, spot)| (Self { shape, part }, spot))
        };
        let nearest = |spots: &mut dyn Iterator<Item = (Self, Point)>| {
            // Of equals, the shape that was drawn last wins.
            let near = spots.map(|(grip, spot)| (grip, spot.distance(at))).filter(|&(_, distance)| distance <= reach);
            near.max_by(|a, b| b.1.total_cmp(&a.1)).map(|(grip, _)| grip)
        };
        let close: Vec<usize> =
            (0..shapes.len()).filter(|&shape| shapes[shape].bounds().inflated(reach).contains(at)).collect();
        let body = |&shape: &usize| (Self { shape, part: Part::Body }, shapes[shape].nearest(at));
        let points = close.iter().filter(|&&shape| matches!(shapes[shape], Shape::Point { .. })).map(body);
        let tips = close
            .iter()
            .flat_map(|&shape| handles(shape))
            .filter(|(grip, _)| matches!(grip.part, Part::From | Part::To));
        let centers = close.iter().flat_map(|&shape| handles(shape)).filter(|(grip, _)| grip.part == Part::Body);
        nearest(&mut armed.iter().flat_map(|&shape| handles(shape)))
            .or_else(|| nearest(&mut tips.chain(points)))
            .or_else(|| nearest(&mut close.iter().map(body).chain(centers)))
    }
}

fn middle(shape: &Shape) -> Point {
    let curve = shape.curve();
    curve.point(curve.end / 2.0)
}

fn bulge(arc: &Shape) -> f64 {
    (arc.curve().end / 4.0).tan()
}

/// The arc between two points that swells to the right of the way from `from` to `to`, or for a negative bulge to the
/// left.
pub fn bulged(from: Point, to: Point, bulge: f64, snap: Snap) -> Shape {
    let (from, to) = if bulge < 0.0 { (to, from) } else { (from, to) };
    let bulge = bulge.abs().clamp(FLATTEST, ROUNDEST);
    let center = from.lerp(to, 0.5) + (to - from).perp() * ((1.0 / bulge - bulge) / 4.0);
    Shape::Arc { center: Point::new(snap.tidy(center.x), snap.tidy(center.y)), from, to }
}

/// The arc between two points that passes through `via`.
pub fn through(from: Point, to: Point, via: Point, snap: Snap) -> Shape {
    let (first, second) = (via - from, to - via);
    bulged(from, to, (first.cross(second).atan2(first.dot(second)) / 2.0).tan(), snap)
}

/// The arc that leaves `from` in `direction` and ends at `to`.
pub fn tangent(from: Point, direction: Vec2, to: Point, snap: Snap) -> Shape {
    let turn = direction.cross(to - from).atan2(direction.dot(to - from));
    // The centre keeps more digits than the screen shows, so that the joint stays smooth to the eye at any zoom.
    bulged(from, to, (turn / 2.0).tan(), Snap { pixel: snap.pixel * 1e-9, ..snap })
}

/// The direction in which a path along `shape` goes on beyond its end at `end`.
pub fn onward(shape: &Shape, end: Point) -> Option<Vec2> {
    let (Shape::Segment { from, to } | Shape::Arc { from, to, .. }) = *shape else { return None };
    let forward = shape.circle().map_or(to - from, |circle| (end - circle.center).perp());
    (end == to).then_some(forward).or((end == from).then_some(-forward))
}

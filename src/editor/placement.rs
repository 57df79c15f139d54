//! Where a point, a circle or an arc goes for a place of the pointer, with every kind of snapping applied.

use beachline::{Point, Shape, Vec2};

use super::exact_snap::{ExactSnap, SnapTarget, Snapped};
use super::snap::{Snap, nearest_end};

/// An arc's bulge is its height over half its chord: 1 is a half circle. These keep it an arc that can be seen.
const FLATTEST_BULGE: f64 = 0.005;
const ROUNDEST_BULGE: f64 = 200.0;
/// The centre of a tangent arc is rounded to this share of a pixel, so that the joint still looks smooth in a zoom.
const TANGENT_CENTER_ACCURACY: f64 = 1e-9;

/// A shape, with the case that it has snapped to.
pub struct PlacedShape {
    pub shape: Shape,
    pub target: Option<SnapTarget>,
}

impl PlacedShape {
    /// A shape that has snapped to no case.
    pub fn free(shape: Shape) -> Self {
        Self { shape, target: None }
    }
}

impl Snap {
    /// An end of one of `shapes` if the pointer is on it, so that outlines close exactly; or else a degenerate case
    /// near it; or else a point with short decimals.
    ///
    /// `segment_start` is the other end, if this is to be the end of a segment. The shape at `except` is ignored.
    pub fn point(
        self,
        at: Point,
        segment_start: Option<Point>,
        shapes: &[Shape],
        except: Option<usize>,
    ) -> (Point, Option<SnapTarget>) {
        let others = shapes.iter().enumerate().filter(|&(index, _)| Some(index) != except).map(|(_, shape)| shape);
        if let Some(end) = nearest_end(at, self.reach(), others) {
            // Ends always attract the pointer, but that is only reported along with the other cases.
            let target =
                self.to_cases.then(|| SnapTarget { what: "At an end".to_owned(), is_exact: true, guide: None });
            return (end, target);
        }
        match ExactSnap::new(self, shapes, except).point(at, segment_start) {
            Some(Snapped { value, target }) => (value, Some(target)),
            None => (Point::default() + self.offset(at.to_vec2()), None),
        }
    }

    /// The circle around `center` that reaches to the pointer at `at`.
    pub(super) fn circle(self, center: Point, at: Point, shapes: &[Shape], except: Option<usize>) -> PlacedShape {
        let distance = center.distance(at);
        match ExactSnap::new(self, shapes, except).radius(center, distance) {
            Some(Snapped { value: radius, target }) => {
                PlacedShape { shape: Shape::Circle { center, radius }, target: Some(target) }
            }
            None => PlacedShape::free(Shape::Circle { center, radius: self.length(distance) }),
        }
    }

    /// The arc of [`Shape::from_bulge`], but never flat or nearly closed, and with short decimals for its centre.
    pub(super) fn arc_with_bulge(self, from: Point, to: Point, bulge: f64) -> Shape {
        let size = bulge.abs().clamp(FLATTEST_BULGE, ROUNDEST_BULGE);
        let mut arc = Shape::from_bulge(from, to, if bulge < 0.0 { -size } else { size });
        if let Shape::Arc { center, .. } = &mut arc {
            *center = Point::new(self.tidy(center.x), self.tidy(center.y));
        }
        arc
    }

    /// The arc between two points that passes through `via`.
    pub(super) fn arc_through(self, from: Point, to: Point, via: Point) -> Shape {
        // By the inscribed angle theorem, the two chords that meet at `via` differ in direction by half the arc's turn.
        self.arc_with_bulge(from, to, bulge_of_half_turn(via - from, to - via))
    }

    /// The arc that leaves `from` in `direction` and ends at `to`.
    pub(super) fn tangent_arc(self, from: Point, direction: Vec2, to: Point) -> Shape {
        // The angle between the tangent and the chord is half the arc's turn.
        let bulge = bulge_of_half_turn(direction, to - from);
        let finer = Self { pixel: self.pixel * TANGENT_CENTER_ACCURACY, ..self };
        finer.arc_with_bulge(from, to, bulge)
    }
}

/// The bulge of an arc that turns twice as far as from `first` to `second`. A bulge is the tangent of a quarter of the
/// turn.
fn bulge_of_half_turn(first: Vec2, second: Vec2) -> f64 {
    let half_turn = first.cross(second).atan2(first.dot(second));
    (half_turn / 2.0).tan()
}

//! Shapes and sites as things to measure distances to, each with a bound on its rounding.

use std::f64::consts::TAU;

use crate::arrangement::Site;
use crate::geometry::{Circle, Point, Rect, Shape, Vec2};

/// What rounding may do to a distance, as a share of the numbers that it is computed from.
pub(super) const ROUNDING: f64 = 1e-11;

/// Two ends that are within this many slacks of each other give no reliable direction from one to the other.
const CLOSE_ENDS: f64 = 1e4;

/// How far off the direction of a longer segment can be, in radians.
const MOST_DIRECTION_ERROR: f64 = 1e-4;

/// How far along a shape its sample lies. The share is uneven, so that the sample avoids the ties of symmetric scenes.
const SAMPLE_SHARE: f64 = 0.4371;

#[derive(Clone, Copy, Debug)]
pub(super) enum InexactGeometry {
    /// A segment. A point is a segment with equal ends.
    Straight { from: Point, to: Point },
    /// A circle, or the counter-clockwise arc between two ends.
    Round { circle: Circle, ends: Option<[Point; 2]> },
}

#[derive(Clone, Copy, Debug)]
pub(super) struct InexactShape {
    pub geometry: InexactGeometry,
    /// How far off a distance to it may be.
    pub slack: f64,
    /// Whether it is an arc whose ends are so close that rounding hides whether it is a sliver or nearly a circle.
    pub is_ambiguous: bool,
}

/// A point of a shape, well away from its ends.
pub(super) struct ShapeSample {
    pub at: Point,
    /// A unit normal there, which for a circle points outwards.
    pub normal: Vec2,
}

/// The size of a point's coordinates, which their rounding is in proportion to.
pub(super) fn magnitude(point: Point) -> f64 {
    point.x.abs() + point.y.abs()
}

impl InexactShape {
    pub fn of_site(site: &Site) -> Self {
        match *site {
            Site::Point { at } => Self::straight(at, at),
            Site::Segment { from, to } => Self::straight(from, to),
            Site::Arc { center, radius, from, to } => Self::round(Circle { center, radius }, Some([from, to])),
            Site::Circle { center, radius } => Self::round(Circle { center, radius }, None),
        }
    }

    pub fn of_shape(shape: &Shape) -> Self {
        match *shape {
            Shape::Point { at } => Self::straight(at, at),
            Shape::Segment { from, to } => Self::straight(from, to),
            Shape::Circle { center, radius } => Self::round(Circle { center, radius }, None),
            Shape::Arc { center, from, to } => {
                let arc = Self::round(shape.circle().unwrap_or_default(), Some([from, to]));
                // The true centre is the given one moved onto the chord's bisector, whose direction a short chord gives
                // poorly. The error is an angle, so it is capped at a little more than half a turn.
                let end_error = 4.0 * f64::EPSILON * (magnitude(from) + magnitude(to));
                let direction_error = (end_error / from.distance(to)).min(4.0);
                let slack = arc.slack + direction_error * center.distance(from) + ROUNDING * magnitude(center);
                Self { slack, ..arc }
            }
        }
    }

    fn straight(from: Point, to: Point) -> Self {
        let slack = ROUNDING * (magnitude(from) + magnitude(to));
        Self { geometry: InexactGeometry::Straight { from, to }, slack, is_ambiguous: false }
    }

    fn round(circle: Circle, ends: Option<[Point; 2]>) -> Self {
        let slack = ROUNDING * (magnitude(circle.center) + circle.radius);
        let is_ambiguous = ends.is_some_and(|[from, to]| from.distance(to) <= CLOSE_ENDS * slack);
        Self { geometry: InexactGeometry::Round { circle, ends }, slack, is_ambiguous }
    }

    pub fn is_round(&self) -> bool {
        matches!(self.geometry, InexactGeometry::Round { .. })
    }

    /// Its nearest point to `point`. An ambiguous arc counts as its whole circle.
    pub fn nearest(&self, point: Point) -> Point {
        match self.geometry {
            InexactGeometry::Straight { from, to } if from == to => from,
            InexactGeometry::Straight { from, to } => Shape::Segment { from, to }.nearest(point),
            InexactGeometry::Round { circle, ends } => {
                let on_circle = circle.center + (point - circle.center).unit() * circle.radius;
                let Some([from, to]) = ends else { return on_circle };
                // A counter-clockwise arc lies to the right of its chord.
                let misses_arc = (to - from).unit().cross(on_circle - from) > 0.0;
                if self.is_ambiguous || !misses_arc {
                    on_circle
                } else if point.distance(from) <= point.distance(to) {
                    from
                } else {
                    to
                }
            }
        }
    }

    pub fn distance(&self, point: Point) -> f64 {
        self.nearest(point).distance(point)
    }

    /// The distance to its support, the whole line or circle that it lies on. A very short segment counts as a point.
    pub fn support_distance(&self, point: Point) -> f64 {
        match self.geometry {
            InexactGeometry::Straight { from, to } if from.distance(to) <= CLOSE_ENDS * self.slack => {
                point.distance(from)
            }
            InexactGeometry::Straight { from, to } => (to - from).unit().cross(point - from).abs(),
            InexactGeometry::Round { circle, .. } => (circle.center.distance(point) - circle.radius).abs(),
        }
    }

    /// How far off a `distance` to the support may be, since its ends fix a line's direction only so well.
    pub fn support_slack(&self, distance: f64) -> f64 {
        match self.geometry {
            InexactGeometry::Straight { from, to } if from != to => {
                let direction_error = (self.slack / from.distance(to)).min(MOST_DIRECTION_ERROR);
                CLOSE_ENDS * self.slack + distance * direction_error
            }
            _ => self.slack,
        }
    }

    pub fn length(&self) -> f64 {
        match self.geometry {
            InexactGeometry::Straight { from, to } => from.distance(to),
            InexactGeometry::Round { circle, ends: None } => circle.radius * TAU,
            InexactGeometry::Round { circle, ends: Some(ends) } => circle.radius * turn(circle, ends),
        }
    }

    pub fn sample(&self) -> ShapeSample {
        // For a point and for a whole circle any direction will do, and the share serves as an angle.
        match self.geometry {
            InexactGeometry::Straight { from, to } if from == to => {
                ShapeSample { at: from, normal: Vec2::from_angle(SAMPLE_SHARE) }
            }
            InexactGeometry::Straight { from, to } => {
                ShapeSample { at: from.lerp(to, SAMPLE_SHARE), normal: (to - from).unit().perp() }
            }
            InexactGeometry::Round { circle, ends } => {
                let angle = match ends {
                    Some(ends) => (ends[0] - circle.center).angle() + SAMPLE_SHARE * turn(circle, ends),
                    None => SAMPLE_SHARE,
                };
                let normal = Vec2::from_angle(angle);
                ShapeSample { at: circle.center + normal * circle.radius, normal }
            }
        }
    }

    /// A rectangle around it. That of an arc goes around its whole circle.
    pub fn bounds(&self) -> Rect {
        match self.geometry {
            InexactGeometry::Straight { from, to } => Rect::new(from, to),
            InexactGeometry::Round { circle, .. } => Rect::around(circle.center, circle.radius),
        }
    }
}

/// The angle of the counter-clockwise arc between two points of `circle`.
fn turn(circle: Circle, [from, to]: [Point; 2]) -> f64 {
    ((to - circle.center).angle() - (from - circle.center).angle()).rem_euclid(TAU)
}

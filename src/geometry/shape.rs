//! The four kinds of shape that a scene is made of.

use serde::{Deserialize, Serialize};

use super::{Circle, Conic, Point, Rect, Vec2};

/// The smallest magnitude, apart from zero, that a coordinate or a radius may have.
pub const SMALLEST: f64 = 1e-100;
/// The largest magnitude that a coordinate or a radius may have.
pub const LARGEST: f64 = 1e100;

/// What a person draws. Each number means the shortest decimal that prints it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Shape {
    /// A lone point.
    Point {
        /// Where it is.
        at: Point,
    },
    /// The curve of a circle, not its disc. Radius zero makes it a point.
    Circle {
        /// The centre.
        center: Point,
        /// The radius, never negative.
        radius: f64,
    },
    /// A straight segment. Equal ends make it a point.
    Segment {
        /// One end.
        from: Point,
        /// The other end.
        to: Point,
    },
    /// A counter-clockwise arc. Its ends are exact and must differ.
    Arc {
        /// The true centre is the nearest point to this on the chord's bisector.
        center: Point,
        /// Where it starts.
        from: Point,
        /// Where it ends.
        to: Point,
    },
}

/// Why a shape is refused.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// NaN or an infinity.
    #[error("{0} is not a finite number")]
    NotFinite(f64),
    /// A magnitude outside [`SMALLEST`] to [`LARGEST`].
    #[error("{0:e} is out of range: a number must be 0, or between 1e-100 and 1e100 in size")]
    OutOfRange(f64),
    /// A circle's radius is below zero.
    #[error("the radius {0} is negative")]
    NegativeRadius(f64),
    /// An arc starts where it ends.
    #[error("its ends are equal; for a full circle use Circle")]
    ClosedArc,
}

impl Shape {
    /// The name of the variant, as scene files spell it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Point { .. } => "Point",
            Self::Circle { .. } => "Circle",
            Self::Segment { .. } => "Segment",
            Self::Arc { .. } => "Arc",
        }
    }

    /// Every number of the shape, in the order of a scene file.
    pub fn numbers(&self) -> impl Iterator<Item = f64> + use<> {
        let (numbers, count) = match *self {
            Self::Point { at } => ([at.x, at.y, 0.0, 0.0, 0.0, 0.0], 2),
            Self::Circle { center, radius } => ([center.x, center.y, radius, 0.0, 0.0, 0.0], 3),
            Self::Segment { from, to } => ([from.x, from.y, to.x, to.y, 0.0, 0.0], 4),
            Self::Arc { center, from, to } => ([center.x, center.y, from.x, from.y, to.x, to.y], 6),
        };
        numbers.into_iter().take(count)
    }

    /// The same kind of shape, with each of its [numbers](Shape::numbers) replaced by `map(index, number)`.
    pub fn map_numbers(self, map: impl Fn(usize, f64) -> f64) -> Self {
        let point = |index: usize, point: Point| Point::new(map(index, point.x), map(index + 1, point.y));
        match self {
            Self::Point { at } => Self::Point { at: point(0, at) },
            Self::Circle { center, radius } => Self::Circle { center: point(0, center), radius: map(2, radius) },
            Self::Segment { from, to } => Self::Segment { from: point(0, from), to: point(2, to) },
            Self::Arc { center, from, to } => {
                Self::Arc { center: point(0, center), from: point(2, from), to: point(4, to) }
            }
        }
    }

    /// Checks that the engine accepts this shape.
    pub fn validate(&self) -> Result<(), ShapeError> {
        let is_in_range = |number: f64| number == 0.0 || (SMALLEST..=LARGEST).contains(&number.abs());
        if let Some(bad) = self.numbers().find(|&number| !is_in_range(number)) {
            return Err(if bad.is_finite() { ShapeError::OutOfRange(bad) } else { ShapeError::NotFinite(bad) });
        }
        match *self {
            Self::Circle { radius, .. } if radius < 0.0 => Err(ShapeError::NegativeRadius(radius)),
            Self::Arc { from, to, .. } if from == to => Err(ShapeError::ClosedArc),
            _ => Ok(()),
        }
    }

    /// The same shape with `map` applied to each of its points. A radius stays as it is.
    pub fn map_points(self, map: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Point { at } => Self::Point { at: map(at) },
            Self::Circle { center, radius } => Self::Circle { center: map(center), radius },
            Self::Segment { from, to } => Self::Segment { from: map(from), to: map(to) },
            Self::Arc { center, from, to } => Self::Arc { center: map(center), from: map(from), to: map(to) },
        }
    }

    /// Where it is, if it is a point, a circle of radius zero or a segment of no length.
    pub fn as_point(&self) -> Option<Point> {
        match *self {
            Self::Point { at } | Self::Circle { center: at, radius: 0.0 } => Some(at),
            Self::Segment { from, to } if from == to => Some(from),
            _ => None,
        }
    }

    /// The full circle of a circle or an arc.
    pub fn circle(&self) -> Option<Circle> {
        match *self {
            Self::Circle { center, radius } => Some(Circle { center, radius }),
            Self::Arc { center, from, to } => Some(circle_of_arc(center, from, to)),
            Self::Point { .. } | Self::Segment { .. } => None,
        }
    }

    /// The shape as a curve to draw. A point is a line of no length.
    pub fn curve(&self) -> Conic {
        match *self {
            Self::Point { at } => Conic::segment(at, at),
            Self::Segment { from, to } => Conic::segment(from, to),
            Self::Circle { center, radius } => Circle { center, radius }.curve(),
            Self::Arc { center, from, to } => {
                // The centre, an end and the middle of the chord form a right triangle with half of the arc's angle.
                // The centre is left of the chord for less than half a turn, and right of it for more.
                let circle = circle_of_arc(center, from, to);
                let chord = to - from;
                let center_left_of_chord = chord.unit().cross(circle.center - from);
                let half_angle = (chord.length() / 2.0).atan2(center_left_of_chord);
                Conic::arc(circle, from, 2.0 * half_angle)
            }
        }
    }

    /// The point of the shape that is nearest to `point`. From the centre of a circle, that is its rightmost point.
    pub fn nearest(&self, point: Point) -> Point {
        let nearest_on = |circle: Circle| circle.center + (point - circle.center).unit() * circle.radius;
        match *self {
            Self::Point { at } => at,
            Self::Circle { center, radius } => nearest_on(Circle { center, radius }),
            Self::Segment { from, to } => {
                let direction = (to - from).unit();
                let along = (point - from).dot(direction).clamp(0.0, from.distance(to));
                from + direction * along
            }
            Self::Arc { center, from, to } => {
                let on_circle = nearest_on(circle_of_arc(center, from, to));
                // A counter-clockwise arc is the part of its circle to the right of its chord.
                if (to - from).cross(on_circle - from) <= 0.0 {
                    on_circle
                } else if point.distance(from) <= point.distance(to) {
                    from
                } else {
                    to
                }
            }
        }
    }

    /// The smallest rectangle around the shape, up to rounding.
    pub fn bounds(&self) -> Rect {
        match *self {
            Self::Point { at } => Rect::new(at, at),
            Self::Circle { center, radius } => Rect::around(center, radius),
            Self::Segment { from, to } => Rect::new(from, to),
            Self::Arc { center, from, to } => {
                // The ends, and those of the circle's four extreme points that the arc passes.
                let Circle { center, radius } = circle_of_arc(center, from, to);
                let mut bounds = Rect::new(from, to);
                for (x, y) in [(radius, 0.0), (0.0, radius), (-radius, 0.0), (0.0, -radius)] {
                    let extreme = center + Vec2::new(x, y);
                    if (to - from).cross(extreme - from) < 0.0 {
                        bounds = bounds.including(extreme);
                    }
                }
                bounds
            }
        }
    }

    /// The smallest rectangle around all of `shapes`, or `None` if there are none.
    pub fn bounds_of(shapes: &[Self]) -> Option<Rect> {
        shapes.iter().map(Self::bounds).reduce(Rect::union)
    }
}

/// The circle through both ends of an arc. Its centre is `center`, moved parallel to the chord onto the chord's
/// bisector.
fn circle_of_arc(center: Point, from: Point, to: Point) -> Circle {
    let along_chord = (to - from).unit();
    let off_bisector = (center - from.lerp(to, 0.5)).dot(along_chord);
    let center = center - along_chord * off_bisector;
    Circle { center, radius: center.distance(from) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn arc(center: (f64, f64), from: (f64, f64), to: (f64, f64)) -> Shape {
        Shape::Arc { center: center.into(), from: from.into(), to: to.into() }
    }

    #[test]
    fn the_centre_of_an_arc_moves_to_the_bisector() {
        let circle = arc((0.7, 0.0), (3.0, 4.0), (-3.0, 4.0)).circle().unwrap();
        assert_eq!(circle, Circle { center: Point::new(0.0, 0.0), radius: 5.0 });
    }

    #[test]
    fn an_arc_is_bounded_by_the_extremes_that_it_passes() {
        let short = arc((0.0, 0.0), (3.0, 4.0), (-3.0, 4.0));
        let long = arc((0.0, 0.0), (-3.0, 4.0), (3.0, 4.0));
        assert_eq!(short.bounds(), Rect::new(Point::new(-3.0, 4.0), Point::new(3.0, 5.0)));
        assert_eq!(long.bounds(), Rect::new(Point::new(-5.0, -5.0), Point::new(5.0, 4.0)));
        assert_eq!(short.nearest(Point::new(1.0, -9.0)), Point::new(3.0, 4.0));
        assert_eq!(long.nearest(Point::new(0.0, -9.0)), Point::new(0.0, -5.0));
    }
}

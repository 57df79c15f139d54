//! A site as the library's users see it: its geometry, rounded to `f64`.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::geometry::{Circle, Conic, Point, Rect, Shape};

/// What owns a cell. Segments and arcs are open: their ends are point sites of their own.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Site {
    /// A lone point, an end of a shape, or a place where curves meet.
    Point {
        /// Where it is.
        at: Point,
    },
    /// A straight piece between two point sites.
    Segment {
        /// One end.
        from: Point,
        /// The other end.
        to: Point,
    },
    /// A counter-clockwise piece of a circle. With equal ends it is all of the circle but that point.
    Arc {
        /// The centre.
        center: Point,
        /// The radius.
        radius: f64,
        /// Where it starts.
        from: Point,
        /// Where it ends.
        to: Point,
    },
    /// A circle that nothing touches.
    Circle {
        /// The centre.
        center: Point,
        /// The radius.
        radius: f64,
    },
}

/// A [`Site`] without its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SiteKind {
    /// See [`Site::Point`].
    Point,
    /// See [`Site::Segment`].
    Segment,
    /// See [`Site::Arc`].
    Arc,
    /// See [`Site::Circle`].
    Circle,
}

impl Site {
    /// The site as a shape. An arc whose rounded ends are equal becomes its whole circle.
    fn as_shape(&self) -> Shape {
        match *self {
            Self::Point { at } => Shape::Point { at },
            Self::Segment { from, to } => Shape::Segment { from, to },
            Self::Arc { center, from, to, .. } if from != to => Shape::Arc { center, from, to },
            Self::Arc { center, radius, .. } | Self::Circle { center, radius } => Shape::Circle { center, radius },
        }
    }

    /// The smallest rectangle around the site, up to rounding.
    pub fn bounds(&self) -> Rect {
        self.as_shape().bounds()
    }

    /// The point of the site, or of its ends, that is nearest to `point`, up to rounding.
    pub fn nearest(&self, point: Point) -> Point {
        let Self::Arc { center, radius, from, to } = *self else { return self.as_shape().nearest(point) };
        let on_circle = center + (point - center).unit() * radius;
        // A counter-clockwise arc is the part of its circle that lies to the right of its chord.
        let is_on_arc = (to - from).cross(on_circle - from) <= 0.0;
        if is_on_arc {
            on_circle
        } else if point.distance(from) <= point.distance(to) {
            from
        } else {
            to
        }
    }

    /// The distance from `point` to the site or its ends, up to rounding.
    pub fn distance(&self, point: Point) -> f64 {
        self.nearest(point).distance(point)
    }

    /// The full circle of an arc or a circle.
    pub fn circle(&self) -> Option<Circle> {
        match *self {
            Self::Arc { center, radius, .. } | Self::Circle { center, radius } => Some(Circle { center, radius }),
            Self::Point { .. } | Self::Segment { .. } => None,
        }
    }

    /// The site as a curve to draw. An arc whose rounded ends are equal comes out as its whole circle.
    pub fn curve(&self) -> Conic {
        match *self {
            Self::Point { at } => Shape::Point { at }.curve(),
            Self::Segment { from, to } => Conic::segment(from, to),
            Self::Circle { center, radius } => Shape::Circle { center, radius }.curve(),
            Self::Arc { center, radius, from, to } => {
                let start = from - center;
                let end = to - center;
                // start × chord equals start × end, and loses fewer digits when the ends are close.
                let signed_angle = start.cross(to - from).atan2(start.dot(end));
                let counter_clockwise_angle = if signed_angle > 0.0 { signed_angle } else { signed_angle + TAU };
                Conic::arc(Circle { center, radius }, from, counter_clockwise_angle)
            }
        }
    }
}

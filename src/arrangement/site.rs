use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::SupportId;
use crate::collections::id_type;
use crate::geometry::{Circle, Conic, Point, Rect, Shape};
use crate::number::{Approx, Sign};

id_type! {
    /// Names a site of one [`Arrangement`](super::Arrangement).
    pub SiteId
}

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
        match (to - from).cross(on_circle - from) <= 0.0 {
            true => on_circle,
            false if point.distance(from) <= point.distance(to) => from,
            false => to,
        }
    }

    /// The distance from `point` to the site or its ends, up to rounding.
    pub fn distance(&self, point: Point) -> f64 {
        self.nearest(point).distance(point)
    }

    /// The full circle of an arc or a circle.
    pub fn circle(&self) -> Option<Circle> {
        let (Self::Arc { center, radius, .. } | Self::Circle { center, radius }) = *self else { return None };
        Some(Circle { center, radius })
    }

    /// The site as a curve to draw. An arc whose rounded ends are equal comes out as its whole circle.
    pub fn curve(&self) -> Conic {
        match *self {
            Self::Point { at } => Shape::Point { at }.curve(),
            Self::Segment { from, to } => Conic::segment(from, to),
            Self::Circle { center, radius } => Shape::Circle { center, radius }.curve(),
            Self::Arc { center, radius, from, to } => {
                let (start, end) = (from - center, to - center);
                let turn = start.cross(to - from).atan2(start.dot(end));
                Conic::arc(Circle { center, radius }, from, if turn > 0.0 { turn } else { turn + TAU })
            }
        }
    }
}

/// One side of a site: left or right of its direction, which for arcs and circles is inside or outside.
///
/// A point has only the outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Side(pub(crate) u32);

impl Side {
    #[inline(always)]
    pub(crate) fn new(site: SiteId, left: bool) -> Self {
        Self(site.0 << 1 | u32::from(left))
    }

    /// The site that this is a side of.
    #[inline(always)]
    pub fn site(self) -> SiteId {
        SiteId(self.0 >> 1)
    }

    /// Whether this is the left of a segment, or the inside of an arc or a circle.
    #[inline(always)]
    pub fn is_left(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline(always)]
    pub(crate) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The σ of the solver's equation: positive outside a circle.
    #[inline(always)]
    pub(crate) fn outward(self) -> Sign {
        Sign::positive_if(!self.is_left())
    }
}

/// A site that is not a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Curve {
    pub support: SupportId,
    /// In the direction of the support; `None` for an uncut circle.
    pub ends: Option<[SiteId; 2]>,
}

/// A curve where it meets one of its ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Branch {
    /// The side that faces west there.
    pub west: Side,
    /// Whether the curve comes from above.
    pub arrives: bool,
}

/// An event that is known before the sweep starts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FixedEvent {
    pub height: Approx,
    pub kind: FixedEventKind,
    pub site: SiteId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FixedEventKind {
    Point,
    Top,
    Bottom,
}

//! The classic exact tests on point sites.

use std::cmp::Ordering;

use super::Arrangement;
use super::ids::SiteId;
use crate::geometry::Point;
use crate::number::{Number, Sign, decide};

impl Arrangement {
    /// The coordinates of a point that a shape names, as they were given.
    ///
    /// They are in the same order as the decimals that they stand for, so comparing them is exact.
    #[inline]
    pub(crate) fn input_point(&self, point: SiteId) -> Point {
        let [x, y] = self.figures.stored(point);
        Point::new(x.value, y.value)
    }

    /// How a path through three points turns; positive is counter-clockwise, and zero is in line.
    pub(crate) fn orientation(&self, points: [SiteId; 3]) -> Sign {
        decide!(&self.figures.precision, |tier| {
            let [a, b, c] = points.map(|point| self.figures.point(tier, point));
            (b - a).cross(c - a).sign()
        })
    }

    /// Positive if `point` is inside the circle through three points that turn counter-clockwise, and zero if on it.
    pub(crate) fn in_circle(&self, circle: [SiteId; 3], point: SiteId) -> Sign {
        if circle.contains(&point) {
            return Sign::Zero;
        }
        decide!(&self.figures.precision, |tier| {
            let origin = self.figures.point(tier, point);
            let [a, b, c] = circle.map(|point| self.figures.point(tier, point) - origin);
            // The determinant of the rows (x, y, x² + y²), expanded along its last column.
            (a.square() * b.cross(c) + b.square() * c.cross(a) + c.square() * a.cross(b)).sign()
        })
    }

    /// How the distance between one pair of points compares with that between another.
    pub(crate) fn compare_lengths(&self, a: [SiteId; 2], b: [SiteId; 2]) -> Ordering {
        decide!(&self.figures.precision, |tier| {
            let [a, b] = [a, b].map(|[from, to]| self.figures.point(tier, to) - self.figures.point(tier, from));
            Ok((a.square() - b.square()).sign()?.ordering())
        })
    }
}

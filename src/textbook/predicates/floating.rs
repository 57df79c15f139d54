//! The predicates in floating point, with the formulas that are usually written first. They are allowed to be wrong.

use std::cmp::Ordering;

use num_traits::{AsPrimitive, Float};

use super::{Margins, Predicates};
use crate::arrangement::SiteId;
use crate::geometry::{Circle, Point};

/// `F` is `f64` or `f32`.
pub(in crate::textbook) struct Floating<'a, F> {
    points: &'a [Point],
    epsilon: F,
}

#[derive(Clone, Copy)]
pub(in crate::textbook) struct FloatingPlace<F> {
    x: F,
    center_y: F,
    radius: F,
}

impl<'a, F: Float + AsPrimitive<f64>> Floating<'a, F>
where
    f64: AsPrimitive<F>,
{
    pub fn new(points: &'a [Point], epsilon: f64) -> Self {
        Self { points, epsilon: epsilon.as_() }
    }

    fn coordinates(&self, site: SiteId) -> (F, F) {
        let at = self.points[site.index()];
        (at.x.as_(), at.y.as_())
    }

    /// As in any program that tests `<` and `>`, a NaN ends up as a tie.
    fn compare(&self, a: F, b: F) -> Ordering {
        if a - b > self.epsilon {
            Ordering::Greater
        } else if b - a > self.epsilon {
            Ordering::Less
        } else {
            Ordering::Equal
        }
    }

    /// Where the parabola of the left site meets that of the right one, for a sweep line at the height `line`.
    fn breakpoint_x(&self, [left, right]: [SiteId; 2], line: F) -> F {
        let two: F = 2.0.as_();
        let four: F = 4.0.as_();
        let (left_x, left_y) = self.coordinates(left);
        let (right_x, right_y) = self.coordinates(right);
        if self.compare(left_y, right_y) == Ordering::Equal {
            return (left_x + right_x) / two;
        }
        // The parabola of a site on the line is a vertical ray.
        if self.compare(left_y, line) == Ordering::Equal {
            return left_x;
        }
        if self.compare(right_y, line) == Ordering::Equal {
            return right_x;
        }

        // A site (u, v) has the parabola (x² − 2ux + u² + v² − line²) / 2(v − line). The left one minus the right one
        // is ax² + bx + c, and the breakpoint is the root at which that rises.
        let left_divisor = two * (left_y - line);
        let right_divisor = two * (right_y - line);
        let a = left_divisor.recip() - right_divisor.recip();
        let b = -two * (left_x / left_divisor - right_x / right_divisor);
        let c = (left_x * left_x + left_y * left_y - line * line) / left_divisor
            - (right_x * right_x + right_y * right_y - line * line) / right_divisor;
        (-b + (b * b - four * a * c).sqrt()) / (two * a)
    }
}

impl<F: Float + AsPrimitive<f64>> Predicates for Floating<'_, F>
where
    f64: AsPrimitive<F>,
{
    type Place = FloatingPlace<F>;

    fn site_place(&self, site: SiteId) -> Self::Place {
        let (x, y) = self.coordinates(site);
        FloatingPlace { x, center_y: y, radius: F::zero() }
    }

    fn circle_place(&self, triple: [SiteId; 3]) -> Option<Self::Place> {
        let [(ax, ay), (bx, by), (cx, cy)] = triple.map(|site| self.coordinates(site));
        // u and v lead from the first site to the other two.
        let [ux, uy] = [bx - ax, by - ay];
        let [vx, vy] = [cx - ax, cy - ay];
        let turn = ux * vy - uy * vx;
        if self.compare(turn, F::zero()) != Ordering::Less {
            return None;
        }
        // The way d to the centre has 2d·u = |u|² and 2d·v = |v|². Cramer's rule solves that.
        let u_squared = ux * ux + uy * uy;
        let v_squared = vx * vx + vy * vy;
        let dx = (vy * u_squared - uy * v_squared) / (turn + turn);
        let dy = (ux * v_squared - vx * u_squared) / (turn + turn);
        Some(FloatingPlace { x: ax + dx, center_y: ay + dy, radius: (dx * dx + dy * dy).sqrt() })
    }

    fn compare_heights(&self, a: &Self::Place, b: &Self::Place) -> Ordering {
        self.compare(a.center_y - a.radius, b.center_y - b.radius)
    }

    fn compare_x(&self, a: &Self::Place, b: &Self::Place) -> Ordering {
        self.compare(a.x, b.x)
    }

    fn side_of_breakpoint(&self, site: SiteId, left_and_right: [SiteId; 2]) -> Ordering {
        let (x, line) = self.coordinates(site);
        self.compare(x, self.breakpoint_x(left_and_right, line))
    }

    fn position(&self, site: SiteId) -> Point {
        let (x, y) = self.coordinates(site);
        Point::new(x.as_(), y.as_())
    }

    fn circle(&self, place: &Self::Place) -> Circle {
        Circle { center: Point::new(place.x.as_(), place.center_y.as_()), radius: place.radius.as_() }
    }

    fn height(&self, place: &Self::Place) -> f64 {
        (place.center_y - place.radius).as_()
    }
}

impl<F: Float + AsPrimitive<f64>> Margins for Floating<'_, F>
where
    f64: AsPrimitive<F>,
{
    fn height_margin(&self, a: &Self::Place, b: &Self::Place) -> f64 {
        self.height(a) - self.height(b)
    }

    fn breakpoint_margin(&self, site: SiteId, left_and_right: [SiteId; 2]) -> f64 {
        let (x, line) = self.coordinates(site);
        (self.breakpoint_x(left_and_right, line) - x).as_()
    }

    fn turn_margin(&self, triple: [SiteId; 3]) -> f64 {
        let [a, b, c] = triple.map(|site| self.position(site));
        (c - a).cross(b - a) / a.distance(c)
    }
}

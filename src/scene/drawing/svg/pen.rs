//! Adds lines and curves to a sketch, under the transform of one element.

use kurbo::Affine;

use crate::geometry::{Point, Shape, Vec2};
use crate::scene::drawing::curve::{Ellipse, FreeCurve, Spline};
use crate::scene::drawing::noise::denoised_point;
use crate::scene::drawing::sketch::Sketch;

/// All that it is given is in the element's user units.
pub(super) struct SvgPen<'a> {
    pub sketch: &'a mut Sketch,
    pub world_from_user: Affine,
}

impl SvgPen<'_> {
    /// A line of no length is a point.
    pub fn line(&mut self, from: Point, to: Point) {
        let from = self.world_point(from);
        let to = self.world_point(to);
        self.sketch.add_shape(if from == to { Shape::Point { at: from } } else { Shape::Segment { from, to } });
    }

    pub fn ellipse(&mut self, ellipse: Ellipse) {
        self.sketch.add_ellipse(Ellipse {
            center: self.world_point(ellipse.center),
            u: self.world_vector(ellipse.u),
            v: self.world_vector(ellipse.v),
            ends: ellipse.ends.map(|ends| ends.map(|end| self.world_point(end))),
            ..ellipse
        });
    }

    /// A curve whose control points are all equal draws nothing.
    pub fn bezier(&mut self, controls: &[Point]) {
        let controls: Vec<Point> = controls.iter().map(|&control| self.world_point(control)).collect();
        if controls.iter().any(|&control| control != controls[0]) {
            self.sketch.add_curve(FreeCurve::Spline(Spline::bezier(&controls)));
        }
    }

    fn world_point(&self, at: Point) -> Point {
        let kurbo::Point { x, y } = self.world_from_user * kurbo::Point::new(at.x, at.y);
        // Negating y is exact, so without a transform the numbers of the file are kept to the bit.
        if self.world_from_user == Affine::FLIP_Y {
            return Point::new(x, y);
        }
        let shift = self.world_from_user.translation();
        denoised_point(Point::new(x, y), shift.x.abs().max(shift.y.abs()))
    }

    /// A vector is not moved by the translation.
    fn world_vector(&self, vector: Vec2) -> Vec2 {
        let [a, b, c, d, ..] = self.world_from_user.as_coeffs();
        Vec2::new(a * vector.x + c * vector.y, b * vector.x + d * vector.y)
    }
}

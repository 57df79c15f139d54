//! SVG's basic shapes and paths, under one transform.

use std::f64::consts::{FRAC_PI_2, TAU};

use kurbo::Affine;
use svgtypes::{PathParser, PathSegment};

use super::curve::{Curve, Ellipse, Spline};
use super::sketch::{Sketch, tidy_point};
use crate::geometry::{Point, Shape, Vec2};

pub(super) struct Pen<'a> {
    pub sketch: &'a mut Sketch,
    pub world_from_user: Affine,
}

impl Pen<'_> {
    fn point(&self, at: Point) -> Point {
        let moved = self.world_from_user * kurbo::Point::new(at.x, at.y);
        let (moved, shift) = (Point::new(moved.x, moved.y), self.world_from_user.translation());
        if self.world_from_user == Affine::FLIP_Y { moved } else { tidy_point(moved, shift.x.abs().max(shift.y.abs())) }
    }

    fn vector(&self, along: Vec2) -> Vec2 {
        let [a, b, c, d, ..] = self.world_from_user.as_coeffs();
        Vec2::new(a * along.x + c * along.y, b * along.x + d * along.y)
    }

    pub fn line(&mut self, from: Point, to: Point) {
        let (from, to) = (self.point(from), self.point(to));
        self.sketch.add(if from == to { Shape::Point { at: from } } else { Shape::Segment { from, to } });
    }

    pub fn polyline(&mut self, points: &[Point], is_closed: bool) {
        let nexts = points.iter().skip(1).chain(points.first().filter(|_| is_closed));
        points.iter().zip(nexts).filter(|(a, b)| a != b).for_each(|(&a, &b)| self.line(a, b));
        if let Some(&only) = points.first().filter(|first| points.iter().all(|point| point == *first)) {
            self.line(only, only);
        }
    }

    fn oval(&mut self, center: Point, [u, v]: [Vec2; 2], [start, turn]: [f64; 2], ends: Option<[Point; 2]>) {
        let (center, ends) = (self.point(center), ends.map(|ends| ends.map(|end| self.point(end))));
        self.sketch.add_ellipse(Ellipse { center, u: self.vector(u), v: self.vector(v), start, turn, ends });
    }

    pub fn ellipse(&mut self, center: Point, radii: Vec2) {
        self.oval(center, [Vec2::new(radii.x, 0.0), Vec2::new(0.0, radii.y)], [0.0, TAU], None);
    }

    /// `radii` are those of its corners, and at most half its sides.
    pub fn rectangle(&mut self, corner: Point, size: Vec2, radii: Vec2) {
        let radii = if radii.x > 0.0 && radii.y > 0.0 { radii } else { Vec2::default() };
        let at = |x: f64, y: f64| tidy_point(corner + Vec2::new(x, y), size.x.max(size.y));
        let (left, right, top, bottom) = (radii.x, size.x - radii.x, radii.y, size.y - radii.y);
        // Each corner's centre and ends, in the order of rising angles.
        let corners = [
            (at(right, bottom), [at(size.x, bottom), at(right, size.y)]),
            (at(left, bottom), [at(left, size.y), at(0.0, bottom)]),
            (at(left, top), [at(0.0, top), at(left, 0.0)]),
            (at(right, top), [at(right, 0.0), at(size.x, top)]),
        ];
        for (quarter, (center, ends)) in corners.into_iter().enumerate() {
            if ends[0] != ends[1] {
                let axes = [Vec2::new(radii.x, 0.0), Vec2::new(0.0, radii.y)];
                self.oval(center, axes, [quarter as f64 * FRAC_PI_2, FRAC_PI_2], Some(ends));
            }
            if let [next, _] = corners[(quarter + 1) % 4].1
                && next != ends[1]
            {
                self.line(ends[1], next);
            }
        }
    }

    fn bezier(&mut self, points: &[Point]) {
        let points: Vec<Point> = points.iter().map(|&point| self.point(point)).collect();
        if points.iter().any(|&point| point != points[0]) {
            self.sketch.add_curve(Curve::Spline(Spline::bezier(&points)));
        }
    }

    fn arc(&mut self, [from, to]: [Point; 2], radii: Vec2, x_rotation: f64, [large_arc, sweep]: [bool; 2]) {
        // The crate takes a radius under 1e-5 for none, so it gets the arc in units of its chord.
        let (unit, chord) = (from.distance(to), (to - from).unit());
        let (radii, end) = (kurbo::Vec2::new(radii.x, radii.y) / unit, kurbo::Point::new(chord.x, chord.y));
        let given = kurbo::SvgArc { from: kurbo::Point::ZERO, to: end, radii, x_rotation, large_arc, sweep };
        let Some(arc) = kurbo::Arc::from_svg_arc(&given).filter(|arc| arc.sweep_angle.abs() > 1e-9) else {
            return self.line(from, to);
        };
        // For a half ellipse the centre is the root of a difference that is all rounding.
        let is_half = (arc.sweep_angle.abs() - TAU / 2.0).abs() < 1e-6;
        let center = if is_half { from.lerp(to, 0.5) } else { from + Vec2::new(arc.center.x, arc.center.y) * unit };
        let along = Vec2::from_angle(x_rotation) * unit;
        self.oval(
            center,
            [along * arc.radii.x, along.perp() * arc.radii.y],
            [arc.start_angle, arc.sweep_angle],
            Some([from, to]),
        );
    }

    pub fn path(&mut self, data: &str) -> Result<(), svgtypes::Error> {
        let (mut at, mut start) = (Point::default(), Point::default());
        // The last control point with the degree of its curve, and whether the subpath has drawn anything.
        let (mut handle, mut has_drawn) = (None::<(Point, usize)>, false);
        for segment in PathParser::from(data) {
            let segment = segment?;
            let place = |x: f64, y: f64| match segment.is_abs() {
                true => Point::new(x, y),
                false => tidy_point(at + Vec2::new(x, y), at.x.abs().max(at.y.abs())),
            };
            let mirrored =
                |degree: usize| handle.filter(|&(_, own)| own == degree).map_or(at, |(handle, _)| at + (at - handle));
            let points: Vec<Point> = match segment {
                PathSegment::MoveTo { x, y, .. } => {
                    (start, handle, has_drawn) = (place(x, y), None, false);
                    at = start;
                    continue;
                }
                PathSegment::LineTo { x, y, .. } | PathSegment::EllipticalArc { x, y, .. } => vec![at, place(x, y)],
                PathSegment::HorizontalLineTo { x, .. } => vec![at, Point::new(place(x, 0.0).x, at.y)],
                PathSegment::VerticalLineTo { y, .. } => vec![at, Point::new(at.x, place(0.0, y).y)],
                PathSegment::ClosePath { .. } => vec![at, start],
                PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                    vec![at, place(x1, y1), place(x2, y2), place(x, y)]
                }
                PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => vec![at, mirrored(3), place(x2, y2), place(x, y)],
                PathSegment::Quadratic { x1, y1, x, y, .. } => vec![at, place(x1, y1), place(x, y)],
                PathSegment::SmoothQuadratic { x, y, .. } => vec![at, mirrored(2), place(x, y)],
            };
            match (segment, &points[..]) {
                // A subpath of no length is a dot.
                (_, &[from, to]) if from == to && has_drawn => {}
                (PathSegment::EllipticalArc { rx, ry, x_axis_rotation, large_arc, sweep, .. }, &[from, to])
                    if from != to =>
                {
                    self.arc([from, to], Vec2::new(rx, ry), x_axis_rotation.to_radians(), [large_arc, sweep]);
                }
                (_, &[from, to]) => self.line(from, to),
                _ => self.bezier(&points),
            }
            let degree = points.len() - 1;
            (at, handle, has_drawn) = (points[degree], Some((points[degree - 1], degree)), true);
        }
        Ok(())
    }
}

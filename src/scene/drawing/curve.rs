//! The curves of a drawing that are neither straight nor circular.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::DVec3;
use smallvec::SmallVec;

use crate::geometry::{Point, Vec2};

/// An ellipse that lacks no more of a full turn than this, in radians, is whole.
const FULL_TURN_SLACK: f64 = 1e-9;

/// An ellipse that exceeds a number of quarter turns by no more than this share of one gets no further span.
const QUARTER_TURN_SLACK: f64 = 1e-6;

/// To tell a curve's size, each span is sampled at the ends of so many equal steps.
const SIZE_SAMPLE_STEPS: u8 = 4;

/// A curve that has to be approximated by arcs.
#[derive(Clone, Debug)]
pub(super) enum FreeCurve {
    Ellipse(Ellipse),
    Spline(Spline),
}

/// `center + u·cos θ + v·sin θ`, for θ from `start` to `start + turn`.
///
/// `u` and `v` need not be perpendicular, so the form is kept under any affine transform.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ellipse {
    pub center: Point,
    pub u: Vec2,
    pub v: Vec2,
    pub start: f64,
    pub turn: f64,
    /// Its ends, if the file names them. They are then kept to the bit.
    pub ends: Option<[Point; 2]>,
}

/// A rational B-spline. There are `degree + 1` more knots than control points, and the knots never fall.
#[derive(Clone, Debug)]
pub(super) struct Spline {
    pub degree: usize,
    pub knots: Vec<f64>,
    /// In homogeneous coordinates: (w·x, w·y, w) for a weight w, which is positive.
    pub controls: Vec<DVec3>,
}

/// A range of parameters over which a curve is one smooth formula.
#[derive(Clone, Copy)]
pub(super) struct CurveSpan {
    pub from: f64,
    pub to: f64,
    /// For a spline, the index of the knot at `from`.
    knot: usize,
}

/// A curve at one value of its parameter.
#[derive(Clone, Copy)]
pub(super) struct CurvePoint {
    pub t: f64,
    pub at: Point,
    /// Along the tangent, of any length. It is zero where the curve stands still, as at a cusp.
    pub direction: Vec2,
}

impl FreeCurve {
    /// Its spans, in order. None of them is empty.
    pub fn spans(&self) -> Vec<CurveSpan> {
        match self {
            Self::Ellipse(ellipse) => ellipse.spans(),
            Self::Spline(spline) => spline.spans(),
        }
    }

    /// The curve at `t` in `span`. At a corner between two spans, each gives its own direction.
    pub fn evaluate(&self, span: CurveSpan, t: f64) -> CurvePoint {
        match self {
            Self::Ellipse(ellipse) => ellipse.evaluate(t),
            Self::Spline(spline) => spline.evaluate(span.knot, t),
        }
    }

    /// Enough of its points to tell its size.
    pub fn samples(&self) -> Vec<Point> {
        let mut samples = Vec::new();
        for span in self.spans() {
            for step in 0..=SIZE_SAMPLE_STEPS {
                let t = span.from + (span.to - span.from) * f64::from(step) / f64::from(SIZE_SAMPLE_STEPS);
                samples.push(self.evaluate(span, t).at);
            }
        }
        samples
    }
}

impl Ellipse {
    pub fn is_whole(&self) -> bool {
        self.ends.is_none() && self.turn.abs() >= TAU - FULL_TURN_SLACK
    }

    /// Its first and last point. Those of a whole ellipse are equal to the bit.
    pub fn end_points(&self) -> [Point; 2] {
        let end = if self.is_whole() { self.start } else { self.start + self.turn };
        self.ends.unwrap_or([self.point_at_angle(self.start), self.point_at_angle(end)])
    }

    fn point_at_angle(&self, angle: f64) -> Point {
        self.center + self.u * angle.cos() + self.v * angle.sin()
    }

    /// Equal spans of at most a quarter turn each. The parameter runs from 0 to 1 over all of them.
    fn spans(&self) -> Vec<CurveSpan> {
        let count = (self.turn.abs() / FRAC_PI_2 - QUARTER_TURN_SLACK).ceil().max(1.0);
        let span = |index: f64| CurveSpan { from: index / count, to: (index + 1.0) / count, knot: 0 };
        (0..count as u8).map(f64::from).map(span).collect()
    }

    fn evaluate(&self, t: f64) -> CurvePoint {
        let angle = self.start + t * self.turn;
        let at = match t {
            0.0 => self.end_points()[0],
            1.0 => self.end_points()[1],
            _ => self.point_at_angle(angle),
        };
        let derivative = (self.v * angle.cos() - self.u * angle.sin()) * self.turn;
        CurvePoint { t, at, direction: derivative }
    }
}

impl Spline {
    /// The Bézier curve of two or more control points, which is a spline of one span with all its knots at 0 and 1.
    pub fn bezier(points: &[Point]) -> Self {
        let mut knots = vec![0.0; points.len()];
        knots.resize(2 * points.len(), 1.0);
        let controls = points.iter().map(|point| DVec3::new(point.x, point.y, 1.0)).collect();
        Self { degree: points.len() - 1, knots, controls }
    }

    /// One span between each two knots that differ. The first and last `degree` knots lie outside the curve.
    fn spans(&self) -> Vec<CurveSpan> {
        let span = |knot: usize| CurveSpan { from: self.knots[knot], to: self.knots[knot + 1], knot };
        (self.degree..self.controls.len()).map(span).filter(|span| span.from < span.to).collect()
    }

    /// De Boor's algorithm, for `t` in the span that starts at knot number `knot`.
    ///
    /// The span depends on `degree + 1` control points. Each round replaces neighbours by a point between them, which
    /// leaves one point fewer, until only the point of the curve is left. The last two lie on its tangent.
    fn evaluate(&self, knot: usize, t: f64) -> CurvePoint {
        let degree = self.degree;
        let first = knot - degree;
        let mut points: SmallVec<[DVec3; 4]> = self.controls[first..=knot].into();
        let mut direction = Vec2::default();
        for round in 1..=degree {
            if round == degree {
                direction = from_homogeneous(points[degree]) - from_homogeneous(points[degree - 1]);
            }
            for index in (round..=degree).rev() {
                let low = self.knots[first + index];
                let high = self.knots[knot + 1 + index - round];
                let share = (t - low) / (high - low);
                points[index] = points[index - 1] * (1.0 - share) + points[index] * share;
            }
        }
        CurvePoint { t, at: from_homogeneous(points[degree]), direction }
    }
}

fn from_homogeneous(point: DVec3) -> Point {
    Point::new(point.x / point.z, point.y / point.z)
}

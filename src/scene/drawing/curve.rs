//! The curves of a drawing that are neither straight nor circular.

use std::f64::consts::FRAC_PI_2;

use glam::DVec3;
use smallvec::SmallVec;

use crate::geometry::{Point, Vec2};

/// `center + u·cos t + v·sin t`, for t from `start` through `turn`.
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

/// A rational B-spline. There are `degree + 1` more knots than control points, and they never fall.
#[derive(Clone, Debug)]
pub(super) struct Spline {
    pub degree: usize,
    pub knots: Vec<f64>,
    /// Each as x and y times the weight, and the weight, which is positive.
    pub controls: Vec<DVec3>,
}

#[derive(Clone, Debug)]
pub(super) enum Curve {
    Ellipse(Ellipse),
    Spline(Spline),
}

/// A stretch of parameters without a corner, and for a spline the index of its first knot.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub from: f64,
    pub to: f64,
    knot: usize,
}

impl Ellipse {
    pub fn point(&self, t: f64) -> Point {
        self.center + self.u * t.cos() + self.v * t.sin()
    }

    pub fn is_whole(&self) -> bool {
        self.ends.is_none() && self.turn.abs() >= std::f64::consts::TAU - 1e-9
    }

    pub fn end_points(&self) -> [Point; 2] {
        let last = if self.is_whole() { self.start } else { self.start + self.turn };
        self.ends.unwrap_or([self.point(self.start), self.point(last)])
    }
}

impl Spline {
    pub fn bezier(points: &[Point]) -> Self {
        let knots = [0.0, 1.0].into_iter().flat_map(|knot| std::iter::repeat_n(knot, points.len())).collect();
        Self {
            degree: points.len() - 1,
            knots,
            controls: points.iter().map(|at| DVec3::new(at.x, at.y, 1.0)).collect(),
        }
    }

    /// De Boor's algorithm. The last two points that it mixes lie on the tangent.
    fn at(&self, knot: usize, t: f64) -> (Point, Vec2) {
        let first = knot - self.degree;
        let mut points: SmallVec<[DVec3; 4]> = self.controls[first..=knot].into();
        let (flat, mut tangent) = (|point: DVec3| Point::new(point.x / point.z, point.y / point.z), Vec2::default());
        for round in 1..=self.degree {
            tangent = flat(points[self.degree]) - flat(points[self.degree - 1]);
            for place in (round..=self.degree).rev() {
                let (low, high) = (self.knots[first + place], self.knots[knot + 1 + place - round]);
                let share = (t - low) / (high - low);
                points[place] = points[place - 1] * (1.0 - share) + points[place] * share;
            }
        }
        (flat(points[self.degree]), tangent)
    }
}

impl Curve {
    pub fn spans(&self) -> Vec<Span> {
        match self {
            Self::Ellipse(Ellipse { turn, .. }) => {
                let count = (turn.abs() / FRAC_PI_2 - 1e-6).ceil().max(1.0);
                (0..count as u8)
                    .map(f64::from)
                    .map(|part| Span { from: part / count, to: (part + 1.0) / count, knot: 0 })
                    .collect()
            }
            Self::Spline(Spline { degree, knots, controls }) => {
                let spans = (*degree..controls.len()).map(|knot| Span { from: knots[knot], to: knots[knot + 1], knot });
                spans.filter(|span| span.from < span.to).collect()
            }
        }
    }

    /// A point, and the direction there, which is zero at a cusp.
    pub fn at(&self, span: Span, t: f64) -> (Point, Vec2) {
        match self {
            Self::Ellipse(ellipse) => {
                let angle = ellipse.start + t * ellipse.turn;
                let point = if t == 0.0 || t == 1.0 { ellipse.end_points()[t as usize] } else { ellipse.point(angle) };
                (point, (ellipse.v * angle.cos() - ellipse.u * angle.sin()) * ellipse.turn)
            }
            Self::Spline(spline) => spline.at(span.knot, t),
        }
    }

    /// Enough of its points to tell its size.
    pub fn samples(&self) -> impl Iterator<Item = Point> {
        let along =
            |span: Span| (0..=4).map(move |part| (span, span.from + (span.to - span.from) * f64::from(part) / 4.0));
        self.spans().into_iter().flat_map(along).map(|(span, t)| self.at(span, t).0)
    }
}

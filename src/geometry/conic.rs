//! Pieces of lines, parabolas, ellipses and hyperbolas, in one parametric form.

use std::f64::consts::{PI, TAU};

use serde::{Deserialize, Serialize};

use super::{Circle, Point, Vec2};

/// The four kinds of curve that can lie between two sites.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ConicKind {
    /// `apex + across·t`
    Line,
    /// `apex + axis·t² + across·t`
    Parabola,
    /// `apex + axis·(1 − cos t) + across·sin t`
    Ellipse,
    /// `apex + axis·(cosh t − 1) + across·sinh t`
    Hyperbola,
}

/// A directed piece of a conic, measured from an apex so that thin and flat ones keep their digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conic {
    /// Which formula gives the points.
    pub kind: ConicKind,
    /// The point at parameter zero.
    pub apex: Point,
    /// Points along the axis of symmetry, into the curve. Zero for a line.
    pub axis: Vec2,
    /// The tangent at the apex, at right angles to `axis`.
    pub across: Vec2,
    /// The first parameter; minus infinity if the piece comes from infinity.
    pub start: f64,
    /// The last parameter, not below `start`; infinity if the piece never ends.
    pub end: f64,
}

/// The factors of `axis` and of `across` in the formula of a [`ConicKind`], at one parameter.
#[derive(Clone, Copy)]
pub(super) struct ConicWeights {
    pub axis: f64,
    pub across: f64,
}

impl Circle {
    /// Once around, counter-clockwise from its rightmost point.
    pub fn curve(self) -> Conic {
        Conic::arc(self, self.center + Vec2::new(self.radius, 0.0), TAU)
    }
}

impl Conic {
    /// The straight piece between two points.
    pub fn segment(from: Point, to: Point) -> Self {
        Self { kind: ConicKind::Line, apex: from, axis: Vec2::default(), across: to - from, start: 0.0, end: 1.0 }
    }

    /// The piece of `circle` that leaves `from` counter-clockwise and turns through `turn` radians.
    pub fn arc(circle: Circle, from: Point, turn: f64) -> Self {
        let axis = circle.center - from;
        Self { kind: ConicKind::Ellipse, apex: from, axis, across: -axis.perp(), start: 0.0, end: turn }
    }

    /// The point at parameter `t`, which need not lie between `start` and `end`.
    pub fn point(&self, t: f64) -> Point {
        let weights = self.weights(t);
        // The parameter of a very thin parabola can be too large to square, though its point is not.
        let along_axis = if self.kind == ConicKind::Parabola { self.axis * t * t } else { self.axis * weights.axis };
        self.apex + (along_axis + self.across * weights.across)
    }

    /// The point whose parameter is half way between `start` and `end`. On a segment or a circular arc that is also
    /// half way by length, but on other conics it need not be. If the piece is unbounded, the result is its point with
    /// the parameter nearest to zero: the apex, or else its one end.
    pub fn middle(&self) -> Point {
        let half_way = self.start / 2.0 + self.end / 2.0;
        let nearest_to_apex = self.start.max(self.end.min(0.0));
        self.point(if half_way.is_finite() { half_way } else { nearest_to_apex })
    }

    /// A parameter beyond which, either way, an open conic stays more than `radius` from `center`. A parabola has
    /// then passed it along its axis, so a chord between its two arms stays clear as well. Infinite for an ellipse.
    pub fn escape(&self, center: Point, radius: f64) -> f64 {
        // All of the disc is within half of this from the apex. The two terms of the formula are at right angles, so
        // the curve is clear of the disc once either of them is this long.
        let reach = 2.0 * (self.apex.distance(center) + radius);
        let needed = ConicWeights { axis: reach / self.axis.length(), across: reach / self.across.length() };
        // The inverses of the functions in `weights`.
        match self.kind {
            ConicKind::Line => needed.across,
            ConicKind::Parabola => needed.axis.sqrt(),
            ConicKind::Ellipse => f64::INFINITY,
            ConicKind::Hyperbola => needed.across.asinh().min(2.0 * (needed.axis / 2.0).sqrt().asinh()),
        }
    }

    /// The parameters of the apexes strictly between the ends, in order. Only there can an edge's distance to its sites
    /// change between rising and falling.
    pub(crate) fn apexes(&self) -> impl Iterator<Item = f64> + use<> {
        let Self { start, end, .. } = *self;
        // An ellipse has one every half turn. An edge starts between −π and π, and is at most a whole turn long.
        let half_turns = if self.kind == ConicKind::Ellipse { -1..=3 } else { 0..=0 };
        half_turns.map(|count| f64::from(count) * PI).filter(move |&t| start < t && t < end)
    }

    /// The direction in which an open conic leaves for infinity at its end, or else at its start.
    pub(crate) fn asymptote(&self, at_end: bool) -> Vec2 {
        if self.kind == ConicKind::Parabola {
            return self.axis.unit();
        }
        // Far out, the two weights of a hyperbola are equal in size. A line has no axis.
        let across = if at_end { self.across } else { -self.across };
        (self.axis + across).unit()
    }

    pub(super) fn weights(&self, t: f64) -> ConicWeights {
        // 1 − cos t = 2 sin²(t/2) and cosh t − 1 = 2 sinh²(t/2). The right-hand sides keep their digits for a small t.
        match self.kind {
            ConicKind::Line => ConicWeights { axis: 0.0, across: t },
            ConicKind::Parabola => ConicWeights { axis: t * t, across: t },
            ConicKind::Ellipse => ConicWeights { axis: 2.0 * (t / 2.0).sin().powi(2), across: t.sin() },
            ConicKind::Hyperbola => ConicWeights { axis: 2.0 * (t / 2.0).sinh().powi(2), across: t.sinh() },
        }
    }
}

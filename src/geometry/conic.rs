use serde::{Deserialize, Serialize};

use super::{Circle, Point, Rect, Vec2};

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
        let (even, odd) = self.weights(t);
        // The parameter of a very thin parabola can be too large to square, though its point is not.
        let along = if self.kind == ConicKind::Parabola { self.axis * t * t } else { self.axis * even };
        self.apex + (along + self.across * odd)
    }

    /// The apexes strictly between the ends, in order. Only there can an edge's distance to its sites turn.
    pub(crate) fn apexes(&self) -> impl Iterator<Item = f64> + use<> {
        let (Self { start, end, .. }, turns) = (*self, if self.kind == ConicKind::Ellipse { -1..=3 } else { 0..=0 });
        turns.map(|turn| f64::from(turn) * std::f64::consts::PI).filter(move |&t| start < t && t < end)
    }

    /// The direction in which an open conic leaves for infinity at its end, or else at its start.
    pub(crate) fn asymptote(&self, at_end: bool) -> Vec2 {
        let across = if at_end { self.across } else { -self.across };
        if self.kind == ConicKind::Parabola { self.axis } else { self.axis + across }.unit()
    }

    /// The point half way between the ends; or without two of them, the one nearest to the apex.
    pub fn middle(&self) -> Point {
        let middle = self.start / 2.0 + self.end / 2.0;
        self.point(if middle.is_finite() { middle } else { self.start.max(self.end.min(0.0)) })
    }

    /// Whether it comes within `reach` of `point` along both axes.
    pub fn passes(&self, point: Point, reach: f64) -> bool {
        !self.paths(Rect::around(point, reach), reach / 8.0).is_empty()
    }

    /// The weights of `axis` and `across` at `t`.
    pub(super) fn weights(&self, t: f64) -> (f64, f64) {
        match self.kind {
            ConicKind::Line => (0.0, t),
            ConicKind::Parabola => (t * t, t),
            ConicKind::Ellipse => (2.0 * (t / 2.0).sin().powi(2), t.sin()),
            ConicKind::Hyperbola => (2.0 * (t / 2.0).sinh().powi(2), t.sinh()),
        }
    }

    /// A parameter beyond which, either way, an open conic stays more than `radius` from `center`. A parabola has
    /// then passed it along its axis, so a chord between its two arms stays clear as well.
    pub fn escape(&self, center: Point, radius: f64) -> f64 {
        let reach = 2.0 * (self.apex.distance(center) + radius);
        let (even, odd) = (reach / self.axis.length(), reach / self.across.length());
        match self.kind {
            ConicKind::Line => odd,
            ConicKind::Parabola => even.sqrt(),
            ConicKind::Ellipse => f64::INFINITY,
            ConicKind::Hyperbola => odd.asinh().min(2.0 * (even / 2.0).sqrt().asinh()),
        }
    }
}

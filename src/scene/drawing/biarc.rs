//! Approximates a curve by a smooth chain of arcs.
//!
//! A biarc is a pair of arcs that meet smoothly, and that have the curve's position and direction at both outer ends.
//! Where one biarc strays too far from the curve, that stretch is halved.

use super::curve::{CurvePoint, CurveSpan, FreeCurve};
use crate::geometry::{Point, Shape, Vec2};

/// An arc that turns less than this, in radians, is a segment.
const MIN_TURN: f64 = 1e-7;

/// A biarc is not tried where the curve leaves its chord at a greater angle than this, in radians.
const MAX_CHORD_ANGLE: f64 = 1.0;

/// A stretch is compared with its biarc at the points between so many equal steps.
const SAMPLE_STEPS: u8 = 12;

/// The share of the tolerance that a sample may use. The rest is left for the curve between the samples.
const SAMPLE_TOLERANCE: f64 = 0.9;

/// A stretch that has been halved so often becomes a segment if no biarc fits, so that the fitting ends.
const MAX_HALVINGS: u8 = 24;

/// A direction that is shorter than this share of the coordinates is mostly rounding.
const MIN_DIRECTION: f64 = 1e-12;

/// In place of such a direction, the one at this share of the way to the middle of the span is taken.
const NUDGE: f64 = 1e-7;

/// Appends the chain for `curve` to `shapes`. Stops early once there are more than `max_shapes`.
pub(super) fn fit(curve: &FreeCurve, tolerance: f64, shapes: &mut Vec<Shape>, max_shapes: usize) {
    let mut chain_end: Option<Point> = None;
    for span in curve.spans() {
        let fitter = SpanFitter { curve, span, tolerance };
        let mut start = fitter.point_with_direction(span.from);
        // Two spans may round their common point differently, and the chain must have no gap.
        if let Some(chain_end) = chain_end {
            start.at = chain_end;
        }

        // The ends of the stretches that are left, the next one last, each with how often it has been halved.
        let mut ends = vec![(fitter.point_with_direction(span.to), 0)];
        while let Some((end, halvings)) = ends.pop() {
            if shapes.len() > max_shapes {
                return;
            }
            if let Some(pieces) = fitter.approximate(start, end, halvings) {
                shapes.extend(pieces);
                start = end;
            } else {
                let middle = fitter.point_with_direction(start.t / 2.0 + end.t / 2.0);
                ends.push((end, halvings + 1));
                ends.push((middle, halvings + 1));
            }
        }
        chain_end = Some(start.at);
    }
}

/// Fits stretches of one span of a curve.
struct SpanFitter<'a> {
    curve: &'a FreeCurve,
    span: CurveSpan,
    tolerance: f64,
}

impl SpanFitter<'_> {
    /// The curve at `t`. Where it stands still, as a Bézier curve does whose handle is on its end, the direction is
    /// taken from just beside.
    fn point_with_direction(&self, t: f64) -> CurvePoint {
        let point = self.curve.evaluate(self.span, t);
        if point.direction.length() > MIN_DIRECTION * point.at.to_vec2().length() {
            return point;
        }
        let middle = self.span.from / 2.0 + self.span.to / 2.0;
        let beside = self.curve.evaluate(self.span, t + NUDGE * (middle - t));
        CurvePoint { direction: beside.direction, ..point }
    }

    /// The shapes that stand for the stretch from `start` to `end`, or `None` if it has to be halved.
    fn approximate(&self, start: CurvePoint, end: CurvePoint, halvings: u8) -> Option<Vec<Shape>> {
        let samples = self.samples_between(start.t, end.t);
        if let Some(arcs) = biarc(start, end)
            && samples.iter().all(|&sample| self.is_near(&arcs, sample))
        {
            return Some(arcs);
        }
        // At a cusp no biarc ever fits. A stretch within half the tolerance of its start is within all of it of its
        // chord.
        let is_tiny = samples.iter().chain([&end.at]).all(|point| point.distance(start.at) <= 0.5 * self.tolerance);
        if is_tiny || halvings == MAX_HALVINGS {
            return Some(vec![Shape::Segment { from: start.at, to: end.at }]);
        }
        None
    }

    fn samples_between(&self, from: f64, to: f64) -> Vec<Point> {
        let parameters = (1..SAMPLE_STEPS).map(|step| from + (to - from) * f64::from(step) / f64::from(SAMPLE_STEPS));
        parameters.map(|t| self.curve.evaluate(self.span, t).at).collect()
    }

    fn is_near(&self, arcs: &[Shape], sample: Point) -> bool {
        arcs.iter().any(|arc| arc.nearest(sample).distance(sample) <= SAMPLE_TOLERANCE * self.tolerance)
    }
}

/// The biarc between two points of a curve, or one arc where that has both their directions. Gives `None` if the
/// points are equal, or a direction is too far from that of the chord.
fn biarc(start: CurvePoint, end: CurvePoint) -> Option<Vec<Shape>> {
    let chord = end.at - start.at;
    let start_angle = signed_angle(start.direction, chord);
    let end_angle = signed_angle(chord, end.direction);
    if start.at == end.at || start_angle.abs().max(end_angle.abs()) > MAX_CHORD_ANGLE {
        return None;
    }
    // An arc meets its chord at the same angle at both ends, which is half of its turn.
    let turn = start_angle + end_angle;
    if (start_angle - end_angle).abs() < MIN_TURN {
        return Some(vec![arc(start.at, end.at, turn)]);
    }
    // The joints of all possible biarcs lie on the arc between the ends that turns as far as the curve does. This takes
    // its middle, which is |chord| · tan(turn / 4) / 2 to the right of the chord's middle.
    let joint = start.at.lerp(end.at, 0.5) - chord.perp() * ((turn / 4.0).tan() / 2.0);
    let first_turn = 2.0 * signed_angle(start.direction, joint - start.at);
    let second_turn = 2.0 * signed_angle(end.at - joint, end.direction);
    Some(vec![arc(start.at, joint, first_turn), arc(joint, end.at, second_turn)])
}

/// The angle from one direction to another, from −π to π and positive counter-clockwise.
fn signed_angle(from: Vec2, to: Vec2) -> f64 {
    from.cross(to).atan2(from.dot(to))
}

/// The arc between two points that turns through `turn` radians, counter-clockwise if that is positive. It is a segment
/// if it hardly turns, or if the points are equal.
fn arc(from: Point, to: Point, turn: f64) -> Shape {
    if turn.abs() < MIN_TURN || from == to {
        return Shape::Segment { from, to };
    }
    // The centre is (|chord| / 2) / tan(turn / 2) to the left of the chord's middle.
    let center = from.lerp(to, 0.5) + (to - from).perp() * (0.5 / (turn / 2.0).tan());
    if turn > 0.0 { Shape::Arc { center, from, to } } else { Shape::Arc { center, from: to, to: from } }
}

//! A curve as a smooth chain of arcs: pairs of arcs that keep the curve's direction at both ends, halved until they fit.

use super::curve::{Curve, Span};
use crate::geometry::{Point, Shape, Vec2};

/// An arc that turns less than this, in radians, is a segment.
const STRAIGHT: f64 = 1e-7;
/// A pair of arcs is not tried where the curve leaves its chord more steeply than this.
const STEEPEST: f64 = 1.0;
const SAMPLES: u8 = 12;
const MOST_HALVINGS: u8 = 24;

#[derive(Clone, Copy)]
struct Knot {
    t: f64,
    at: Point,
    direction: Vec2,
}

fn angle(from: Vec2, to: Vec2) -> f64 {
    from.cross(to).atan2(from.dot(to))
}

/// The arc between two points that turns through `turn` radians, counter-clockwise if that is positive.
fn arc(from: Point, to: Point, turn: f64) -> Shape {
    if turn.abs() < STRAIGHT || from == to {
        return Shape::Segment { from, to };
    }
    let center = from.lerp(to, 0.5) + (to - from).perp() * (0.5 / (turn / 2.0).tan());
    if turn > 0.0 { Shape::Arc { center, from, to } } else { Shape::Arc { center, from: to, to: from } }
}

/// All joints that make a smooth pair lie on one arc between the ends. This takes its middle.
fn pair(a: Knot, b: Knot) -> Option<Vec<Shape>> {
    let chord = b.at - a.at;
    let (first, second) = (angle(a.direction, chord), angle(chord, b.direction));
    if a.at == b.at || first.abs().max(second.abs()) > STEEPEST {
        return None;
    }
    if (first - second).abs() < STRAIGHT {
        return Some(vec![arc(a.at, b.at, first + second)]);
    }
    let joint = a.at.lerp(b.at, 0.5) - chord.perp() * (((first + second) / 4.0).tan() / 2.0);
    Some(vec![
        arc(a.at, joint, 2.0 * angle(a.direction, joint - a.at)),
        arc(joint, b.at, 2.0 * angle(b.at - joint, b.direction)),
    ])
}

/// Appends the chain for `curve`, and stops early once there are `most` shapes.
pub(super) fn fit(curve: &Curve, tolerance: f64, shapes: &mut Vec<Shape>, most: usize) {
    let mut last: Option<Point> = None;
    for span in curve.spans() {
        let mut start = knot(curve, span, span.from);
        start.at = last.unwrap_or(start.at);
        let mut ahead = vec![(knot(curve, span, span.to), 0)];
        while let Some((end, halvings)) = ahead.pop().filter(|_| shapes.len() <= most) {
            let samples = (1..SAMPLES).map(|part| start.t + (end.t - start.t) * f64::from(part) / f64::from(SAMPLES));
            let samples: Vec<Point> = samples.map(|t| curve.at(span, t).0).collect();
            let is_near = |chain: &[Shape], at: Point| {
                chain.iter().any(|shape| shape.nearest(at).distance(at) <= 0.9 * tolerance)
            };
            // At a cusp no pair ever fits, and what is left of it is smaller than the tolerance.
            let is_speck = halvings == MOST_HALVINGS
                || samples.iter().chain([&end.at]).all(|at| at.distance(start.at) <= 0.5 * tolerance);
            let chain = pair(start, end).filter(|chain| samples.iter().all(|&at| is_near(chain, at)));
            match chain.or_else(|| is_speck.then(|| vec![Shape::Segment { from: start.at, to: end.at }])) {
                Some(chain) => {
                    shapes.extend(chain);
                    start = end;
                }
                None => {
                    ahead.extend([(end, halvings + 1), (knot(curve, span, start.t / 2.0 + end.t / 2.0), halvings + 1)])
                }
            }
        }
        last = Some(start.at);
    }
}

/// Where the curve stands still, as a Bézier curve does whose handle is on its end, the direction is that just beside.
fn knot(curve: &Curve, span: Span, t: f64) -> Knot {
    let (at, direction) = curve.at(span, t);
    let beside = || curve.at(span, t + 1e-7 * (span.from / 2.0 + span.to / 2.0 - t)).1;
    Knot { t, at, direction: if direction.length() > 1e-12 * at.to_vec2().length() { direction } else { beside() } }
}

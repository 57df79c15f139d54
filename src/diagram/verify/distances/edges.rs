//! Each edge ends in its vertices, and its points are equally far from its two sites and no nearer to any shape.

use std::f64::consts::TAU;

use super::inexact_shape::{InexactShape, ROUNDING, magnitude};
use super::measured::{MeasuredScene, circle_slack, is_too_far_to_check};
use crate::diagram::verify::fault::{Faults, Rule};
use crate::geometry::{Circle, Conic, ConicKind, Rect};

/// Where an edge is sampled, as shares of its range of parameters. They are uneven, so that no symmetry hides a fault.
const SAMPLES: [f64; 2] = [0.31, 0.77];

/// For those samples, an unbounded edge is cut off once it is this many times the scene's size from the scene's centre.
const NEAR: f64 = 0.5;

/// An unbounded end gets one more sample, at least this many times the scene's size away.
const FAR: f64 = 1e3;

pub(super) fn check(scene: &MeasuredScene<'_>, edge: usize, faults: &mut Faults) {
    check_ends(scene, edge, faults);

    let curve = &scene.diagram.curves[edge];
    let escape = |sizes: f64| curve.escape(scene.bounds.center(), sizes * scene.bounds.size());
    let start = if curve.start.is_finite() { curve.start } else { curve.end.min(0.0) - escape(NEAR) };
    let end = if curve.end.is_finite() { curve.end } else { start.max(0.0) + escape(NEAR) };
    for share in SAMPLES {
        check_point(scene, edge, start * (1.0 - share) + end * share, faults);
    }
    if curve.start.is_infinite() {
        check_point(scene, edge, start - escape(FAR), faults);
    }
    if curve.end.is_infinite() {
        check_point(scene, edge, end + escape(FAR), faults);
    }
}

/// The curve ends in the edge's vertices. Without a vertex, it is a whole ellipse or goes on for ever.
fn check_ends(scene: &MeasuredScene<'_>, edge: usize, faults: &mut Faults) {
    let curve = &scene.diagram.curves[edge];
    for (half, t) in scene.diagram.halves_of(edge).into_iter().zip([curve.start, curve.end]) {
        let at = curve.point(t);
        let is_right = match half.origin {
            Some(vertex) => {
                let circle = scene.diagram.vertices[vertex];
                let slack = point_slack(curve, magnitude(at), scene.bounds) + circle_slack(circle);
                is_too_far_to_check(circle.center) || at.distance(circle.center) <= slack
            }
            None if curve.kind == ConicKind::Ellipse => curve.end - curve.start >= TAU,
            None => t.is_infinite(),
        };
        if !is_right {
            let at = at.is_finite().then_some(at);
            faults.report(Rule::Bisector, at, format_args!("edge {edge} does not end where it says"));
        }
    }
}

/// The point at parameter `t` is the centre of an empty circle that touches both sites.
fn check_point(scene: &MeasuredScene<'_>, edge: usize, t: f64, faults: &mut Faults) {
    let curve = &scene.diagram.curves[edge];
    let at = curve.point(t);
    if is_too_far_to_check(at) {
        return;
    }
    let [left_index, right_index] = scene.diagram.halves_of(edge).map(|half| half.site);
    let left = &scene.sites[left_index];
    let right = &scene.sites[right_index];
    let radius = left.distance(at);
    // An error in the point changes both distances.
    let slack = 2.0 * point_slack(curve, magnitude(at), scene.bounds) + left.slack + right.slack;

    let is_equally_far = (right.distance(at) - radius).abs() <= slack;
    // A circle that only reaches an end of a curve belongs to the cell of that end. So it has to touch the support too.
    let touches_support =
        |site: &InexactShape| (site.support_distance(at) - radius).abs() <= slack + site.support_slack(radius);
    if !(is_equally_far && touches_support(left) && touches_support(right)) {
        let message = format_args!("edge {edge} is not between sites {left_index} and {right_index}");
        faults.report(Rule::Bisector, Some(at), message);
    }
    if let Some(shape) = scene.shape_inside(Circle { center: at, radius }, slack) {
        let message = format_args!("shape {shape} enters the circle of a point on edge {edge}");
        faults.report(Rule::EmptyCircle, Some(at), message);
    }
}

/// How far off a point of `curve` may be, by its own magnitude and that of the numbers that it is computed from.
fn point_slack(curve: &Conic, point_magnitude: f64, scene: Rect) -> f64 {
    let curve_size = if curve.kind == ConicKind::Ellipse { curve.axis.length() } else { curve.across.length() };
    2.0 * ROUNDING * (point_magnitude + magnitude(curve.apex) + curve_size + scene.size())
}

//! The shape that each drawing tool makes.

use beachline::debug::Relation;
use beachline::{Point, Shape, Vec2};

use super::exact_snap::SnapTarget;
use super::placement::PlacedShape;
use super::snap::{Snap, nearest_end};
use super::tool::{Pointer, Tool};

/// The bulge of an arc that is drawn with one drag. It is −tan 30°: a third of a circle, to the left.
const FIRST_BULGE: f64 = -0.577;
/// A tangent arc is meant to start at an end, so it looks this many times further for one.
const TANGENT_ARC_REACH: f64 = 4.0;

/// The point at which a press starts a shape. `others` are the shapes that are there already.
pub fn first_point(tool: Tool, others: &[Shape], Pointer { at, snap, .. }: Pointer) -> Point {
    if tool == Tool::TangentArc
        && let Some(end) = nearest_end(at, TANGENT_ARC_REACH * snap.reach(), others.iter())
    {
        return end;
    }
    let (point, _) = snap.point(at, None, others, None);
    point
}

/// The point that the pointer stands for in a shape that starts at `from`, and the case that it has snapped to.
pub fn next_point(tool: Tool, from: Point, others: &[Shape], pointer: Pointer) -> (Point, Option<SnapTarget>) {
    let segment_start = (tool == Tool::Segment).then_some(from);
    pointer.snap.point(pointer.at, segment_start, others, None)
}

/// The shape that a tool makes of the `fixed` points and the pointer; `None` while it would be too small to see.
pub fn sketch(tool: Tool, fixed: &[Point], others: &[Shape], pointer: Pointer) -> Option<PlacedShape> {
    let snap = pointer.snap;
    if tool == Tool::Arc
        && let [from, to] = *fixed
    {
        return Some(PlacedShape::free(snap.arc_through(from, to, pointer.at)));
    }

    let from = *fixed.first()?;
    let (to, target) = next_point(tool, from, others, pointer);
    let has_size = from != to && pointer.has_left(from);
    if !has_size && tool != Tool::Point {
        return None;
    }
    if tool == Tool::TangentArc
        && let Some(arc) = smooth_arc(from, to, others, snap)
    {
        return Some(arc);
    }
    match tool {
        Tool::Point => Some(PlacedShape { shape: Shape::Point { at: to }, target }),
        Tool::Segment => Some(PlacedShape { shape: Shape::Segment { from, to }, target }),
        Tool::Circle => Some(snap.circle(from, pointer.at, others, None)),
        Tool::Arc | Tool::TangentArc => Some(PlacedShape { shape: snap.arc_with_bulge(from, to, FIRST_BULGE), target }),
        Tool::Select | Tool::Probe => None,
    }
}

/// The arc that goes on smoothly from the newest of the `others` that ends at `from`; `None` if none does.
fn smooth_arc(from: Point, to: Point, others: &[Shape], snap: Snap) -> Option<PlacedShape> {
    let mut newest_first = others.iter().enumerate().rev();
    let (index, direction) = newest_first.find_map(|(index, shape)| Some((index, direction_beyond(shape, from)?)))?;
    let arc = snap.tangent_arc(from, direction, to);
    let is_exact = Relation::Tangent(arc, others[index]).holds();
    Some(PlacedShape { shape: arc, target: Some(SnapTarget::with_shape("A smooth joint with", index, is_exact)) })
}

/// The direction in which a path along `shape` goes on beyond `end`; `None` if that is not an end of a curve.
fn direction_beyond(shape: &Shape, end: Point) -> Option<Vec2> {
    let (Shape::Segment { from, to } | Shape::Arc { from, to, .. }) = *shape else { return None };
    let forward = match shape.circle() {
        // An arc runs counter-clockwise.
        Some(circle) => (end - circle.center).perp(),
        None => to - from,
    };
    if end == to {
        Some(forward)
    } else if end == from {
        Some(-forward)
    } else {
        None
    }
}

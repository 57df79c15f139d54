//! What dragging each part of a shape does.

use beachline::{Point, Shape};

use super::decimals::shifted;
use super::document::Document;
use super::exact_snap::{ExactSnap, SnapTarget, Snapped};
use super::grip::{Grip, Part};
use super::placement::PlacedShape;
use super::snap::Snap;
use super::tool::Pointer;

/// Changes the document for a drag of `grip` from `origin` to the pointer, and gives the case that it has snapped to.
///
/// Each call starts again from the scene as it was at the press, so roundings do not add up.
pub fn drag(document: &mut Document, grip: Grip, origin: Point, pointer: Pointer) -> Option<SnapTarget> {
    let selection = document.selection().clone();
    let mut target = None;
    document.amend(|scene| {
        let placed = if grip.part != Part::Body {
            reshaped(&scene.shapes, grip, pointer)
        } else if selection.len() == 1 && pointer.snap.to_cases {
            moved_to_case(&scene.shapes, grip.shape, origin, pointer)
        } else {
            None
        };
        if let Some(placed) = placed {
            scene.shapes[grip.shape] = placed.shape;
            target = placed.target;
        } else {
            let offset = pointer.snap.offset(pointer.at - origin);
            for &index in &selection {
                scene.shapes[index] = shifted(scene.shapes[index], offset);
            }
        }
    });
    target
}

/// The shape of `grip` with that handle at the pointer; `None` if it has no such handle.
fn reshaped(shapes: &[Shape], grip: Grip, Pointer { at, snap, .. }: Pointer) -> Option<PlacedShape> {
    let shape = shapes[grip.shape];
    let own = Some(grip.shape);
    Some(match (shape, grip.part) {
        (Shape::Segment { to, .. }, Part::From) => {
            let (from, target) = snap.point(at, Some(to), shapes, own);
            PlacedShape { shape: Shape::Segment { from, to }, target }
        }
        (Shape::Segment { from, .. }, Part::To) => {
            let (to, target) = snap.point(at, Some(from), shapes, own);
            PlacedShape { shape: Shape::Segment { from, to }, target }
        }
        (Shape::Arc { to, .. }, Part::From) => {
            let (from, target) = snap.point(at, None, shapes, own);
            PlacedShape { shape: snap.arc_with_bulge(from, to, bulge_of(&shape)), target }
        }
        (Shape::Arc { from, .. }, Part::To) => {
            let (to, target) = snap.point(at, None, shapes, own);
            PlacedShape { shape: snap.arc_with_bulge(from, to, bulge_of(&shape)), target }
        }
        (Shape::Arc { from, to, .. }, Part::Bulge) => PlacedShape::free(arc_as_high_as(from, to, at, snap)),
        (Shape::Circle { center, .. }, Part::Radius) => snap.circle(center, at, shapes, own),
        _ => return None,
    })
}

/// The tangent of a quarter of the angle that an arc turns through.
fn bulge_of(arc: &Shape) -> f64 {
    (arc.curve().end / 4.0).tan()
}

/// The arc between two points whose middle is as far from its chord as `at` is, and on the same side.
fn arc_as_high_as(from: Point, to: Point, at: Point, snap: Snap) -> Shape {
    let chord = to - from;
    let height = (at - from).cross(chord.unit());
    snap.arc_with_bulge(from, to, 2.0 * height / chord.length())
}

/// A point or a circle that is moved as a whole, and snaps on the way. `None` for a shape that is simply to be shifted.
fn moved_to_case(shapes: &[Shape], index: usize, origin: Point, pointer: Pointer) -> Option<PlacedShape> {
    let motion = pointer.at - origin;
    match shapes[index] {
        Shape::Point { at } => {
            let (at, target) = pointer.snap.point(at + motion, None, shapes, Some(index));
            Some(PlacedShape { shape: Shape::Point { at }, target })
        }
        Shape::Circle { center, radius } => {
            let cases = ExactSnap::new(pointer.snap, shapes, Some(index));
            let Snapped { value: center, target } = cases.center(center + motion, radius)?;
            Some(PlacedShape { shape: Shape::Circle { center, radius }, target: Some(target) })
        }
        Shape::Segment { .. } | Shape::Arc { .. } => None,
    }
}

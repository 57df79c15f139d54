//! The inclusion hierarchy of circles that do not cross: a link from each to the smallest circle around it.

use beachline::algorithms::Nesting;
use beachline::{Circle, Error, Point, Vec2};
use serde_json::json;

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::counted;

pub static OVERLAY: Overlay = Overlay {
    key: "nesting",
    label: "Links to enclosing circles",
    help: "For each shape, the smallest circle that contains it",
    switch: Switch::Key,
    needs_points: false,
    ink: Ink::Hue(3),
    z_order: 55,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(Nesting::new(diagram.sites().shapes())?.parents()))),
    controls: &[],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let shapes = input.diagram.sites().shapes();
    let nesting = match Nesting::new(shapes) {
        Ok(nesting) => nesting,
        Err(why @ (Error::WrongShape { .. } | Error::Crossing(_))) => {
            return Ok(OverlayResult::refused(why.to_string()));
        }
        Err(error) => return Err(error),
    };
    let mut marks = Vec::new();
    for (child, parent) in shapes.iter().zip(nesting.parents()) {
        let Some(parent) = *parent else { continue };
        let (Some(inner), Some(outer)) = (child.circle_or_point(), shapes[parent].circle()) else { continue };
        let [on_child, on_parent] = shortest_link(inner, outer);
        marks.push(MarkShape::segment(on_child, on_parent).inked(OVERLAY.ink, 3.0));
        marks.push(MarkShape::Dot(on_child).inked(OVERLAY.ink, 4.5));
    }
    let enclosed = nesting.parents().iter().flatten().count();
    let verb = if enclosed == 1 { "is" } else { "are" };
    Ok(OverlayResult::new(marks, format!("{enclosed} of {} {verb} inside a circle.", counted(shapes.len(), "shape"))))
}

/// Two nested circles are nearest on the ray from the outer centre through the inner one. Concentric ones are linked at
/// the top.
fn shortest_link(inner: Circle, outer: Circle) -> [Point; 2] {
    let outward = if inner.center == outer.center { Vec2::new(0.0, 1.0) } else { (inner.center - outer.center).unit() };
    [inner, outer].map(|circle| circle.center + outward * circle.radius)
}

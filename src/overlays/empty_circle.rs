//! The largest circle that holds no site and has its centre in the convex hull.

use beachline::{Diagram, Error};
use serde_json::{Value, json};

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::size;

pub static OVERLAY: Overlay = Overlay {
    key: "empty-circle",
    label: "Largest empty circle",
    help: "The largest empty circle with its centre in the hull",
    switch: Switch::Key,
    needs_points: false,
    ink: Ink::Hue(3),
    z_order: 50,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(to_json),
    controls: &[],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let Some(circle) = input.diagram.largest_empty_circle()? else {
        return Ok(OverlayResult::empty("There are no sites."));
    };
    let marks =
        vec![MarkShape::Disc(circle).inked(OVERLAY.ink, 2.5), MarkShape::Dot(circle.center).inked(OVERLAY.ink, 4.5)];
    Ok(OverlayResult::new(marks, format!("Its radius is {}, with the centre in the hull.", size(circle.radius))))
}

fn to_json(diagram: &Diagram) -> Result<Value, Error> {
    Ok(match diagram.largest_empty_circle()? {
        Some(circle) => json!({"at": circle.center, "radius": circle.radius}),
        None => Value::Null,
    })
}

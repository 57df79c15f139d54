//! The convex hull, which touches just those sites whose cells are unbounded.

use beachline::Error;
use serde_json::json;

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::counted;

pub static OVERLAY: Overlay = Overlay {
    key: "hull",
    label: "Convex hull",
    help: "The sites with unbounded cells, counter-clockwise",
    switch: Switch::Key,
    needs_points: false,
    ink: Ink::Hue(0),
    z_order: 10,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(diagram.hull()))),
    controls: &[],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let outline = input.diagram.hull_outline();
    let marks = outline.into_iter().map(|curve| MarkShape::Curve(curve).inked(OVERLAY.ink, 3.0)).collect();
    let count = input.diagram.hull().len();
    let verb = if count == 1 { "is" } else { "are" };
    Ok(OverlayResult::new(marks, format!("{} {verb} unbounded.", counted(count, "cell"))))
}

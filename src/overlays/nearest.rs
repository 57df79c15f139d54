//! An arrow from each point to its nearest neighbour.

use beachline::{Error, Point};
use serde_json::json;

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, Mark, MarkShape};

pub static OVERLAY: Overlay = Overlay {
    key: "nearest",
    label: "Nearest neighbours",
    help: "For each point, its nearest other point",
    switch: Switch::Key,
    needs_points: true,
    ink: Ink::Hue(1),
    z_order: 30,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(diagram.nearest_neighbours()))),
    controls: &[],
};

/// As shares of the distance between the two points. An arrow stops short, so that two can point at each other.
const ARROW_LENGTH: f64 = 0.8;
const HEAD_LENGTH: f64 = 0.12;
/// Half the width of an arrow's head, as a share of the head's length.
const HEAD_SPREAD: f64 = 0.45;

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let neighbours = input.diagram.nearest_neighbours().unwrap_or_default();
    let mut marks = Vec::new();
    for (point, neighbour) in input.diagram.sites().ids().zip(neighbours) {
        if let Some(neighbour) = neighbour {
            marks.extend(arrow(input.place(point), input.place(neighbour)));
        }
    }
    if marks.is_empty() {
        return Ok(OverlayResult::empty("It takes two points."));
    }
    Ok(OverlayResult::new(marks, "An arrow leads from each point to its nearest."))
}

fn arrow(from: Point, to: Point) -> [Mark; 2] {
    let tip = from.lerp(to, ARROW_LENGTH);
    let back = (from - to) * HEAD_LENGTH;
    let aside = back.perp() * HEAD_SPREAD;
    let head = vec![tip + back + aside, tip, tip + back - aside];
    [MarkShape::segment(from, tip), MarkShape::Path(head)].map(|form| form.inked(OVERLAY.ink, 2.2))
}

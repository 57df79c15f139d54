//! The two points that are nearest to each other.

use beachline::Error;
use serde_json::json;

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::size;

pub static OVERLAY: Overlay = Overlay {
    key: "closest-pair",
    label: "Closest pair",
    help: "The two nearest points",
    switch: Switch::Key,
    needs_points: true,
    ink: Ink::Alarm,
    z_order: 40,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(diagram.closest_pair()))),
    controls: &[],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let Some(pair) = input.diagram.closest_pair() else { return Ok(OverlayResult::empty("It takes two points.")) };
    let [from, to] = pair.map(|point| input.place(point));
    let marks = vec![
        MarkShape::segment(from, to).inked(OVERLAY.ink, 5.0),
        MarkShape::Ring(from).inked(OVERLAY.ink, 11.0),
        MarkShape::Ring(to).inked(OVERLAY.ink, 11.0),
    ];
    Ok(OverlayResult::new(marks, format!("{} are {} apart.", input.names.list(pair), size(from.distance(to)))))
}

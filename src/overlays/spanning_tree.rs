//! The shortest network of straight links that joins all points.

use beachline::Error;
use serde_json::json;

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::{counted, size};

pub static OVERLAY: Overlay = Overlay {
    key: "spanning-tree",
    label: "Minimum spanning tree",
    help: "The Euclidean minimum spanning tree of points",
    switch: Switch::Key,
    needs_points: true,
    ink: Ink::Hue(2),
    z_order: 20,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(diagram.spanning_tree()))),
    controls: &[],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let links = input.diagram.spanning_tree().unwrap_or_default();
    if links.is_empty() {
        return Ok(OverlayResult::empty("It takes two points."));
    }
    let mut marks = Vec::new();
    let mut total_length = 0.0;
    for link in &links {
        let [from, to] = link.map(|point| input.place(point));
        marks.push(MarkShape::segment(from, to).inked(OVERLAY.ink, 5.0));
        total_length += from.distance(to);
    }
    Ok(OverlayResult::new(marks, format!("{}, {} long in all.", counted(links.len(), "link"), size(total_length))))
}

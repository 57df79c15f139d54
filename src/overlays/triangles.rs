//! The Delaunay triangles of points. Four or more points on one empty circle are cut into a fan.

use std::collections::BTreeSet;

use beachline::{Error, SiteId};
use serde_json::json;

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::counted;

pub static OVERLAY: Overlay = Overlay {
    key: "triangles",
    label: "Delaunay triangles",
    help: "Delaunay triangles of points",
    switch: Switch::Key,
    needs_points: true,
    ink: Ink::Hue(4),
    z_order: 5,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(diagram.triangulation()))),
    controls: &[],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let triangles = input.diagram.triangulation().unwrap_or_default();
    if triangles.is_empty() {
        return Ok(OverlayResult::empty("It takes three points that are not on one line."));
    }
    // Two triangles share a side, which is drawn once.
    let mut sides: BTreeSet<[SiteId; 2]> = BTreeSet::new();
    for &[a, b, c] in &triangles {
        for [from, to] in [[a, b], [b, c], [c, a]] {
            sides.insert([from.min(to), from.max(to)]);
        }
    }
    let mark = |[from, to]: [SiteId; 2]| MarkShape::segment(input.place(from), input.place(to)).inked(OVERLAY.ink, 2.2);
    let marks = sides.into_iter().map(mark).collect();
    Ok(OverlayResult::new(marks, format!("{}.", counted(triangles.len(), "triangle"))))
}

//! The medial axis inside closed outlines, with some of its inscribed circles.

use beachline::Error;
use serde_json::json;

use super::contours::ContourKind;
use super::definition::{Control, Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, Mark, MarkShape};
use crate::words::{counted, size};

pub static OVERLAY: Overlay = Overlay {
    key: "medial-axis",
    label: "Medial axis",
    help: "The edges inside closed outlines",
    switch: Switch::Key,
    needs_points: false,
    ink: Ink::Alarm,
    z_order: 70,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: Some(|diagram| Ok(json!(diagram.medial_axis()))),
    controls: &[
        Control::Angle {
            label: "Pruning",
            tooltip: "Edges that see their two sites under a smaller angle are hidden.",
            value: |options| &mut options.pruning,
        },
        Control::Row(&[
            Control::Checkbox {
                label: "Inscribed circles",
                tooltip: None,
                value: |options| &mut options.shows_inscribed_circles,
            },
            Control::Export { name: "Export the axis", contours: ContourKind::MedialAxis },
        ]),
    ],
};

/// More would hide the axis.
const MOST_INSCRIBED_CIRCLES: usize = 150;

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let diagram = input.diagram;
    let whole_count = diagram.medial_axis().len();
    if whole_count == 0 {
        let summary = "No edge is inside a closed outline. That of an empty circle is only its centre.";
        return Ok(OverlayResult::empty(summary).with_loose_ends_of(diagram));
    }
    let axis = diagram.pruned_medial_axis(input.options.pruning);
    let circles = if input.options.shows_inscribed_circles {
        diagram.inscribed_circles(&axis, MOST_INSCRIBED_CIRCLES)
    } else {
        Vec::new()
    };

    let mut marks: Vec<Mark> = circles.iter().map(|&circle| MarkShape::Disc(circle).inked(Ink::Hue(5), 1.0)).collect();
    marks.extend(axis.iter().map(|&edge| MarkShape::Curve(diagram.edge(edge).curve(0.0)).inked(OVERLAY.ink, 3.2)));

    let mut summary = format!("{}, and {} pruned.", counted(axis.len(), "edge"), whole_count - axis.len());
    if let Some(largest) = circles.first() {
        summary += &format!(" The largest circle has radius {}.", size(largest.radius));
    }
    Ok(OverlayResult::new(marks, summary).with_loose_ends_of(diagram))
}

//! The curves at one distance from the shapes, or the passes that mill out a pocket.

use beachline::{Contour, Error};

use super::contours::{ContourKind, ContourRequest};
use super::definition::{Control, Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, MarkShape};
use crate::words::counted;

pub static OVERLAY: Overlay = Overlay {
    key: "offset",
    label: "Offsets",
    help: "The boundary of all that lies within a distance of the shapes",
    switch: Switch::OwnOption,
    needs_points: false,
    ink: Ink::Accent,
    z_order: 60,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: None,
    controls: &[
        Control::Length { label: "Distance", range: 0.001..=0.5, value: |options| &mut options.offset_distance },
        Control::Row(&[
            Control::Checkbox {
                label: "Mill a pocket",
                tooltip: Some("All multiples of the distance, inside closed outlines."),
                value: |options| &mut options.is_pocket,
            },
            Control::Export { name: "Export the loops", contours: ContourKind::Offsets },
        ]),
    ],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let is_pocket = input.options.is_pocket;
    let request = ContourRequest::offsets(input.options.offset_distance, is_pocket);
    let result = match request.contours(input.diagram) {
        Err(why) => OverlayResult::refused(why),
        Ok(loops) if loops.is_empty() && is_pocket => OverlayResult::empty("No closed outline has room for a pass."),
        Ok(loops) => draw_loops(&loops),
    };
    Ok(if request.needs_closed_outlines() { result.with_loose_ends_of(input.diagram) } else { result })
}

fn draw_loops(loops: &[Contour]) -> OverlayResult {
    let curves = loops.iter().flat_map(Contour::curves);
    let marks = curves.map(|curve| MarkShape::Curve(curve).inked(OVERLAY.ink, 2.2)).collect();
    let piece_count: usize = loops.iter().map(|contour| contour.pieces.len()).sum();
    OverlayResult::new(marks, format!("{} of {}.", counted(loops.len(), "closed loop"), counted(piece_count, "piece")))
}

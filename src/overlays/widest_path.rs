//! The way between two places that keeps farthest from the shapes, and the shortest way for a given disc.

use beachline::diagram::Roadmap;
use beachline::{Circle, Error};

use super::definition::{Control, Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, Mark, MarkShape};
use crate::words::size;

pub static OVERLAY: Overlay = Overlay {
    key: "widest-path",
    label: "Widest path",
    help: "The way between two places that keeps farthest from the shapes",
    switch: Switch::OwnOption,
    needs_points: false,
    ink: Ink::Hue(2),
    z_order: 80,
    fades_diagram: true,
    drawing: Drawing::FromDiagram(draw),
    json: None,
    controls: &[
        Control::Hint("Drag its two ends on the canvas."),
        Control::Length { label: "Disc radius", range: 0.0..=0.2, value: |options| &mut options.disc_radius },
    ],
};

const DISC_INK: Ink = Ink::Hue(1);

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let ends = input.options.path_ends;
    let roadmap = Roadmap::new(input.diagram, ends);
    let mut marks = Vec::new();
    let mut summary = draw_widest_route(&roadmap, &mut marks);

    let disc = Circle { center: ends[0], radius: input.options.disc_radius };
    if disc.radius > 0.0 {
        summary += " ";
        summary += &draw_route_of_disc(&roadmap, disc, &mut marks);
    }
    for end in ends {
        marks.push(MarkShape::Dot(end).inked(Ink::Edge, 4.5));
        marks.push(MarkShape::Ring(end).inked(Ink::Edge, 9.0));
    }
    Ok(OverlayResult::new(marks, summary))
}

/// Gives a sentence on it.
fn draw_widest_route(roadmap: &Roadmap, marks: &mut Vec<Mark>) -> String {
    let Some(route) = roadmap.widest() else { return "The shapes separate the two ends.".to_owned() };
    marks.push(MarkShape::Path(route.path).inked(OVERLAY.ink, 4.5));
    // Without shapes there is no bottleneck.
    if !route.bottleneck.radius.is_finite() {
        return format!("Any disc gets through, on a way {} long.", size(route.length));
    }
    marks.push(MarkShape::Disc(route.bottleneck).inked(Ink::Alarm, 2.2));
    format!("A disc of radius {} gets through, on a way {} long.", size(route.bottleneck.radius), size(route.length))
}

/// Gives a sentence on it.
fn draw_route_of_disc(roadmap: &Roadmap, disc: Circle, marks: &mut Vec<Mark>) -> String {
    let sentence = match roadmap.shortest(disc.radius) {
        Some(route) => {
            marks.push(MarkShape::Path(route.path).dashed(DISC_INK, 3.0));
            format!("The given disc needs {}.", size(route.length))
        }
        None => "The given disc does not fit.".to_owned(),
    };
    marks.push(MarkShape::Disc(disc).inked(DISC_INK, 1.6));
    sentence
}

//! The overlays that explain the sweep itself. `picture/figures/` draws them into each step.

use super::definition::{Control, Drawing, Overlay, Switch};
use crate::picture::Ink;

/// What all of them have in common.
const FIGURE: Overlay = Overlay {
    key: "",
    label: "",
    help: "",
    switch: Switch::Key,
    needs_points: true,
    ink: Ink::Edge,
    z_order: 0,
    fades_diagram: false,
    drawing: Drawing::WithSweep,
    json: None,
    controls: &[],
};

pub static PLAIN_SWEEP: Overlay = Overlay {
    key: "plain-sweep",
    label: "Where a plain sweep is wrong",
    help: "At a step: the diagram of the points above the line, and where it is wrong",
    ink: Ink::Alarm,
    controls: &[Control::Hint("At each step, red is nearer to a point below the line. For up to 60 points.")],
    ..FIGURE
};

pub static EQUAL_DISTANCES: Overlay = Overlay {
    key: "equal-distances",
    label: "Equal distances",
    help: "At a step: from two places on the beach line to their site and to the line",
    controls: &[Control::Hint("At each step, from the beach line to a site and to the line. For up to 60 points.")],
    ..FIGURE
};

pub static HALF_EDGES: Overlay = Overlay {
    key: "half-edges",
    label: "Half-edges",
    help: "The half-edges of the textbook sweep's edge list, as arrows",
    controls: &[Control::Hint("Each has the colour of its face. For the textbook sweep of up to 60 points.")],
    ..FIGURE
};

pub fn is_figure(overlay: &Overlay) -> bool {
    [&PLAIN_SWEEP, &EQUAL_DISTANCES, &HALF_EDGES].contains(&overlay)
}

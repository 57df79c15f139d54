//! The Delaunay graph: a link between each two sites whose cells share an edge.

use serde_json::json;

use super::definition::{Control, Drawing, Overlay, Switch};
use crate::picture::Ink;

pub static OVERLAY: Overlay = Overlay {
    key: "delaunay",
    label: "Delaunay graph",
    help: "Pairs of sites whose cells share an edge",
    switch: Switch::Key,
    needs_points: false,
    ink: Ink::Hue(5),
    z_order: 0,
    fades_diagram: false,
    drawing: Drawing::WithSweep,
    json: Some(|diagram| Ok(json!(diagram.delaunay()))),
    controls: &[Control::Hint("It grows with the sweep. Point into a triangle to see its empty circle.")],
};

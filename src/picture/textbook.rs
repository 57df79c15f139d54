//! What only the textbook sweep draws: its bounding box, and the diagram of a run in inexact arithmetic.

use beachline::textbook::Verdict;
use beachline::{Point, Rect};

use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::marks::{Ink, MarkShape};
use super::sweep_frame::SweepFrame;

const BOX_WIDTH: f64 = 1.6;
/// Of the paper that is laid over all outside the box.
const OUTSIDE_OPACITY: f64 = 0.62;

const EDGE_WIDTH: f64 = 1.8;
const WRONG_EDGE_WIDTH: f64 = 3.2;
const MISSING_EDGE_WIDTH: f64 = 2.4;
const WRONG_VERTEX_RADIUS: f64 = 9.0;

/// From the top left of the view to that of the label that names the arithmetic.
const TAG_MARGIN: f64 = 10.0;

impl Foreground {
    /// Draws the box, and fades what it cuts off.
    pub fn add_bounding_box(&mut self, frame: Rect, look: &Look) {
        let drawn = look.view.drawn();
        let inside = frame.corners().map(|corner| look.view.screen_from_world(drawn.clamp(corner)));
        let color = look.palette.paper.with_opacity(OUTSIDE_OPACITY);
        // The outer loop is a little larger than the inner one can be, so that the two never touch.
        let outside = look.view.screen().inflated(1.0).corners();
        self.veil.push(Item::Fill { loops: vec![outside.into(), inside.into()], color });

        let mut border = frame.corners().to_vec();
        border.push(border[0]);
        self.under.splice(0..0, look.mark(&MarkShape::Path(border).inked(Ink::Edge, BOX_WIDTH)));
    }

    /// Hides all of the true diagram, and draws the edges of the run itself. Its faults stand out.
    pub fn replace_diagram(&mut self, frame: SweepFrame<'_>, verdict: &Verdict, look: &Look) {
        self.veil = vec![look.sheet(look.veil_color())];
        let mut marks = Vec::new();
        if look.layers.edges {
            for edge in frame.edges() {
                let Some(curve) = frame.edge(edge.id, look) else { continue };
                let is_wrong = verdict.wrong_edges.binary_search(&edge.id).is_ok();
                let (ink, width) = if is_wrong { (Ink::Alarm, WRONG_EDGE_WIDTH) } else { (Ink::Edge, EDGE_WIDTH) };
                marks.push(MarkShape::Curve(curve).inked(ink, width));
            }
        }
        for (vertex, circle) in frame.vertices() {
            if verdict.wrong_vertices.binary_search(&vertex).is_ok() {
                marks.push(MarkShape::Ring(circle.center).inked(Ink::Alarm, WRONG_VERTEX_RADIUS));
            }
        }
        let is_finished = frame.height.is_none();
        if is_finished && look.layers.edges {
            let missing = verdict.missing_edges.iter();
            marks.extend(missing.map(|&curve| MarkShape::Curve(curve).dashed(Ink::Accent, MISSING_EDGE_WIDTH)));
        }
        self.under.splice(0..0, look.marks(&marks));
    }

    /// A warning in the corner, so that a wrong diagram is never taken for ours.
    pub fn add_tag(&mut self, text: String, look: &Look) {
        let center = Point::new(TAG_MARGIN, TAG_MARGIN) + look.half_label_size(&text);
        self.labels.push(look.label(center, text, Ink::Alarm.color(look.palette)));
    }
}

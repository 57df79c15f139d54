//! The vertices and edges that a step makes.

use beachline::{Conic, Step};

use crate::picture::emphasis::Emphasis;
use crate::picture::sweep_frame::MOST_CHANGES;

const NEW_EDGE_WIDTH: f64 = 2.0;
/// Wide enough to cover an edge of the backdrop.
const EDGE_COVER_WIDTH: f64 = 3.2;

impl Emphasis<'_> {
    /// The backdrop has all edges. Until they are started, those of this step are painted over like the cell beside.
    pub(super) fn cover_new_edges(&mut self, step: &Step) {
        let look = self.look;
        let mut covers = Vec::new();
        for &edge in &step.edges_started {
            if let Some(curve) = self.frame.edge(edge, look)
                && let Some([site, _]) = self.frame.records.edge_sites(edge)
            {
                let tint = self.frame.style.hue(site, look.palette).tint;
                let color = if look.layers.cells { tint } else { look.palette.paper };
                covers.extend(look.stroke(&curve, look.pen(EDGE_COVER_WIDTH, color)));
            }
        }
        self.foreground.veil.splice(0..0, covers);
    }

    /// Lights the new vertices and edges. Their own phase also shows the edges that ended, and where the new ones lead.
    pub(super) fn show_new_edges(&mut self, step: &Step) {
        let frame = self.frame;
        let look = self.look;
        let is_own_phase = frame.phase.is_some();
        let curves_of = |edges: &[_]| -> Vec<Conic> {
            edges.iter().take(MOST_CHANGES).filter_map(|&edge| frame.edge(edge, look)).collect()
        };
        if look.layers.vertices {
            for &vertex in step.vertices.iter().take(MOST_CHANGES) {
                let at = frame.records.exact_vertex(vertex).center;
                self.glow_point(at);
                if step.edges_started.is_empty() {
                    self.note(at, "new vertex".to_owned(), look.palette.edge);
                }
            }
        }
        if !look.layers.edges {
            return;
        }
        let started = curves_of(&step.edges_started);
        let ended = if is_own_phase { curves_of(&step.edges_ended) } else { Vec::new() };
        for curve in started.iter().chain(&ended) {
            self.glow_curve(curve);
            // The glow lies over the backdrop's edge.
            self.foreground.under.extend(look.stroke(curve, look.pen(NEW_EDGE_WIDTH, self.faded(look.palette.edge))));
        }
        if is_own_phase {
            for curve in &started {
                self.whole_conic(curve, look.palette.edge);
            }
        }
        // Beside new waves, an edge needs no note of its own.
        if (is_own_phase || step.waves_added.is_empty())
            && let Some(at) = self.place_on(&started)
        {
            let text = match (step.vertices.is_empty(), step.edges_started.len()) {
                (true, 1) => "new edge".to_owned(),
                (false, 1) => "new vertex and edge".to_owned(),
                (true, count) => format!("{count} new edges"),
                (false, count) => format!("new vertex, {count} new edges"),
            };
            self.note_on_screen(at, text, look.palette.edge);
        }
    }
}

//! The whole edge list in the picture: each half-edge as an arrow in the colour of its face, and the vertices' names.

use beachline::textbook::HalfEdgeId;

use crate::picture::foreground::Foreground;
use crate::picture::half_edges::{Arrow, half_edge_name};
use crate::picture::look::Look;
use crate::picture::records::SweepRecords;
use crate::picture::sweep_frame::SweepFrame;

const ARROW_WIDTH: f64 = 2.2;

pub(super) fn draw(foreground: &mut Foreground, frame: SweepFrame<'_>, look: &Look) {
    for (vertex, _) in frame.records.vertices() {
        foreground.add_vertex_name(vertex, frame, look);
    }
    for id in half_edges_of_cells(frame.records) {
        if let Some(face) = frame.records.half_edge(id).and_then(|record| record.face)
            && let Some(curve) = frame.edge(id.edge(), look)
            && let Some(arrow) = Arrow::along(&curve, id, look)
        {
            let pen = look.pen(ARROW_WIDTH, frame.style.hue(face, look.palette).ink);
            foreground.add_named_arrow(&arrow, pen, half_edge_name(id), look);
        }
    }
}

/// Those between two cells, and those along the bounding box, which are reached from them.
fn half_edges_of_cells(records: &dyn SweepRecords) -> Vec<HalfEdgeId> {
    let mut found: Vec<HalfEdgeId> = records.edges().flat_map(|edge| HalfEdgeId::halves_of(edge.id)).collect();
    let mut visited = 0;
    while let Some(&id) = found.get(visited) {
        if let Some(next) = records.half_edge(id).and_then(|record| record.next)
            && !found.contains(&next)
        {
            found.push(next);
        }
        visited += 1;
    }
    found
}

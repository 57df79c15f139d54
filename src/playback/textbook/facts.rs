//! What the inspector lists for a site, an arc, an edge, a half-edge, a vertex or an event of the textbook sweep.

use beachline::sweep::{Event, TraceId, VertexId, WaveId};
use beachline::textbook::HalfEdgeId;
use beachline::{Site, SiteId};

use super::state::TextbookSweep;
use crate::picture::{Focus, SweepRecords as _};
use crate::playback::inspection::FactSheet;
use crate::words::size;

pub fn of(sweep: &TextbookSweep, focus: Focus) -> FactSheet {
    let mut writer = SheetWriter { sweep, sheet: FactSheet::default() };
    match focus {
        Focus::Site(site) | Focus::Probe(_, site) => writer.site(site),
        Focus::Wave(arc) => writer.arc(arc),
        Focus::Edge(edge) => writer.edge(edge),
        Focus::HalfEdge(half_edge) => writer.half_edge(half_edge),
        Focus::Vertex(vertex) => writer.vertex(vertex),
        Focus::Event(event) => writer.event(&event),
    }
    writer.sheet
}

struct SheetWriter<'a> {
    sweep: &'a TextbookSweep,
    sheet: FactSheet,
}

impl SheetWriter<'_> {
    fn site(&mut self, id: SiteId) {
        let Self { sweep, sheet } = self;
        if let Site::Point { at } = sweep.sites().site(id) {
            sheet.add_point("x", "y", at);
        }
        sheet.add_shapes(&sweep.sites().shapes_of(id));
        sheet.add_step("reached at", sweep.recording().step_of_site(id));

        let edges = || sweep.edges().filter(|edge| edge.sites.contains(&id));
        let mut neighbours: Vec<SiteId> = edges().flat_map(|edge| edge.sites).filter(|&other| other != id).collect();
        neighbours.sort_unstable();
        neighbours.dedup();
        let arcs = sweep.waves.iter().filter(|arc| arc.site() == id);
        sheet.add_links("Neighbours so far", neighbours.into_iter().map(Focus::Site));
        sheet.add_links("Edges so far", edges().map(|edge| Focus::Edge(edge.id)));
        sheet.add_links("Its face starts at", sweep.edge_list().face(id).map(Focus::HalfEdge));
        sheet.add_links("Arcs", arcs.map(|arc| Focus::Wave(arc.id())));
    }

    fn arc(&mut self, id: WaveId) {
        let Self { sweep, sheet } = self;
        let Some(place) = sweep.waves.iter().position(|arc| arc.id() == id) else {
            sheet.add("state", "not on the beach line at this step");
            return;
        };
        if let Some((_, curve)) = sweep.curves.waves.iter().find(|(arc, _)| arc.id() == id) {
            sheet.add_ends_of_wave(curve);
        }
        let neighbours = [sweep.waves[..place].last(), sweep.waves.get(place + 1)];
        let circle_events = sweep.pending.iter().filter(|event| event.wave == Some(id));
        sheet.add_links("Site", [Focus::Site(sweep.waves[place].site())]);
        sheet.add_links("Neighbours", neighbours.into_iter().flatten().map(|arc| Focus::Wave(arc.id())));
        sheet.add_links("Vanishes at", circle_events.copied().map(Focus::Event));
    }

    fn edge(&mut self, id: TraceId) {
        let Self { sweep, sheet } = self;
        let recording = sweep.recording();
        let center = |vertex: VertexId| recording.circle_of(vertex).center;
        let [from, to] = recording.vertices_of(id);
        if let Some(from) = from {
            sheet.add_point("from x", "from y", center(from));
        }
        if let Some(to) = to {
            sheet.add_point("to x", "to y", center(to));
        }
        if let (Some(from), Some(to)) = (from, to) {
            sheet.add("end to end", size(recording.distance([from, to])));
        }
        sheet.add_step("started at", recording.step_of_edge(id));
        sheet.add_links("Left and right", recording.sites_of(id).into_iter().flatten().map(Focus::Site));
        sheet.add_links("Vertices", [from, to].into_iter().flatten().map(Focus::Vertex));
        sheet.add_links("Half-edges", HalfEdgeId::halves_of(id).map(Focus::HalfEdge));
    }

    fn half_edge(&mut self, id: HalfEdgeId) {
        let Self { sweep, sheet } = self;
        let Some(record) = sweep.edge_list().half_edge(id) else {
            sheet.add("state", "not in the edge list at this step");
            return;
        };
        sheet.add_step("started at", sweep.recording().step_of_edge(id.edge()));
        sheet.add_links("Origin", record.origin.map(Focus::Vertex));
        sheet.add_links("Twin", [Focus::HalfEdge(id.twin())]);
        sheet.add_links("Next", record.next.map(Focus::HalfEdge));
        sheet.add_links("Previous", record.previous.map(Focus::HalfEdge));
        sheet.add_links("Face", record.face.map(Focus::Site));
        sheet.add_links("Edge", [Focus::Edge(id.edge())]);
    }

    fn vertex(&mut self, id: VertexId) {
        let Self { sweep, sheet } = self;
        let recording = sweep.recording();
        let circle = recording.circle_of(id);
        match recording.triple_of(id) {
            Some(triple) => {
                sheet.add_circle(circle);
                sheet.add_step("made at", recording.step_of_vertex(id));
                sheet.add_links("Sites", triple.map(Focus::Site));
            }
            None => {
                sheet.add_point("x", "y", circle.center);
                sheet.add("made by", "the bounding box");
            }
        }
        let first = recording.first_vertex_in_place_of(id);
        sheet.add_links("In the same place as", (first != id).then_some(Focus::Vertex(first)));

        let finished = recording.edge_list_after(recording.len() + 1);
        let starts_here = |&half: &HalfEdgeId| finished.half_edge(half).is_some_and(|record| record.origin == Some(id));
        sheet.add_links("Edges", finished.half_edges().filter(starts_here).map(|half| Focus::Edge(half.edge())));
    }

    fn event(&mut self, event: &Event) {
        self.sheet.add_event(event, self.sweep.recording().fate(event.id));
        self.sheet.add_links("Arc", event.wave.map(Focus::Wave));
    }
}

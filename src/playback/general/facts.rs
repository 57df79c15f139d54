//! What the inspector lists for a site, a wave, an edge, a vertex or an event of the general sweep.

use beachline::sweep::{Event, Trace, TraceEnd, TraceId, VertexId, WaveId};
use beachline::{Conic, Site, SiteId};

use super::state::GeneralSweep;
use crate::picture::Focus;
use crate::playback::inspection::FactSheet;
use crate::words::size;

pub fn of(sweep: &GeneralSweep, focus: Focus) -> FactSheet {
    let mut writer = SheetWriter { sweep, sheet: FactSheet::default() };
    match focus {
        Focus::Site(site) | Focus::Probe(_, site) => writer.site(site),
        Focus::Wave(wave) => writer.wave(wave),
        Focus::Edge(edge) => writer.edge(edge),
        Focus::HalfEdge(_) => {}
        Focus::Vertex(vertex) => writer.vertex(vertex),
        Focus::Event(event) => writer.event(event),
    }
    writer.sheet
}

/// The vertex at each end of an edge, if it has one there.
pub fn vertices_of(edge: &Trace) -> [Option<VertexId>; 2] {
    edge.ends.map(|end| if let TraceEnd::Vertex(vertex) = end { Some(vertex) } else { None })
}

fn kind_name(curve: &Conic) -> String {
    format!("{:?}", curve.kind).to_lowercase()
}

struct SheetWriter<'a> {
    sweep: &'a GeneralSweep,
    sheet: FactSheet,
}

impl SheetWriter<'_> {
    fn site(&mut self, id: SiteId) {
        let sweep = self.sweep;
        let sites = sweep.timeline.sites();
        let site = sites.site(id);
        if let Some(circle) = site.circle() {
            self.sheet.add_circle(circle);
        }
        match site {
            Site::Point { at } => self.sheet.add_point("x", "y", at),
            Site::Segment { from, to } | Site::Arc { from, to, .. } => {
                self.sheet.add_point("from x", "from y", from);
                self.sheet.add_point("to x", "to y", to);
            }
            Site::Circle { .. } => {}
        }
        self.sheet.add_shapes(&sites.shapes_of(id));
        self.sheet.add_step("reached at", sweep.style.steps[id.index()]);

        let edges: Vec<Trace> = sweep.timeline.state().traces().filter(|edge| edge.sites.contains(&id)).collect();
        let mut neighbours: Vec<SiteId> =
            edges.iter().flat_map(|edge| edge.sites).filter(|&other| other != id).collect();
        neighbours.sort_unstable();
        neighbours.dedup();
        let waves = sweep.waves.iter().filter(|wave| wave.site() == id);
        self.sheet.add_links("Ends", sites.ends(id).into_iter().flatten().map(Focus::Site));
        self.sheet.add_links("Curves", sites.curves_at(id).map(Focus::Site));
        self.sheet.add_links("Neighbours so far", neighbours.into_iter().map(Focus::Site));
        self.sheet.add_links("Edges so far", edges.iter().map(|edge| Focus::Edge(edge.id)));
        self.sheet.add_links("Waves", waves.map(|wave| Focus::Wave(wave.id())));
    }

    fn wave(&mut self, id: WaveId) {
        let sweep = self.sweep;
        let Some(place) = sweep.waves.iter().position(|wave| wave.id() == id) else {
            self.sheet.add("state", "not on the beach line at this step");
            return;
        };
        let wave = sweep.waves[place];
        self.sheet.add("side", sweep.style.names.side(wave.side()));
        if sweep.waves_of_tilt.contains(&id) {
            self.sheet.add("exists", "only through the tilt");
        }
        let drawn = sweep.drawn_beach_line().and_then(|beach| beach.waves.iter().find(|(wave, _)| wave.id() == id));
        if let Some((_, curve)) = drawn {
            self.sheet.add("curve", kind_name(curve));
            self.sheet.add_ends_of_wave(curve);
        }

        let neighbours = [sweep.waves[..place].last(), sweep.waves.get(place + 1)];
        let circle_events = sweep.pending.iter().filter(|event| event.wave == Some(id));
        self.sheet.add_links("Site", [Focus::Site(wave.site())]);
        self.sheet.add_links("Neighbours", neighbours.into_iter().flatten().map(|wave| Focus::Wave(wave.id())));
        self.sheet.add_links("Vanishes at", circle_events.copied().map(Focus::Event));
    }

    fn edge(&mut self, id: TraceId) {
        let finished = self.sweep.timeline.final_state();
        let edge = finished.trace(id);
        let curve_name = if edge.is_normal {
            "normal".to_owned()
        } else {
            finished.finished_curve(id, 0.0).map_or("unbounded".to_owned(), |curve| kind_name(&curve))
        };
        self.sheet.add("curve", curve_name);

        let [from, to] = vertices_of(&edge);
        if let Some(from) = from {
            self.sheet.add_point("from x", "from y", finished.vertex(from).center);
        }
        if let Some(to) = to {
            self.sheet.add_point("to x", "to y", finished.vertex(to).center);
        }
        if let (Some(from), Some(to)) = (from, to) {
            self.sheet.add("end to end", size(finished.distance([from, to])));
        }
        self.sheet.add_links("Left and right", edge.sites.map(Focus::Site));
        self.sheet.add_links("Vertices", [from, to].into_iter().flatten().map(Focus::Vertex));
    }

    fn vertex(&mut self, id: VertexId) {
        let timeline = &self.sweep.timeline;
        let finished = timeline.final_state();
        let sites = finished.sites_at(id);
        self.sheet.add_circle(finished.vertex(id));
        self.sheet.add("degree", sites.len().to_string());
        self.sheet.add_step("made at", timeline.step_of_vertex(id));

        let edges = finished.traces().filter(|edge| edge.ends.contains(&TraceEnd::Vertex(id)));
        self.sheet.add_links("Sites", sites.into_iter().map(Focus::Site));
        self.sheet.add_links("Edges", edges.map(|edge| Focus::Edge(edge.id)));
    }

    fn event(&mut self, event: Event) {
        let timeline = &self.sweep.timeline;
        // The queue holds an event only to the digits that its order needs.
        let event = timeline.state().refine(event);
        self.sheet.add_event(&event, timeline.fate(event.id));
        self.sheet.add_links("Wave", event.wave.map(Focus::Wave));
    }
}

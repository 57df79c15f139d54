//! What the inspector lists for a site, a wave, an edge, a vertex or an event of the general sweep.

use beachline::sweep::{Event, Trace, TraceEnd, TraceId, VertexId, WaveId};
use beachline::timeline::Fate;
use beachline::{Circle, Conic, Point, Site, SiteId};

use super::state::GeneralSweep;
use crate::picture::Focus;
use crate::playback::inspection::FactSheet;
use crate::words::size;

/// Under one heading.
const MOST_LINKS: usize = 60;

pub fn of(sweep: &GeneralSweep, focus: Focus) -> FactSheet {
    let mut writer = SheetWriter { sweep, sheet: FactSheet::default() };
    match focus {
        Focus::Site(site) | Focus::Probe(_, site) => writer.site(site),
        Focus::Wave(wave) => writer.wave(wave),
        Focus::Edge(edge) => writer.edge(edge),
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
            self.circle(circle);
        }
        match site {
            Site::Point { at } => self.point("x", "y", at),
            Site::Segment { from, to } | Site::Arc { from, to, .. } => {
                self.point("from x", "from y", from);
                self.point("to x", "to y", to);
            }
            Site::Circle { .. } => {}
        }
        let shape_numbers: Vec<String> = sites.shapes_of(id).iter().map(|shape| (shape + 1).to_string()).collect();
        self.fact("shapes", shape_numbers.join(", "));
        self.step("reached at", sweep.style.steps[id.index()]);

        let edges: Vec<Trace> = sweep.timeline.state().traces().filter(|edge| edge.sites.contains(&id)).collect();
        let mut neighbours: Vec<SiteId> =
            edges.iter().flat_map(|edge| edge.sites).filter(|&other| other != id).collect();
        neighbours.sort_unstable();
        neighbours.dedup();
        let waves = sweep.waves.iter().filter(|wave| wave.site() == id);
        self.link("Ends", sites.ends(id).into_iter().flatten().map(Focus::Site));
        self.link("Curves", sites.curves_at(id).map(Focus::Site));
        self.link("Neighbours so far", neighbours.into_iter().map(Focus::Site));
        self.link("Edges so far", edges.iter().map(|edge| Focus::Edge(edge.id)));
        self.link("Waves", waves.map(|wave| Focus::Wave(wave.id())));
    }

    fn wave(&mut self, id: WaveId) {
        let sweep = self.sweep;
        let Some(place) = sweep.waves.iter().position(|wave| wave.id() == id) else {
            self.fact("state", "not on the beach line at this step");
            return;
        };
        let wave = sweep.waves[place];
        self.fact("side", sweep.style.names.side(wave.side()));
        if sweep.waves_of_tilt.contains(&id) {
            self.fact("exists", "only through the tilt");
        }
        let drawn = sweep.drawn_beach_line().and_then(|beach| beach.waves.iter().find(|(wave, _)| wave.id() == id));
        if let Some((_, curve)) = drawn {
            self.fact("curve", kind_name(curve));
            if curve.start.is_finite() {
                self.point("left x", "left y", curve.point(curve.start));
            }
            if curve.end.is_finite() {
                self.point("right x", "right y", curve.point(curve.end));
            }
        }

        let neighbours = [sweep.waves[..place].last(), sweep.waves.get(place + 1)];
        let circle_events = sweep.pending.iter().filter(|event| event.wave == Some(id));
        self.link("Site", [Focus::Site(wave.site())]);
        self.link("Neighbours", neighbours.into_iter().flatten().map(|wave| Focus::Wave(wave.id())));
        self.link("Vanishes at", circle_events.copied().map(Focus::Event));
    }

    fn edge(&mut self, id: TraceId) {
        let finished = self.sweep.timeline.final_state();
        let edge = finished.trace(id);
        let curve_name = if edge.is_normal {
            "normal".to_owned()
        } else {
            finished.finished_curve(id, 0.0).map_or("unbounded".to_owned(), |curve| kind_name(&curve))
        };
        self.fact("curve", curve_name);

        let [from, to] = vertices_of(&edge);
        if let Some(from) = from {
            self.point("from x", "from y", finished.vertex(from).center);
        }
        if let Some(to) = to {
            self.point("to x", "to y", finished.vertex(to).center);
        }
        if let (Some(from), Some(to)) = (from, to) {
            self.fact("end to end", size(finished.distance([from, to])));
        }
        self.link("Left and right", edge.sites.map(Focus::Site));
        self.link("Vertices", [from, to].into_iter().flatten().map(Focus::Vertex));
    }

    fn vertex(&mut self, id: VertexId) {
        let timeline = &self.sweep.timeline;
        let finished = timeline.final_state();
        let sites = finished.sites_at(id);
        self.circle(finished.vertex(id));
        self.fact("degree", sites.len().to_string());
        self.step("made at", timeline.step_of_vertex(id));

        let edges = finished.traces().filter(|edge| edge.ends.contains(&TraceEnd::Vertex(id)));
        self.link("Sites", sites.into_iter().map(Focus::Site));
        self.link("Edges", edges.map(|edge| Focus::Edge(edge.id)));
    }

    fn event(&mut self, event: Event) {
        let timeline = &self.sweep.timeline;
        // The queue holds an event only to the digits that its order needs.
        let event = timeline.state().refine(event);
        self.point("x", "y", event.at);
        if let Some(circle) = event.circle {
            self.circle(circle);
        }
        match timeline.fate(event.id) {
            Fate::Fires(step) => self.step("happens at", step),
            Fate::Cancelled(step) => self.step("cancelled at", step),
        }
        let neighbours = event.neighbours.into_iter().flatten();
        self.link("Sites", [event.site].into_iter().chain(neighbours).map(Focus::Site));
        self.link("Wave", event.wave.map(Focus::Wave));
    }

    fn fact(&mut self, name: &'static str, value: impl Into<String>) {
        self.sheet.facts.push((name, value.into()));
    }

    fn step(&mut self, name: &'static str, step: usize) {
        self.fact(name, format!("step {step}"));
    }

    /// With every digit that it takes to read the same number back.
    fn number(&mut self, name: &'static str, number: f64) {
        self.fact(name, format!("{number:?}"));
    }

    fn point(&mut self, x_name: &'static str, y_name: &'static str, at: Point) {
        self.number(x_name, at.x);
        self.number(y_name, at.y);
    }

    fn circle(&mut self, circle: Circle) {
        self.point("centre x", "centre y", circle.center);
        self.number("radius", circle.radius);
    }

    /// A heading without targets is left out.
    fn link(&mut self, heading: &'static str, targets: impl IntoIterator<Item = Focus>) {
        let targets: Vec<Focus> = targets.into_iter().take(MOST_LINKS).collect();
        if !targets.is_empty() {
            self.sheet.links.push((heading, targets));
        }
    }
}

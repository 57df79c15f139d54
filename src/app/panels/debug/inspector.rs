//! All the digits of one site, wave, edge, vertex or event, and links to its neighbours.

use beachline::sweep::{Event, TraceEnd, TraceId, VertexId, WaveId};
use beachline::timeline::Fate;
use beachline::{Circle, Point, Site, SiteId};
use egui::{Label, RichText, ScrollArea, Ui};

use crate::app::command::Command;
use crate::app::panels::{Reply, Scenery};
use crate::app::theme;
use crate::app::widgets::prose_ui;
use crate::picture::Focus;
use crate::playback::Playback;
use crate::words::size;

const MOST_LINKS: usize = 60;

/// What there is to say about a thing.
struct Sheet<'a> {
    playback: &'a Playback,
    facts: Vec<(&'static str, String)>,
    links: Vec<(&'static str, Vec<Focus>)>,
}

fn name(focus: Focus, playback: &Playback) -> String {
    let names = &playback.style.names;
    match focus {
        Focus::Site(site) | Focus::Probe(_, site) => names.site(site),
        Focus::Wave(wave) => format!("wave {}", wave.index() + 1),
        Focus::Edge(edge) => format!("edge {}", edge.index() + 1),
        Focus::Vertex(vertex) => format!("vertex {}", vertex.index() + 1),
        Focus::Event(event) => format!("{} event of {}", event.kind.name(), names.site(event.site)),
    }
}

impl Sheet<'_> {
    fn number(&mut self, name: &'static str, number: f64) {
        self.facts.push((name, format!("{number:?}")));
    }

    fn point(&mut self, [x, y]: [&'static str; 2], at: Point) {
        self.number(x, at.x);
        self.number(y, at.y);
    }

    fn circle(&mut self, circle: Circle) {
        self.point(["centre x", "centre y"], circle.center);
        self.number("radius", circle.radius);
    }

    fn link(&mut self, name: &'static str, targets: impl IntoIterator<Item = Focus>) {
        let targets: Vec<Focus> = targets.into_iter().take(MOST_LINKS).collect();
        self.links.extend((!targets.is_empty()).then_some((name, targets)));
    }

    fn site(&mut self, id: SiteId) {
        let (playback, sites) = (self.playback, self.playback.timeline.sites());
        let site = sites.site(id);
        site.circle().into_iter().for_each(|circle| self.circle(circle));
        match site {
            Site::Point { at } => self.point(["x", "y"], at),
            Site::Segment { from, to } | Site::Arc { from, to, .. } => {
                self.point(["from x", "from y"], from);
                self.point(["to x", "to y"], to);
            }
            Site::Circle { .. } => {}
        }
        self.facts.push((
            "shapes",
            sites.shapes_of(id).iter().map(|shape| (shape + 1).to_string()).collect::<Vec<_>>().join(", "),
        ));
        self.facts.push(("reached at", format!("step {}", playback.style.steps[id.index()])));
        let edges: Vec<_> = playback.timeline.state().traces().filter(|trace| trace.sites.contains(&id)).collect();
        let mut others: Vec<SiteId> = edges.iter().flat_map(|trace| trace.sites).filter(|&other| other != id).collect();
        others.sort_unstable();
        others.dedup();
        self.link("Ends", sites.ends(id).into_iter().flatten().map(Focus::Site));
        self.link("Curves", sites.curves_at(id).map(Focus::Site));
        self.link("Neighbours so far", others.into_iter().map(Focus::Site));
        self.link("Edges so far", edges.iter().map(|trace| Focus::Edge(trace.id)));
        self.link("Waves", playback.waves.iter().filter(|wave| wave.site() == id).map(|wave| Focus::Wave(wave.id())));
    }

    fn wave(&mut self, id: WaveId) {
        let (playback, waves) = (self.playback, &self.playback.waves);
        let Some(place) = waves.iter().position(|wave| wave.id() == id) else {
            return self.facts.push(("state", "not on the beach line at this step".to_owned()));
        };
        self.facts.push(("side", playback.style.names.side(waves[place].side())));
        if let Some((_, curve)) =
            playback.beach().and_then(|beach| beach.waves.iter().find(|(wave, _)| wave.id() == id))
        {
            self.facts.push(("curve", format!("{:?}", curve.kind).to_lowercase()));
            for (names, t) in [(["left x", "left y"], curve.start), (["right x", "right y"], curve.end)] {
                t.is_finite().then(|| self.point(names, curve.point(t)));
            }
        }
        self.link("Site", [Focus::Site(waves[place].site())]);
        self.link(
            "Neighbours",
            [place.wrapping_sub(1), place + 1].into_iter().filter_map(|at| Some(Focus::Wave(waves.get(at)?.id()))),
        );
        self.link(
            "Vanishes at",
            playback.pending.iter().filter(|event| event.wave == Some(id)).copied().map(Focus::Event),
        );
    }

    fn edge(&mut self, id: TraceId) {
        let end = self.playback.timeline.final_state();
        let trace = end.trace(id);
        let vertices = trace.ends.map(|end| if let TraceEnd::Vertex(vertex) = end { Some(vertex) } else { None });
        let curve = end.finished_curve(id, 0.0).map(|curve| format!("{:?}", curve.kind).to_lowercase());
        self.facts.push((
            "curve",
            if trace.is_normal { "normal".to_owned() } else { curve.unwrap_or("unbounded".to_owned()) },
        ));
        for (names, vertex) in [["from x", "from y"], ["to x", "to y"]].into_iter().zip(vertices) {
            vertex.into_iter().for_each(|vertex| self.point(names, end.vertex(vertex).center));
        }
        if let [Some(from), Some(to)] = vertices {
            self.facts.push(("end to end", size(end.distance([from, to]))));
        }
        self.link("Left and right", trace.sites.map(Focus::Site));
        self.link("Vertices", vertices.into_iter().flatten().map(Focus::Vertex));
    }

    fn vertex(&mut self, id: VertexId) {
        let (timeline, end) = (&self.playback.timeline, self.playback.timeline.final_state());
        let sites = end.sites_at(id);
        self.circle(end.vertex(id));
        self.facts.extend([
            ("degree", sites.len().to_string()),
            ("made at", format!("step {}", timeline.step_of_vertex(id))),
        ]);
        self.link("Sites", sites.into_iter().map(Focus::Site));
        self.link(
            "Edges",
            end.traces().filter(|trace| trace.ends.contains(&TraceEnd::Vertex(id))).map(|trace| Focus::Edge(trace.id)),
        );
    }

    fn event(&mut self, event: Event) {
        let event = self.playback.timeline.state().refine(event);
        self.point(["x", "y"], event.at);
        event.circle.into_iter().for_each(|circle| self.circle(circle));
        self.facts.push(match self.playback.timeline.fate(event.id) {
            Fate::Fires(step) => ("happens at", format!("step {step}")),
            Fate::Cancelled(step) => ("cancelled at", format!("step {step}")),
        });
        self.link("Sites", [event.site].into_iter().chain(event.neighbours.into_iter().flatten()).map(Focus::Site));
        self.link("Wave", event.wave.map(Focus::Wave));
    }
}

pub fn inspector_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (playback, mut sheet) =
        (scenery.playback, Sheet { playback: scenery.playback, facts: Vec::new(), links: Vec::new() });
    let Some(focus) = scenery.debugger.inspected else {
        prose_ui(
            ui,
            "Click a site, a wave, an edge or a vertex on the canvas, a wave in the strip, or an event in the queue.",
        );
        return;
    };
    match focus {
        Focus::Site(site) | Focus::Probe(_, site) => sheet.site(site),
        Focus::Wave(wave) => sheet.wave(wave),
        Focus::Edge(edge) => sheet.edge(edge),
        Focus::Vertex(vertex) => sheet.vertex(vertex),
        Focus::Event(event) => sheet.event(event),
    }
    ui.label(RichText::new(name(focus, playback)).font(theme::bold(16.0)));
    ui.horizontal(|ui| {
        if ui.button("Copy").accessible_name("Copy the numbers").clicked() {
            let lines: String = sheet.facts.iter().map(|(name, value)| format!("{name}: {value}\n")).collect();
            ui.ctx().copy_text(format!("{}\n{lines}", name(focus, playback)));
            reply.notice = Some("Copied.".to_owned());
        }
        let zoom = if matches!(focus, Focus::Edge(_)) { "Zoom to this edge" } else { "Zoom to it" };
        reply.run_if(!matches!(focus, Focus::Wave(_)) && ui.button(zoom).clicked(), Command::ZoomTo(focus));
    });
    ScrollArea::both().id_salt("inspector").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 17.0;
        egui::Grid::new("facts").spacing([10.0, 2.0]).show(ui, |ui| {
            for (name, value) in &sheet.facts {
                ui.weak(*name);
                ui.add(Label::new(RichText::new(value).monospace()).selectable(true));
                ui.end_row();
            }
        });
        for (heading, targets) in &sheet.links {
            ui.horizontal_wrapped(|ui| {
                ui.set_max_width(ui.clip_rect().width() - 12.0);
                ui.weak(*heading);
                for &target in targets {
                    let response = ui.link(name(target, playback));
                    reply.focus_on(&response, target);
                    reply.run_if(response.clicked(), Command::Inspect(target));
                }
            });
        }
    });
}

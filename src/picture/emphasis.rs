//! What is drawn to make a point: the last event, a phase of its handler, the one highlight, and the probe.

use std::f64::consts::PI;

use beachline::sweep::{Event, Wave};
use beachline::timeline::Phase;
use beachline::{Circle, Conic, ConicKind, EventKind, Point, Site, SiteId, State, Step, Vec2};

use super::foreground::Painter;
use super::{Color, Focus, Item};

impl Painter<'_> {
    pub fn event(&mut self, step: &Step) {
        let (look, fade) = (self.look, self.moment.freshness);
        let color = look.palette.event(step.kind);
        match step.circle {
            Some(circle) if step.kind == EventKind::Circle => self.empty_circle(circle, &step.sites, color, fade),
            Some(circle) if !step.vertices.is_empty() => self.empty_circle(circle, &[], color, fade),
            _ => {}
        }
        for event in step.cancelled.iter().take(3).filter(|_| look.layers.pending_events) {
            let (circle, grey) = (event.circle.unwrap_or_default(), look.palette.normal.with_opacity(fade));
            self.out.under.extend(look.stroke(&circle.curve(), look.dashed(1.6, grey)));
            let (at, radius) = (look.view.screen_from_world(event.at), 6.0 * look.weight);
            self.out.over.extend(look.view.shows(event.at).then_some(Item::Marker {
                at,
                radius,
                kind: EventKind::Cross,
                color: grey,
            }));
        }
        if look.view.shows(step.at) {
            let at = look.view.screen_from_world(step.at);
            let halo = color.with_opacity(0.22 * fade);
            self.out.over.push(Item::Dot { at, radius: 14.0 * look.weight, color: halo, rim: None });
            self.out.over.push(Item::Marker {
                at,
                radius: 7.0 * look.weight,
                kind: step.kind,
                color: color.with_opacity(fade),
            });
        }
    }

    /// A circle with spokes to where it touches `sites`.
    fn empty_circle(&mut self, circle: Circle, sites: &[SiteId], color: Color, opacity: f64) {
        let Self { moment, look, out } = self;
        out.under
            .insert(0, Item::Fill { loops: vec![look.view.disc(circle)], color: color.with_opacity(0.09 * opacity) });
        let color = color.with_opacity(opacity);
        out.over.extend(look.stroke(&circle.curve(), look.pen(1.8, color)));
        for site in sites {
            let spoke = Conic::segment(moment.style.sites[site.index()].nearest(circle.center), circle.center);
            out.over.extend(look.stroke(&spoke, look.dashed(1.2, color)));
        }
        out.over.extend(look.dot(circle.center, 6.0, color));
    }

    fn glow(&mut self, curve: &Conic) {
        let pen = self.look.pen(12.0, self.look.palette.highlight.with_opacity(0.55));
        self.out.under.splice(0..0, self.look.stroke(curve, pen));
    }

    fn glow_at(&mut self, at: Point) {
        self.out.under.splice(0..0, self.look.dot(at, 11.0, self.look.palette.highlight));
    }

    fn glow_site(&mut self, site: SiteId) {
        match self.moment.style.sites[site.index()] {
            Site::Point { at } => self.glow_at(at),
            curve => self.glow(&curve.curve()),
        }
    }

    /// The rest of the conic that `curve` is a piece of.
    fn whole_conic(&mut self, curve: &Conic, color: Color) {
        let end = if curve.kind == ConicKind::Ellipse { PI } else { f64::INFINITY };
        self.out.over.extend(self.look.stroke(&Conic { start: -end, end, ..*curve }, self.look.dashed(1.5, color)));
        for focus in foci(curve) {
            self.out.over.extend(self.look.ring(focus, 8.0, self.look.pen(1.8, color)));
            self.out.over.extend(self.look.dot(focus, 2.5, color));
        }
    }

    /// Shows what one line of the handler did.
    pub fn phase(&mut self, step: &Step, phase: Phase) {
        let (moment, look) = (self.moment, self.look);
        let mut glow_waves = |is_meant: &dyn Fn(&Wave) -> bool| {
            moment.beach.waves.iter().filter(|(wave, _)| is_meant(wave)).for_each(|(_, curve)| self.glow(curve));
        };
        let is_among = |wave: &Wave, waves: &[Wave]| waves.iter().any(|other| other.id() == wave.id());
        match phase {
            Phase::Locate if step.split.is_some() => {
                glow_waves(&|wave| is_among(wave, step.split.as_slice()) || is_among(wave, &step.waves_added[..1]));
                let up = Conic {
                    end: f64::INFINITY,
                    ..Conic::segment(step.at, step.at + moment.timeline.sites().up() * look.view.world().size())
                };
                self.out.over.extend(look.stroke(&up, look.dashed(1.8, look.palette.accent)));
            }
            Phase::Locate => step.sites.iter().for_each(|&site| self.glow_site(site)),
            // Where none was added, the waves that became neighbours.
            Phase::Splice if step.waves_added.is_empty() => glow_waves(&|wave| step.sites.contains(&wave.site())),
            Phase::Splice => glow_waves(&|wave| is_among(wave, &step.waves_added[usize::from(step.split.is_some())..])),
            Phase::Edges => {
                step.vertices.iter().for_each(|&vertex| self.glow_at(moment.timeline.state().vertex(vertex).center));
                for curve in
                    step.edges_ended.iter().chain(&step.edges_started).filter_map(|&edge| moment.edge(edge, look))
                {
                    self.glow(&curve);
                }
                for curve in step.edges_started.iter().filter_map(|&edge| moment.edge(edge, look)) {
                    self.whole_conic(&curve, look.palette.edge);
                }
            }
            Phase::Neighbours => {
                step.cancelled.iter().chain(&step.queued).for_each(|&event| self.focus(Focus::Event(event)))
            }
        }
    }

    /// The largest empty circle round `center`, and the site that it touches.
    fn probe(&mut self, center: Point, site: SiteId) {
        let radius = self.moment.style.sites[site.index()].nearest(center).distance(center);
        self.glow_site(site);
        self.empty_circle(Circle { center, radius }, &[site], self.look.palette.edge, 1.0);
    }

    pub fn focus(&mut self, focus: Focus) {
        let (moment, look, state) = (self.moment, self.look, self.moment.timeline.state());
        let waves = moment.beach.waves.iter().filter(|_| moment.height.is_some());
        for (wave, curve) in waves.filter(|(wave, _)| focus.covers_wave(wave, state)) {
            self.glow(curve);
            if focus == Focus::Wave(wave.id()) {
                self.whole_conic(curve, moment.style.hue(wave.site(), look.palette).ink);
                self.glow_site(wave.site());
            }
        }
        match focus {
            Focus::Wave(_) => {}
            Focus::Probe(center, site) => self.probe(center, site),
            Focus::Site(site) => self.glow_site(site),
            Focus::Edge(id) => {
                if let Some(curve) = moment.edge(id, look) {
                    self.glow(&curve);
                    self.whole_conic(&curve, look.palette.edge);
                }
                state.trace(id).sites.into_iter().for_each(|site| self.glow_site(site));
            }
            Focus::Vertex(id) => {
                let (end, circle) = (moment.timeline.final_state(), state.vertex(id));
                self.glow_at(circle.center);
                self.empty_circle(circle, &end.sites_at(id), look.palette.edge, 1.0);
            }
            Focus::Event(event) => {
                self.glow_at(event.at);
                match (event.circle, event.neighbours) {
                    (Some(circle), Some([west, east])) => {
                        let color = if event.is_false_alarm { look.palette.normal } else { look.palette.accent };
                        self.empty_circle(circle, &[west, event.site, east], color, 1.0);
                    }
                    _ => self.glow_site(event.site),
                }
            }
        }
    }
}

impl Focus {
    /// Whether a wave lights up with this focus.
    pub fn covers_wave(&self, wave: &Wave, state: State<'_>) -> bool {
        match self {
            Self::Site(site) | Self::Probe(_, site) => wave.site() == *site,
            Self::Wave(id) => wave.id() == *id,
            Self::Event(event) => event.wave.map_or(event.site == wave.site(), |id| id == wave.id()),
            Self::Edge(id) => state.trace(*id).sites.contains(&wave.site()),
            Self::Vertex(id) => state.sites_at(*id).contains(&wave.site()),
        }
    }

    /// Whether a row of the queue lights up with this focus: an event of its own, or one that ends the edge.
    pub fn lights_event(&self, event: &Event, state: State<'_>) -> bool {
        let beside = |[west, east]: [SiteId; 2]| {
            [[west, event.site], [event.site, east]].into_iter().flat_map(|[a, b]| [[a, b], [b, a]])
        };
        match self {
            Self::Edge(id) => event.neighbours.into_iter().flat_map(beside).any(|pair| pair == state.trace(*id).sites),
            _ => self.covers_event(event),
        }
    }

    /// Whether an event belongs to what is in focus.
    pub fn covers_event(&self, event: &Event) -> bool {
        match self {
            Self::Site(site) | Self::Probe(_, site) => event.site == *site,
            Self::Wave(id) => event.wave == Some(*id),
            Self::Event(own) => own.id == event.id,
            Self::Edge(_) | Self::Vertex(_) => false,
        }
    }
}

fn foci(curve: &Conic) -> Vec<Point> {
    let (a, b, inward): (f64, f64, Vec2) = (curve.axis.length(), curve.across.length(), curve.axis.unit());
    let pair = |center: Point, distance: f64| vec![center - inward * distance, center + inward * distance];
    match curve.kind {
        ConicKind::Line => Vec::new(),
        ConicKind::Parabola => vec![curve.apex + inward * (b / a * b / 4.0)],
        ConicKind::Ellipse => pair(curve.apex + curve.axis, ((a - b).max(0.0) * (a + b)).sqrt()),
        ConicKind::Hyperbola => pair(curve.apex - curve.axis, a.hypot(b)),
    }
}

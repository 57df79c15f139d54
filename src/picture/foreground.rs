//! What changes as the sweep line moves.

use std::f64::consts::PI;

use beachline::sweep::{BeachLine, Event, TraceId};
use beachline::{Circle, Conic, ConicKind, EventKind, Point, Shape, Site, SiteId, Step, Timeline, Vec2};

use super::backdrop::finished_curve;
use super::{Atlas, Color, Focus, Item, Look};

/// Beyond these counts in sight, vertices and pending events would hide the rest.
const MOST_VERTICES: usize = 3000;
const MOST_PENDING: usize = 200;
/// The circles of only the next few circle events are drawn.
const PENDING_CIRCLES: usize = 3;

/// A timeline at its position, with the sweep line somewhere before the next event.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub timeline: &'a Timeline,
    pub atlas: &'a Atlas,
    pub beach: &'a BeachLine,
    /// The height of the sweep line; `None` once it has gone for good.
    pub height: Option<f64>,
    /// How strongly the last event is still shown, from 1 at the event to 0.
    pub freshness: f64,
    /// The circle events that are due, next first.
    pub pending: &'a [Event],
}

#[derive(Default)]
pub struct Foreground {
    /// Goes over the backdrop's diagram, and hides what is not known yet.
    pub veil: Vec<Item>,
    /// Goes under the sites.
    pub under: Vec<Item>,
    /// Goes over everything but names.
    pub over: Vec<Item>,
    /// Where the sweep line crosses the middle of the view: its y in the world, and on screen.
    pub sweep: Option<(f64, f64)>,
}

struct Painter<'a> {
    moment: Moment<'a>,
    look: &'a Look,
    out: Foreground,
}

fn whole(circle: Circle) -> Conic {
    Shape::Circle { center: circle.center, radius: circle.radius }.curve()
}

impl Foreground {
    pub fn new(moment: Moment<'_>, focus: Option<Focus>, look: &Look) -> Self {
        let mut painter = Painter { moment, look, out: Self::default() };
        if let Some(height) = moment.height {
            painter.beach_line();
            painter.pending_events();
            painter.sweep_line(height);
        }
        painter.vertices();
        if let Some(step) = moment.timeline.last_step().filter(|_| moment.freshness > 0.0) {
            painter.event(step);
        }
        if let Some(focus) = focus {
            painter.focus(focus);
        }
        painter.out
    }
}

impl Moment<'_> {
    /// An edge as far as it has grown.
    pub fn edge(&self, id: TraceId, look: &Look) -> Option<Conic> {
        match self.beach.growing.binary_search_by_key(&id, |&(id, _)| id) {
            Ok(place) => Some(self.beach.growing[place].1),
            Err(_) => finished_curve(self.timeline, self.atlas, id, look.view.drawn(), look.view.tolerance()),
        }
    }
}

impl Painter<'_> {
    fn beach_line(&mut self) {
        let Self { moment, look, out } = self;
        let mut line = Vec::new();
        for (wave, curve) in &moment.beach.waves {
            let first = line.len();
            look.view.border(curve, &mut line);
            let pen = look.pen(4.5, moment.atlas.hue(wave.site(), look.palette).ink);
            let paths = if look.layers.beach_line { look.view.screen().clip(&line[first..]) } else { Vec::new() };
            out.under.extend(paths.into_iter().map(|points| Item::Line { points, pen }));
        }
        // The outermost waves leave through the top, and beside them nothing is known.
        let top = look.view.screen().min.y;
        let level = |end: Option<&Point>, x: f64| Point::new(x, end.map_or(top, |end| end.y));
        let reach = 4.0 * look.view.screen().size();
        line.insert(0, level(line.first(), -reach));
        line.push(level(line.last(), reach));
        let color = look.palette.paper.with_opacity(if look.layers.ghost { 0.78 } else { 1.0 });
        out.veil.push(Item::Below { line, color });
    }

    fn sweep_line(&mut self, height: f64) {
        let (look, up) = (self.look, self.moment.timeline.sites().up());
        let at = |x: f64| Point::new(x, (height - x * up.x) / up.y);
        let line = Conic::segment(at(look.view.drawn().min.x), at(look.view.drawn().max.x));
        self.out.over.extend(look.stroke(&line, look.pen(2.2, look.palette.sweep)));
        let middle = at(look.view.center.x);
        self.out.sweep = Some((middle.y, look.view.screen_from_world(middle).y));
    }

    fn pending_events(&mut self) {
        let Self { moment, look, out } = self;
        if !look.layers.pending_events {
            return;
        }
        let color = look.palette.event(EventKind::Circle);
        for circle in moment.pending.iter().take(PENDING_CIRCLES).filter_map(|event| event.circle) {
            out.under.extend(look.stroke(&whole(circle), look.dashed(1.0, color.with_opacity(0.4))));
        }
        for event in moment.pending.iter().filter(|event| look.view.shows(event.at)).take(MOST_PENDING) {
            let at = look.view.screen_from_world(event.at);
            out.over.push(Item::Marker { at, radius: 5.0 * look.weight, kind: event.kind, color });
        }
    }

    fn vertices(&mut self) {
        let Self { moment, look, out } = self;
        let centers = moment
            .timeline
            .state()
            .vertices()
            .filter(|(_, circle)| circle.radius > 0.0)
            .map(|(_, circle)| circle.center);
        let dot = |at: Point| Item::Dot {
            at: look.view.screen_from_world(at),
            radius: 3.3 * look.weight,
            color: look.palette.edge,
            rim: None,
        };
        let drawn = look.view.drawn();
        let dots: Vec<Item> = centers.filter(|&at| drawn.contains(at)).take(MOST_VERTICES).map(dot).collect();
        if look.layers.vertices && dots.len() < MOST_VERTICES {
            out.under.extend(dots);
        }
    }

    fn event(&mut self, step: &Step) {
        let (look, fade) = (self.look, self.moment.freshness);
        let color = look.palette.event(step.kind);
        match step.circle {
            Some(circle) if step.kind == EventKind::Circle => self.empty_circle(circle, &step.sites, color, fade),
            Some(circle) if !step.vertices.is_empty() => self.empty_circle(circle, &[], color, fade),
            _ => {}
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
        let mut border = Vec::new();
        look.view.border(&whole(circle), &mut border);
        out.under.insert(0, Item::Fill { loops: vec![border], color: color.with_opacity(0.09 * opacity) });
        let color = color.with_opacity(opacity);
        out.over.extend(look.stroke(&whole(circle), look.pen(1.8, color)));
        for site in sites {
            let spoke = Conic::segment(foot(&moment.atlas.sites[site.index()], circle.center), circle.center);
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
        match self.moment.atlas.sites[site.index()] {
            Site::Point { at } => self.glow_at(at),
            curve => self.glow(&curve.curve()),
        }
    }

    /// The rest of the conic that `curve` is a piece of.
    fn whole_conic(&mut self, curve: &Conic, color: Color) {
        let end = if curve.kind == ConicKind::Ellipse { PI } else { f64::INFINITY };
        self.out.over.extend(self.look.stroke(&Conic { start: -end, end, ..*curve }, self.look.dashed(1.5, color)));
        for focus in foci(curve) {
            let ring = whole(Circle { center: focus, radius: 8.0 * self.look.weight * self.look.view.pixel() });
            self.out.over.extend(self.look.stroke(&ring, self.look.pen(1.8, color)));
            self.out.over.extend(self.look.dot(focus, 2.5, color));
        }
    }

    fn focus(&mut self, focus: Focus) {
        let (moment, look, state) = (self.moment, self.look, self.moment.timeline.state());
        let waves = moment.beach.waves.iter().filter(|_| moment.height.is_some());
        for (wave, curve) in waves.filter(|(wave, _)| focus.covers_wave(wave)) {
            self.glow(curve);
            if focus == Focus::Wave(wave.id()) {
                self.whole_conic(curve, moment.atlas.hue(wave.site(), look.palette).ink);
                self.glow_site(wave.site());
            }
        }
        match focus {
            Focus::Wave(_) => {}
            Focus::Site(site) => self.glow_site(site),
            Focus::Edge(id) => {
                if let Some(curve) = moment.edge(id, look) {
                    self.glow(&curve);
                    self.whole_conic(&curve, look.palette.edge);
                }
                state.trace(id).sites.into_iter().for_each(|site| self.glow_site(site));
            }
            Focus::Vertex(id) => {
                let circle = state.vertex(id);
                self.glow_at(circle.center);
                self.empty_circle(circle, &state.sites_at(id), look.palette.edge, 1.0);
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
    pub fn covers_wave(&self, wave: &beachline::sweep::Wave) -> bool {
        match self {
            Self::Site(site) => wave.site() == *site,
            Self::Wave(id) => wave.id() == *id,
            Self::Event(event) => event.wave == Some(wave.id()),
            Self::Edge(_) | Self::Vertex(_) => false,
        }
    }

    /// Whether a row of the queue lights up with this focus.
    pub fn covers_event(&self, event: &Event) -> bool {
        match self {
            Self::Site(site) => event.site == *site,
            Self::Wave(id) => event.wave == Some(*id),
            Self::Event(own) => own.id == event.id,
            Self::Edge(_) | Self::Vertex(_) => false,
        }
    }
}

/// The point of a site's support that is nearest to `from`.
fn foot(site: &Site, from: Point) -> Point {
    match *site {
        Site::Point { at } => at,
        Site::Segment { from: start, to } => Shape::Segment { from: start, to }.nearest(from),
        Site::Arc { center, radius, .. } | Site::Circle { center, radius } => {
            Shape::Circle { center, radius }.nearest(from)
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

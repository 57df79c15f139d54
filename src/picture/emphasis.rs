//! What is drawn to point something out: the last event, a phase of its handler, and the focus.

use std::f64::consts::PI;

use beachline::sweep::{Event, Wave};
use beachline::{Circle, Conic, ConicKind, EventKind, Point, Site, SiteId, Step};

use super::focus::Focus;
use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::marks::DISC_TINT_OPACITY;
use super::palette::Color;
use super::phase::Phase;
use super::sweep_frame::SweepFrame;

// The last event.
const EVENT_MARKER_RADIUS: f64 = 7.0;
const HALO_RADIUS: f64 = 14.0;
const HALO_OPACITY: f64 = 0.22;
/// The line from a new site up to the wave that it splits.
const SEARCH_RAY_WIDTH: f64 = 1.8;

// The circle events that it cancelled.
const MOST_FALSE_ALARMS: usize = 3;
const FALSE_ALARM_WIDTH: f64 = 1.6;
const FALSE_ALARM_MARKER_RADIUS: f64 = 6.0;

// An empty circle.
const EMPTY_CIRCLE_WIDTH: f64 = 1.8;
const SPOKE_WIDTH: f64 = 1.2;
const CENTER_RADIUS: f64 = 6.0;

// The highlight under a curve or a point.
const GLOW_WIDTH: f64 = 12.0;
const GLOW_OPACITY: f64 = 0.55;
const GLOW_RADIUS: f64 = 11.0;

// A whole conic, with a dot in a ring at each of its foci.
const CONIC_WIDTH: f64 = 1.5;
const FOCAL_RING_RADIUS: f64 = 8.0;
const FOCAL_RING_WIDTH: f64 = 1.8;
const FOCAL_DOT_RADIUS: f64 = 2.5;

/// Adds emphasis to the foreground of a frame.
pub(super) struct Emphasis<'a> {
    pub frame: SweepFrame<'a>,
    pub look: &'a Look,
    pub foreground: &'a mut Foreground,
    /// What is to go just over the veil, with the lowest last. [`Self::finish`] puts it there.
    pub bottom: Vec<Item>,
}

impl Emphasis<'_> {
    /// Shows where the last event was, its circle, and what it cancelled. It all fades as the sweep line moves on.
    pub fn show_event(&mut self, step: &Step) {
        let look = self.look;
        let opacity = self.frame.freshness;
        let color = look.palette.event(step.kind);
        if let Some(circle) = step.circle {
            if step.kind == EventKind::Circle {
                self.empty_circle(circle, &step.sites, color, opacity);
            } else if !step.vertices.is_empty() {
                self.empty_circle(circle, &[], color, opacity);
            }
        }
        if look.layers.pending_events {
            for event in step.cancelled.iter().take(MOST_FALSE_ALARMS) {
                self.false_alarm(event, opacity);
            }
        }
        if let Some(at) = look.view.on_screen(step.at) {
            let halo = color.with_opacity(HALO_OPACITY * opacity);
            self.foreground.over.push(Item::Dot { at, radius: HALO_RADIUS * look.weight, color: halo, rim: None });
            let radius = EVENT_MARKER_RADIUS * look.weight;
            self.foreground.over.push(Item::Marker { at, radius, kind: step.kind, color: color.with_opacity(opacity) });
        }
    }

    /// A cancelled circle event: its circle in grey, and crossed out where it would have happened.
    fn false_alarm(&mut self, event: &Event, opacity: f64) {
        let look = self.look;
        let color = look.palette.normal.with_opacity(opacity);
        let circle = event.circle.unwrap_or_default();
        self.foreground.under.extend(look.stroke(&circle.curve(), look.dashed(FALSE_ALARM_WIDTH, color)));
        if let Some(at) = look.view.on_screen(event.at) {
            let radius = FALSE_ALARM_MARKER_RADIUS * look.weight;
            self.foreground.over.push(Item::Marker { at, radius, kind: EventKind::Cross, color });
        }
    }

    /// Shows what one line of the handler did.
    pub fn show_phase(&mut self, step: &Step, phase: Phase) {
        match phase {
            Phase::Locate => self.show_location(step),
            Phase::FalseAlarms => {
                for &event in &step.cancelled {
                    self.show_focus(Focus::Event(event));
                }
            }
            Phase::Splice => self.show_new_waves(step),
            Phase::Edges => self.show_new_edges(step),
            Phase::Neighbours => {
                for &event in step.cancelled.iter().chain(&step.queued) {
                    self.show_focus(Focus::Event(event));
                }
            }
        }
    }

    /// Shows the wave that the event splits and the way up to it; or else the sites of the event.
    fn show_location(&mut self, step: &Step) {
        let Some(split) = step.split else {
            self.glow_sites(&step.sites);
            return;
        };
        // The right part of the split wave keeps its id, and its left part is the first of the added waves.
        let left_part = step.waves_added.first().map(|wave| wave.id());
        self.glow_waves(|wave| wave.id() == split.id() || Some(wave.id()) == left_part);

        let look = self.look;
        let far_up = step.at + self.frame.records.up() * look.view.world().size();
        let ray = Conic { end: f64::INFINITY, ..Conic::segment(step.at, far_up) };
        self.foreground.over.extend(look.stroke(&ray, look.dashed(SEARCH_RAY_WIDTH, look.palette.accent)));
    }

    /// Shows the waves that the event added; or if there are none, those that became neighbours.
    fn show_new_waves(&mut self, step: &Step) {
        if step.waves_added.is_empty() {
            self.glow_waves(|wave| step.sites.contains(&wave.site()));
            return;
        }
        for (_, curve) in self.frame.new_waves().chain(self.frame.gone) {
            self.glow_curve(curve);
        }
    }

    /// Shows the vertices that the event made, the edges that it ended or started, and where those will go.
    fn show_new_edges(&mut self, step: &Step) {
        for &vertex in &step.vertices {
            self.glow_point(self.frame.records.exact_vertex(vertex).center);
        }
        for &edge in step.edges_ended.iter().chain(&step.edges_started) {
            if let Some(curve) = self.frame.edge(edge, self.look) {
                self.glow_curve(&curve);
            }
        }
        for &edge in &step.edges_started {
            if let Some(curve) = self.frame.edge(edge, self.look) {
                self.whole_conic(&curve, self.look.palette.edge);
            }
        }
    }

    /// Highlights what is in focus, together with what defines it.
    pub fn show_focus(&mut self, focus: Focus) {
        let frame = self.frame;
        let color = self.look.palette.edge;
        // The arrows of a half-edge need a quiet ground.
        if frame.height.is_some() && !matches!(focus, Focus::HalfEdge(_)) {
            self.show_waves_in_focus(focus);
        }
        match focus {
            Focus::Wave(_) => {}
            Focus::Site(site) => self.glow_site(site),
            Focus::Probe(center, site) => {
                let radius = self.nearest_on_site(site, center).distance(center);
                self.glow_site(site);
                self.empty_circle(Circle { center, radius }, &[site], color, 1.0);
            }
            Focus::Edge(id) => {
                if let Some(curve) = frame.edge(id, self.look) {
                    self.glow_curve(&curve);
                    self.whole_conic(&curve, color);
                }
                for site in frame.records.edge_sites(id).into_iter().flatten() {
                    self.glow_site(site);
                }
            }
            Focus::HalfEdge(id) => {
                if let Some(site) = frame.records.half_edge(id).and_then(|record| record.face) {
                    self.glow_site(site);
                }
            }
            Focus::Vertex(id) => {
                let circle = frame.records.exact_vertex(id);
                self.glow_point(circle.center);
                self.empty_circle(circle, &frame.records.sites_at(id), color, 1.0);
            }
            Focus::Event(event) => self.show_event_in_focus(&event),
        }
    }

    fn show_waves_in_focus(&mut self, focus: Focus) {
        let frame = self.frame;
        for (wave, curve) in &frame.beach.waves {
            if focus.covers_wave(wave, frame.records) {
                self.glow_curve(curve);
            }
            if focus == Focus::Wave(wave.id()) {
                self.whole_conic(curve, frame.style.hue(wave.site(), self.look.palette).ink);
                self.glow_site(wave.site());
            }
        }
    }

    fn show_event_in_focus(&mut self, event: &Event) {
        self.glow_point(event.at);
        if let Some(circle) = event.circle
            && let Some([left, right]) = event.neighbours
        {
            let color = if event.is_false_alarm { self.look.palette.normal } else { self.look.palette.accent };
            self.empty_circle(circle, &[left, event.site, right], color, 1.0);
        } else {
            self.glow_site(event.site);
        }
    }

    /// A tinted circle, with spokes from its centre to where it touches `sites`.
    fn empty_circle(&mut self, circle: Circle, sites: &[SiteId], color: Color, opacity: f64) {
        // An inexact run may have circles that are nowhere.
        if !(circle.center.is_finite() && circle.radius.is_finite()) {
            return;
        }
        let look = self.look;
        let tint = color.with_opacity(DISC_TINT_OPACITY * opacity);
        self.add_at_bottom([Item::Fill { loops: vec![look.view.disc(circle)], color: tint }]);

        let color = color.with_opacity(opacity);
        self.foreground.over.extend(look.stroke(&circle.curve(), look.pen(EMPTY_CIRCLE_WIDTH, color)));
        for &site in sites {
            let spoke = Conic::segment(self.nearest_on_site(site, circle.center), circle.center);
            self.foreground.over.extend(look.stroke(&spoke, look.dashed(SPOKE_WIDTH, color)));
        }
        if let Some(dot) = look.dot(circle.center, CENTER_RADIUS, color) {
            self.foreground.over.push(dot);
        }
    }

    /// All of the conic that `piece` is part of, dashed, and its foci.
    fn whole_conic(&mut self, piece: &Conic, color: Color) {
        let look = self.look;
        let over = &mut self.foreground.over;
        let end = if piece.kind == ConicKind::Ellipse { PI } else { f64::INFINITY };
        over.extend(look.stroke(&Conic { start: -end, end, ..*piece }, look.dashed(CONIC_WIDTH, color)));
        for focal_point in piece.foci() {
            if let Some(ring) = look.ring(focal_point, FOCAL_RING_RADIUS, look.pen(FOCAL_RING_WIDTH, color))
                && let Some(dot) = look.dot(focal_point, FOCAL_DOT_RADIUS, color)
            {
                over.extend([ring, dot]);
            }
        }
    }

    fn glow_waves(&mut self, is_meant: impl Fn(&Wave) -> bool) {
        for (wave, curve) in &self.frame.beach.waves {
            if is_meant(wave) {
                self.glow_curve(curve);
            }
        }
    }

    fn glow_sites(&mut self, sites: &[SiteId]) {
        for &site in sites {
            self.glow_site(site);
        }
    }

    fn glow_site(&mut self, site: SiteId) {
        match self.frame.style.sites[site.index()] {
            Site::Point { at } => self.glow_point(at),
            curve => self.glow_curve(&curve.curve()),
        }
    }

    fn glow_curve(&mut self, curve: &Conic) {
        let pen = self.look.pen(GLOW_WIDTH, self.look.palette.highlight.with_opacity(GLOW_OPACITY));
        self.add_at_bottom(self.look.stroke(curve, pen));
    }

    fn glow_point(&mut self, at: Point) {
        if let Some(dot) = self.look.dot(at, GLOW_RADIUS, self.look.palette.highlight) {
            self.add_at_bottom([dot]);
        }
    }

    /// Puts `items` just over the veil, so that they hide nothing else of the foreground.
    fn add_at_bottom(&mut self, items: impl IntoIterator<Item = Item>) {
        self.bottom.extend(items);
    }

    pub fn finish(self) {
        self.foreground.under.splice(0..0, self.bottom.into_iter().rev());
    }

    fn nearest_on_site(&self, site: SiteId, to: Point) -> Point {
        self.frame.style.sites[site.index()].nearest(to)
    }
}

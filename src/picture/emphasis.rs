//! What is drawn to point something out: glows, empty circles and whole conics, and with them the focus.
//!
//! `change/` uses the same for the last step.

use std::f64::consts::PI;

use beachline::sweep::Event;
use beachline::{Circle, Conic, ConicKind, Point, Site, SiteId, Vec2};

use super::focus::Focus;
use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::marks::DISC_TINT_OPACITY;
use super::palette::Color;
use super::sweep_frame::SweepFrame;

// An empty circle.
const EMPTY_CIRCLE_WIDTH: f64 = 1.8;
const SPOKE_WIDTH: f64 = 1.2;
const CENTER_REACH: f64 = 5.0;

// The highlight under a curve or a point.
const GLOW_WIDTH: f64 = 12.0;
const GLOW_OPACITY: f64 = 0.55;
const POINT_GLOW_OPACITY: f64 = 0.7;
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
    /// Of all that is added, from 0 to 1.
    pub opacity: f64,
    /// Whether there is the room, and the time, to read notes.
    pub has_notes: bool,
}

impl Emphasis<'_> {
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
                self.empty_circle(Circle { center, radius }, &[site], color);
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
                self.empty_circle(circle, &frame.records.sites_at(id), color);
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
            let color =
                if event.is_false_alarm { self.look.palette.normal } else { self.look.palette.event(event.kind) };
            self.empty_circle(circle, &[left, event.site, right], color);
        } else {
            self.glow_site(event.site);
        }
    }

    /// A tinted circle, with spokes from its centre to where it touches `sites`.
    pub fn empty_circle(&mut self, circle: Circle, sites: &[SiteId], color: Color) {
        // An inexact run may have circles that are nowhere.
        if !(circle.center.is_finite() && circle.radius.is_finite()) {
            return;
        }
        let look = self.look;
        let tint = color.with_opacity(DISC_TINT_OPACITY * self.opacity);
        self.add_at_bottom([Item::Fill { loops: vec![look.view.disc(circle)], color: tint }]);

        let color = self.faded(color);
        self.foreground.over.extend(look.stroke(&circle.curve(), look.pen(EMPTY_CIRCLE_WIDTH, color)));
        for &site in sites {
            let spoke = Conic::segment(self.nearest_on_site(site, circle.center), circle.center);
            self.foreground.over.extend(look.stroke(&spoke, look.dashed(SPOKE_WIDTH, color)));
        }
        // A thin cross, since a dot would be taken for a vertex.
        if let Some(at) = look.view.on_screen(circle.center) {
            self.foreground.under.extend(Item::cross(
                at,
                Vec2::new(CENTER_REACH * look.weight, 0.0),
                look.pen(SPOKE_WIDTH, color),
            ));
        }
    }

    /// All of the conic that `piece` is part of, dashed, and its foci.
    pub fn whole_conic(&mut self, piece: &Conic, color: Color) {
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

    pub fn glow_site(&mut self, site: SiteId) {
        match self.frame.style.sites[site.index()] {
            Site::Point { at } => self.glow_point(at),
            curve => self.glow_curve(&curve.curve()),
        }
    }

    pub fn glow_curve(&mut self, curve: &Conic) {
        let pen = self.look.pen(GLOW_WIDTH, self.look.palette.highlight.with_opacity(GLOW_OPACITY * self.opacity));
        self.add_at_bottom(self.look.stroke(curve, pen));
    }

    pub fn glow_point(&mut self, at: Point) {
        let color = self.look.palette.highlight.with_opacity(POINT_GLOW_OPACITY * self.opacity);
        if let Some(dot) = self.look.dot(at, GLOW_RADIUS, color) {
            self.add_at_bottom([dot]);
        }
    }

    pub fn faded(&self, color: Color) -> Color {
        color.with_opacity(self.opacity)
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

//! What the last step changed: its event is marked, what is new is lit, and what went is a dashed ghost.
//!
//! A whole step shows all of that. A phase shows only its own part, and nothing that a later one will make.

use beachline::sweep::{Event, Wave};
use beachline::{Conic, EventKind, Point, Rect, Step, Vec2};

use super::emphasis::Emphasis;
use super::focus::Focus;
use super::item::Item;
use super::palette::Color;
use super::phase::Phase;
use super::primitive::Pen;
use super::sweep_frame::MOST_CHANGES;
use super::viewport::flip_y;

// The event, and the dotted line at its height, which has the event's marker at its left end.
const EVENT_MARKER_RADIUS: f64 = 7.5;
const EVENT_DOT_RADIUS: f64 = 3.5;
const HEIGHT_WIDTH: f64 = 1.3;
const HEIGHT_DOT_LENGTH: f64 = 2.0;
const BADGE_REACH: f64 = 12.0;
const BADGE_MARGIN: f64 = 18.0;
const BADGE_TINT: f64 = 0.14;
/// The line from a new site up to the wave that it splits.
const SEARCH_RAY_WIDTH: f64 = 1.8;

const GHOST_WIDTH: f64 = 2.6;
const NEW_EDGE_WIDTH: f64 = 2.0;
/// Wide enough to cover an edge of the backdrop.
const EDGE_COVER_WIDTH: f64 = 3.2;

// The circle events that it queued and cancelled.
const MOST_EVENTS: usize = 3;
const NEW_CIRCLE_WIDTH: f64 = 1.3;
const FALSE_ALARM_WIDTH: f64 = 1.6;
const CROSS_REACH: f64 = 6.0;
const CROSS_WIDTH: f64 = 2.4;

impl Emphasis<'_> {
    /// It all fades as the sweep line moves on.
    pub fn show_change(&mut self, step: &Step) {
        let phase = self.frame.phase;
        let done = self.frame.done;
        let shows = |own: Phase| phase.is_none_or(|phase| phase == own);

        self.show_event(step);
        if phase == Some(Phase::Locate) {
            self.show_location(step);
        }
        if shows(Phase::Splice) {
            self.show_new_waves();
            self.show_split_wave(step);
            self.show_gone_waves(step);
        }
        if done.splice && !done.edges {
            self.cover_new_edges(step);
        }
        if shows(Phase::Edges) {
            self.show_new_edges(step);
        }
        if !self.look.layers.pending_events {
            return;
        }
        if done.false_alarms {
            for event in step.cancelled.iter().take(MOST_EVENTS) {
                self.show_false_alarm(event, step);
            }
        }
        if shows(Phase::Neighbours) {
            for event in step.queued.iter().take(MOST_EVENTS) {
                self.show_queued(event);
            }
        }
    }

    /// Shows where the event was, and its empty circle.
    fn show_event(&mut self, step: &Step) {
        let look = self.look;
        let color = look.palette.event(step.kind);
        self.show_event_height(step);
        if let Some(circle) = step.circle {
            if step.kind == EventKind::Circle {
                self.empty_circle(circle, &step.sites, color);
            } else if !step.vertices.is_empty() {
                self.empty_circle(circle, &[], color);
            }
        }
        let color = self.faded(color);
        match step.kind {
            EventKind::Circle => {
                if let Some(at) = look.view.on_screen(step.at) {
                    self.foreground.over.extend(look.event_marker(at, EVENT_MARKER_RADIUS, step.kind, color));
                }
            }
            EventKind::Top | EventKind::Merge => {
                self.foreground.over.extend(look.dot(step.at, EVENT_DOT_RADIUS, color));
            }
            // The others are at a point site, which is drawn anyway.
            _ => {}
        }
    }

    fn show_event_height(&mut self, step: &Step) {
        let look = self.look;
        let up = self.frame.records.up();
        let line = look.view.line_across(look.line_at_height(step.at.to_vec2().dot(up), up));
        let solid = look.pen(HEIGHT_WIDTH, self.faded(look.palette.sweep));
        let dotted = Pen { dash: Some(HEIGHT_DOT_LENGTH * look.weight), ..solid };
        self.foreground.under.extend(Item::lines(look.view.screen().clip(&line), dotted));

        let inner = look.view.frame().inflated(-BADGE_MARGIN * look.weight);
        let Some(&at) = inner.clip(&line).first().and_then(|ends| ends.first()) else { return };
        let color = self.faded(look.palette.event(step.kind));
        // The plate keeps the marker from being taken for a part of the scene.
        let plate = Rect::around(at, BADGE_REACH * look.weight);
        for color in [self.faded(look.palette.paper), color.with_opacity(BADGE_TINT * self.opacity)] {
            self.foreground.over.push(Item::Rectangle { frame: plate, color });
        }
        self.foreground.over.push(Item::Marker {
            at,
            radius: EVENT_MARKER_RADIUS * look.weight,
            kind: step.kind,
            color,
        });
        let tie = if self.frame.has_room { "" } else { "; the next is as high" };
        self.note_on_screen(at, format!("{} event{tie}", step.kind.name()), color);
    }

    /// Shows the wave that the event will split and the way up to it; or else the sites of the event.
    fn show_location(&mut self, step: &Step) {
        let look = self.look;
        let Some((wave, curve)) = step.split.and_then(|split| self.drawn_wave(split)) else {
            for &site in step.sites.iter().take(MOST_CHANGES) {
                self.glow_site(site);
            }
            if let (EventKind::Circle, Some(circle), Some(&wave)) = (step.kind, step.circle, step.waves_removed.first())
            {
                let text = format!("{} has shrunk to a point", self.frame.wave_in_words(wave));
                self.note(circle.center, text, self.ink_of(wave));
            }
            return;
        };
        self.glow_curve(&curve);
        let hit = point_above(step.at, &curve, self.frame.records.up());
        if hit.is_finite() {
            let pen = look.dashed(SEARCH_RAY_WIDTH, look.palette.edge);
            self.foreground.over.extend(look.stroke(&Conic::segment(step.at, hit), pen));
            self.note(hit, format!("{} is above", self.frame.wave_in_words(wave)), self.ink_of(wave));
        }
    }

    fn show_new_waves(&mut self) {
        let frame = self.frame;
        let new: Vec<(Wave, Conic)> = frame.new_waves().copied().collect();
        for (_, curve) in &new {
            self.glow_curve(curve);
        }
        let waves: Vec<Wave> = new.iter().map(|&(wave, _)| wave).collect();
        for group in frame.note_groups(&waves) {
            let curves = curves_of(&group, &new);
            let mut text = frame.new_waves_note(&group);
            if !frame.has_room && curves.iter().all(|curve| self.looks_like_a_ray(curve)) {
                text.push_str(", no width yet");
            }
            if let Some(at) = self.place_on(&curves) {
                self.note_on_screen(at, text, self.ink_of(group[0]));
            }
        }
    }

    /// The ghost is the piece between the two parts, which the new waves have overtaken.
    fn show_split_wave(&mut self, step: &Step) {
        // The right part keeps the wave's id, and the left part is the first of the added waves.
        let Some((wave, right)) = step.split.and_then(|split| self.drawn_wave(split)) else { return };
        let Some((left_part, left)) = step.waves_added.first().and_then(|&added| self.drawn_wave(added)) else {
            return;
        };
        if left_part.side() != wave.side() {
            return;
        }
        let hidden = Conic { start: left.end.min(right.start), end: right.start, ..right };
        self.ghost(wave, &hidden);
        if let Some(at) = self.place_on(&[hidden]) {
            self.note_on_screen(at, format!("{} is split", self.frame.wave_in_words(wave)), self.ink_of(wave));
        }
    }

    fn show_gone_waves(&mut self, step: &Step) {
        let frame = self.frame;
        // At a merge one of the two outside waves is removed, but to the eye they become one.
        let has_joined =
            |wave: &Wave| step.kind == EventKind::Merge && step.sites.contains(&wave.site()) && !wave.side().is_left();
        let (joined, gone): (Vec<Wave>, Vec<Wave>) = step.waves_removed.iter().copied().partition(has_joined);
        for (wave, curve) in frame.gone.iter().filter(|(wave, _)| !has_joined(wave)).take(MOST_CHANGES) {
            self.ghost(*wave, curve);
        }
        let last_place = if step.kind == EventKind::Circle { step.circle.unwrap_or_default().center } else { step.at };
        // Only at a merge do they lie far enough apart for a note each.
        let groups =
            if step.kind == EventKind::Merge || gone.is_empty() { frame.note_groups(&gone) } else { vec![gone] };
        for group in groups {
            if let Some(at) = self.place_on(&curves_of(&group, frame.gone)).or(self.look.view.on_screen(last_place)) {
                self.note_on_screen(at, frame.gone_waves_note(&group), self.ink_of(group[0]));
            }
        }
        if let Some(&removed) = joined.first() {
            self.show_joined_wave(removed, step.at);
        }
    }

    /// Lights the wave that has taken in `removed`, which is the one of the same side that lies under `bottom`.
    fn show_joined_wave(&mut self, removed: Wave, bottom: Point) {
        let right = -self.frame.records.up().perp();
        let lies_under = |curve: &Conic| (curve.start..=curve.end).contains(&parameter_across(bottom, curve, right));
        let mut waves = self.frame.beach.waves.iter();
        if let Some((_, curve)) = waves.find(|(wave, curve)| wave.side() == removed.side() && lies_under(curve)) {
            self.glow_curve(curve);
        }
        self.note(bottom, "2 outside waves join".to_owned(), self.ink_of(removed));
    }

    /// The backdrop has all edges. Until they are started, those of this step are painted over like the cell beside.
    fn cover_new_edges(&mut self, step: &Step) {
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
    fn show_new_edges(&mut self, step: &Step) {
        let frame = self.frame;
        let look = self.look;
        let is_own_phase = frame.phase.is_some();
        let curves_of = |edges: &[_]| -> Vec<Conic> {
            edges.iter().take(MOST_CHANGES).filter_map(|&edge| frame.edge(edge, look)).collect()
        };
        if look.layers.vertices {
            for &vertex in step.vertices.iter().take(MOST_CHANGES) {
                self.glow_point(frame.records.exact_vertex(vertex).center);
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

    /// A cancelled circle event: its circle in grey, and crossed out where it would have happened.
    fn show_false_alarm(&mut self, event: &Event, step: &Step) {
        let look = self.look;
        let color = self.faded(look.palette.unswept_label);
        let Some(circle) = event.circle.filter(|circle| circle.center.is_finite() && circle.radius.is_finite()) else {
            return;
        };
        let curve = circle.curve();
        self.foreground.under.extend(look.stroke(&curve, look.dashed(FALSE_ALARM_WIDTH, color)));
        let cross = look.view.on_screen(event.at);
        if let Some(at) = cross {
            let arm = Vec2::new(CROSS_REACH, CROSS_REACH) * look.weight;
            self.foreground.over.extend(Item::cross(at, arm, look.pen(CROSS_WIDTH, color)));
        }
        if self.frame.phase == Some(Phase::FalseAlarms) {
            self.glow_point(event.at);
        }
        if self.frame.phase.is_none_or(|phase| phase == Phase::FalseAlarms)
            && let Some(at) = cross.or_else(|| self.place_on(&[curve]))
        {
            self.note_on_screen(at, self.frame.false_alarm_note(event, step), color);
        }
    }

    /// Its marker is drawn with those of all pending events.
    fn show_queued(&mut self, event: &Event) {
        let look = self.look;
        let color = look.palette.event(event.kind);
        if self.frame.phase.is_some() {
            self.show_focus(Focus::Event(*event));
            self.note(event.at, "new circle event".to_owned(), color);
        } else if let Some(circle) = event.circle {
            self.glow_point(event.at);
            self.foreground
                .under
                .extend(look.stroke(&circle.curve(), look.dashed(NEW_CIRCLE_WIDTH, self.faded(color))));
        }
    }

    fn ghost(&mut self, wave: Wave, curve: &Conic) {
        if self.look.layers.beach_line {
            let pen = self.look.dashed(GHOST_WIDTH, self.faded(self.ink_of(wave)));
            self.foreground.under.extend(self.look.stroke(curve, pen));
        }
    }

    fn drawn_wave(&self, wanted: Wave) -> Option<(Wave, Conic)> {
        self.frame.beach.waves.iter().find(|(wave, _)| wave.id() == wanted.id()).copied()
    }

    fn ink_of(&self, wave: Wave) -> Color {
        self.frame.style.hue(wave.site(), self.look.palette).ink
    }

    /// Whether all that is in sight of a curve lies within a pixel of one line across the sweep line.
    fn looks_like_a_ray(&self, curve: &Conic) -> bool {
        let sideways = flip_y(self.frame.records.up().perp());
        let points = self.look.view.paths(curve).concat();
        points.iter().all(|&point| (point - points[0]).dot(sideways).abs() < 1.0)
    }

    /// A place on screen that a note about these curves can point at: the middle of one, or else a point in sight.
    fn place_on(&self, curves: &[Conic]) -> Option<Point> {
        let view = &self.look.view;
        let middle = curves.iter().map(Conic::middle).find(|&middle| view.world().contains(middle));
        if let Some(middle) = middle {
            return Some(view.screen_from_world(middle));
        }
        let path = curves.iter().find_map(|curve| view.paths(curve).pop())?;
        Some(path.get(path.len().checked_sub(1)? / 2)?.lerp(path[path.len() / 2], 0.5))
    }

    fn note(&mut self, at: Point, text: String, color: Color) {
        if let Some(at) = self.look.view.on_screen(at) {
            self.note_on_screen(at, text, color);
        }
    }

    fn note_on_screen(&mut self, at: Point, text: String, color: Color) {
        if self.has_notes {
            self.foreground.add_note(at, text, color);
        }
    }
}

/// The curves of those of `drawn` that are in `group`.
fn curves_of(group: &[Wave], drawn: &[(Wave, Conic)]) -> Vec<Conic> {
    let is_in_group = |wave: &Wave| group.iter().take(MOST_CHANGES).any(|member| member.id() == wave.id());
    drawn.iter().filter(|(wave, _)| is_in_group(wave)).map(|&(_, curve)| curve).collect()
}

/// The point of a wave's curve that is straight above `at`.
fn point_above(at: Point, wave: &Conic, up: Vec2) -> Point {
    wave.point(parameter_across(at, wave, -up.perp()))
}

/// The parameter at which a wave is as far to the `right` as `at`. A wave is straight, or a parabola with an upright
/// axis, so it goes to the right at an even pace.
fn parameter_across(at: Point, wave: &Conic, right: Vec2) -> f64 {
    (at - wave.apex).dot(right) / wave.across.dot(right)
}

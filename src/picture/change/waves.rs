//! The waves that a step finds, adds, splits and removes.

use beachline::sweep::Wave;
use beachline::{Conic, EventKind, Point, Step, Vec2};

use crate::picture::emphasis::Emphasis;
use crate::picture::palette::Color;
use crate::picture::sweep_frame::{MOST_CHANGES, is_part_of_split};
use crate::picture::viewport::flip_y;

/// The line from a new site up to the wave that it splits.
const SEARCH_RAY_WIDTH: f64 = 1.8;
const GHOST_WIDTH: f64 = 2.6;

impl Emphasis<'_> {
    /// Shows the wave that the event will split and the way up to it; or else the sites of the event.
    pub(super) fn show_location(&mut self, step: &Step) {
        let look = self.look;
        let Some((wave, curve)) = step.seen_split().and_then(|split| self.drawn_wave(split)) else {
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
        let hit = curve.point(parameter_across(step.at, &curve, self.frame.records.up()));
        if hit.is_finite() {
            let pen = look.dashed(SEARCH_RAY_WIDTH, look.palette.edge);
            self.foreground.over.extend(look.stroke(&Conic::segment(step.at, hit), pen));
            self.note(hit, format!("{} is above", self.frame.wave_in_words(wave)), self.ink_of(wave));
        }
    }

    pub(super) fn show_new_waves(&mut self, step: &Step) {
        let frame = self.frame;
        let new: Vec<(Wave, Conic)> = frame.new_waves().copied().collect();
        for (_, curve) in &new {
            self.glow_curve(curve);
        }
        let waves: Vec<Wave> = step.waves_added.iter().copied().filter(|wave| !is_part_of_split(wave, step)).collect();
        for group in frame.note_groups(&waves) {
            let curves = curves_of(&group, &new);
            let mut text = frame.new_waves_note(&group);
            if !frame.has_room && curves.iter().all(|curve| self.looks_like_a_ray(curve)) {
                text.push_str(", no width yet");
            }
            // In its middle, the wave of a point is so near to that point that the note would seem to be about it.
            let right_halves: Vec<Conic> = curves.iter().filter_map(right_half).collect();
            if let Some(at) = self.place_on(&right_halves).or_else(|| self.place_on(&curves)) {
                self.note_on_screen(at, text, self.ink_of(group[0]));
            }
        }
    }

    /// The ghost is the piece between the two parts, which the new waves have overtaken.
    pub(super) fn show_split_wave(&mut self, step: &Step) {
        // The right part keeps the wave's id, and the left part is the first of the added waves.
        let Some((wave, right)) = step.seen_split().and_then(|split| self.drawn_wave(split)) else { return };
        let left_part = step.waves_added.first().filter(|added| is_part_of_split(added, step));
        let Some((_, left)) = left_part.and_then(|&part| self.drawn_wave(part)) else { return };
        let hidden = Conic { start: left.end.min(right.start), end: right.start, ..right };
        self.ghost(wave, &hidden);
        if let Some(at) = self.place_on(&[hidden]) {
            let text = format!("{} is split", self.frame.wave_in_words(wave));
            let hint = self.has_length(&hidden).then_some("dashed: the piece it lost");
            self.hinted_note(at, text, hint, self.ink_of(wave));
        }
    }

    pub(super) fn show_gone_waves(&mut self, step: &Step) {
        let frame = self.frame;
        // At a merge one of the two outside waves is removed, but to the eye they become one.
        let has_joined =
            |wave: &Wave| step.kind == EventKind::Merge && step.sites.contains(&wave.site()) && !wave.side().is_left();
        // A split wave may lose its right part at once, and lives on in its left.
        let lives_on = |wave: &Wave| {
            let is_split = step.split.is_some_and(|split| split.id() == wave.id());
            is_split && step.waves_added.first().is_some_and(|added| is_part_of_split(added, step))
        };
        let removed = step.waves_removed.iter().copied().filter(|wave| !lives_on(wave));
        let (joined, gone): (Vec<Wave>, Vec<Wave>) = removed.partition(has_joined);
        for (wave, curve) in
            frame.gone.iter().filter(|(wave, _)| !has_joined(wave) && !lives_on(wave)).take(MOST_CHANGES)
        {
            self.ghost(*wave, curve);
        }
        let last_place = if step.kind == EventKind::Circle { step.circle.unwrap_or_default().center } else { step.at };
        // Only at a merge do they lie far enough apart for a note each.
        let groups =
            if step.kind == EventKind::Merge || gone.is_empty() { frame.note_groups(&gone) } else { vec![gone] };
        for group in groups {
            let ghosts = curves_of(&group, frame.gone);
            if let Some(at) = self.place_on(&ghosts).or(self.look.view.on_screen(last_place)) {
                let hint = ghosts.iter().any(|ghost| self.has_length(ghost)).then_some("dashed: before the event");
                self.hinted_note(at, frame.gone_waves_note(&group, step), hint, self.ink_of(group[0]));
            }
        }
        if let Some(&removed) = joined.first() {
            self.show_joined_wave(removed, step.at);
        }
    }

    /// Lights the wave that has taken in `removed`, which is the one of the same side that lies under `bottom`.
    fn show_joined_wave(&mut self, removed: Wave, bottom: Point) {
        let up = self.frame.records.up();
        let lies_under = |curve: &Conic| (curve.start..=curve.end).contains(&parameter_across(bottom, curve, up));
        let mut waves = self.frame.beach.waves.iter();
        if let Some((_, curve)) = waves.find(|(wave, curve)| wave.side() == removed.side() && lies_under(curve)) {
            self.glow_curve(curve);
        }
        let curve = self.frame.style.names.site(removed.site());
        self.note(bottom, format!("2 outside waves of {curve} join"), self.ink_of(removed));
    }

    fn ghost(&mut self, wave: Wave, curve: &Conic) {
        let pen = self.look.dashed(GHOST_WIDTH, self.faded(self.ink_of(wave)));
        self.foreground.under.extend(self.look.stroke(curve, pen));
    }

    fn drawn_wave(&self, wanted: Wave) -> Option<(Wave, Conic)> {
        self.frame.beach.waves.iter().find(|(wave, _)| wave.id() == wanted.id()).copied()
    }

    fn ink_of(&self, wave: Wave) -> Color {
        self.frame.style.hue(wave.site(), self.look.palette).ink
    }

    /// Whether more than a pixel of a curve is in sight.
    fn has_length(&self, curve: &Conic) -> bool {
        let points = self.look.view.paths(curve).concat();
        points.iter().any(|point| point.distance(points[0]) > 1.0)
    }

    /// Whether all that is in sight of a curve lies within a pixel of one line across the sweep line.
    fn looks_like_a_ray(&self, curve: &Conic) -> bool {
        let sideways = flip_y(self.frame.records.up().perp());
        let points = self.look.view.paths(curve).concat();
        points.iter().all(|&point| (point - points[0]).dot(sideways).abs() < 1.0)
    }
}

/// The curves of those of `drawn` that are in `group`.
fn curves_of(group: &[Wave], drawn: &[(Wave, Conic)]) -> Vec<Conic> {
    let is_in_group = |wave: &Wave| group.iter().take(MOST_CHANGES).any(|member| member.id() == wave.id());
    drawn.iter().filter(|(wave, _)| is_in_group(wave)).map(|&(_, curve)| curve).collect()
}

/// `None` for a wave without two ends.
fn right_half(wave: &Conic) -> Option<Conic> {
    let half_way = wave.start.midpoint(wave.end);
    half_way.is_finite().then_some(Conic { start: half_way, ..*wave })
}

/// The parameter at which a wave is straight above or below `at`. A wave is straight, or a parabola with an upright
/// axis, so it goes sideways at an even pace.
fn parameter_across(at: Point, wave: &Conic, up: Vec2) -> f64 {
    (at - wave.apex).cross(up) / wave.across.cross(up)
}

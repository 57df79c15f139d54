//! The beach line as a strip of waves in their sites' colours, with its tree above if that is wanted.

use beachline::sweep::Wave;
use beachline::{Point, Rect, Step};

use super::chips::{CHIP_GAP, CHIP_PADDING, ChipRow};
use super::painter::{CORNER_RADIUS, HAIRLINE, LINE_HEIGHT, PanelPainter, Spot, between, narrowed, row};
use super::tree::{self, TILT_EXPLANATION};
use crate::picture::{Focus, Phase};
use crate::playback::sweep_run::SweepRun;
use crate::words::capitalised;

const LIT_BORDER: f64 = 0.26;

/// From one chip to the next, in pixels, for a strip that has `width` to fill.
pub fn pitch(sweep: &dyn SweepRun, width: f64, painter: &PanelPainter<'_>) -> f64 {
    let waves = sweep.waves();
    let name_at = |place: usize| painter.playback.names().side(waves[place].side());
    ChipRow::pitch_for(waves.len(), place_of_step(sweep).unwrap_or(0), width, name_at, painter)
}

/// The chips of `strip`, and the tree in the room above them.
pub fn draw(sweep: &dyn SweepRun, strip: ChipRow, has_tree: bool, painter: &mut PanelPainter<'_>) {
    if has_tree {
        tree::draw(sweep, strip, painter);
    }
    for place in strip.places_in_sight() {
        draw_wave(&sweep.waves()[place], strip.chip(place, painter.em), sweep, painter);
    }
}

/// The strip and the tree in a card. A beach line that is too long is shown around the step's change.
pub(super) fn draw_in_card(sweep: &dyn SweepRun, frame: Rect, painter: &mut PanelPainter<'_>) {
    let middle = place_of_step(sweep).unwrap_or(0);
    let strip = ChipRow::fixed(sweep.waves().len(), middle, pitch(sweep, frame.width(), painter), frame, painter.em);
    let spots_before = painter.drawing.spots.len();
    draw(sweep, strip, true, painter);
    strip.draw_counts(frame, painter);

    // The title shares its line with the root, and gives way to it.
    let title = if sweep.phase() == Some(Phase::Locate) { "Beach line before" } else { "Beach line" };
    let line = row(frame, 0, LINE_HEIGHT * painter.em);
    let title_width = painter.font(1.0).bold_if(true).width_of(title) + painter.em;
    let title_frame = between(line, frame.min.x, frame.min.x + title_width);
    if !painter.drawing.spots[spots_before..].iter().any(|spot| spot.frame.overlaps(title_frame)) {
        painter.title(title_frame, title);
    }
    if sweep.waves().is_empty() {
        let below_title = Rect { min: Point::new(frame.min.x, line.max.y), ..frame };
        painter.remark(row(below_title, 0, line.height()), "It is empty.");
    }
}

/// Where on the strip the last step happened.
pub fn place_of_step(sweep: &dyn SweepRun) -> Option<usize> {
    let step = sweep.last_step()?;
    let waves = sweep.waves();
    // The strip is from before or after the step, so it has the one or the other.
    let added = step.waves_added.get(step.waves_added.len() / 2);
    let mut changed = [added, step.split.as_ref(), step.waves_removed.first()].into_iter().flatten();
    if let Some(place) = changed.find_map(|changed| waves.iter().position(|wave| wave.id() == changed.id())) {
        return Some(place);
    }
    // A circle event adds no wave, but it makes the two outer ones of its sites neighbours.
    let outer_sites = [*step.sites.first()?, *step.sites.last()?];
    let new_neighbours = waves.windows(2).position(|pair| [pair[0].site(), pair[1].site()] == outer_sites);
    new_neighbours.or_else(|| waves.iter().position(|wave| wave.site() == outer_sites[0]))
}

fn draw_wave(wave: &Wave, frame: Rect, sweep: &dyn SweepRun, painter: &mut PanelPainter<'_>) {
    let em = painter.em;
    let name = painter.playback.names().side(wave.side());
    let hue = painter.playback.style().hue(wave.site(), painter.palette);
    let highlight = painter.palette.highlight;
    let is_of_tilt = sweep.waves_of_tilt().contains(&wave.id());
    let is_new = sweep.last_step().is_some_and(|step| is_made_by(step, wave));
    let is_lit = painter.focus.is_some_and(|focus| sweep.lights_wave(focus, wave));

    let border = if is_lit { painter.pen(LIT_BORDER, highlight) } else { painter.pen(HAIRLINE, hue.ink) };
    if is_of_tilt {
        // It gets no halo, which would hide the dashes.
        painter.dashed_box(frame, border);
    } else {
        if is_new {
            let halo = CHIP_GAP / 2.0;
            painter.plate(frame.inflated(halo * em), (CORNER_RADIUS + halo) * em, highlight);
        }
        painter.bordered_plate(frame, CORNER_RADIUS * em, hue.tint, border);
    }
    let ink = if is_of_tilt { painter.colors.faint } else { painter.colors.text };
    painter.centred_text(narrowed(frame, CHIP_PADDING * em), &name, painter.font(1.0).colored(ink).bold_if(is_new));

    let remark = if is_of_tilt { ", only through the tilt" } else { "" };
    painter.drawing.spots.push(Spot {
        frame,
        label: format!("{} {name}{remark}", capitalised(sweep.wave_word())),
        focus: Some(Focus::Wave(wave.id())),
        tooltip: is_of_tilt.then_some(TILT_EXPLANATION),
    });
}

/// The left part of a split wave is among those that a step adds, but to the eye it was there before.
fn is_made_by(step: &Step, wave: &Wave) -> bool {
    let is_added = step.waves_added.iter().any(|added| added.id() == wave.id());
    is_added && step.split.is_none_or(|split| split.side() != wave.side())
}

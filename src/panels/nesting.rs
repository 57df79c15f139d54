//! What the nesting of circles has in place of the queue and the strip: the hierarchy, and the line's intervals.

use std::ops::Range;

use beachline::{Point, Rect, Vec2};

use super::chips::{CHIP_PADDING, ChipRow};
use super::list::FittedList;
use super::painter::{CORNER_RADIUS, HAIRLINE, PanelPainter, between, narrowed, row};
use crate::picture::{Color, Item};
use crate::playback::Playback;
use crate::playback::nesting::NestingRun;

const INDENT: f64 = 1.4;
/// However deep a row is, it keeps this much room for its name.
const NAME_ROOM: f64 = 5.0;
const DOT_RADIUS: f64 = 0.43;
const STROKE_WIDTH: f64 = 0.1;

/// A row of the hierarchy. Its root is the plane, which is no circle.
#[derive(Clone, Copy)]
pub struct HierarchyEntry {
    pub circle: Option<usize>,
    pub depth: usize,
}

impl HierarchyEntry {
    pub fn count(run: &NestingRun) -> usize {
        run.rows().len() + 1
    }

    pub fn at(run: &NestingRun, row: usize) -> Self {
        match row.checked_sub(1).map(|index| run.rows()[index]) {
            Some(row) => Self { circle: Some(row.shape), depth: row.depth + 1 },
            None => Self { circle: None, depth: 0 },
        }
    }

    pub fn name(self, playback: &Playback) -> String {
        self.circle.map_or("the plane".to_owned(), |shape| playback.style().name_of_shape(shape))
    }

    /// For a screen reader.
    pub fn spoken(self, playback: &Playback) -> String {
        format!("{} at depth {}", self.name(playback), self.depth)
    }
}

pub(super) fn draw_hierarchy_in_card(run: &NestingRun, frame: Rect, painter: &mut PanelPainter<'_>) {
    let list = FittedList::new(HierarchyEntry::count(run), painter.title(frame, "Hierarchy"), painter.em);
    draw_hierarchy(run, 0..list.shown, list.frame, list.row_height, painter);
    for index in 0..list.shown {
        painter.spot(list.row(index), HierarchyEntry::at(run, index).spoken(painter.playback), None);
    }
    list.draw_rest(painter);
}

/// Some rows of the hierarchy so far, from the top of `frame`. `row_height` is in pixels.
pub fn draw_hierarchy(
    run: &NestingRun,
    rows: Range<usize>,
    frame: Rect,
    row_height: f64,
    painter: &mut PanelPainter<'_>,
) {
    let em = painter.em;
    let entries: Vec<HierarchyEntry> = rows.map(|row| HierarchyEntry::at(run, row)).collect();
    // In a deep tree, the rows in sight start at the left.
    let leftmost_depth = entries.iter().map(|entry| entry.depth).min().unwrap_or(0).saturating_sub(1);
    for (index, entry) in entries.iter().enumerate() {
        let line = row(frame, index, row_height);
        if painter.playback.is_finished() && run.level() == entry.circle {
            painter.plate(line, CORNER_RADIUS * em, painter.colors.accent_soft);
        }
        let indented = line.min.x + em * (1.0 + INDENT * (entry.depth - leftmost_depth) as f64);
        let dot = Point::new(indented.min(line.max.x - NAME_ROOM * em), line.center().y);
        let radius = DOT_RADIUS * em;
        if entry.depth > 0 {
            // An L from just under the parent's dot to just left of this one.
            let parent = entries[..index].iter().rposition(|above| above.depth < entry.depth);
            let top = parent.map_or(frame.min.y, |parent| row(frame, parent, row_height).center().y + radius);
            let corner = dot - Vec2::new(INDENT * em, 0.0);
            let link = [Point::new(corner.x, top), corner, dot - Vec2::new(radius, 0.0)];
            painter.line(link, painter.pen(STROKE_WIDTH, painter.colors.faint));
        }
        let [fill, ink] = fill_and_ink(entry.circle, painter);
        painter.add(Item::Dot { at: dot, radius, color: fill, rim: None });
        painter.add(Item::Ring { at: dot, radius, pen: painter.pen(STROKE_WIDTH, ink) });
        painter.text(between(line, dot.x + 2.0 * radius, line.max.x), &entry.name(painter.playback), painter.font(1.0));
    }
}

/// From one interval's chip to the next, in pixels, for a strip that has `width` to fill.
pub fn interval_pitch(run: &NestingRun, width: f64, painter: &PanelPainter<'_>) -> f64 {
    let count = run.intervals().len();
    ChipRow::pitch_for(count, count / 2, width, |place| interval_name(run, place, painter.playback), painter)
}

pub(super) fn draw_intervals_in_card(run: &NestingRun, frame: Rect, painter: &mut PanelPainter<'_>) {
    let frame = painter.title(frame, "Sweep line, from bottom to top");
    let count = run.intervals().len();
    let strip = ChipRow::fixed(count, count / 2, interval_pitch(run, frame.width(), painter), frame, painter.em);
    draw_intervals(run, strip, painter);
    strip.draw_counts(frame, painter);
}

pub fn draw_intervals(run: &NestingRun, strip: ChipRow, painter: &mut PanelPainter<'_>) {
    let em = painter.em;
    for place in strip.places_in_sight() {
        let chip = strip.chip(place, em);
        let [fill, ink] = fill_and_ink(run.intervals()[place].owner, painter);
        painter.bordered_plate(chip, CORNER_RADIUS * em, fill, painter.pen(HAIRLINE, ink));
        let name = interval_name(run, place, painter.playback);
        painter.centred_text(narrowed(chip, CHIP_PADDING * em), &name, painter.font(1.0));
    }
}

fn interval_name(run: &NestingRun, place: usize, playback: &Playback) -> String {
    run.intervals()[place].owner.map_or("out".to_owned(), |shape| playback.style().name_of_shape(shape))
}

/// Those of a circle; the plane is plain.
fn fill_and_ink(circle: Option<usize>, painter: &PanelPainter<'_>) -> [Color; 2] {
    let Some(shape) = circle else { return [painter.colors.card, painter.colors.faint] };
    let hue = painter.playback.style().hue_of_shape(shape, painter.palette);
    [hue.tint, hue.ink]
}

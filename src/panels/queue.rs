//! What is still to come, in a card: the events of a sweep, or the steps of another algorithm.

use beachline::{Point, Rect};

use super::list::FittedList;
use super::painter::{CORNER_RADIUS, HAIRLINE, PanelPainter, SMALL_TYPE, between};
use crate::picture::{Focus, Item};
use crate::playback::queue_rows::{self, QueueRow, RowState};
use crate::playback::story::StoryPosition;
use crate::playback::sweep_run::SweepRun;

/// Where the columns of a row start, from its left.
const MARKER_X: f64 = 0.5;
const NAME_X: f64 = 1.35;
const SUBJECT_X: f64 = 4.7;
const COLUMN_GAP: f64 = 0.5;
const MARKER_RADIUS: f64 = 0.42;

pub(super) fn draw_events(sweep: &dyn SweepRun, card: Rect, painter: &mut PanelPainter<'_>) {
    let frame = painter.title(card, "Event queue");
    let rows = queue_rows::digest(painter.playback, FittedList::capacity(frame, painter.em));
    if queue_rows::listed_events(painter.playback, rows.len() + 1).len() > rows.len() {
        painter.beside_title(card, "more follow");
    }

    let list = FittedList::new(rows.len(), frame, painter.em);
    if rows.is_empty() {
        painter.remark(list.row(0), "No events are left.");
    }
    for (index, row) in rows.iter().enumerate() {
        let is_lit = painter.focus.is_some_and(|focus| sweep.lights_event(focus, &row.event));
        draw_ground(row, is_lit, list.row(index), painter);
        draw_event(row, list.row(index), painter);
    }
}

fn draw_ground(row: &QueueRow, is_lit: bool, frame: Rect, painter: &mut PanelPainter<'_>) {
    let PanelPainter { em, colors, palette, .. } = *painter;
    let ground = frame.inflated(-HAIRLINE * em);
    if is_lit {
        painter.plate(ground, CORNER_RADIUS * em, colors.accent_soft);
    } else if row.state == RowState::New {
        painter.plate(ground, CORNER_RADIUS * em, colors.ground_of_new(palette));
    }
    if row.follows_gap {
        let rule = [frame.min, Point::new(frame.max.x, frame.min.y)];
        painter.line(rule, painter.dashed(painter.pen(HAIRLINE, colors.faint)));
    }
}

fn draw_event(row: &QueueRow, frame: Rect, painter: &mut PanelPainter<'_>) {
    let PanelPainter { em, colors, palette, .. } = *painter;
    let is_struck = row.state == RowState::FalseAlarm;
    let grey_or = |color| if is_struck { palette.unswept_label } else { color };
    let font = painter.font(1.0).colored(grey_or(colors.text));
    let line = painter.indented(frame);
    let column = |x: f64| line.min.x + x * em;
    let y = line.center().y;

    let kind = row.event.kind;
    let at = Point::new(column(MARKER_X), y);
    painter.add(Item::Marker { at, radius: MARKER_RADIUS * em, kind, color: grey_or(palette.event(kind)) });
    painter.text(between(line, column(NAME_X), column(SUBJECT_X)), row.name, font);
    let height_start = painter.text_at_right(between(line, line.center().x, line.max.x), &row.height, font);

    // The remark gives way to a long triple, since the row's look says the same.
    let room = between(line, column(SUBJECT_X), height_start - COLUMN_GAP * em);
    let subject_end = painter.text(room, &row.subject, font);
    let remark_font = painter.font(SMALL_TYPE).colored(colors.faint);
    if !row.remark().is_empty() && subject_end + COLUMN_GAP * em + remark_font.width_of(row.remark()) <= room.max.x {
        painter.text_at_right(room, row.remark(), remark_font);
    }
    if is_struck {
        for [start, end] in [[column(NAME_X), subject_end], [height_start, line.max.x]] {
            painter.line([Point::new(start, y), Point::new(end, y)], painter.pen(HAIRLINE, font.color));
        }
    }
    let label = format!("{} {} at {} {}", row.name, row.subject, row.height, row.remark());
    painter.spot(frame, label.trim_end().to_owned(), Some(Focus::Event(row.event)));
}

pub(super) fn draw_steps_ahead(position: &StoryPosition, frame: Rect, painter: &mut PanelPainter<'_>) {
    let ahead = position.steps_ahead();
    let list = FittedList::new(ahead.len(), painter.title(frame, "Steps ahead"), painter.em);
    if ahead.is_empty() {
        painter.remark(list.row(0), "No steps are left.");
    }
    for (index, step) in ahead.iter().enumerate().take(list.shown) {
        let line = painter.indented(list.row(index));
        let number = (position.steps_taken() + index + 1).to_string();
        let number_start = painter.text_at_right(line, &number, painter.font(1.0).colored(painter.colors.faint));
        painter.text(between(line, line.min.x, number_start), step.title, painter.font(1.0));
        painter.spot(line, format!("{}, step {number}", step.title), None);
    }
    list.draw_rest(painter);
}

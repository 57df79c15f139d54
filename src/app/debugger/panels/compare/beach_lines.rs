//! Their beach line above ours, as two rows of chips in which equal arcs share a column.
//!
//! ```text
//! Yours  p1  p2 │p1│ p3
//! Ours   p1  p2 │  │ p3
//! ```

use std::ops::Range;

use beachline::debug::{LogDifference, LoggedArc};
use egui::{Align2, FontId, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use crate::app::debugger::compare::judged_log::JudgedLog;
use crate::app::requests::Requests;
use crate::app::theme::{RADIUS, color};
use crate::app::view_state::ViewState;
use crate::picture::Focus;

const CHIP_HEIGHT: f32 = 24.0;
const GAP: f32 = 4.0;
const ROW_PITCH: f32 = CHIP_HEIGHT + GAP;
/// Around the rows, for the frame that marks the difference and for the scroll bar.
const MARGIN: f32 = 4.0;
const HEIGHT: f32 = 2.0 * ROW_PITCH + 2.0 * MARGIN;
const TITLE_WIDTH: f32 = 36.0;

/// A column is this wide, and wider by each letter of the longest name.
const BARE_PITCH: f32 = 15.0;
const PITCH_PER_LETTER: f32 = 7.5;
const MOST_LETTERS: usize = 10;
const TYPE_SIZE: f32 = 13.0;

/// One of the two beach lines.
struct ChipRow<'a> {
    title: &'static str,
    arcs: &'a [LoggedArc],
    differing: Range<usize>,
}

impl ChipRow<'_> {
    /// The row with fewer differing arcs has a gap after them, up to the end of the `marked` columns.
    fn arc_in(&self, column: usize, marked: &Range<usize>) -> Option<&LoggedArc> {
        if column < self.differing.end {
            self.arcs.get(column)
        } else {
            self.arcs.get(self.differing.end + column.checked_sub(marked.end)?)
        }
    }
}

pub fn ui(ui: &mut Ui, difference: &LogDifference, log: &JudgedLog, view: &ViewState<'_>, requests: &mut Requests) {
    let theirs = ChipRow { title: "Yours", arcs: &difference.theirs, differing: difference.theirs_differing.clone() };
    let ours = ChipRow { title: "Ours", arcs: &difference.ours, differing: difference.ours_differing.clone() };
    let marked = ours.differing.start..ours.differing.end.max(theirs.differing.end);
    let column_count = marked.end + ours.arcs.len() - ours.differing.end;
    let rows = [theirs, ours];
    let pitch = column_pitch(&rows, log);

    ui.horizontal_top(|ui| {
        titles_ui(ui, &rows, view);
        let mut area = ScrollArea::horizontal().id_salt("beach lines").auto_shrink([false, true]);
        if is_new(ui, difference) {
            let centred = pitch * (marked.start as f32 + 0.5) - ui.available_width() / 2.0;
            area = area.horizontal_scroll_offset(centred.max(0.0));
        }
        area.show_viewport(ui, |ui, in_sight| {
            let (all, _) = ui.allocate_exact_size(vec2(pitch * column_count as f32 + MARGIN, HEIGHT), Sense::hover());
            let cell = |row: usize, column: usize| {
                let corner = all.min + vec2(MARGIN + pitch * column as f32, MARGIN + ROW_PITCH * row as f32);
                Rect::from_min_size(corner, vec2(pitch - GAP, CHIP_HEIGHT))
            };
            if !marked.is_empty() {
                mark_difference(ui, cell(0, marked.start).union(cell(1, marked.end - 1)), view);
            }
            let columns = (in_sight.left() / pitch) as usize..=(in_sight.right() / pitch) as usize;
            for (place, row) in rows.iter().enumerate() {
                for column in columns.clone() {
                    if let Some(arc) = row.arc_in(column, &marked) {
                        let chip = Chip { arc, row: row.title, column, differs: marked.contains(&column) };
                        chip.ui(ui, cell(place, column), log, view, requests);
                    }
                }
            }
        });
    });
}

fn column_pitch(rows: &[ChipRow<'_>], log: &JudgedLog) -> f32 {
    let names = rows.iter().flat_map(|row| row.arcs).map(|arc| log.name_on_canvas(arc));
    let letters = names.map(|name| name.chars().count()).max().unwrap_or(1);
    BARE_PITCH + PITCH_PER_LETTER * letters.clamp(2, MOST_LETTERS) as f32
}

fn titles_ui(ui: &mut Ui, rows: &[ChipRow<'_>], view: &ViewState<'_>) {
    let (rect, _) = ui.allocate_exact_size(vec2(TITLE_WIDTH, HEIGHT), Sense::hover());
    for (place, row) in rows.iter().enumerate() {
        let at = rect.min + vec2(0.0, MARGIN + ROW_PITCH * place as f32 + CHIP_HEIGHT / 2.0);
        ui.painter().text(at, Align2::LEFT_CENTER, row.title, FontId::proportional(TYPE_SIZE), view.theme.faint);
    }
}

/// True only in the first frame that shows a difference at this place, so that the person can scroll away from it.
fn is_new(ui: &Ui, difference: &LogDifference) -> bool {
    let memory_id = ui.scope_id().with("shown difference");
    let place = [difference.line, difference.ours_differing.start];
    let shown_before: Option<[usize; 2]> = ui.data(|data| data.get_temp(memory_id));
    ui.data_mut(|data| data.insert_temp(memory_id, place));
    shown_before != Some(place)
}

fn mark_difference(ui: &Ui, cells: Rect, view: &ViewState<'_>) {
    let alarm = view.theme.palette.sweep;
    let frame = Stroke::new(2.0, color(alarm));
    ui.painter().rect(cells.expand(GAP - 1.0), RADIUS, color(alarm.with_opacity(0.12)), frame, StrokeKind::Inside);
}

struct Chip<'a> {
    arc: &'a LoggedArc,
    row: &'static str,
    column: usize,
    differs: bool,
}

impl Chip<'_> {
    fn ui(&self, ui: &Ui, rect: Rect, log: &JudgedLog, view: &ViewState<'_>, requests: &mut Requests) {
        let Self { arc, row, column, differs } = *self;
        let response = ui.interact(rect, ui.scope_id().with((row, column)), Sense::hover());
        let name = log.name_on_canvas(arc);
        let remark = if differs { ", differs" } else { "" };
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Label, true, format!("{row}, column {}: {name}{remark}", column + 1))
        });

        let hue = arc.site.map(|site| log.style.hue(site, view.theme.palette));
        let fill = hue.map_or(view.theme.card, |hue| color(hue.tint));
        let border = Stroke::new(1.0, hue.map_or(view.theme.faint, |hue| color(hue.ink)));
        ui.painter().rect(rect, RADIUS, fill, border, StrokeKind::Inside);
        let font = FontId::proportional(TYPE_SIZE);
        ui.painter_at(rect).text(rect.center(), Align2::CENTER_CENTER, &name, font, view.theme.text);

        let Some(site) = arc.site else {
            response.on_hover_text("The input has no such row.");
            return;
        };
        // The sites of an earlier scene mean nothing on the canvas.
        if log.is_of(view.playback()) {
            requests.focus_on(&response, Focus::Site(site));
        }
        response.on_hover_text(format!("{} in your log", arc.name));
    }
}

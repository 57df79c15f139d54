//! The event queue, next event first.

use egui::{
    Align2, Color32, CursorIcon, FontId, Rect, Role, ScrollArea, Sense, Shape, Stroke, StrokeKind, Ui, WidgetInfo, vec2,
};

use crate::app::form;
use crate::app::paint::marker;
use crate::app::requests::Requests;
use crate::app::theme::{FINGER_ROW_HEIGHT, RADIUS, Theme, color};
use crate::app::view_state::ViewState;
use crate::picture::Focus;
use crate::playback::queue_rows::{QueueRow, RowState, digest, listed_events};
use crate::playback::sweep_run::SweepRun;

/// How many rows are fetched beyond those that were last in sight.
const LOOKAHEAD: usize = 40;
const NO_EVENTS: &str = "No events are left.";

const ROW_HEIGHT: f32 = 22.0;
/// Where the columns start, from the row's left. The remark and the height are set against its right.
const MARKER_X: f32 = 10.0;
const NAME_X: f32 = 24.0;
const SUBJECT_X: f32 = 76.0;
const COLUMN_GAP: f32 = 7.0;
const MARKER_RADIUS: f32 = 6.0;
const RULE_WIDTH: f32 = 1.2;
const DASH: f32 = 4.0;

const TYPE_SIZE: f32 = 14.0;
const REMARK_SIZE: f32 = 11.5;
const HEIGHT_SIZE: f32 = 12.5;
/// A long subject shrinks to fit, down to this size, and is then cut.
const LEAST_SUBJECT_SIZE: f32 = 9.0;

/// The whole queue, to scroll through. What the step has changed further down is pinned under it.
pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    // The list grows as it is scrolled, so that a queue of a million events is never sorted whole.
    let memory_id = ui.scope_id().with("last row in sight");
    let last_row_in_sight: usize = ui.data(|data| data.get_temp(memory_id)).unwrap_or(0);
    let events = listed_events(view.playback(), last_row_in_sight + LOOKAHEAD);
    if events.is_empty() {
        ui.weak(NO_EVENTS);
    }
    ui.spacing_mut().item_spacing.y = 0.0;

    let row_height = row_height(ui);
    let mut head = digest(view.playback(), (ui.available_height() / row_height) as usize);
    let pinned = head.split_off(head.iter().position(|row| row.follows_gap).unwrap_or(head.len()));
    // Above pinned rows, no row is cut in half.
    let list_height = if pinned.is_empty() { ui.available_height() } else { head.len() as f32 * row_height };
    let list = ScrollArea::vertical().id_salt("queue").auto_shrink(false).min_scrolled_height(row_height);
    list.max_height(list_height).show_rows(ui, row_height, events.len(), |ui, places| {
        ui.data_mut(|data| data.insert_temp(memory_id, places.end));
        for &event in events.get(places).unwrap_or_default() {
            row_ui(ui, &QueueRow::of(event, view.playback()), sweep, view, requests);
        }
    });
    for row in &pinned {
        row_ui(ui, row, sweep, view, requests);
    }
    // The card keeps its height.
    ui.take_available_height();
}

fn row_height(ui: &Ui) -> f32 {
    form::either(ui.ctx(), ROW_HEIGHT, FINGER_ROW_HEIGHT)
}

fn row_ui(ui: &mut Ui, row: &QueueRow, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let theme = view.theme;
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), row_height(ui)), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, spoken(row)));
    requests.link_to(&response.on_hover_cursor(CursorIcon::PointingHand), Focus::Event(row.event));

    let ground = rect.shrink2(vec2(0.0, 1.0));
    if row.state == RowState::New {
        ui.painter().rect_filled(ground, RADIUS, theme.highlight().gamma_multiply(0.7));
    }
    if view.focus.is_some_and(|focus| sweep.lights_event(focus, &row.event)) {
        // The outline tells it from a new row.
        let outline = Stroke::new(1.5, color(theme.palette.highlight));
        ui.painter().rect(ground, RADIUS, theme.highlight(), outline, StrokeKind::Inside);
    }
    if row.follows_gap {
        let stroke = Stroke::new(RULE_WIDTH, color(theme.palette.unswept_label));
        ui.painter().extend(Shape::dashed_line(&[rect.left_top(), rect.right_top()], stroke, DASH, DASH));
    }
    paint_columns(ui, rect, row, theme);
}

/// For a screen reader.
fn spoken(row: &QueueRow) -> String {
    let QueueRow { name, subject, height, .. } = row;
    match row.remark() {
        "" => format!("{name} {subject} at {height}"),
        remark => format!("{name} {subject} · {remark} at {height}"),
    }
}

fn paint_columns(ui: &Ui, rect: Rect, row: &QueueRow, theme: &Theme) {
    let painter = ui.painter();
    let is_struck = row.state == RowState::FalseAlarm;
    let grey = color(theme.palette.unswept_label);
    let ink = if is_struck { grey } else { theme.text };
    let marker_ink = if is_struck { grey } else { color(theme.palette.event(row.event.kind)) };
    let column = |x: f32| rect.left_center() + vec2(x, 0.0);
    let left_of = |right: Rect| right.left_center() - vec2(COLUMN_GAP, 0.0);

    painter.add(marker(row.event.kind, column(MARKER_X), MARKER_RADIUS, marker_ink));
    let name = painter.text(column(NAME_X), Align2::LEFT_CENTER, row.name, FontId::proportional(TYPE_SIZE), ink);
    let right_end = rect.right_center() - vec2(COLUMN_GAP, 0.0);
    let height = painter.text(right_end, Align2::RIGHT_CENTER, &row.height, FontId::monospace(HEIGHT_SIZE), ink);
    let remark_font = FontId::proportional(REMARK_SIZE);
    let remark = painter.text(left_of(height), Align2::RIGHT_CENTER, row.remark(), remark_font, theme.faint);
    let between = rect.with_min_x(column(SUBJECT_X).x).with_max_x(left_of(remark).x);
    let subject = paint_subject(ui, between, &row.subject, ink);

    if is_struck {
        for struck in [name, subject, height] {
            painter.hline(struck.x_range(), rect.center().y + 0.5, Stroke::new(RULE_WIDTH, grey));
        }
    }
}

/// Gives what it covers.
fn paint_subject(ui: &Ui, room: Rect, subject: &str, ink: Color32) -> Rect {
    let painter = ui.painter().with_clip_rect(room.expand(1.0));
    let full_width = painter.layout_no_wrap(subject.to_owned(), FontId::proportional(TYPE_SIZE), ink).size().x;
    let size = (TYPE_SIZE * room.width() / full_width).floor().clamp(LEAST_SUBJECT_SIZE, TYPE_SIZE);
    let font = FontId::proportional(size);
    painter.text(room.left_center(), Align2::LEFT_CENTER, subject, font, ink).intersect(room)
}

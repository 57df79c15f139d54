//! The event queue, next event first.

use beachline::sweep::Event;
use egui::{Align2, CursorIcon, FontId, Role, ScrollArea, Sense, Stroke, Ui, WidgetInfo, vec2};

use crate::app::paint::marker;
use crate::app::requests::Requests;
use crate::app::theme::{RADIUS, ROW_HEIGHT, color};
use crate::app::view_state::ViewState;
use crate::picture::Focus;
use crate::playback::sweep_run::SweepRun;

/// How many rows are fetched beyond those that were last in sight.
const LOOKAHEAD: usize = 40;

/// Where the columns of a row start, from its left; and where the last one ends, from its right.
const MARKER_X: f32 = 10.0;
const KIND_X: f32 = 24.0;
const SUBJECT_X: f32 = 80.0;
const RIGHT_MARGIN: f32 = 8.0;

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    // The list grows as it is scrolled, so that a queue of a million events is never sorted whole.
    let memory_id = ui.scope_id().with("last row in sight");
    let last_row_in_sight: usize = ui.data(|data| data.get_temp(memory_id)).unwrap_or(0);
    let queue = sweep.queue(last_row_in_sight + LOOKAHEAD);
    let events: &[Event] = if view.playback().is_finished() { &[] } else { &queue };
    if events.is_empty() {
        ui.weak("No events are left.");
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("queue").auto_shrink(false).show_rows(ui, ROW_HEIGHT, events.len(), |ui, rows| {
        ui.data_mut(|data| data.insert_temp(memory_id, rows.end));
        for event in events.get(rows).unwrap_or_default() {
            row_ui(ui, event, sweep, view, requests);
        }
    });
}

fn row_ui(ui: &mut Ui, event: &Event, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let theme = view.theme;
    let kind = event.kind.name();
    let is_lit = view.focus.is_some_and(|focus| sweep.lights_event(focus, event));
    let subject = sweep.event_subject(event);
    let height = view.playback().event_height(event);
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{kind} {subject} at {height}")));
    requests.link_to(&response.on_hover_cursor(CursorIcon::PointingHand), Focus::Event(*event));

    let painter = ui.painter();
    if is_lit {
        painter.rect_filled(rect, RADIUS, theme.highlight());
    }
    let grey = color(theme.palette.unswept_label);
    let grey_or = |ink| if event.is_false_alarm { grey } else { ink };
    let column = |x: f32| rect.left_center() + vec2(x, 0.0);
    let font = FontId::proportional(14.0);

    painter.add(marker(event.kind, column(MARKER_X), 6.0, grey_or(color(theme.palette.event(event.kind)))));
    let kind_rect = painter.text(column(KIND_X), Align2::LEFT_CENTER, kind, font.clone(), grey_or(theme.text));
    let right_end = rect.right_center() - vec2(RIGHT_MARGIN, 0.0);
    let height_rect =
        painter.text(right_end, Align2::RIGHT_CENTER, height, FontId::monospace(12.5), grey_or(theme.text));
    let left_of_height = painter.with_clip_rect(rect.with_max_x(height_rect.left() - 6.0));
    left_of_height.text(column(SUBJECT_X), Align2::LEFT_CENTER, subject, font, grey_or(theme.faint));
    if event.is_false_alarm {
        for struck in [kind_rect, height_rect] {
            painter.hline(struck.expand(2.0).x_range(), struck.center().y + 0.5, Stroke::new(1.3, grey));
        }
    }
}

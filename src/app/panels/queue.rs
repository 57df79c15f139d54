//! The event queue, next event first.

use beachline::sweep::Event;
use egui::{Align2, FontId, Role, ScrollArea, Sense, Stroke, Ui, WidgetInfo, vec2};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::paint::marker;
use crate::app::theme::color;
use crate::app::theme::{RADIUS, ROW_HEIGHT};
use crate::picture::Focus;

/// How many rows are fetched beyond those that were last in sight.
const LOOKAHEAD: usize = 40;

pub fn queue_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let id = ui.scope_id().with("last row in sight");
    let queue = scenery.playback.queue(ui.data(|data| data.get_temp::<usize>(id)).unwrap_or_default() + LOOKAHEAD);
    let events = if scenery.playback.is_finished() { &[] } else { &queue.0[..] };
    if events.is_empty() {
        ui.weak("No events are left.");
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("queue").auto_shrink(false).show_rows(ui, ROW_HEIGHT, events.len(), |ui, rows| {
        ui.data_mut(|data| data.insert_temp(id, rows.end));
        for event in events.get(rows).unwrap_or_default() {
            row_ui(ui, event, scenery, reply);
        }
    });
}

fn row_ui(ui: &mut Ui, event: &Event, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { playback, theme, .. } = scenery;
    let (subject, height) = playback.describe(event);
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    response.widget_info(|| {
        WidgetInfo::labeled(Role::Button, true, format!("{} {subject} at {height}", event.kind.name()))
    });
    reply.focus_on(&response, Focus::Event(*event));
    reply.run_if(
        response.on_hover_cursor(egui::CursorIcon::PointingHand).clicked(),
        Command::Pick(Focus::Event(*event)),
    );

    let painter = ui.painter();
    if scenery.focus.is_some_and(|focus| focus.lights_event(event, playback.timeline.final_state())) {
        painter.rect_filled(rect, RADIUS, theme.highlight());
    }
    let dim = color(theme.palette.unswept_label);
    let [sign, strong, weak] =
        if event.is_false_alarm { [dim; 3] } else { [color(theme.palette.event(event.kind)), theme.text, theme.faint] };
    let (left, font) = (rect.left_center(), FontId::proportional(14.0));
    painter.add(marker(event.kind, left + vec2(10.0, 0.0), 6.0, sign));
    let kind = painter.text(left + vec2(24.0, 0.0), Align2::LEFT_CENTER, event.kind.name(), font.clone(), strong);
    let time = painter.text(
        rect.right_center() - vec2(8.0, 0.0),
        Align2::RIGHT_CENTER,
        height,
        FontId::monospace(12.5),
        strong,
    );
    let room = painter.with_clip_rect(rect.with_max_x(time.left() - 6.0));
    room.text(left + vec2(80.0, 0.0), Align2::LEFT_CENTER, subject, font, weak);
    if event.is_false_alarm {
        for struck in [kind, time] {
            painter.hline(struck.expand(2.0).x_range(), struck.center().y + 0.5, Stroke::new(1.3, dim));
        }
    }
}

//! What stands in for the queue and the strip while another algorithm is stepped through.

use egui::{Align2, FontId, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::theme::color;
use crate::app::theme::{RADIUS, ROW_HEIGHT};
use crate::app::widgets::{Row, rows_ui};
use crate::playback::Tale;
use crate::words::counted;

const INDENT: f32 = 20.0;
const CHIP: egui::Vec2 = vec2(50.0, 28.0);

pub fn name_of_list(tale: &Tale) -> &'static str {
    if tale.nesting.is_some() { "Hierarchy" } else { "Steps" }
}

pub fn list_ui(ui: &mut Ui, tale: &Tale, scenery: &Scenery<'_>, reply: &mut Reply) {
    if tale.nesting.is_some() {
        return hierarchy_ui(ui, tale, scenery, reply);
    }
    let ahead = &tale.story.beats()[tale.position..];
    let row = |place: usize| Row {
        title: ahead[place].title.to_owned(),
        figure: format!("step {}", tale.position + place + 1),
        detail: ahead[place].text.clone(),
        is_chosen: false,
        ink: None,
    };
    ahead.is_empty().then(|| ui.weak("No steps are left."));
    rows_ui(ui, ahead.len(), row, |place, response| {
        reply.run_if(response.clicked(), Command::Seek((tale.position + place + 1) as f64))
    });
}

/// The tree so far, with the plane as its root.
fn hierarchy_ui(ui: &mut Ui, tale: &Tale, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (theme, playback) = (scenery.theme, scenery.playback);
    let node =
        |row: usize| row.checked_sub(1).map_or((None, 0), |row| (Some(tale.outline[row].0), tale.outline[row].1 + 1));
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("hierarchy").auto_shrink(false).show_rows(
        ui,
        ROW_HEIGHT,
        tale.outline.len() + 1,
        |ui, rows| {
            // In a deep tree, the rows in sight start at the left.
            let base = rows.clone().map(|row| node(row).1).min().unwrap_or(0).saturating_sub(1);
            for row in rows {
                let ((shape, depth), (rect, response)) =
                    (node(row), ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click()));
                let name = shape.map_or("the plane".to_owned(), |shape| format!("c{}", shape + 1));
                response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{name} at depth {depth}")));
                if response.hovered() || (playback.is_finished() && tale.level == shape) {
                    ui.painter().rect_filled(
                        rect,
                        RADIUS,
                        if response.hovered() { theme.hover } else { theme.accent_soft }.gamma_multiply(0.8),
                    );
                }
                let at = pos2(
                    (rect.left() + 12.0 + INDENT * (depth - base) as f32).min(rect.right() - 70.0),
                    rect.center().y,
                );
                if let Some(parent) = (0..row).rev().take(500).find(|&above| node(above).1 < depth) {
                    let corner = at - vec2(INDENT, 0.0);
                    let top = corner - vec2(0.0, ROW_HEIGHT * (row - parent) as f32 - 7.0);
                    ui.painter().line(vec![top, corner, at - vec2(7.0, 0.0)], Stroke::new(1.2, theme.faint));
                }
                let hue = shape.map(|shape| playback.style.hue_of_shape(shape, theme.palette));
                let [tint, ink] = hue.map_or([theme.card, theme.faint], |hue| [hue.tint, hue.ink].map(color));
                ui.painter().circle(at, 6.0, tint, Stroke::new(1.6, ink));
                ui.painter().text(
                    at + vec2(12.0, 0.0),
                    Align2::LEFT_CENTER,
                    name,
                    FontId::proportional(14.0),
                    theme.text,
                );
                reply.run_if(
                    response.on_hover_cursor(egui::CursorIcon::PointingHand).clicked(),
                    Command::ShowLevel(shape),
                );
            }
        },
    );
}

pub fn strip_ui(ui: &mut Ui, tale: &Tale, scenery: &Scenery<'_>, reply: &mut Reply) {
    let tests = counted(tale.beat().map_or(0, |beat| beat.operations as usize), "geometric test");
    let Some((_, intervals)) = &tale.nesting else {
        ui.horizontal(|ui| {
            ui.weak(format!("{} · {tests} so far", tale.algorithm.name()));
            reply.run_if(ui.link("Compare the three").clicked(), Command::Race);
        });
        return;
    };
    ui.weak(format!("Sweep line · {}, bottom to top · {tests} so far", counted(intervals.len(), "interval")));
    ScrollArea::horizontal().id_salt("intervals").auto_shrink([false, true]).show_viewport(ui, |ui, seen| {
        let pitch = CHIP.x + 3.0;
        let (strip, _) = ui.allocate_exact_size(vec2(pitch * intervals.len() as f32, CHIP.y + 3.0), Sense::hover());
        for (place, interval) in
            intervals.iter().enumerate().skip((seen.left() / pitch) as usize).take((seen.width() / pitch) as usize + 2)
        {
            let (rect, theme) = (Rect::from_min_size(strip.min + vec2(pitch * place as f32, 0.0), CHIP), scenery.theme);
            let hue = interval.owner.map(|owner| scenery.playback.style.hue_of_shape(owner, theme.palette));
            let [tint, ink] = hue.map_or([theme.card, theme.faint], |hue| [hue.tint, hue.ink].map(color));
            let name = interval.owner.map_or("out".to_owned(), |owner| format!("c{}", owner + 1));
            ui.painter().rect(rect, RADIUS, tint, Stroke::new(1.0, ink), StrokeKind::Inside);
            ui.painter().text(rect.center(), Align2::CENTER_CENTER, name, FontId::proportional(13.0), theme.text);
        }
    });
}

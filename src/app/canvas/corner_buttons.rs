//! The buttons in the corner of the canvas, for the layouts that have no toolbar.

use egui::{Align2, Area, Id, Order, Ui, Vec2, vec2};

use super::command::CanvasCommand;
use crate::app::command::Command;
use crate::app::document::command::EditCommand;
use crate::app::requests::Requests;

const MARGIN: Vec2 = vec2(-8.0, 8.0);

/// Each is there only while it has something to take back. Gives what they cover.
pub fn ui(
    ui: &Ui,
    canvas: egui::Rect,
    offers_undo: bool,
    offers_fit: bool,
    requests: &mut Requests,
) -> Option<egui::Rect> {
    let all = [
        offers_undo.then(|| ("Undo", Command::from(EditCommand::Undo))),
        offers_fit.then(|| ("Fit", CanvasCommand::Fit.into())),
    ];
    if all.iter().all(Option::is_none) {
        return None;
    }
    let area = Area::new(Id::unique("corner buttons")).order(Order::Middle).pivot(Align2::RIGHT_TOP);
    let shown = area.fixed_pos(canvas.right_top() + MARGIN).show(ui.ctx(), |ui| {
        ui.horizontal(|ui| {
            for (label, command) in all.into_iter().flatten() {
                requests.on_click(&ui.add(egui::Button::new(label).wrap_mode(egui::TextWrapMode::Extend)), command);
            }
        });
    });
    Some(shown.response.rect)
}

//! Where the panels stand around the canvas. Each layout has a file.

mod contents;
mod desk;
mod embedded;
mod handheld;
mod sheet;
mod tab_bar;

use egui::Ui;

use super::form;
use super::platform::interface::Host;
use super::presentation::screen;
use super::requests::Requests;
use super::view_state::ViewState;

/// Shows all but the canvas, which gets the room that is left.
pub fn panels_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    if view.host == Host::Embedded {
        embedded::ui(ui, view, requests);
    } else if view.presentation.is_on() {
        screen::ui(ui, view, requests);
    } else if form::is_handheld(ui.ctx()) {
        handheld::ui(ui, view, requests);
    } else {
        desk::ui(ui, view, requests);
    }
}

//! In the place of a step's words, for a scene whose sweep was cancelled before it had any.

use egui::Ui;

use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{primary_button_ui, prose_ui};
use crate::words::counted;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.heading("Not computed");
    let shapes = counted(view.document().shapes().len(), "shape");
    prose_ui(ui, &format!("The work on this scene of {shapes} was stopped. You can still save it, or open another."));
    requests.on_click(&primary_button_ui(ui, "Compute the diagram"), PlayCommand::Recompute);
}

//! What stands in place of a panel that only the textbook sweep has, while another algorithm is shown.

use beachline::algorithms::Algorithm;
use egui::Ui;

use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{primary_button_ui, prose_ui};
use crate::playback::choice::obstacle;

/// After `introduction`, a way to the textbook sweep, or why there is none.
pub fn ui(ui: &mut Ui, introduction: &str, view: &ViewState<'_>, requests: &mut Requests) {
    prose_ui(ui, introduction);
    if let Some(why) = obstacle(Algorithm::Textbook, view.document().shapes(), view.player.setup().degrees) {
        prose_ui(ui, &format!("That does not apply here: {why}."));
    } else {
        requests.on_click(&primary_button_ui(ui, "Use the textbook sweep"), PlayCommand::Choose(Algorithm::Textbook));
    }
}

//! What an algorithm for points has in place of the queue and the strip.

use egui::Ui;

use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::widgets::{ListRow, list_ui, row_ui};
use crate::playback::story::StoryRun;
use crate::words::counted;

/// The steps that are still ahead.
pub fn steps_ui(ui: &mut Ui, run: &StoryRun, requests: &mut Requests) {
    let ahead = run.position.steps_ahead();
    let step_number = |place: usize| run.position.steps_taken() + place + 1;
    if ahead.is_empty() {
        ui.weak("No steps are left.");
    }
    let row_at = |place: usize| ListRow {
        title: ahead[place].title.to_owned(),
        figure: format!("step {}", step_number(place)),
        detail: ahead[place].text.clone(),
        is_chosen: false,
        ink: None,
    };
    if let Some(place) = list_ui(ui, ahead.len(), row_at) {
        requests.run(PlayCommand::Seek(step_number(place) as f64));
    }
}

pub fn strip_ui(ui: &mut Ui, run: &StoryRun, requests: &mut Requests) {
    let tests = counted(run.position.operations(), "geometric test");
    // It is running text, which needs no room for a button.
    ui.spacing_mut().interact_size.y = theme::MOUSE_SIZE;
    row_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.weak(format!("{} · {tests} so far", run.position.algorithm.name()));
        requests.on_click(&ui.link("Compare the three"), PlayCommand::CompareOperations);
    });
}

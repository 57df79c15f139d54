//! Another program's result, from a file or from the clipboard.

use egui::{Label, Ui};

use super::differences;
use crate::app::debugger::compare::command::CompareCommand;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, outcome_ui, primary_button_ui, prose_ui};

const INTRODUCTION: &str = "Lay another program's result over ours. It may be the JSON that the compute command prints, \
                            or plain lines of “x y” for a vertex and “x₁ y₁ x₂ y₂” for an edge.";

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let file = &view.debugger.comparing.result_file;
    let Some(theirs) = &file.theirs else {
        prose_ui(ui, INTRODUCTION);
        requests.on_click(&primary_button_ui(ui, "Load a result…"), PathCommand::Ask(Purpose::Compare));
        ui.weak("Or paste it.");
        return;
    };
    let name = match &theirs.path {
        Some(path) => path.file_name().unwrap_or_default().to_string_lossy(),
        None => "Pasted result".into(),
    };
    ui.add(Label::new(format!("{name}, in blue")).truncate());
    ui.horizontal(|ui| {
        if let Some(path) = &theirs.path
            && view.host.has_folders()
        {
            requests.on_click(&ui.button("Reload"), CompareCommand::LoadResult(path.clone()));
        }
        requests.on_click(&ui.button("Another…"), PathCommand::Ask(Purpose::Compare));
        requests.on_click(&ui.button("Remove"), CompareCommand::RemoveResult);
    });
    if let Some(comparison) = outcome_ui(ui, file.comparison.outcome(view.playback().id())) {
        note_ui(ui, &differences::summary(comparison), view.theme.verdict_ground(comparison.differences.is_empty()));
        differences::ui(ui, comparison, view, requests);
    }
}

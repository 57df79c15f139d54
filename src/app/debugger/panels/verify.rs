//! Our own diagram against the shapes.

use beachline::diagram::Fault;
use egui::Ui;

use crate::app::debugger::command::{DebugCommand, Finding};
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{ListRow, list_ui, note_ui, outcome_ui, primary_button_ui, prose_ui};
use crate::playback::Playback;
use crate::words::counted;

const INTRODUCTION: &str = "The verifier holds the finished diagram against the shapes: its structure, its empty circles \
                            and its edges. It shares no arithmetic with the sweep.";

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let playback = view.playback();
    prose_ui(ui, INTRODUCTION);
    if view.debugger.verified != Some(playback.id()) {
        requests.on_click(&primary_button_ui(ui, "Run the verifier"), DebugCommand::Verify);
        return;
    }
    let Some(faults) = outcome_ui(ui, view.debugger.faults.outcome(playback.id())) else { return };
    note_ui(ui, &verdict(faults, playback), view.theme.verdict_ground(faults.is_empty()));

    let row_at = |index: usize| ListRow {
        title: format!("{:?}", faults[index].rule),
        figure: String::new(),
        detail: faults[index].message.clone(),
        is_chosen: view.debugger.chosen == Some(Finding::Fault(index)),
        ink: None,
    };
    if let Some(index) = list_ui(ui, faults.len(), row_at) {
        requests.run(DebugCommand::Visit(Finding::Fault(index)));
    }
}

fn verdict(faults: &[Fault], playback: &Playback) -> String {
    if !faults.is_empty() {
        let count = counted(faults.len(), "fault");
        return format!("{count}. That is a bug in Beachline: please save this scene and report it.");
    }
    let finished = playback.timeline().final_state();
    let sites = counted(finished.sites().len(), "site");
    let edges = counted(finished.edge_count(), "edge");
    let vertices = counted(finished.vertices().len(), "vertex");
    format!("No fault in {sites}, {edges} and {vertices}.")
}

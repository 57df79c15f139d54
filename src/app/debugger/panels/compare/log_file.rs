//! Another program's log, from a file or from the clipboard.

use egui::{Label, ScrollArea, Ui};

use super::log_verdict;
use crate::app::debugger::compare::command::CompareCommand;
use crate::app::debugger::compare::log_file::TheirLog;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, outcome_ui, primary_button_ui, prose_ui};

const INTRODUCTION: &str = "Find the first event at which your program's beach line is wrong. After each event, print \
                            the height of the sweep line, a colon, and the sites of the arcs from left to right, as \
                            rows of the input.";
const EXAMPLE: &str = "y=2: 0\ny=1.5: 0 1 0";

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let file = &view.debugger.comparing.log_file;
    let Some(theirs) = &file.theirs else {
        prose_ui(ui, INTRODUCTION);
        ui.monospace(EXAMPLE);
        requests.on_click(&primary_button_ui(ui, "Load a log…"), PathCommand::Ask(Purpose::Log));
        ui.weak(if view.takes_dropped_files { "Or drop it on the window, or paste it." } else { "Or paste it." });
        return;
    };
    heading_ui(ui, theirs, view, requests);
    let Some(log) = outcome_ui(ui, file.judged.outcome(view.playback().id())) else { return };
    ScrollArea::vertical().id_salt("log").auto_shrink(false).show(ui, |ui| {
        note_ui(ui, &log_verdict::summary(log), view.theme.verdict_ground(log.is_right()));
        log_verdict::ui(ui, log, view, requests);
    });
}

fn heading_ui(ui: &mut Ui, theirs: &TheirLog, view: &ViewState<'_>, requests: &mut Requests) {
    let name = match &theirs.path {
        Some(path) => path.file_name().unwrap_or_default().to_string_lossy(),
        None => "Pasted log".into(),
    };
    ui.add(Label::new(name).truncate());
    ui.horizontal(|ui| {
        if let Some(path) = &theirs.path
            && view.host.has_folders()
        {
            requests.on_click(&ui.button("Reload"), CompareCommand::LoadLog(path.clone()));
        }
        requests.on_click(&ui.button("Another…"), PathCommand::Ask(Purpose::Log));
        requests.on_click(&ui.button("Remove"), CompareCommand::RemoveLog);
    });
}

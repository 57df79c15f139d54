//! Another program against ours: the choice of a source, and a file for each.

mod beach_lines;
mod differences;
mod live;
mod log_file;
mod log_verdict;
mod result_file;

use egui::{Button, Ui};

use crate::app::debugger::compare::command::{CompareCommand, Source};
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;

const SOURCES: [(Source, &str); 3] = [(Source::Live, "Live"), (Source::ResultFile, "Result"), (Source::LogFile, "Log")];

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let shown = view.debugger.comparing.source;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        for (source, name) in SOURCES {
            let response = ui.add(Button::new(name).selected(shown == source));
            requests.on_click(&response.accessible_name(format!("{name} source")), CompareCommand::Show(source));
        }
    });
    match shown {
        Source::Live => live::ui(ui, view, requests),
        Source::ResultFile => result_file::ui(ui, view, requests),
        Source::LogFile => log_file::ui(ui, view, requests),
    }
}

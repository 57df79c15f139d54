//! Another program's result against ours.

use beachline::debug::Comparison;
use egui::{Label, Ui};

use crate::app::debugger::command::{DebugCommand, Finding};
use crate::app::debugger::marks::mismatch_ink;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::requests::Requests;
use crate::app::theme::color;
use crate::app::view_state::ViewState;
use crate::app::widgets::{ListRow, list_ui, note_ui, outcome_ui, primary_button_ui, prose_ui};
use crate::words::counted;

const INTRODUCTION: &str = "Lay another program's result over ours. It may be the JSON that the compute command prints, \
                            or plain lines of “x y” for a vertex and “x₁ y₁ x₂ y₂” for an edge.";

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(theirs) = &view.debugger.theirs else {
        prose_ui(ui, INTRODUCTION);
        requests.on_click(&primary_button_ui(ui, "Load a result…"), PathCommand::Ask(Purpose::Compare));
        return;
    };
    ui.add(Label::new(format!("{}, in blue", theirs.path.file_name().unwrap_or_default().display())).truncate());
    ui.horizontal(|ui| {
        requests.on_click(&ui.button("Reload"), DebugCommand::CompareWith(theirs.path.clone()));
        requests.on_click(&ui.button("Another…"), PathCommand::Ask(Purpose::Compare));
        requests.on_click(&ui.button("Remove"), DebugCommand::StopComparing);
    });
    if let Some(comparison) = outcome_ui(ui, view.debugger.comparison.outcome(view.playback().id())) {
        differences_ui(ui, comparison, view, requests);
    }
}

fn differences_ui(ui: &mut Ui, comparison: &Comparison, view: &ViewState<'_>, requests: &mut Requests) {
    let differences = &comparison.differences;
    let Some(first) = differences.first() else {
        note_ui(ui, &format!("It has the right {}.", comparison.scope), view.theme.verdict_ground(true));
        return;
    };
    let verdict = format!("{}, the first at step {}.", counted(differences.len(), "difference"), first.step);
    note_ui(ui, &verdict, view.theme.verdict_ground(false));

    let row_at = |index: usize| {
        let difference = &differences[index];
        let (title, detail) = split_after_two_words(&difference.message);
        ListRow {
            title: title.trim_end_matches([':', ',']).to_owned(),
            figure: format!("step {}", difference.step),
            detail: detail.trim().to_owned(),
            is_chosen: view.debugger.chosen == Some(Finding::Difference(index)),
            ink: Some(color(mismatch_ink(difference.mismatch).color(view.theme.palette))),
        }
    };
    if let Some(index) = list_ui(ui, differences.len(), row_at) {
        requests.run(DebugCommand::Visit(Finding::Difference(index)));
    }
}

/// A message starts with two words such as "missing edge", which make its title.
fn split_after_two_words(message: &str) -> (&str, &str) {
    let second_space = message.match_indices(' ').nth(1);
    message.split_at(second_space.map_or(message.len(), |(at, _)| at))
}

//! The differences between another program's diagram and ours.

use beachline::debug::Comparison;
use egui::Ui;

use crate::app::debugger::command::{DebugCommand, Finding};
use crate::app::debugger::marks::mismatch_ink;
use crate::app::requests::Requests;
use crate::app::theme::color;
use crate::app::view_state::ViewState;
use crate::app::widgets::{ListRow, list_ui};
use crate::words::counted;

pub fn summary(comparison: &Comparison) -> String {
    let differences = &comparison.differences;
    match differences.first() {
        Some(first) => format!("{}, the first at step {}.", counted(differences.len(), "difference"), first.step),
        None => format!("It has the right {}.", comparison.scope),
    }
}

/// A list that fills the rest of `ui`.
pub fn ui(ui: &mut Ui, comparison: &Comparison, view: &ViewState<'_>, requests: &mut Requests) {
    let differences = &comparison.differences;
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

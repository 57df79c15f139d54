//! The first wrong line of a log: both beach lines, what should have happened, and the bug that fits.

use beachline::debug::{KnownBug, LogDifference};
use egui::{Label, RichText, Ui};

use super::beach_lines;
use crate::app::debugger::compare::judged_log::JudgedLog;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, prose_ui};
use crate::words::counted;

/// A line of a log may list thousands of arcs, which the chips below it show.
const MOST_QUOTED_CHARS: usize = 120;
const BUG_NAME_SIZE: f32 = 14.0;

pub fn summary(log: &JudgedLog) -> String {
    match &log.comparison.difference {
        None => format!("The log is right, in {}.", counted(log.comparison.right_count, "beach line")),
        Some(difference) if difference.stops_early => format!("The log stops early, after line {}.", difference.line),
        Some(difference) => format!("The log is wrong at line {}.", difference.line),
    }
}

/// All that follows the [`summary`].
pub fn ui(ui: &mut Ui, log: &JudgedLog, view: &ViewState<'_>, requests: &mut Requests) {
    if let Some(difference) = &log.comparison.difference {
        difference_ui(ui, difference, log, view, requests);
    }
    for note in &log.comparison.notes {
        ui.label(RichText::new(note).weak().small());
    }
}

fn difference_ui(
    ui: &mut Ui,
    difference: &LogDifference,
    log: &JudgedLog,
    view: &ViewState<'_>,
    requests: &mut Requests,
) {
    ui.add(Label::new(RichText::new(shortened(&difference.text)).monospace()).selectable(true));
    if let Some(key) = log.key_to_names() {
        ui.label(RichText::new(key).weak());
    }
    beach_lines::ui(ui, difference, log, view, requests);
    prose_ui(ui, &difference.expected);
    let link = ui.link("Show that moment");
    if let Some(cursor) = log.cursor_of_difference(view.playback()) {
        requests.on_click(&link, PlayCommand::Seek(cursor));
    }
    if let Some(hint) = difference.hint.as_ref().or(difference.other_scene_hint.as_ref()) {
        note_ui(ui, hint, view.theme.accent_soft);
    }
    if let Some(bug) = difference.bug {
        bug_ui(ui, bug);
    }
}

fn bug_ui(ui: &mut Ui, bug: KnownBug) {
    ui.label(RichText::new(format!("Likely bug: {}", bug.name())).font(theme::bold(BUG_NAME_SIZE)));
    prose_ui(ui, bug.explanation());
}

fn shortened(line: &str) -> String {
    match line.char_indices().nth(MOST_QUOTED_CHARS) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line.to_owned(),
    }
}

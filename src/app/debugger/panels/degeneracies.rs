//! What breaks general position, exactly and nearly, and the shortest edges.

use std::ops::Range;

use beachline::debug::Degeneracy;
use beachline::timeline::{Names, Tick};
use egui::{Button, Frame, Panel, Slider, Ui};

use crate::app::debugger::command::{DebugCommand, DegeneracyList, Finding};
use crate::app::debugger::state::threshold_length;
use crate::app::document::shape_panel::nudge_ui;
use crate::app::requests::Requests;
use crate::app::settings::THRESHOLDS;
use crate::app::view_state::ViewState;
use crate::app::widgets::{ListRow, list_ui, note_ui, outcome_ui, prose_ui};
use crate::picture::Focus;
use crate::playback::inspection::{DegeneracySurvey, ShortEdge};
use crate::words::size;

/// In one row.
const MOST_NAMED_EVENTS: usize = 12;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let list = view.debugger.list;
    ui.horizontal(|ui| list_buttons_ui(ui, view, requests));
    if list == DegeneracyList::Near {
        ui.horizontal(|ui| threshold_ui(ui, view, requests));
    }
    if !view.document().selection().is_empty() {
        nudge_ui(ui, view.editing.stride, requests);
    }
    let Some(survey) = outcome_ui(ui, view.debugger.survey.outcome(view.playback().id())) else { return };
    let (indices, when_empty) = match list {
        DegeneracyList::Exact => (exact_ones(survey), "Nothing is exactly degenerate."),
        DegeneracyList::Near => (near_ones(survey), "Nothing misses by so little."),
        DegeneracyList::Shortest => return short_edges_ui(ui, &survey.short_edges, view, requests),
    };
    if indices.is_empty() {
        prose_ui(ui, when_empty);
    }
    degeneracies_ui(ui, survey, indices, view, requests);
}

fn exact_ones(survey: &DegeneracySurvey) -> Range<usize> {
    0..survey.exact_count
}

fn near_ones(survey: &DegeneracySurvey) -> Range<usize> {
    survey.exact_count..survey.degeneracies.len()
}

fn list_buttons_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let survey = view.debugger.survey.get(view.playback().id());
    ui.spacing_mut().item_spacing.x = 3.0;
    for (list, name, indices) in [
        (DegeneracyList::Exact, "Exact", survey.map(exact_ones)),
        (DegeneracyList::Near, "Near", survey.map(near_ones)),
        (DegeneracyList::Shortest, "Short edges", None),
    ] {
        let label = indices.map_or(name.to_owned(), |indices| format!("{name} ({})", indices.len()));
        let response = ui.add(Button::new(label).selected(view.debugger.list == list));
        requests.on_click(&response.accessible_name(format!("{name} list")), DebugCommand::ShowList(list));
    }
}

fn threshold_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let mut power = view.settings.threshold;
    if ui.add(Slider::new(&mut power, THRESHOLDS).show_value(false)).accessible_name("Threshold").changed() {
        requests.run(DebugCommand::SetThreshold(power));
    }
    let length = size(threshold_length(power, view.playback()));
    ui.weak(format!("within {length}")).on_hover_text(format!("1e{power} of the scene's size"));
}

fn degeneracies_ui(
    ui: &mut Ui,
    survey: &DegeneracySurvey,
    indices: Range<usize>,
    view: &ViewState<'_>,
    requests: &mut Requests,
) {
    let chosen = match view.debugger.chosen {
        Some(Finding::Degeneracy(index)) if indices.contains(&index) => Some(index),
        _ => None,
    };
    Panel::bottom("resolution").frame(Frame::new()).show_separator_line(false).show(ui, |ui| {
        if let Some(index) = chosen {
            let degeneracy = &survey.degeneracies[index];
            let is_textbook = view.playback().textbook().is_some();
            let resolution = if is_textbook { degeneracy.textbook_resolution() } else { degeneracy.resolution() };
            note_ui(ui, &format!("At step {}. {resolution}", degeneracy.step), view.theme.accent_soft);
        }
    });
    let row_at = |place: usize| {
        let index = indices.start + place;
        let degeneracy = &survey.degeneracies[index];
        ListRow {
            title: degeneracy.case.name().to_owned(),
            figure: degeneracy.miss.map_or(format!("step {}", degeneracy.step), |miss| format!("by {}", size(miss))),
            detail: participants(degeneracy, view.playback().timeline().ticks(), view.playback().names()),
            is_chosen: chosen == Some(index),
            ink: None,
        }
    };
    if let Some(place) = list_ui(ui, indices.len(), row_at) {
        requests.run(DebugCommand::Visit(Finding::Degeneracy(indices.start + place)));
    }
}

/// The events that tie; or if it is no tie, the sites. Ties are steps of the general sweep, whichever sweep is shown.
fn participants(degeneracy: &Degeneracy, ticks: &[Tick], names: &Names) -> String {
    if degeneracy.ties.is_empty() {
        return names.list(degeneracy.sites.iter().copied());
    }
    let tied = degeneracy.ties.iter().take(MOST_NAMED_EVENTS).map(|&step| ticks[step - 1]);
    let events: Vec<String> = tied.map(|tick| format!("{} {}", tick.kind.name(), names.list(tick.sites))).collect();
    events.join(", ")
}

fn short_edges_ui(ui: &mut Ui, edges: &[ShortEdge], view: &ViewState<'_>, requests: &mut Requests) {
    ui.weak(if edges.is_empty() { "No edge has two vertices." } else { "The shortest first. A click zooms to one." });
    let row_at = |place: usize| {
        let edge = &edges[place];
        ListRow {
            title: format!("Edge {}", edge.id.index() + 1),
            figure: size(edge.length),
            detail: format!("between {}", view.playback().names().list(edge.sites)),
            is_chosen: view.debugger.inspected == Some(Focus::Edge(edge.id)),
            ink: None,
        }
    };
    if let Some(place) = list_ui(ui, edges.len(), row_at) {
        requests.run(DebugCommand::ZoomTo(Focus::Edge(edges[place].id)));
    }
}

//! What breaks general position, exactly and nearly, and the shortest edges.

use egui::{Button, Slider, Ui};

use super::ready;
use crate::app::command::Command;
use crate::app::debugger::{List, Spot, Survey};
use crate::app::panels::step::note_ui;
use crate::app::panels::{Reply, Scenery, shape};
use crate::app::settings::THRESHOLDS;
use crate::app::widgets::{Row, prose_ui, rows_ui};
use crate::picture::Focus;
use crate::words::size;

pub fn degeneracies_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { debugger, playback, .. } = scenery;
    let survey = debugger.survey.get(playback.serial);
    let count = |count: fn(&Survey) -> usize| survey.map(|survey| format!(" ({})", count(survey))).unwrap_or_default();
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        for (list, name, count) in [
            (List::Exact, "Exact", count(|survey| survey.exact)),
            (List::Near, "Near", count(|survey| survey.degeneracies.len() - survey.exact)),
            (List::Shortest, "Short edges", String::new()),
        ] {
            let button = Button::new(format!("{name}{count}")).selected(debugger.list == list);
            reply.run_if(ui.add(button).accessible_name(format!("{name} list")).clicked(), Command::List(list));
        }
    });
    if debugger.list == List::Near {
        threshold_ui(ui, scenery, reply);
    }
    if !scenery.document.selection().is_empty() {
        shape::nudge_ui(ui, scenery, reply);
    }
    let Some(survey) = ready(ui, debugger.survey.outcome(playback.serial)) else { return };
    if debugger.list == List::Shortest {
        return shortest_ui(ui, survey, scenery, reply);
    }
    let indices = if debugger.list == List::Exact { 0..survey.exact } else { survey.exact..survey.degeneracies.len() };
    if indices.is_empty() {
        prose_ui(
            ui,
            if debugger.list == List::Exact {
                "Nothing is exactly degenerate."
            } else {
                "Nothing misses by so little."
            },
        );
    }
    let chosen = indices.clone().find(|&index| debugger.chosen == Some(Spot::Degeneracy(index)));
    egui::Panel::bottom("resolution").frame(egui::Frame::new()).show_separator_line(false).show(ui, |ui| {
        if let Some(found) = chosen.map(|index| &survey.degeneracies[index]) {
            note_ui(ui, &format!("At step {}. {}", found.step, found.resolution()), scenery.theme.accent_soft);
        }
    });
    let row = |place: usize| {
        let (found, names) = (&survey.degeneracies[indices.start + place], &playback.style.names);
        let ticks = found.ties.iter().take(12).map(|&step| playback.timeline.ticks()[step - 1]);
        let events: Vec<String> =
            ticks.map(|tick| format!("{} {}", tick.kind.name(), names.list(tick.sites))).collect();
        Row {
            title: found.case.name().to_owned(),
            figure: found.miss.map_or(format!("step {}", found.step), |miss| format!("by {}", size(miss))),
            detail: if events.is_empty() { names.list(found.sites.iter().copied()) } else { events.join(", ") },
            is_chosen: chosen == Some(indices.start + place),
            ink: None,
        }
    };
    rows_ui(ui, indices.len(), row, |place, response| {
        reply.run_if(response.clicked(), Command::Visit(Spot::Degeneracy(indices.start + place)));
    });
}

fn threshold_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let mut power = scenery.settings.threshold;
    ui.horizontal(|ui| {
        let response = ui.add(Slider::new(&mut power, THRESHOLDS).show_value(false)).accessible_name("Threshold");
        ui.weak(format!("within {}", size(scenery.playback.extent() * 10_f64.powi(power))))
            .on_hover_text(format!("1e{power} of the scene's size"));
        reply.run_if(response.changed(), Command::Threshold(power));
    });
}

fn shortest_ui(ui: &mut Ui, survey: &Survey, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (playback, end) = (scenery.playback, scenery.playback.timeline.final_state());
    ui.weak(if survey.shortest.is_empty() {
        "No edge has two vertices."
    } else {
        "The shortest first. A click zooms to one."
    });
    let row = |place: usize| {
        let (edge, length) = survey.shortest[place];
        Row {
            title: format!("Edge {}", edge.index() + 1),
            figure: size(length),
            detail: format!("between {}", playback.style.names.list(end.trace(edge).sites)),
            is_chosen: scenery.debugger.inspected == Some(Focus::Edge(edge)),
            ink: None,
        }
    };
    rows_ui(ui, survey.shortest.len(), row, |place, response| {
        reply.run_if(response.clicked(), Command::ZoomTo(Focus::Edge(survey.shortest[place].0)));
    });
}

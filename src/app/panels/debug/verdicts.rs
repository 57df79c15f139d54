//! The two checks: of another program's result against ours, and of ours against the shapes.

use beachline::debug::Comparison;
use egui::{Label, Ui};

use super::ready;
use crate::app::command::Command;
use crate::app::debugger::{Spot, mismatch_ink};
use crate::app::panels::step::note_ui;
use crate::app::panels::{Reply, Scenery};
use crate::app::theme::color;
use crate::app::widgets::{Row, primary_button_ui, prose_ui, rows_ui};
use crate::words::counted;

fn verdict_ui(ui: &mut Ui, is_good: bool, text: &str, scenery: &Scenery<'_>) {
    note_ui(ui, text, color(scenery.theme.palette.hues[if is_good { 2 } else { 1 }].tint));
}

pub fn compare_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { debugger, playback, .. } = scenery;
    let Some(theirs) = &debugger.theirs else {
        prose_ui(
            ui,
            "Lay another program's result over ours. It may be the JSON that the compute command prints, or plain lines of “x y” for a vertex and “x₁ y₁ x₂ y₂” for an edge.",
        );
        return reply.run_if(primary_button_ui(ui, "Load a result…").clicked(), Command::Compare);
    };
    ui.add(Label::new(format!("{}, in blue", theirs.path.file_name().unwrap_or_default().display())).truncate());
    ui.horizontal(|ui| {
        reply.run_if(ui.button("Reload").clicked(), Command::CompareAgain);
        reply.run_if(ui.button("Another…").clicked(), Command::Compare);
        reply.run_if(ui.button("Remove").clicked(), Command::StopComparing);
    });
    let Some(Comparison { differences, scope, .. }) = ready(ui, debugger.differences.outcome(playback.serial)) else {
        return;
    };
    let Some(first) = differences.first() else {
        return verdict_ui(ui, true, &format!("It has the right {scope}."), scenery);
    };
    verdict_ui(
        ui,
        false,
        &format!("{}, the first at step {}.", counted(differences.len(), "difference"), first.step),
        scenery,
    );
    let row = |place: usize| {
        let found = &differences[place];
        let split = found.message.match_indices(' ').nth(1).map_or(found.message.len(), |(at, _)| at);
        let (title, detail) = found.message.split_at(split);
        Row {
            title: title.trim_end_matches([':', ',']).to_owned(),
            figure: format!("step {}", found.step),
            detail: detail.trim().to_owned(),
            is_chosen: debugger.chosen == Some(Spot::Difference(place)),
            ink: Some(color(mismatch_ink(found.mismatch).color(scenery.theme.palette))),
        }
    };
    rows_ui(ui, differences.len(), row, |place, response| {
        reply.run_if(response.clicked(), Command::Visit(Spot::Difference(place)))
    });
}

pub fn verify_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { debugger, playback, .. } = scenery;
    prose_ui(
        ui,
        "The verifier holds the finished diagram against the shapes: its structure, its empty circles and its edges. It shares no arithmetic with the sweep.",
    );
    if debugger.verified != Some(playback.serial) {
        return reply.run_if(primary_button_ui(ui, "Run the verifier").clicked(), Command::Verify);
    }
    let Some(faults) = ready(ui, debugger.faults.outcome(playback.serial)) else { return };
    let end = playback.timeline.final_state();
    let verdict = match faults.len() {
        0 => format!(
            "No fault in {}, {} and {}.",
            counted(end.sites().len(), "site"),
            counted(end.edge_count(), "edge"),
            counted(end.vertices().len(), "vertex")
        ),
        count => {
            format!("{}. That is a bug in Beachline: please save this scene and report it.", counted(count, "fault"))
        }
    };
    verdict_ui(ui, faults.is_empty(), &verdict, scenery);
    let row = |place: usize| Row {
        title: format!("{:?}", faults[place].rule),
        figure: String::new(),
        detail: faults[place].message.clone(),
        is_chosen: debugger.chosen == Some(Spot::Fault(place)),
        ink: None,
    };
    rows_ui(ui, faults.len(), row, |place, response| {
        reply.run_if(response.clicked(), Command::Visit(Spot::Fault(place)))
    });
}

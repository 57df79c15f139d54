//! The predicates of the current step.

use beachline::debug::{Decision, Hardness};
use beachline::{Point, Site};
use egui::{RichText, ScrollArea, Ui};

use super::ready;
use crate::app::command::Command;
use crate::app::panels::{Reply, Scenery};
use crate::app::theme::color;
use crate::app::theme::{self, RADIUS};
use crate::app::widgets::prose_ui;
use crate::words::{counted, size};

const MOST_SHOWN: usize = 100;

pub fn decisions_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { debugger, playback, .. } = scenery;
    if let Some(steps) = debugger.hardness.get(playback.serial) {
        let misleading = steps.iter().filter(|&&step| step == Hardness::Misleading).count();
        ui.horizontal(|ui| {
            ui.weak(format!(
                "f64 is wrong in {}.",
                if misleading == 0 { "no step".to_owned() } else { counted(misleading, "step") }
            ));
            let mut wrong =
                steps.iter().zip(1..).filter(|&(&step, _)| step == Hardness::Misleading).map(|(_, step)| step);
            if let Some(step) = wrong
                .clone()
                .find(|&step| step > playback.position())
                .or(wrong.next())
                .filter(|&step| step != playback.position())
            {
                reply.run_if(ui.link(format!("Go to step {step}")).clicked(), Command::Seek(step as f64));
            }
        });
    }
    let Some(decisions) = ready(ui, debugger.decisions.outcome(playback.serial)) else { return };
    if decisions.is_empty() {
        prose_ui(
            ui,
            if playback.position() == 0 {
                "Take a step to see what it decides."
            } else {
                "This step needs no arithmetic."
            },
        );
    }
    // Of very many, the hard ones are shown.
    let is_shown = |(place, decision): &(usize, &Decision)| *place < MOST_SHOWN || decision.hardness > Hardness::Easy;
    let mut shown: Vec<&Decision> =
        decisions.iter().enumerate().filter(is_shown).map(|(_, decision)| decision).take(2 * MOST_SHOWN).collect();
    shown.sort_by_key(|decision| std::cmp::Reverse(decision.hardness == Hardness::Misleading));
    ScrollArea::vertical().id_salt("decisions").auto_shrink(false).show(ui, |ui| {
        shown.iter().for_each(|decision| decision_ui(ui, decision, scenery, reply));
        (shown.len() < decisions.len()).then(|| ui.weak(format!("And {} more.", decisions.len() - shown.len())));
    });
}

fn decision_ui(ui: &mut Ui, decision: &Decision, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (theme, alarm) = (scenery.theme, scenery.theme.palette.sweep);
    let fill = match decision.hardness {
        Hardness::Easy => theme.window,
        Hardness::Hard => color(theme.palette.highlight.with_opacity(0.18)),
        Hardness::Misleading => color(alarm.with_opacity(0.13)),
    };
    let card = egui::Frame::new().fill(fill).corner_radius(RADIUS).inner_margin(egui::Margin::symmetric(8, 5)).show(
        ui,
        |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.spacing_mut().interact_size.y = 16.0;
            ui.label(&decision.question);
            ui.horizontal_wrapped(|ui| {
                ui.label(RichText::new(decision.answer).font(theme::bold(14.0)));
                ui.weak(format!("margin {} · {} bits", size(decision.margin), decision.bits));
            });
            if decision.hardness == Hardness::Misleading {
                ui.colored_label(color(alarm), format!("Plain f64 gets {} instead.", size(decision.plain)));
            }
        },
    );
    if card.response.contains_pointer() {
        egui::Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), card.response.id, card.response.rect)
            .show(|ui| operands_ui(ui, decision, scenery));
        reply.operands.clone_from(&decision.sites);
    }
}

fn operands_ui(ui: &mut Ui, decision: &Decision, scenery: &Scenery<'_>) {
    let mut sites = decision.sites.clone();
    sites.sort_unstable();
    sites.dedup();
    for id in sites {
        let pair = |at: Point| format!("({:?}, {:?})", at.x, at.y);
        let site = scenery.playback.timeline.sites().site(id);
        let numbers = match (site, site.circle()) {
            (_, Some(circle)) => format!("{}, radius {:?}", pair(circle.center), circle.radius),
            (Site::Segment { from, to }, _) => format!("{} to {}", pair(from), pair(to)),
            _ => pair(site.bounds().min),
        };
        ui.add(
            egui::Label::new(RichText::new(format!("{} {numbers}", scenery.playback.style.names.site(id))).monospace())
                .extend(),
        );
    }
    ui.weak(format!(
        "The value whose sign decides is {}; in plain f64, {}.",
        size(decision.margin),
        size(decision.plain)
    ));
}

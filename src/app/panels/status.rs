//! The status line: what the tool wants, and how the sweep stands.

use std::time::Duration;

use egui::{Align, Label, Layout, ProgressBar, RichText, Ui};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::settings::Tab;
use crate::words::counted;

pub fn status_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let timeline = &scenery.playback.timeline;
    let hint = match scenery.quiz.map(|quiz| quiz.verdict.is_some()) {
        Some(true) => "Press → for the next question. Esc leaves predict mode.",
        Some(false) => "Click a site or a wave to answer. Esc leaves predict mode.",
        None => scenery.editor.hint(),
    };
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.y = 1.0;
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if let Some(progress) = scenery.progress {
                reply.run_if(ui.button("Cancel").clicked(), Command::CancelJob);
                let bar = ProgressBar::new(progress as f32).desired_width(160.0).desired_height(8.0);
                ui.add(bar.fill(scenery.theme.accent())).accessible_name("Progress");
                ui.weak("Computing");
                ui.ctx().request_repaint_after(Duration::from_millis(100));
            } else if scenery.is_drawing {
                ui.weak("Drawing…");
            } else if scenery.is_stale {
                reply.run_if(ui.button("Compute").clicked(), Command::Recompute);
                ui.label("The picture is of an earlier scene.");
            } else if scenery.playback.tale.is_some() {
                ui.weak(counted(timeline.sites().shapes().len(), "shape"));
            } else {
                let [now, all] = [timeline.state(), timeline.final_state()].map(|state| state.vertices().len());
                ui.weak(format!("{} · {now} of {all} vertices", counted(timeline.sites().len(), "site")));
            }
            if let lost @ 1.. = scenery.playback.lost_captions() {
                let text =
                    format!("{} no longer {}", counted(lost, "caption"), if lost == 1 { "applies" } else { "apply" });
                reply.run_if(ui.link(text).clicked(), Command::Show(Tab::Notes));
            }
            if let Some(pointer) = &scenery.pointer {
                ui.add_space(10.0);
                ui.label(RichText::new(pointer).monospace().weak());
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let lured = scenery.editor.snap_target().map(|snap_target| {
                    let hue = scenery.theme.palette.hues[if snap_target.is_exact { 2 } else { 1 }];
                    RichText::new(snap_target.verdict()).color(crate::app::theme::color(hue.ink))
                });
                let text = lured.or(scenery.notice.map(RichText::new)).unwrap_or_else(|| RichText::new(hint).weak());
                ui.add(Label::new(text).truncate());
            });
        });
    });
}

//! The status line: at the left what the tool wants, at the right how the sweep stands.

use std::time::Duration;

use egui::{Align, Label, Layout, ProgressBar, RichText, Ui};

use super::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table::with_keys;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Tab;
use crate::app::view_state::{Activity, ViewState};
use crate::playback::Playback;
use crate::words::counted;

const PROGRESS_REFRESH: Duration = Duration::from_millis(100);

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.y = 1.0;
        // The right end is laid out first, so that a long hint is cut short and not the figures.
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            activity_ui(ui, view, requests);
            lost_captions_ui(ui, view, requests);
            if let Some(coordinates) = &view.pointer_text {
                ui.add_space(10.0);
                ui.label(RichText::new(coordinates).monospace().weak());
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(news(view, ui.ctx())).truncate())
            });
        });
    });
}

fn activity_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    match view.activity {
        Activity::Computing { progress } => {
            requests.on_click(&ui.button("Cancel"), Command::CancelJobs);
            let bar = ProgressBar::new(progress as f32).desired_width(160.0).desired_height(8.0);
            ui.add(bar.fill(view.theme.accent())).accessible_name("Progress");
            ui.weak("Computing");
            ui.ctx().request_repaint_after(PROGRESS_REFRESH);
        }
        Activity::Saving => {
            ui.weak("Saving…");
        }
        Activity::Pasting => {
            ui.weak("Pasting…");
        }
        Activity::Drawing => {
            ui.weak("Drawing…");
        }
        Activity::Idle if view.is_stale() => {
            requests.on_click(&ui.button("Compute"), PlayCommand::Recompute);
            ui.label("The picture is of an earlier scene.");
        }
        // The count of vertices would tell how many circle events are to come.
        Activity::Idle if view.teaching.quiz().is_some() => {
            ui.weak(counted(view.playback().sites().len(), "site"));
        }
        Activity::Idle => {
            ui.weak(figures(view.playback()));
        }
    }
}

fn figures(playback: &Playback) -> String {
    let Some(sweep) = playback.sweep() else { return counted(playback.sites().shapes().len(), "shape") };
    let vertices = sweep.vertices();
    format!("{} · {} of {} vertices", counted(playback.sites().len(), "site"), vertices.now, vertices.most)
}

fn lost_captions_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let lost = view.playback().captions().lost_count();
    if lost > 0 {
        let verb = if lost == 1 { "applies" } else { "apply" };
        let link = ui.link(format!("{} no longer {verb}", counted(lost, "caption")));
        requests.on_click(&link, ChromeCommand::ShowTab(Tab::Notes));
    }
}

/// The most pressing of: what a drag snaps to, the last notice, and what can be done next.
fn news(view: &ViewState<'_>, ctx: &egui::Context) -> RichText {
    let editor = &view.editing.editor;
    if let Some(target) = editor.snap_target() {
        return RichText::new(target.verdict()).color(view.theme.verdict_ink(target.is_exact));
    }
    if let Some(notice) = view.notice {
        return RichText::new(notice);
    }
    let hint = if let Some(hint) = view.teaching.hint() {
        hint
    } else if view.settings.shows_cones {
        "Drag to turn the cones, and scroll to zoom. N goes back to the canvas."
    } else {
        editor.hint()
    };
    RichText::new(with_keys(hint, ctx)).weak()
}

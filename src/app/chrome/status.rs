//! The status line: at the left what the tool wants, at the right how the sweep stands. The layouts that have no room
//! for it show what is pressing over the canvas.

use std::time::Duration;

use egui::{Align, Align2, Area, Id, Label, Layout, Margin, Order, ProgressBar, RichText, Ui, vec2};

use super::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table::with_keys;
use crate::app::platform::interface::Host;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Tab;
use crate::app::view_state::{Activity, ViewState};
use crate::playback::Playback;
use crate::words::counted;

const PROGRESS_REFRESH: Duration = Duration::from_millis(100);
const PROGRESS_WIDTH: f32 = 160.0;
/// The least that a floating card leaves of the canvas's width, with its own margins.
const ROOM_AROUND_CARD: f32 = 40.0;
const GAP_UNDER_CARD: f32 = 8.0;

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

/// At the foot of the room that is left in `ui`, and only while there is something to tell.
pub fn floating_ui(ui: &Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let editor = &view.editing.editor;
    let is_snapping = editor.snap_target().is_some() && !editor.is_idle();
    let has_button = match view.activity {
        // While a shape is dragged, each move starts a computation.
        Activity::Computing { .. } => editor.is_idle() && view.host == Host::Desktop,
        Activity::Idle => view.is_stale() && !view.player.needs_new_job(view.document()),
        Activity::Saving | Activity::Pasting | Activity::Drawing => false,
    };
    if !has_button && !is_snapping && view.notice.is_none() {
        return;
    }
    let canvas = ui.available_rect_before_wrap();
    let width = (canvas.width() - ROOM_AROUND_CARD).max(0.0);
    let area = Area::new(Id::unique(("status", has_button))).order(Order::Middle).interactable(has_button);
    let area = area.pivot(Align2::CENTER_BOTTOM).fixed_pos(canvas.center_bottom() - vec2(0.0, GAP_UNDER_CARD));
    area.show(ui.ctx(), |ui| {
        view.theme.card_frame().inner_margin(Margin::symmetric(10, 6)).show(ui, |ui| {
            ui.set_max_width(width);
            if has_button {
                ui.horizontal_wrapped(|ui| activity_ui(ui, view, requests));
            } else {
                let text = view.notice.map_or_else(|| news(view, ui.ctx()), RichText::new);
                ui.add(Label::new(text).wrap());
            }
        });
    });
}

fn activity_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    match view.activity {
        // In a browser no frame is drawn during a job, so the page has the bar and the button.
        Activity::Computing { .. } if view.host != Host::Desktop => {
            ui.weak("Computing…");
        }
        Activity::Computing { progress } => {
            requests.on_click(&ui.button("Cancel"), Command::CancelJobs);
            let width = PROGRESS_WIDTH.min(ui.ctx().content_rect().width() / 4.0);
            let bar = ProgressBar::new(progress as f32).desired_width(width).desired_height(8.0);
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
            let is_bare = view.player.has_nothing_of(view.document());
            ui.label(if is_bare { "The scene is not computed." } else { "The picture is of an earlier scene." });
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

//! The question, the verdict and the score of predict mode. They stand where the queue would.

use beachline::SiteId;
use egui::{RichText, ScrollArea, Ui};

use super::quiz::{Quiz, question};
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, primary_button_ui, prose_ui};
use crate::picture::Focus;
use crate::playback::sweep_run::SweepRun;

/// The buttons offer the sites of this many events, which are sought among a few times as many rows of the queue.
const OFFERED_EVENTS: usize = 12;
const SEARCHED_ROWS: usize = 4 * OFFERED_EVENTS;

pub fn ui(ui: &mut Ui, quiz: &Quiz, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let playback = view.playback();
    ui.horizontal(|ui| {
        ui.label(RichText::new("Predict").font(theme::bold(14.0)));
        ui.weak(quiz.score());
    });
    ScrollArea::vertical().id_salt("predict").auto_shrink(false).show(ui, |ui| {
        if let Some(verdict) = &quiz.verdict {
            note_ui(ui, &verdict.words(), view.theme.verdict_ground(verdict.is_right));
            requests.on_click(&primary_button_ui(ui, "Go on"), PlayCommand::Forward);
        } else if playback.position() == playback.len() {
            prose_ui(ui, "No event is left. Press Home to try again.");
        } else {
            prose_ui(ui, &question(sweep));
            ui.horizontal_wrapped(|ui| {
                for site in offered_sites(sweep) {
                    requests.link_to(&ui.button(playback.names().site(site)), Focus::Site(site));
                }
            });
        }
    });
}

/// In the order of their names, which gives nothing away.
fn offered_sites(sweep: &dyn SweepRun) -> Vec<SiteId> {
    let queue = sweep.queue(SEARCHED_ROWS);
    let events_of_sites = queue.iter().filter(|event| event.wave.is_none());
    let mut sites: Vec<SiteId> = events_of_sites.take(OFFERED_EVENTS).map(|event| event.site).collect();
    sites.sort_unstable();
    sites.dedup();
    sites
}

//! The question, the verdict and the score of predict mode. They stand where the queue would.

use beachline::SiteId;
use egui::{RichText, Ui};

use super::step::note_ui;
use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::quiz::Quiz;
use crate::app::theme;
use crate::app::theme::color;
use crate::app::widgets::{primary_button_ui, prose_ui};
use crate::picture::Focus;

pub const QUESTION: &str =
    "What happens next? Click the site whose event comes first, or the wave that vanishes first.";
/// The buttons offer the sites of this many events.
const OFFERED: usize = 12;

pub fn predict_ui(ui: &mut Ui, quiz: &Quiz, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { playback, theme, .. } = scenery;
    ui.horizontal(|ui| {
        ui.label(RichText::new("Predict").font(theme::bold(14.0)));
        ui.weak(format!("{} of {} right", quiz.right, quiz.asked));
    });
    egui::ScrollArea::vertical().id_salt("predict").auto_shrink(false).show(ui, |ui| {
        if let Some(verdict) = &quiz.verdict {
            let hue = theme.palette.hues[if verdict.is_right { 2 } else { 1 }];
            note_ui(ui, &verdict.words(), color(hue.tint));
            reply.run_if(primary_button_ui(ui, "Go on").clicked(), Command::Forward);
        } else if playback.timeline.position() == playback.timeline.len() {
            prose_ui(ui, "No event is left. Press Home to try again.");
        } else {
            prose_ui(ui, QUESTION);
            let queue = playback.queue(4 * OFFERED);
            let mut sites: Vec<SiteId> =
                queue.0.iter().filter(|event| event.wave.is_none()).take(OFFERED).map(|event| event.site).collect();
            // In the order of their names, which gives nothing away.
            sites.sort_unstable();
            sites.dedup();
            ui.horizontal_wrapped(|ui| {
                for site in sites {
                    let response = ui.button(playback.style.names.site(site));
                    reply.focus_on(&response, Focus::Site(site));
                    reply.run_if(response.clicked(), Command::Pick(Focus::Site(site)));
                }
            });
        }
    });
}

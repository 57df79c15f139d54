//! The current step in plain words, with its caption and the pseudocode.

use egui::{RichText, Sides, Ui};

use super::pseudocode;
use crate::app::requests::Requests;
use crate::app::teaching::next_lesson;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, prose_ui};

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    brief_ui(ui, view, requests);
    if view.playback().sweep().is_some() {
        // At the bottom, the pseudocode stays in one place under words of any length.
        let room = ui.available_height();
        ui.add_space((room - pseudocode::height_within(room, view)).max(0.0));
    }
    pseudocode::ui(ui, view, requests);
}

/// The heading, the caption and the words.
pub fn brief_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let playback = view.playback();
    let words = playback.words(view.document().scene());
    ui.spacing_mut().item_spacing.y = 5.0;

    let heading = RichText::new(words.heading).color(view.theme.heading_ink(words.kind)).heading();
    let place = format!("Step {} of {}", playback.position(), playback.len());
    Sides::new().shrink_left().truncate().show(ui, |ui| ui.label(heading), |ui| ui.weak(place));

    next_lesson::ui(ui, view, requests);
    if let Some(remark) = view.player.remark() {
        note_ui(ui, remark, view.theme.highlight());
    }
    if let Some(caption) = &words.caption
        && playback.phase().is_none()
    {
        note_ui(ui, caption, view.theme.accent_soft);
    }
    prose_ui(ui, &words.text_and_hint());
}

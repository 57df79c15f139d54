//! The current step in plain words, with its caption and the pseudocode.

use egui::{RichText, ScrollArea, Sides, Ui};

use super::{pseudocode, uncomputed};
use crate::app::platform::interface::Host;
use crate::app::requests::Requests;
use crate::app::teaching::next_lesson;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, prose_ui};
use crate::app::{form, theme};
use crate::playback::Words;

/// Of the heading, where room is short.
const SMALL_HEADING: f32 = 16.0;
const SMALL_HEADING_HEIGHT: f32 = 20.0;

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
    if view.player.has_nothing_of(view.document()) {
        return uncomputed::ui(ui, view, requests);
    }
    let words = view.playback().words(view.document().scene());
    ui.spacing_mut().item_spacing.y = 5.0;

    let heading = RichText::new(words.heading).color(view.theme.heading_ink(words.kind)).heading();
    Sides::new().shrink_left().truncate().show(ui, |ui| ui.label(heading), |ui| ui.weak(place(view)));
    next_lesson::ui(ui, view, requests);
    body_ui(ui, &words, view);
}

/// The same in all of `ui`, for a small card. The words scroll under the heading, and each step's start at their top.
pub fn scrolled_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    if view.player.has_nothing_of(view.document()) {
        ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
            uncomputed::ui(ui, view, requests);
        });
        return;
    }
    let playback = view.playback();
    let words = playback.words(view.document().scene());
    ui.spacing_mut().item_spacing.y = 4.0;

    let heading =
        RichText::new(words.heading).color(view.theme.heading_ink(words.kind)).font(theme::bold(SMALL_HEADING));
    let next = next_lesson::on_offer(view);
    let height = if next.is_some() { ui.spacing().interact_size.y } else { SMALL_HEADING_HEIGHT };
    let right_end_ui = |ui: &mut Ui| match next {
        Some(next) => next_lesson::button_ui(ui, "Next lesson", next, view, requests),
        None => _ = ui.weak(place(view)),
    };
    Sides::new().height(height).shrink_left().truncate().show(ui, |ui| ui.label(heading), right_end_ui);

    let memory_id = ui.scope_id().with("scrolled words");
    let shown = (playback.id(), playback.position(), playback.is_finished());
    let mut area = ScrollArea::vertical().id_salt("words").auto_shrink(false).min_scrolled_height(0.0);
    if ui.data(|data| data.get_temp(memory_id)) != Some(shown) {
        ui.data_mut(|data| data.insert_temp(memory_id, shown));
        area = area.vertical_scroll_offset(0.0);
    }
    area.show(ui, |ui| body_ui(ui, &words, view));
}

fn place(view: &ViewState<'_>) -> String {
    format!("Step {} of {}", view.playback().position(), view.playback().len())
}

fn body_ui(ui: &mut Ui, words: &Words<'_>, view: &ViewState<'_>) {
    if let Some(remark) = view.player.remark() {
        note_ui(ui, remark, view.theme.highlight());
    }
    if let Some(caption) = &words.caption
        && view.playback().phase().is_none()
    {
        note_ui(ui, caption, view.theme.accent_soft);
    }
    // The words of an empty scene are about tools, which a frame lacks.
    if view.host == Host::Embedded && view.document().shapes().is_empty() {
        return;
    }
    let has_keys = view.host != Host::Embedded && !form::is_handheld(ui.ctx());
    let hint = if has_keys { words.hint } else { words.hint_without_keys() };
    prose_ui(ui, format!("{} {hint}", words.text).trim());
}

//! The caption under the canvas in presentation mode.

use egui::{Align, FontId, Layout, RichText, ScrollArea, Ui};

use crate::app::teaching::quiz::{Verdict, question};
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::playback::Words;

/// The size of the type: a share of the window's height, but no less than some points.
const TYPE_SHARE: f32 = 0.03;
const SMALLEST_TYPE: f32 = 17.0;
/// The height of the bar, in lines of that type.
const LINES: f32 = 6.6;

pub fn height(ui: &Ui) -> f32 {
    type_size(ui) * LINES
}

fn type_size(ui: &Ui) -> f32 {
    (ui.ctx().content_rect().height() * TYPE_SHARE).max(SMALLEST_TYPE)
}

pub fn ui(ui: &mut Ui, view: &ViewState<'_>) {
    let size = type_size(ui);
    let words = view.playback().words(view.document().scene());
    ui.horizontal(|ui| heading_ui(ui, &words, size, view));
    let text = RichText::new(body(&words, view)).size(size).line_height(Some(1.3 * size));
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| ui.label(text));
}

fn heading_ui(ui: &mut Ui, words: &Words<'_>, size: f32, view: &ViewState<'_>) {
    ui.label(RichText::new(words.heading).color(view.theme.heading_ink(words.kind)).font(theme::bold(1.2 * size)));
    if let Some(line) = words.line {
        let code = format!("  {}  {}", line + 1, words.pseudocode[line].trim());
        ui.label(RichText::new(code).font(FontId::monospace(0.9 * size)));
    }
    let standing = match view.teaching.quiz() {
        Some(quiz) => quiz.score(),
        None => format!("{} / {}", view.playback().position(), view.playback().len()),
    };
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.label(RichText::new(format!("{standing} · Esc leaves")).size(0.7 * size).weak());
    });
}

/// There is room for one text, so the most pressing is shown.
fn body(words: &Words<'_>, view: &ViewState<'_>) -> String {
    if let Some(notice) = view.notice {
        return notice.to_owned();
    }
    if view.teaching.quiz().is_some()
        && let Some(sweep) = view.playback().sweep()
    {
        return view.teaching.verdict().map_or_else(|| question(sweep), Verdict::words);
    }
    match &words.caption {
        Some(caption) if view.playback().phase().is_none() => caption.to_owned(),
        _ => words.text_and_hint(),
    }
}

//! The caption under the canvas in presentation mode.

use egui::{Align, FontId, Layout, RichText, ScrollArea, Ui};

use super::Scenery;
use crate::app::theme;

/// The size of the type, as a share of the window's height; and the height of the bar, in lines of that type.
const TYPE_SHARE: f32 = 0.03;
const LINES: f32 = 6.6;

pub fn presenter_height(ui: &Ui) -> f32 {
    type_size(ui) * LINES
}

fn type_size(ui: &Ui) -> f32 {
    (ui.ctx().content_rect().height() * TYPE_SHARE).max(17.0)
}

pub fn presenter_ui(ui: &mut Ui, scenery: &Scenery<'_>) {
    let (playback, size) = (scenery.playback, type_size(ui));
    let words = playback.words(scenery.document.scene());
    ui.horizontal(|ui| {
        ui.label(scenery.heading(&words).font(theme::bold(1.2 * size)));
        if let Some(line) = words.line {
            ui.label(
                RichText::new(format!("  {}  {}", line + 1, words.pseudocode[line].trim()))
                    .font(FontId::monospace(0.9 * size)),
            );
        }
        let place = match &scenery.quiz {
            Some(quiz) => format!("{} of {} right · Esc leaves", quiz.right, quiz.asked),
            None => format!("{} / {} · Esc leaves", playback.position(), playback.len()),
        };
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.label(RichText::new(place).size(0.7 * size).weak())
        });
    });
    let text = format!("{} {}", words.text, words.hint);
    let verdict = scenery.quiz.and_then(|quiz| quiz.verdict.as_ref()).map(|verdict| verdict.words());
    let words = match (scenery.notice, scenery.quiz) {
        (Some(notice), _) => notice,
        (_, Some(_)) => verdict.as_deref().unwrap_or(super::predict::QUESTION),
        _ => words.caption.filter(|_| playback.phase.is_none()).unwrap_or(text.trim()),
    };
    ScrollArea::vertical()
        .auto_shrink(false)
        .show(ui, |ui| ui.label(RichText::new(words).size(size).line_height(Some(1.3 * size))));
}

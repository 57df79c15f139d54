//! The caption under the canvas in presentation mode.

use egui::{Align, FontId, Layout, RichText, ScrollArea, Ui};

use super::Scenery;
use super::step::Words;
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
    let (Words { heading, text, caption, explanation }, size) = (scenery.words(), type_size(ui));
    let (timeline, phase) = (&scenery.stage.timeline, scenery.stage.phase);
    ui.horizontal(|ui| {
        ui.label(heading.font(theme::bold(1.2 * size)));
        if let Some((explanation, phase)) = explanation.zip(phase) {
            let line = format!("  {}  {}", phase as usize + 1, explanation.pseudocode[phase as usize]);
            ui.label(RichText::new(line).font(FontId::monospace(0.9 * size)));
        }
        let place = match &scenery.quiz {
            Some(quiz) => format!("{} of {} right · Esc leaves", quiz.right, quiz.asked),
            None => format!("{} / {} · Esc leaves", timeline.position(), timeline.len()),
        };
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.label(RichText::new(place).size(0.7 * size).weak())
        });
    });
    let words = match scenery.quiz {
        Some(quiz) => quiz.verdict.as_ref().map_or(super::predict::QUESTION, |verdict| &verdict.reason),
        None => caption.filter(|_| phase.is_none()).unwrap_or(text),
    };
    ScrollArea::vertical()
        .auto_shrink(false)
        .show(ui, |ui| ui.label(RichText::new(words).size(size).line_height(Some(1.3 * size))));
}

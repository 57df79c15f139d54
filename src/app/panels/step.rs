//! The current step in plain words, with its caption and the pseudocode of its handler.

use beachline::timeline::Phase;
use egui::{Button, RichText, Ui};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::theme::RADIUS;
use crate::app::theme::color;
use crate::app::widgets::prose_ui;
use crate::playback::Words;

impl Scenery<'_> {
    /// In the colour of its kind of event.
    pub fn heading(&self, words: &Words<'_>) -> RichText {
        RichText::new(words.heading)
            .color(words.kind.map_or(self.theme.text, |kind| color(self.theme.palette.event(kind))))
    }
}

pub fn step_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (playback, words) = (scenery.playback, scenery.playback.words(scenery.document.scene()));
    ui.spacing_mut().item_spacing.y = 5.0;
    let place = format!("Step {} of {}", playback.position(), playback.len());
    egui::Sides::new().shrink_left().truncate().show(
        ui,
        |ui| ui.label(scenery.heading(&words).heading()),
        |ui| ui.weak(place),
    );
    if let Some(remark) = scenery.remark {
        note_ui(ui, remark, scenery.theme.highlight());
    }
    if let Some(caption) = words.caption.filter(|_| playback.phase.is_none()) {
        note_ui(ui, caption, scenery.theme.accent_soft);
    }
    // A line that is being shown stays in one place, above words of any length.
    words.line.is_some().then(|| pseudocode_ui(ui, &words, scenery, reply));
    prose_ui(ui, format!("{} {}", words.text, words.hint).trim());
    words.line.is_none().then(|| pseudocode_ui(ui, &words, scenery, reply));
}

pub fn note_ui(ui: &mut Ui, text: &str, fill: egui::Color32) {
    egui::Frame::new().fill(fill).corner_radius(RADIUS).inner_margin(egui::Margin::symmetric(8, 5)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        prose_ui(ui, text);
    });
}

fn pseudocode_ui(ui: &mut Ui, words: &Words<'_>, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().button_padding.y = 1.0;
        ui.spacing_mut().interact_size.y = 20.0;
        for (index, line) in words.pseudocode.iter().enumerate() {
            let (is_current, line) =
                (words.line == Some(index), RichText::new(format!("{}  {line}", index + 1)).monospace());
            let button = Button::selectable(is_current, if is_current { line } else { line.weak() }).right_text("");
            let response = ui.add(button.truncate().min_size([ui.available_width(), 0.0].into()));
            let (hint, command) = match &scenery.playback.tale {
                None => (
                    "Shift+→ and Shift+← go line by line.",
                    Some(Command::ShowPhase((!is_current).then(|| Phase::ALL[index]))),
                ),
                Some(tale) => {
                    let ahead = tale.story.beats().iter().zip(1..).skip(tale.position);
                    let next =
                        response.clicked().then(|| ahead.into_iter().find(|(beat, _)| beat.line == index)).flatten();
                    ("Go to the next step of this line.", next.map(|(_, step)| Command::Seek(f64::from(step))))
                }
            };
            reply.commands.extend(command.filter(|_| response.on_hover_text(hint).clicked()));
        }
    });
}

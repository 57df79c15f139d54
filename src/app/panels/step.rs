//! The current step in plain words, with its caption and the pseudocode of its handler.

use beachline::timeline::{Explanation, Phase};
use egui::{Button, RichText, Ui};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::paint::color;
use crate::app::theme::RADIUS;
use crate::app::widgets::prose_ui;

/// The heading and the words for where the sweep stands.
pub struct Words<'a> {
    pub heading: RichText,
    pub text: &'a str,
    /// The scene's own words for this place.
    pub caption: Option<&'a str>,
    /// `None` where no step is being shown.
    pub explanation: Option<&'a Explanation>,
}

impl<'a> Scenery<'a> {
    pub fn words(&self) -> Words<'a> {
        let Self { stage, theme, document, .. } = *self;
        let notes = Some(document.scene().notes.as_str()).filter(|notes| !notes.is_empty());
        let plain = |heading: &str, text| Words {
            heading: RichText::new(heading).color(theme.text),
            text,
            caption: notes,
            explanation: None,
        };
        match (stage.timeline.last_step(), &stage.explanation) {
            _ if stage.timeline.is_empty() => plain(
                "An empty scene",
                "Pick a tool above and draw on the canvas, or open one of the Lessons. Then press → to step.",
            ),
            _ if stage.is_finished() => plain(
                "Finished",
                "The queue is empty. The breakpoints that are left trace edges that never end. Press Space to play the sweep again, or ← to step back.",
            ),
            (Some(step), Some(explanation)) => Words {
                heading: RichText::new(&explanation.title).color(color(theme.palette.event(step.kind))),
                text: stage.phase.map_or(&explanation.text, |phase| &explanation.outcomes[phase as usize]),
                caption: stage
                    .caption_at(step.number)
                    .and_then(|index| document.scene().captions.get(index))
                    .map(|caption| caption.text.as_str()),
                explanation: Some(explanation),
            },
            _ => plain("Ready", "The sweep line is above everything. Press → for the first event, or Space to play."),
        }
    }
}

pub fn step_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Words { heading, text, caption, explanation } = scenery.words();
    let timeline = &scenery.stage.timeline;
    ui.spacing_mut().item_spacing.y = 5.0;
    ui.horizontal(|ui| {
        ui.label(heading.heading());
        let layout = egui::Layout::right_to_left(egui::Align::Center);
        ui.with_layout(layout, |ui| ui.weak(format!("Step {} of {}", timeline.position(), timeline.len())));
    });
    if let Some(remark) = scenery.remark {
        note_ui(ui, remark, scenery.theme.highlight());
    }
    if let Some(caption) = caption.filter(|_| scenery.stage.phase.is_none()) {
        note_ui(ui, caption, scenery.theme.accent_soft);
    }
    match explanation {
        Some(explanation) if scenery.stage.phase.is_some() => {
            pseudocode_ui(ui, explanation, scenery, reply);
            prose_ui(ui, text);
        }
        _ => {
            prose_ui(ui, text);
            explanation.into_iter().for_each(|explanation| pseudocode_ui(ui, explanation, scenery, reply));
        }
    }
}

pub fn note_ui(ui: &mut Ui, text: &str, fill: egui::Color32) {
    egui::Frame::new().fill(fill).corner_radius(RADIUS).inner_margin(egui::Margin::symmetric(8, 5)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        prose_ui(ui, text);
    });
}

fn pseudocode_ui(ui: &mut Ui, explanation: &Explanation, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().button_padding.y = 1.0;
        ui.spacing_mut().interact_size.y = 20.0;
        for (index, phase) in Phase::ALL.into_iter().enumerate() {
            let is_current = scenery.stage.phase == Some(phase);
            let line = RichText::new(format!("{}  {}", index + 1, explanation.pseudocode[index])).monospace();
            let button = Button::selectable(is_current, if is_current { line } else { line.weak() }).right_text("");
            let response = ui.add(button.min_size([ui.available_width(), 0.0].into()));
            let hint = "Shift+→ and Shift+← go line by line.";
            reply.run_if(response.on_hover_text(hint).clicked(), Command::ShowPhase((!is_current).then_some(phase)));
        }
    });
}

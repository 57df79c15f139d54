//! The current step in plain words.

use egui::{RichText, Ui};

use super::Scenery;
use crate::app::paint::color;
use crate::app::widgets::prose_ui;

pub fn step_ui(ui: &mut Ui, scenery: &Scenery<'_>) {
    let Scenery { stage, theme, document, .. } = scenery;
    let timeline = &stage.timeline;
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.weak(format!("Step {} of {}", timeline.position(), timeline.len()));
    let heading = |ui: &mut Ui, text: &str| ui.label(RichText::new(text).heading().color(theme.text));
    match (timeline.last_step(), &stage.explanation) {
        _ if timeline.is_empty() => {
            heading(ui, "An empty scene");
            prose_ui(ui, "Pick a tool above and draw on the canvas, or open one of the Lessons. Then press → to step.");
        }
        _ if stage.is_finished() => {
            heading(ui, "Finished");
            prose_ui(
                ui,
                "The queue is empty. The breakpoints that are left trace edges that never end. Press Space to play the \
                 sweep again, or ← to step back.",
            );
        }
        (Some(step), Some(explanation)) => {
            ui.label(RichText::new(&explanation.title).heading().color(color(theme.palette.event(step.kind))));
            prose_ui(ui, &explanation.text);
            ui.add_space(2.0);
            for (action, number) in explanation.actions.iter().zip(1..) {
                ui.label(RichText::new(format!("{number}  {action}")).monospace().color(theme.faint));
            }
            return;
        }
        _ => {
            heading(ui, "Ready");
            prose_ui(ui, "The sweep line is above everything. Press → for the first event, or Space to play.");
        }
    }
    if !document.scene().notes.is_empty() {
        ui.separator();
        prose_ui(ui, &document.scene().notes);
    }
}

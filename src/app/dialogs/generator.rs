//! Chooses a scene to generate.

use egui::DragValue;

use super::{WIDTH, is_confirmed, modal};
use crate::app::command::Command;
use crate::app::widgets::{button_row_ui, primary_button_ui};
use crate::editor::{Family, MOST_GENERATED, Recipe};

/// What was chosen, and whether the dialog stays open.
pub fn generator_ui(ctx: &egui::Context, recipe: &mut Recipe) -> (Option<Command>, bool) {
    let ([is_chosen, cancel], is_escaped) = modal(ctx, "Generate a scene", WIDTH, |ui| {
        ui.horizontal_wrapped(|ui| {
            for family in Family::ALL {
                if ui.add(egui::Button::new(family.name()).selected(recipe.family == family)).clicked() {
                    recipe.family = family;
                }
            }
        });
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            let label = ui.label("Shapes");
            ui.add(DragValue::new(&mut recipe.count).range(1..=MOST_GENERATED)).labelled_by(label.id);
            ui.add_space(12.0);
            ui.add_enabled_ui(recipe.family.is_random(), |ui| {
                let label = ui.label("Seed");
                ui.add(DragValue::new(&mut recipe.seed)).labelled_by(label.id);
            });
        });
        button_row_ui(ui, |ui| {
            [primary_button_ui(ui, "Generate").clicked() || is_confirmed(ui), ui.button("Cancel").clicked()]
        })
    });
    (is_chosen.then_some(Command::Generate(*recipe)), !is_chosen && !cancel && !is_escaped)
}

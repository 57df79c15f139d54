//! Chooses a scene to generate.

use egui::{Button, DragValue, Ui};

use super::command::FileCommand;
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::editor::{Family, GeneratorSettings, MOST_GENERATED};

pub struct GeneratorDialog {
    pub generator: GeneratorSettings,
}

impl Dialog for GeneratorDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Generate a scene", USUAL_WIDTH, |ui| {
            ui.horizontal_wrapped(|ui| self.families_ui(ui));
            ui.add_space(4.0);
            ui.horizontal(|ui| self.numbers_ui(ui));
            ui.weak(format!("At most {MOST_GENERATED} shapes."));
            buttons_ui(ui, |buttons| {
                buttons.primary("Generate", self.generator);
                buttons.dismiss("Cancel");
            })
        });
        answer.close_with(|generator| requests.run(FileCommand::Generate(generator)))
    }
}

impl GeneratorDialog {
    fn families_ui(&mut self, ui: &mut Ui) {
        for family in Family::ALL {
            if ui.add(Button::new(family.name()).selected(self.generator.family == family)).clicked() {
                self.generator.family = family;
            }
        }
    }

    fn numbers_ui(&mut self, ui: &mut Ui) {
        let label = ui.label("Shapes");
        ui.add(DragValue::new(&mut self.generator.count).range(1..=MOST_GENERATED)).labelled_by(label.id);
        ui.add_space(12.0);
        ui.add_enabled_ui(self.generator.family.is_random(), |ui| {
            let label = ui.label("Seed");
            ui.add(DragValue::new(&mut self.generator.seed)).labelled_by(label.id);
        });
    }
}

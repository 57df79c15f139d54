//! The dialogs that only tell something, which any feature may open.

use egui::{Label, ScrollArea};

use super::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use super::files::command::FileCommand;
use super::platform::services::Services;
use super::requests::Requests;

pub struct MessageDialog {
    pub title: &'static str,
    pub text: String,
}

/// An internal error, with an offer to save the scene that brought it about.
pub struct FailureDialog {
    pub message: String,
}

impl Dialog for MessageDialog {
    fn show(&mut self, services: &Services, _requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, self.title, USUAL_WIDTH, |ui| {
            ScrollArea::vertical().max_height(300.0).show(ui, |ui| ui.add(Label::new(&self.text).selectable(true)));
            buttons_ui(ui, |buttons| buttons.primary("OK", ()))
        });
        answer.close()
    }
}

impl Dialog for FailureDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Something went wrong inside Beachline", USUAL_WIDTH, |ui| {
            ui.add(Label::new(&self.message).selectable(true));
            ui.label("Your scene is unharmed.");
            buttons_ui(ui, |buttons| {
                buttons.primary("Save the scene…", FileCommand::SaveAs);
                buttons.dismiss("Close");
            })
        });
        answer.close_with(|command| requests.run(command))
    }
}

//! What the window shows while the desktop's file dialog is open.

use super::command::PathCommand;
use super::purpose::Purpose;
use crate::app::dialog::{Answer, Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;

pub struct WaitingDialog {
    pub purpose: Purpose,
}

impl Dialog for WaitingDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Choose a file", USUAL_WIDTH, |ui| {
            ui.label("Use the desktop's file dialog, which has a window of its own.");
            buttons_ui(ui, |buttons| {
                buttons.other("Type a path instead", ());
                buttons.dismiss("Cancel");
            })
        });
        if answer == Answer::Dismissed {
            requests.notice =
                Some("The desktop's file dialog is still open. A file chosen there is still used.".to_owned());
        }
        answer.close_with(|()| requests.run(PathCommand::AskTyped(self.purpose.clone())))
    }
}

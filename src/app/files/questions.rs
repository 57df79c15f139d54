//! The two questions about unsaved work.

use std::path::PathBuf;

use super::command::FileCommand;
use super::opening::Intent;
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;

/// Before something that ends the document.
pub struct UnsavedDialog {
    pub document_name: String,
    pub intent: Intent,
}

/// At the start, if an earlier window left work behind.
pub struct RestoreDialog {
    pub path: Option<PathBuf>,
}

enum Choice {
    Save,
    Discard,
}

impl Dialog for UnsavedDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Save your changes?", USUAL_WIDTH, |ui| {
            ui.label(format!("“{}” has changes that are not saved.", self.document_name));
            buttons_ui(ui, |buttons| {
                buttons.primary("Save", Choice::Save);
                buttons.other("Discard", Choice::Discard);
                buttons.dismiss("Cancel");
            })
        });
        answer.close_with(|choice| match choice {
            Choice::Save => requests.run(FileCommand::SaveThen(self.intent.clone())),
            Choice::Discard => requests.run(FileCommand::DiscardThen(self.intent.clone())),
        })
    }
}

impl Dialog for RestoreDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let name = match &self.path {
            Some(path) => path.display().to_string(),
            None => "a scene without a file".to_owned(),
        };
        let answer = modal(&services.ctx, "Restore unsaved work?", USUAL_WIDTH, |ui| {
            ui.label(format!("Beachline was stopped with unsaved changes to {name}."));
            buttons_ui(ui, |buttons| {
                buttons.primary("Restore", FileCommand::RestoreOrphan);
                buttons.other("Discard", FileCommand::DiscardOrphan);
                buttons.dismiss("Ask next time");
            })
        });
        answer.close_with(|command| requests.run(command))
    }
}

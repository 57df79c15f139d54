//! The two questions about unsaved work.

use super::command::FileCommand;
use super::opening::{Intent, Opening};
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::interface::Host;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::words::counted;

/// Before something that ends the document.
pub struct UnsavedDialog {
    pub document_name: String,
    pub intent: Intent,
}

/// At the start, if an earlier window left work behind.
pub struct RestoreDialog {
    /// What was not saved.
    work: String,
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

impl RestoreDialog {
    pub fn new(orphan: &Opening) -> Self {
        let shapes = counted(orphan.scene.shapes.len(), "shape");
        let work = match (&orphan.homework, &orphan.source) {
            (Some(opened), _) => {
                format!("{} to “{}”", counted(opened.homework.answers.len(), "unsaved answer"), orphan.scene.title)
            }
            (None, Some(source)) => format!("unsaved changes to {}", source.path.display()),
            (None, None) if orphan.scene.title.is_empty() => format!("unsaved changes to a scene of {shapes}"),
            (None, None) => format!("unsaved changes to “{}”, a scene of {shapes}", orphan.scene.title),
        };
        Self { work }
    }
}

impl Dialog for RestoreDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Restore unsaved work?", USUAL_WIDTH, |ui| {
            let is_desktop = services.platform.host() == Host::Desktop;
            let ending = if is_desktop { "Beachline was stopped" } else { "A tab was closed" };
            ui.label(format!("{ending} with {}.", self.work));
            buttons_ui(ui, |buttons| {
                buttons.primary("Restore", FileCommand::RestoreOrphan);
                buttons.other("Discard", FileCommand::DiscardOrphan);
                buttons.dismiss("Ask next time");
            })
        });
        answer.close_with(|command| requests.run(command))
    }
}

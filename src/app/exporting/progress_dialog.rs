//! Shows how far an export has come.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use egui::ProgressBar;

use super::command::ExportCommand;
use crate::app::dialog::{Answer, Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::job::JobStatus;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::theme;

const REFRESH: Duration = Duration::from_millis(100);

/// It does not own the job, so another dialog can take its place without harm.
pub struct ProgressDialog {
    pub path: PathBuf,
    pub status: Arc<JobStatus>,
    pub window_waits_to_close: bool,
}

impl Dialog for ProgressDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Exporting", USUAL_WIDTH, |ui| {
            ui.label(self.path.display().to_string());
            ui.add(ProgressBar::new(self.status.progress() as f32).desired_height(8.0).fill(theme::of(ui).accent()));
            if self.window_waits_to_close {
                ui.weak("The window closes when this export ends or is cancelled.");
            }
            buttons_ui(ui, |buttons| buttons.dismiss("Cancel"))
        });
        services.ctx.request_repaint_after(REFRESH);
        if answer == Answer::Dismissed {
            requests.run(ExportCommand::Cancel);
        }
        answer.close()
    }
}

//! Holds a link back until the sweep is computed. Only then is it known at which step the window stands.

use std::time::Duration;

use super::command::LinkCommand;
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;

/// The sweep's arrival is noticed in the frame after it, which nothing else may ask for.
const REFRESH: Duration = Duration::from_millis(100);

pub struct WaitingDialog {
    /// It is given again once the sweep is there.
    pub command: LinkCommand,
}

impl Dialog for WaitingDialog {
    fn show(&mut self, services: &Services, _requests: &mut Requests) -> DialogStatus {
        services.ctx.request_repaint_after(REFRESH);
        let answer = modal(&services.ctx, "Waiting for the sweep", USUAL_WIDTH, |ui| {
            ui.label("The link is made as soon as the sweep is computed.");
            buttons_ui(ui, |buttons| buttons.dismiss("Cancel"))
        });
        answer.close()
    }

    fn is_busy(&self) -> bool {
        true
    }
}

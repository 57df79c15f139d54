//! What the very first start offers: the first lesson, and the tour.

use super::command::TeachCommand;
use super::lessons;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::files::opening::Opening;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::prose_ui;
use crate::playback::place::SeekTarget;

const INTRODUCTION: &str = "Beachline shows how Fortune's sweep builds a Voronoi diagram, one event at a time, for \
                            points, segments, circles and arcs.";

/// The number of the lesson that stands behind the welcome and its tour. It has only points.
const FIRST_SIGHT: usize = 4;

pub struct WelcomeDialog;

pub fn scene() -> Opening {
    Opening { seek_target: SeekTarget::Midway, ..lessons::open(FIRST_SIGHT - 1) }
}

impl Dialog for WelcomeDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Welcome to Beachline", USUAL_WIDTH, |ui| {
            let first = lessons::first();
            prose_ui(ui, INTRODUCTION);
            prose_ui(
                ui,
                &format!(
                    "Lesson {}, \"{}\", is the place to begin. The tour shows you around the window first, and stays in \
                     the Help menu.",
                    first.number(),
                    first.scene().title
                ),
            );
            buttons_ui(ui, |buttons| {
                buttons.primary(
                    &format!("Start lesson {}", first.number()),
                    TeachCommand::OpenLesson(first.index()).into(),
                );
                buttons.other("Take the tour", ChromeCommand::OpenTour.into());
                buttons.dismiss("Skip");
            })
        });
        answer.close_with(|command: Command| requests.run(command))
    }
}

//! The way on from the end of a lesson.

use egui::{Button, RichText, Ui};

use super::command::TeachCommand;
use super::lessons::Lesson;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;

/// Shows nothing unless a lesson is finished and another follows it.
pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    if !view.playback().is_finished() || view.is_stale() {
        return;
    }
    let Some(next) = Lesson::of(view.document().scene()).and_then(Lesson::next) else { return };
    let label = match next.place() {
        1 => format!("Next class: {}", next.class().title),
        _ => format!("Next lesson: {}", next.scene().title),
    };
    let button = Button::new(RichText::new(label).color(view.theme.on_accent)).fill(view.theme.accent()).truncate();
    requests.on_click(&ui.add(button), TeachCommand::OpenLesson(next.index()));
}

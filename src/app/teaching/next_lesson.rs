//! The way on from the end of a lesson.

use egui::{Button, RichText, Ui};

use super::command::TeachCommand;
use super::lessons::Lesson;
use crate::app::platform::interface::Host;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;

/// There is one if a lesson is finished and another follows it. A course's page has chosen its own lesson.
pub fn on_offer(view: &ViewState<'_>) -> Option<Lesson> {
    if !view.playback().is_finished() || view.is_stale() || view.host == Host::Embedded {
        return None;
    }
    Lesson::of(view.document().scene())?.next()
}

/// Shows nothing unless one is on offer.
pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(next) = on_offer(view) else { return };
    let label = match next.place() {
        1 => format!("Next class: {}", next.class().title),
        _ => format!("Next lesson: {}", next.scene().title),
    };
    button_ui(ui, &label, next, view, requests);
}

pub fn button_ui(ui: &mut Ui, label: &str, next: Lesson, view: &ViewState<'_>, requests: &mut Requests) {
    let button = Button::new(RichText::new(label).color(view.theme.on_accent)).fill(view.theme.accent()).truncate();
    requests.on_click(&ui.add(button), TeachCommand::OpenLesson(next.index()));
}

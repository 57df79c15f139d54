//! The line above a presentation: the lesson, the keys, and the step.

use egui::{Align, Button, Label, Layout, RichText, Ui, vec2};

use super::command::PresentCommand;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table::entry_of;
use crate::app::cones::command::ConesCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::teaching::lessons::Lesson;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::panels::PanelKind;

// In ems.
pub const HEIGHT: f32 = 2.3;
const PLACE_TYPE: f32 = 0.9;
/// The keys are for the lecturer, who stands near.
const KEY_TYPE: f32 = 0.66;
const KEY_PADDING: f32 = 0.3;
/// Room for "Step 10 of 20", so that the keys stay in their place.
const PLACE_WIDTH: f32 = 6.8;

pub fn ui(ui: &mut Ui, em: f32, view: &ViewState<'_>, requests: &mut Requests) {
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let mut place = format!("Step {}", view.playback().position());
        // The total would tell how many circle events are to come.
        if view.teaching.quiz().is_none() {
            place += &format!(" of {}", view.playback().len());
        }
        let place = ui.label(RichText::new(place).size((PLACE_TYPE * em).round()).weak());
        ui.add_space((PLACE_WIDTH * em - place.rect.width()).max(0.0));
        ui.spacing_mut().button_padding = vec2(KEY_PADDING * em, KEY_PADDING * em / 2.0);
        ui.spacing_mut().item_spacing.x = KEY_PADDING * em / 2.0;
        for (name, command) in keys(view).into_iter().rev() {
            key_ui(ui, name, command, (KEY_TYPE * em).round(), view, requests);
        }
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(RichText::new(title(view)).font(theme::bold(em))).truncate());
        });
    });
}

/// A lesson's has its number.
fn title(view: &ViewState<'_>) -> String {
    let scene = view.document().scene();
    match Lesson::of(scene) {
        Some(lesson) => format!("{}  {}", lesson.number(), scene.title),
        None if scene.title.is_empty() => view.document().name(),
        None => scene.title.replace('\n', " "),
    }
}

/// The commands of the table that are of use now, each with a short name.
fn keys(view: &ViewState<'_>) -> Vec<(&'static str, Command)> {
    let playback = view.playback();
    let mut keys = Vec::new();
    if view.teaching.quiz().is_none() {
        for kind in PanelKind::ALL.into_iter().filter(|kind| kind.obstacle(playback).is_none()) {
            let command = match kind {
                PanelKind::Pseudocode | PanelKind::Queue => PresentCommand::TogglePanel(kind).into(),
                PanelKind::Tree => ChromeCommand::ToggleTree.into(),
                PanelKind::EdgeList => ChromeCommand::ToggleDrawer(Drawer::EdgeList).into(),
            };
            keys.push((kind.title(playback), command));
        }
        if playback.sweep().is_some() {
            keys.push(("Cones", ConesCommand::Toggle.into()));
            keys.push(("Phases", PresentCommand::TogglePhases.into()));
        }
    }
    keys.push(("Leave", Command::Escape));
    keys
}

/// A button that shows its key, and whether it is on.
fn key_ui(ui: &mut Ui, name: &str, command: Command, size: f32, view: &ViewState<'_>, requests: &mut Requests) {
    let key = entry_of(&command).map(|entry| entry.key_text(ui.ctx())).unwrap_or_default();
    let is_on = view.is_on(&view.presentation.reinterpret(command.clone()));
    let ink = if is_on { view.theme.accent() } else { view.theme.faint };
    let texts = (RichText::new(key).font(theme::bold(size)).color(ink), RichText::new(name).size(size).color(ink));
    let response = ui.add(Button::selectable(is_on, texts));
    requests.on_click(&response, command);
}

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
use crate::app::view_state::ViewState;
use crate::app::widgets::long_menu_ui;
use crate::app::{form, theme};
use crate::panels::PanelKind;

const HANDHELD_TYPE: f32 = 15.0;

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
        let place = ui.label(RichText::new(place(view)).size((PLACE_TYPE * em).round()).weak());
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

/// For a phone or a tablet, where the keys are a menu.
pub fn handheld_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let mut switches = keys(view);
        if let Some((name, leave)) = switches.pop() {
            requests.on_click(&ui.button(name), leave);
        }
        if form::is_phone(ui.ctx()) {
            switches.retain(|(_, command)| {
                !matches!(
                    view.presentation.reinterpret(command.clone()),
                    Command::Present(PresentCommand::TogglePanel(_))
                )
            });
        }
        if !switches.is_empty() {
            ui.menu_button("Show", |ui| long_menu_ui(ui, |ui| switches_ui(ui, switches, view, requests)));
        }
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(RichText::new(title(view)).font(theme::bold(HANDHELD_TYPE))).truncate());
        });
    });
}

fn switches_ui(ui: &mut Ui, switches: Vec<(&str, Command)>, view: &ViewState<'_>, requests: &mut Requests) {
    for (name, command) in switches {
        let is_on = view.is_on(&view.presentation.reinterpret(command.clone()));
        requests.on_click(&ui.add(Button::selectable(is_on, name)), command);
    }
}

/// The total is left out in a quiz, where it would tell how many circle events are to come.
pub fn place(view: &ViewState<'_>) -> String {
    let position = view.playback().position();
    match view.teaching.quiz() {
        Some(_) => format!("Step {position}"),
        None => format!("Step {position} of {}", view.playback().len()),
    }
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

/// The commands of the table that are of use now, each with a short name. The last one leaves the presentation.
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

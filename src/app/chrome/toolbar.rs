//! The toolbar.

use egui::containers::menu::{MenuButton, MenuConfig};
use egui::{Button, PopupCloseBehavior, RichText, Ui};

use super::command::ChromeCommand;
use crate::app::canvas::command::CanvasCommand;
use crate::app::command::Command;
use crate::app::command_table::{Group, entries, entry_of};
use crate::app::document::command::EditCommand;
use crate::app::landmarks::Landmark;
use crate::app::presentation::command::PresentCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::teaching::command::TeachCommand;
use crate::app::view_state::ViewState;
use crate::app::widgets::checkbox_ui;

const GROUP_GAP: f32 = 12.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 4.0;
        for entry in entries(Group::Tools) {
            tool_ui(ui, entry.label, entry.command.clone(), view, requests);
        }
        Landmark::Tools.note(ui.ctx(), ui.min_rect());

        ui.add_space(GROUP_GAP);
        tool_ui(ui, "Snap", EditCommand::ToggleGridSnap.into(), view, requests);
        tool_ui(ui, "Exact", EditCommand::ToggleExactSnap.into(), view, requests);
        tool_ui(ui, "Fit", CanvasCommand::Fit.into(), view, requests);
        layers_ui(ui, view, requests);

        ui.add_space(GROUP_GAP);
        let modes: [(&str, Command); 5] = [
            ("Uses", ChromeCommand::ToggleDrawer(Drawer::Uses).into()),
            ("Debugger", ChromeCommand::ToggleDrawer(Drawer::Debug).into()),
            ("Lessons", TeachCommand::OpenGallery.into()),
            ("Predict", TeachCommand::TogglePredict.into()),
            ("Present", PresentCommand::Toggle.into()),
        ];
        for (label, command) in modes {
            let response = ui.add(Button::new(label).selected(view.is_on(&command)));
            if !matches!(command, Command::Chrome(_)) {
                Landmark::Teaching.note(ui.ctx(), response.rect);
            }
            requests.on_click(&response, command);
        }
    });
}

/// A button that shows its key.
fn tool_ui(ui: &mut Ui, label: &str, command: Command, view: &ViewState<'_>, requests: &mut Requests) {
    let key = entry_of(&command).map(|entry| entry.key_text(ui.ctx())).unwrap_or_default();
    let is_on = view.is_on(&command);
    let mut button = Button::new((label, RichText::new(key).weak())).gap(8.0).selected(is_on);
    if is_on {
        button = button.stroke((1.0, view.theme.accent()));
    }
    requests.on_click(&ui.add(button).accessible_name(label), command);
}

/// A menu that stays open while layers are switched.
fn layers_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let config = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    MenuButton::new("Layers").config(config).ui(ui, |ui| {
        for entry in entries(Group::Layers) {
            let mut is_on = view.is_on(&entry.command);
            requests.on_click(&checkbox_ui(ui, &mut is_on, entry.label), entry.command.clone());
        }
    });
}

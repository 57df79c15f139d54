//! The bar above the canvas of a phone or a tablet: the menu, the title, and the commands that are wanted most.

use egui::{Align, Button, Label, Layout, RichText, Ui};

use super::command::ChromeCommand;
use super::{menu, pocket_menu};
use crate::app::command::Command;
use crate::app::document::command::EditCommand;
use crate::app::form;
use crate::app::landmarks::Landmark;
use crate::app::presentation::command::PresentCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::teaching::command::TeachCommand;
use crate::app::theme;
use crate::app::view_state::ViewState;

const TITLE_SIZE: f32 = 15.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        pocket_menu::button_ui(ui, view, requests);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            for (label, command) in shortcuts(form::is_phone(ui.ctx()), view).into_iter().rev() {
                let is_on = view.is_on(&command);
                let ink = if is_on { view.theme.text } else { view.theme.accent() };
                let response = ui.add(Button::selectable(is_on, RichText::new(label).color(ink)));
                if matches!(command, Command::Teach(_) | Command::Present(_)) {
                    Landmark::Teaching.note(ui.ctx(), response.rect);
                }
                requests.on_click(&response, command);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(RichText::new(menu::title(view)).font(theme::bold(TITLE_SIZE))).truncate());
            });
        });
    });
}

fn shortcuts(is_phone: bool, view: &ViewState<'_>) -> Vec<(&'static str, Command)> {
    if view.teaching.quiz().is_some() {
        return vec![("Leave", TeachCommand::StopPredicting.into())];
    }
    let mut shortcuts = Vec::new();
    if view.document().can_undo() {
        shortcuts.push(("Undo", EditCommand::Undo.into()));
    }
    if !is_phone {
        shortcuts.push(("Uses", ChromeCommand::ToggleDrawer(Drawer::Uses).into()));
        shortcuts.push(("Debugger", ChromeCommand::ToggleDrawer(Drawer::Debug).into()));
    }
    shortcuts.push(("Lessons", TeachCommand::OpenGallery.into()));
    if !is_phone {
        shortcuts.push(("Predict", TeachCommand::TogglePredict.into()));
        shortcuts.push(("Present", PresentCommand::Toggle.into()));
    }
    shortcuts
}

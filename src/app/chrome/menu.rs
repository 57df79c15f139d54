//! The menu bar.

use egui::{Align2, Button, FontId, Label, MenuBar, Rect, RichText, TextWrapMode, Ui, pos2, vec2};

use super::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table::{Entry, Group, entries};
use crate::app::files::command::FileCommand;
use crate::app::form;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::platform::interface::Host;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::sheets::Sheet;
use crate::app::view_state::ViewState;
use crate::app::widgets::long_menu_ui;
use crate::playback::choice::obstacle;

const MENUS: [Group; 8] =
    [Group::File, Group::Edit, Group::View, Group::Sweep, Group::Algorithm, Group::Debug, Group::Teach, Group::Help];

pub fn bar_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let bar = MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        for group in MENUS {
            ui.menu_button(group.name(), |ui| group_ui(ui, group, view, requests));
        }
        ui.cursor().left()
    });
    title_ui(ui, bar.response.rect, bar.inner, view);
}

pub fn title(view: &ViewState<'_>) -> String {
    let document = view.document();
    let title = &document.scene().title;
    let mut text = if title.is_empty() { document.name() } else { title.replace('\n', " ") };
    if document.is_modified() {
        text += " · not saved";
    }
    text
}

/// The scene's title in the middle of the bar, or as near to that as the menus allow.
fn title_ui(ui: &Ui, bar: Rect, end_of_menus: f32, view: &ViewState<'_>) {
    let galley = ui.painter().layout_no_wrap(title(view), FontId::proportional(14.0), view.theme.faint);
    let left = (bar.center().x - galley.size().x / 2.0).max(end_of_menus + 24.0);
    let place = Align2::LEFT_CENTER.anchor_size(pos2(left, bar.center().y), galley.size());
    ui.painter().galley(place.min, galley, view.theme.faint);
}

/// The contents of one menu.
pub fn group_ui(ui: &mut Ui, group: Group, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().button_padding = vec2(8.0, 3.0);
    ui.spacing_mut().item_spacing.y = 2.0;
    long_menu_ui(ui, |ui| entries_ui(ui, group, view, requests));
}

fn entries_ui(ui: &mut Ui, group: Group, view: &ViewState<'_>, requests: &mut Requests) {
    for entry in entries(group).filter(|entry| entry.is_offered(view.host)) {
        entry_ui(ui, entry, view, requests);
        // Two entries are followed by a submenu.
        match entry.command {
            Command::Play(PlayCommand::ToEnd) => {
                ui.menu_button(Group::Until.name(), |ui| group_ui(ui, Group::Until, view, requests));
            }
            Command::Path(PathCommand::AskTyped(Purpose::Open)) if view.host == Host::Desktop => {
                recent_files_ui(ui, view, requests);
            }
            _ => {}
        }
    }
}

pub fn entry_ui(ui: &mut Ui, entry: &Entry, view: &ViewState<'_>, requests: &mut Requests) {
    let refusal = match entry.command {
        Command::Play(PlayCommand::Choose(algorithm)) => {
            obstacle(algorithm, view.document().shapes(), view.player.setup().degrees)
        }
        _ => None,
    };
    let is_handheld = form::is_handheld(ui.ctx());
    let is_on = match entry.command {
        Command::Chrome(ChromeCommand::ShowTab(tab)) if is_handheld => view.sheet == Sheet::Tab(tab),
        _ => view.is_on(&entry.command),
    };
    let tick = if is_on { "✓   " } else { "" };
    let aside =
        if is_handheld { format!("  {}", tick.trim()) } else { format!("      {tick}{}", entry.key_text(ui.ctx())) };
    let button = Button::new(entry.label).shortcut_text(aside);
    let is_enabled = view.is_enabled(&entry.command) && refusal.is_none();
    let response = ui.add_enabled(is_enabled, button).accessible_name(entry.label);
    requests.on_click(&response, entry.command.clone());
    if let Some(why) = refusal {
        let reason = |indent: &str| Label::new(RichText::new(format!("{indent}Not here: {why}.")).small().weak());
        if is_handheld {
            // A menu's own layout would justify the lines.
            ui.indent(entry.label, |ui| ui.vertical(|ui| ui.add(reason("").wrap())));
        } else {
            ui.add(reason("     ").extend());
        }
    }
}

fn recent_files_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let recent_files = &view.settings.recent_files;
    ui.add_enabled_ui(!recent_files.is_empty(), |ui| {
        ui.menu_button("Open recent", |ui| {
            for path in recent_files {
                let button = Button::new(path.display().to_string()).wrap_mode(TextWrapMode::Extend);
                requests.on_click(&ui.add(button), FileCommand::Open(path.clone()));
            }
        });
    });
}

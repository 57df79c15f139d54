//! The tabs that choose what the card of a phone or a tablet shows.

use egui::{Button, Popup, Response, RichText, Ui, Vec2, vec2};

use super::contents::tabs;
use super::sheet;
use crate::app::chrome::command::ChromeCommand;
use crate::app::chrome::menu;
use crate::app::command::Command;
use crate::app::command_table::entry_of;
use crate::app::cones::command::ConesCommand;
use crate::app::document::command::EditCommand;
use crate::app::form;
use crate::app::landmarks::Landmark;
use crate::app::requests::Requests;
use crate::app::settings::{Drawer, Tab};
use crate::app::sheets::Sheet;
use crate::app::theme::{self, FINGER_SIZE};
use crate::app::view_state::ViewState;
use crate::app::widgets::long_menu_ui;
use crate::editor::Tool;
use crate::playback::Run;

const TYPE_SIZE: f32 = 13.5;
/// Of the line under the chosen tab.
const MARK_WIDTH: f32 = 2.5;
const MARK_INSET: Vec2 = vec2(6.0, 4.0);

pub fn ui(ui: &mut Ui, shown: Sheet, view: &ViewState<'_>, requests: &mut Requests) {
    put_tool_away(ui, shown, view, requests);
    let offered = offered(form::is_phone(ui.ctx()), shown, view);
    let width = (ui.available_width() / (offered.len() + 1) as f32).floor();
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (sheet, name) in offered {
            let response = tab_ui(ui, name, width, sheet == shown, view).accessible_name(format!("{name} tab"));
            note_landmark(sheet, &response);
            if response.clicked() {
                let closes = sheet == shown && sheet::can_close(ui.ctx());
                requests.run(ChromeCommand::ShowSheet(if closes { Sheet::Closed } else { sheet }));
            }
        }
        let more = tab_ui(ui, "More", width, false, view);
        Popup::menu(&more).show(|ui| long_menu_ui(ui, |ui| more_ui(ui, view, requests)));
    });
}

/// What was last opened from the More menu has a tab too.
fn offered(is_phone: bool, shown: Sheet, view: &ViewState<'_>) -> Vec<(Sheet, &'static str)> {
    let (list, has_tree) = match view.playback().run() {
        Run::Sweep(_) => ("Queue", is_phone),
        Run::Story(_) | Run::Nesting(_) => ("List", false),
    };
    let extra = match (shown, view.settings.drawer) {
        (Sheet::Tab(Tab::Counters), _) => Some((shown, "Count")),
        (Sheet::Tab(Tab::Shape), _) => Some((shown, "Shape")),
        (Sheet::Tab(Tab::Notes), _) => Some((shown, "Notes")),
        (_, Some(Drawer::Debug)) => Some((Sheet::Drawer, "Debug")),
        (_, Some(Drawer::Uses)) => Some((Sheet::Drawer, "Uses")),
        (_, Some(Drawer::EdgeList)) => Some((Sheet::Drawer, "Edges")),
        (_, Some(Drawer::Counts)) => Some((Sheet::Drawer, "Work")),
        (_, None) => None,
    };
    let all = [
        is_phone.then_some((Sheet::Words, "Step")),
        Some((Sheet::Tab(Tab::Queue), list)),
        Some((Sheet::Pseudocode, "Code")),
        has_tree.then_some((Sheet::Tree, "Tree")),
        Some((Sheet::Tools, "Draw")),
        extra,
    ];
    all.into_iter().flatten().collect()
}

fn tab_ui(ui: &mut Ui, name: &str, width: f32, is_chosen: bool, view: &ViewState<'_>) -> Response {
    let text = if is_chosen {
        RichText::new(name).font(theme::bold(TYPE_SIZE)).color(view.theme.accent())
    } else {
        RichText::new(name).size(TYPE_SIZE)
    };
    let response = ui.add_sized(vec2(width, FINGER_SIZE), Button::new(text).frame(false));
    if is_chosen {
        let mark = response.rect.shrink2(MARK_INSET);
        ui.painter().hline(mark.x_range(), mark.bottom(), (MARK_WIDTH, view.theme.accent()));
    }
    response
}

fn note_landmark(sheet: Sheet, tab: &Response) {
    let landmark = match sheet {
        Sheet::Tab(Tab::Queue) => Landmark::Queue,
        Sheet::Tree => Landmark::Strip,
        Sheet::Tools => Landmark::Tools,
        _ => return,
    };
    landmark.note(&tab.ctx, tab.rect);
}

/// A tool is put away with its card, whatever has replaced that, so that no tap draws unawares.
fn put_tool_away(ui: &Ui, shown: Sheet, view: &ViewState<'_>, requests: &mut Requests) {
    let memory_id = ui.scope_id().with("shown sheet");
    let shown_before = ui.data(|data| data.get_temp(memory_id));
    ui.data_mut(|data| data.insert_temp(memory_id, shown));
    if shown_before == Some(Sheet::Tools) && shown != Sheet::Tools && view.editing.editor.tool() != Tool::Select {
        // Choosing a tool keeps the selection, but would close the cones of a lesson that has just been opened.
        requests.run(if view.settings.shows_cones {
            EditCommand::PutToolsAway
        } else {
            EditCommand::UseTool(Tool::Select)
        });
    }
}

fn more_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let drawers = [Drawer::Uses, Drawer::Debug, Drawer::EdgeList, Drawer::Counts];
    let mut commands: Vec<Command> = drawers.map(|drawer| ChromeCommand::ToggleDrawer(drawer).into()).into();
    commands.push(ConesCommand::Toggle.into());
    let other_tabs = tabs(view.playback().run()).into_iter().filter(|&(tab, _)| tab != Tab::Queue);
    commands.extend(other_tabs.map(|(tab, _)| ChromeCommand::ShowTab(tab).into()));
    for entry in commands.iter().filter_map(entry_of) {
        menu::entry_ui(ui, entry, view, requests);
    }
}

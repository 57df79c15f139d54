//! All menus behind one button, for a phone or a tablet. A menu takes the place of the list of menus, since there is no
//! room beside it.

use egui::{Button, Frame, Label, Popup, PopupCloseBehavior, RichText, Ui, Vec2, vec2};

use super::command::ChromeCommand;
use super::menu;
use crate::app::command::Command;
use crate::app::command_table::{Group, entries, entry_of};
use crate::app::links::command::{LinkCommand, LinkForm};
use crate::app::player::command::PlayCommand;
use crate::app::presentation::command::PresentCommand;
use crate::app::requests::Requests;
use crate::app::teaching::command::TeachCommand;
use crate::app::theme::{self, FINGER_SIZE};
use crate::app::view_state::ViewState;
use crate::app::widgets::scrolled_beyond_ui;
use crate::app::{form, touch};

const WIDTH: f32 = 270.0;
const PADDING: f32 = 10.0;
/// Under the menu, for its frame and a strip of the window.
const ROOM_BELOW: f32 = 24.0;
/// Of each of the three bars on the button, and from one to the next.
const BAR_LENGTH: f32 = 18.0;
const BAR_PITCH: f32 = 6.0;

const GROUPS: [Group; 10] = [
    Group::File,
    Group::Edit,
    Group::View,
    Group::Layers,
    Group::Sweep,
    Group::Until,
    Group::Algorithm,
    Group::Debug,
    Group::Teach,
    Group::Help,
];

const GESTURES: &str = "Drag a shape or the sweep line to move it, and the paper to pan. Pinch to zoom. Rest a finger on \
                        anything to light it up in all panels. Hold the paper, then drag, to select with a box.";

pub fn button_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let button = ui.add(Button::selectable(false, "").min_size(Vec2::splat(FINGER_SIZE))).accessible_name("Menu");
    let bar = button.rect.center().x - BAR_LENGTH / 2.0..=button.rect.center().x + BAR_LENGTH / 2.0;
    for offset in [-BAR_PITCH, 0.0, BAR_PITCH] {
        ui.painter().hline(bar.clone(), button.rect.center().y + offset, (2.0, view.theme.text));
    }

    let memory_id = button.id.with("open group");
    let mut open_group: Option<Group> = ui.data(|data| data.get_temp(memory_id)).flatten();
    let height = ui.ctx().content_rect().bottom() - button.rect.bottom() - ROOM_BELOW;
    let shown = Popup::menu(&button).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
        ui.set_width(WIDTH);
        ui.spacing_mut().button_padding = vec2(PADDING, 0.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        let commands_before = requests.commands.len();
        let list_ui = |ui: &mut Ui| match open_group {
            Some(group) => group_ui(ui, group, view, requests),
            None => groups_ui(ui, view, requests),
        };
        // Each list is scrolled by itself.
        open_group = ui.push_id(open_group.map(Group::name), |ui| scrolled_beyond_ui(ui, height, list_ui)).inner;
        if requests.commands[commands_before..].iter().any(closes_menu) {
            ui.close();
        }
    });
    ui.data_mut(|data| data.insert_temp(memory_id, shown.and(open_group)));
}

/// Gives the group that was tapped.
fn groups_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) -> Option<Group> {
    let wanted_most: [Command; 3] = [
        TeachCommand::TogglePredict.into(),
        PresentCommand::Toggle.into(),
        LinkCommand::Copy(LinkForm::Address).into(),
    ];
    for entry in wanted_most.iter().filter_map(entry_of) {
        menu::entry_ui(ui, entry, view, requests);
    }
    ui.separator();
    let mut tapped = None;
    for group in GROUPS {
        if ui.add(Button::new(group.name()).right_text("›")).accessible_name(group.name()).clicked() {
            tapped = Some(group);
        }
    }
    tapped
}

/// Gives the group again, unless the person goes back.
fn group_ui(ui: &mut Ui, group: Group, view: &ViewState<'_>, requests: &mut Requests) -> Option<Group> {
    let mut heading = Button::new(RichText::new(format!("‹  {}", group.name())).font(theme::bold(15.0)));
    if group == Group::Sweep {
        heading = heading.right_text(RichText::new(format!("Speed {}×", view.settings.speed)).weak());
    }
    let goes_back = ui.add(heading).accessible_name("All menus").clicked();
    ui.separator();
    for entry in entries(group) {
        if entry.is_offered(view.host) && is_of_use(&entry.command, ui.ctx()) {
            menu::entry_ui(ui, entry, view, requests);
        }
    }
    if group == Group::Help {
        let gestures = Label::new(RichText::new(GESTURES).weak()).wrap();
        Frame::new().inner_margin(PADDING).show(ui, |ui| ui.vertical(|ui| ui.add(gestures)));
    }
    (!goes_back).then_some(group)
}

fn is_of_use(command: &Command, ctx: &egui::Context) -> bool {
    match command {
        // A phone has a tab for the tree, and no room for panels in a presentation.
        Command::Chrome(ChromeCommand::ToggleTree) | Command::Present(PresentCommand::TogglePanel(_)) => {
            !form::is_phone(ctx)
        }
        Command::Present(PresentCommand::Next | PresentCommand::Previous) => false,
        Command::Chrome(ChromeCommand::OpenHelp) => !touch::is_main_pointer(ctx),
        _ => true,
    }
}

/// Those that are often given several times leave it open.
fn closes_menu(command: &Command) -> bool {
    !matches!(
        command,
        Command::Chrome(ChromeCommand::ToggleLayer(_)) | Command::Play(PlayCommand::Faster | PlayCommand::Slower)
    )
}

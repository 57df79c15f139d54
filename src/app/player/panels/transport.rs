//! The buttons that move through a run, with the timeline beside them.

use egui::containers::menu::MenuButton;
use egui::{Align, Button, Color32, Layout, Pos2, Rect, Shape, Stroke, Ui, Vec2, vec2};

use super::timeline;
use crate::app::command_table::entry_of;
use crate::app::form;
use crate::app::platform::interface::Host;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::{FASTEST, SLOWEST};
use crate::app::view_state::ViewState;
use crate::app::widgets::long_menu_ui;

const BUTTON_HEIGHT: f32 = 34.0;
const BUTTON_WIDTH: f32 = 38.0;
const PLAY_WIDTH: f32 = 64.0;
pub const FINGER_HEIGHT: f32 = 44.0;
const FINGER_WIDTH: f32 = 52.0;
/// A narrower transport has only Back, Play and Next beside the timeline.
const WIDTH_FOR_ALL_BUTTONS: f32 = 600.0;
const DISABLED_OPACITY: f32 = 0.35;

#[derive(Clone, Copy)]
enum Icon {
    Play,
    Pause,
    /// A chevron.
    Step(Way),
    /// A triangle against a bar.
    Skip(Way),
}

#[derive(Clone, Copy)]
enum Way {
    Back,
    Forward,
}

fn buttons(view: &ViewState<'_>) -> [(PlayCommand, Icon); 5] {
    [
        (PlayCommand::ToStart, Icon::Skip(Way::Back)),
        (PlayCommand::Back, Icon::Step(Way::Back)),
        (PlayCommand::PlayOrPause, if view.player.is_playing() { Icon::Pause } else { Icon::Play }),
        (PlayCommand::Forward, Icon::Step(Way::Forward)),
        (PlayCommand::ToEnd, Icon::Skip(Way::Forward)),
    ]
}

/// With larger buttons at the right, where a thumb is.
pub fn thumb_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let has_all = ui.available_width() >= WIDTH_FOR_ALL_BUTTONS;
    let row = vec2(ui.available_width(), FINGER_HEIGHT);
    ui.allocate_ui_with_layout(row, Layout::right_to_left(Align::Center), |ui| {
        for (command, icon) in buttons(view).into_iter().rev() {
            if has_all || !matches!(icon, Icon::Skip(_)) {
                button_ui(ui, command, icon, vec2(FINGER_WIDTH, FINGER_HEIGHT), view, requests);
            }
        }
        if has_all && view.host != Host::Embedded {
            speed_ui(ui, view.settings.speed, requests);
        }
        timeline::ui(ui, view, requests);
    });
}

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.horizontal(|ui| {
        ui.set_height(timeline::HEIGHT);
        for (command, icon) in buttons(view) {
            let width = if command == PlayCommand::PlayOrPause { PLAY_WIDTH } else { BUTTON_WIDTH };
            button_ui(ui, command, icon, vec2(width, BUTTON_HEIGHT), view, requests);
        }
        speed_ui(ui, view.settings.speed, requests);
        timeline::ui(ui, view, requests);
    });
}

fn button_ui(ui: &mut Ui, command: PlayCommand, icon: Icon, size: Vec2, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(entry) = entry_of(&command.into()) else { return };
    let (button, mut ink) = if command == PlayCommand::PlayOrPause {
        let filled = Button::new("").fill(view.theme.accent()).stroke(Stroke::NONE);
        (filled.min_size(size), view.theme.on_accent)
    } else {
        (Button::new("").min_size(size), view.theme.text)
    };
    let is_enabled = view.is_enabled(&entry.command);
    if !is_enabled {
        ink = ink.gamma_multiply(DISABLED_OPACITY);
    }
    let response = ui.add_enabled(is_enabled, button).accessible_name(entry.label);
    ui.painter().extend(icon.shapes(response.rect.center(), ink));
    let tooltip =
        form::either(ui.ctx(), format!("{} ({})", entry.label, entry.key_text(ui.ctx())), entry.label.to_owned());
    requests.on_click(&response.on_hover_text(tooltip), command);
}

fn speed_ui(ui: &mut Ui, current: f64, requests: &mut Requests) {
    let button =
        Button::new(format!("{current}×")).min_size(vec2(60.0, form::either(ui.ctx(), BUTTON_HEIGHT, FINGER_HEIGHT)));
    let (response, _) = MenuButton::from_button(button).ui(ui, |ui| {
        long_menu_ui(ui, |ui| {
            let mut speed = SLOWEST;
            while speed <= FASTEST {
                let response = ui.selectable_label(speed == current, format!("{speed}×"));
                requests.on_click(&response, PlayCommand::SetSpeed(speed));
                speed *= 2.0;
            }
        });
    });
    response.accessible_name("Speed").on_hover_text(form::either(ui.ctx(), "Speed (↑ and ↓)", "Speed"));
}

impl Icon {
    fn shapes(self, center: Pos2, ink: Color32) -> Vec<Shape> {
        // An icon that points back is turned and not mirrored, so that its corners stay clockwise, as egui needs.
        let sign = if matches!(self, Self::Step(Way::Back) | Self::Skip(Way::Back)) { -1.0 } else { 1.0 };
        let at = |x: f32, y: f32| center + sign * vec2(x, y);
        let triangle = |x: f32, half_width: f32| {
            let half_height = 1.15 * half_width;
            let corners =
                vec![at(x - half_width, -half_height), at(x + half_width, 0.0), at(x - half_width, half_height)];
            Shape::convex_polygon(corners, ink, Stroke::NONE)
        };
        let bar =
            |x: f32, width: f32| Shape::rect_filled(Rect::from_center_size(at(x, 0.0), vec2(width, 13.0)), 1.0, ink);
        match self {
            Self::Play => vec![triangle(1.0, 7.0)],
            Self::Pause => vec![bar(-3.5, 4.0), bar(3.5, 4.0)],
            Self::Skip(_) => vec![triangle(-1.5, 5.0), bar(5.5, 2.0)],
            Self::Step(_) => {
                vec![Shape::line(vec![at(-2.5, -6.0), at(3.5, 0.0), at(-2.5, 6.0)], Stroke::new(2.2, ink))]
            }
        }
    }
}

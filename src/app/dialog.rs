//! What every dialog is, and the frame and buttons that they share.

use std::any::Any;

use egui::{Align, Button, Id, Key, Layout, Modal, RichText, Sides, Ui, Vec2};

use super::platform::services::Services;
use super::requests::Requests;
use super::widgets::{primary_button_ui, scrolled_beyond_ui};
use super::{form, theme};

pub const USUAL_WIDTH: f32 = 460.0;

/// What the contents of a dialog leave free of the window's width: at a desk, and on a phone or a tablet.
const SIDE_ROOM: f32 = 80.0;
const HANDHELD_SIDE_ROOM: f32 = 38.0;
/// The same of the height, apart from the heading.
const HANDHELD_VERTICAL_ROOM: f32 = 44.0;
const PHONE_TOP_GAP: f32 = 6.0;
const MARGIN: i8 = 20;
const HANDHELD_MARGIN: i8 = 12;
const GAP_ABOVE_BUTTONS: f32 = 12.0;

/// A dialog gets what it shows when it is opened, and answers with commands.
pub trait Dialog: Any {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus;

    /// Whether it waits for a job of its own.
    fn is_busy(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DialogStatus {
    Open,
    Closed,
}

/// What the person has done with a dialog in this frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer<T> {
    NotYet,
    /// By Esc, or by a button such as Cancel or Close.
    Dismissed,
    Chosen(T),
}

impl<T> Answer<T> {
    /// Passes a choice to `act`. Any answer closes the dialog.
    pub fn close_with(self, act: impl FnOnce(T)) -> DialogStatus {
        match self {
            Self::NotYet => return DialogStatus::Open,
            Self::Dismissed => {}
            Self::Chosen(choice) => act(choice),
        }
        DialogStatus::Closed
    }
}

impl Answer<()> {
    /// For a dialog that is only read.
    pub fn close(self) -> DialogStatus {
        self.close_with(|()| {})
    }
}

/// Shows `contents` under a heading. Esc dismisses it. On a phone or a tablet a cross does, and what does not fit scrolls.
pub fn modal<T>(
    ctx: &egui::Context,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> Answer<T>,
) -> Answer<T> {
    let frame = egui::Frame::window(&ctx.global_style()).inner_margin(form::either(ctx, MARGIN, HANDHELD_MARGIN));
    let window = ctx.content_rect().size();
    let mut area = Modal::default_area(Id::unique(title));
    // A phone's keyboard hides the lower half of its screen.
    if form::is_phone(ctx) {
        area = area.anchor(egui::Align2::CENTER_TOP, egui::vec2(0.0, PHONE_TOP_GAP));
    }
    let response = Modal::new(Id::unique(title)).area(area).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(window.x - form::either(ctx, SIDE_ROOM, HANDHELD_SIDE_ROOM)).max(0.0));
        let heading = RichText::new(title).font(theme::bold(18.0));
        if !form::is_handheld(ctx) {
            ui.label(heading);
            ui.add_space(6.0);
            return contents(ui);
        }
        let cross = Button::selectable(false, RichText::new("×").size(22.0)).min_size(Vec2::splat(theme::FINGER_SIZE));
        let (_, cross) = Sides::new().shrink_left().wrap().show(ui, |ui| ui.label(heading), |ui| ui.add(cross));
        let answer = scrolled_beyond_ui(ui, window.y - HANDHELD_VERTICAL_ROOM - ui.min_rect().height(), contents);
        if cross.accessible_name("Close the dialog").clicked() { Answer::Dismissed } else { answer }
    });
    let is_escaped = !response.any_popup_open && ctx.input(|input| input.key_pressed(Key::Escape));
    match response.inner {
        Answer::NotYet if is_escaped => Answer::Dismissed,
        answer => answer,
    }
}

/// The buttons at the foot of a dialog, which `add` lists from right to left.
pub fn buttons_ui<T>(ui: &mut Ui, add: impl FnOnce(&mut ButtonRow<'_, T>)) -> Answer<T> {
    ui.add_space(GAP_ABOVE_BUTTONS);
    let right_to_left = |ui: &mut Ui| {
        let mut row = ButtonRow { ui, answer: Answer::NotYet };
        add(&mut row);
        row.answer
    };
    let layout = Layout::right_to_left(Align::Center).with_main_wrap(form::is_phone(ui.ctx()));
    let row_size = egui::vec2(ui.available_width(), ui.spacing().interact_size.y);
    ui.allocate_ui_with_layout(row_size, layout, |ui| {
        // A button that does not fit goes to the next row whole.
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        right_to_left(ui)
    })
    .inner
}

pub struct ButtonRow<'a, T> {
    ui: &'a mut Ui,
    answer: Answer<T>,
}

impl<T> ButtonRow<'_, T> {
    /// The button that Enter presses, unless another widget has the keyboard.
    pub fn primary(&mut self, label: &str, choice: T) {
        if is_primary_pressed(self.ui, label) {
            self.answer = Answer::Chosen(choice);
        }
    }

    /// The same, but greyed out unless `is_enabled`.
    pub fn primary_if(&mut self, is_enabled: bool, label: &str, choice: T) {
        let is_pressed = self.ui.add_enabled_ui(is_enabled, |ui| is_primary_pressed(ui, label)).inner;
        if is_enabled && is_pressed {
            self.answer = Answer::Chosen(choice);
        }
    }

    /// The same look, for a dialog whose text field takes Enter itself.
    pub fn clickable_primary(&mut self, label: &str, choice: T) {
        if primary_button_ui(self.ui, label).clicked() {
            self.answer = Answer::Chosen(choice);
        }
    }

    pub fn other(&mut self, label: &str, choice: T) {
        if self.ui.button(label).clicked() {
            self.answer = Answer::Chosen(choice);
        }
    }

    pub fn dismiss(&mut self, label: &str) {
        if self.ui.button(label).clicked() {
            self.answer = Answer::Dismissed;
        }
    }
}

fn is_primary_pressed(ui: &mut Ui, label: &str) -> bool {
    let is_clicked = primary_button_ui(ui, label).clicked();
    let is_entered = ui.input(|input| input.key_pressed(Key::Enter)) && ui.memory(|memory| memory.focused().is_none());
    is_clicked || is_entered
}

//! Everything round the canvas. A panel reads the [`Scenery`] and answers in a [`Reply`]; it changes nothing itself.

mod menu;
mod queue;
mod status;
mod step;
mod strip;
mod transport;

use egui::Ui;

use super::command::Command;
use super::player::Player;
use super::settings::Settings;
use super::stage::Stage;
use super::theme::Theme;
use super::worker::Job;
use crate::editor::{Document, Editor};
use crate::picture::Focus;

/// What the panels may read.
pub struct Scenery<'a> {
    pub document: &'a Document,
    pub editor: &'a Editor,
    pub stage: &'a Stage,
    pub player: &'a Player,
    pub settings: &'a Settings,
    pub job: Option<&'a Job>,
    /// Whether the stage is of an earlier revision of the document.
    pub is_stale: bool,
    pub focus: Option<Focus>,
    pub notice: Option<&'a str>,
    /// The coordinates under the pointer.
    pub pointer: Option<String>,
    pub theme: &'static Theme,
}

#[derive(Default)]
pub struct Reply {
    pub commands: Vec<Command>,
    /// What the pointer is over.
    pub focus: Option<Focus>,
}

impl Reply {
    pub fn run_if(&mut self, condition: bool, command: Command) {
        self.commands.extend(condition.then_some(command));
    }

    /// Highlights `focus` everywhere while the widget is hovered or has the keyboard.
    pub fn focus_on(&mut self, response: &egui::Response, focus: Focus) {
        if response.hovered() || response.has_focus() {
            self.focus = Some(focus);
        }
    }
}

pub fn top_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    menu::menu_bar_ui(ui, scenery, reply);
    menu::toolbar_ui(ui, scenery, reply);
}

pub fn bottom_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    strip::strip_ui(ui, scenery, reply);
    scenery.theme.card_frame().inner_margin(8).show(ui, |ui| transport::transport_ui(ui, scenery, reply));
    status::status_ui(ui, scenery, reply);
}

pub fn side_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    // A fixed height keeps the queue from jumping as the words change.
    let height = (ui.available_height() * 0.46).clamp(150.0, 290.0);
    scenery.theme.card_frame().show(ui, |ui| {
        let area = egui::ScrollArea::vertical().id_salt("step").auto_shrink(false).max_height(height - 26.0);
        area.show(ui, |ui| step::step_ui(ui, scenery));
    });
    ui.add_space(2.0);
    scenery.theme.card_frame().show(ui, |ui| queue::queue_ui(ui, scenery, reply));
}

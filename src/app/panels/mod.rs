//! Everything round the canvas. A panel reads the [`Scenery`] and answers in a [`Reply`]; it changes nothing itself.

mod counters;
mod menu;
mod notes;
mod predict;
mod presenter;
mod queue;
mod shape;
mod status;
mod step;
mod strip;
mod transport;
mod tree;

use egui::Ui;
pub use presenter::{presenter_height, presenter_ui};
pub use strip::strip_ui;

use super::command::Command;
use super::player::Player;
use super::quiz::Quiz;
use super::settings::{Settings, Tab};
use super::stage::Stage;
use super::theme::Theme;
use super::worker::Job;
use crate::editor::{Document, Editor, Text};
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
    pub remark: Option<&'a str>,
    pub quiz: Option<&'a Quiz>,
    /// Whether a large picture is being made.
    pub is_drawing: bool,
    pub theme: &'static Theme,
}

#[derive(Default)]
pub struct Reply {
    pub commands: Vec<Command>,
    /// What the pointer is over.
    pub focus: Option<Focus>,
    /// The new text of a field that was typed in.
    pub written: Option<(Text, String)>,
    /// For the status line.
    pub notice: Option<String>,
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
    scenery.theme.card_frame().inner_margin(8).show(ui, |ui| transport::transport_ui(ui, scenery, reply));
    status::status_ui(ui, scenery, reply);
}

pub fn side_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    // A fixed height keeps the queue from jumping as the words change.
    let height = (ui.available_height() * 0.56).min(340.0);
    scenery.theme.card_frame().show(ui, |ui| {
        let area = egui::ScrollArea::vertical()
            .id_salt("step")
            .auto_shrink(false)
            .min_scrolled_height(10.0)
            .max_height(height - 26.0);
        area.show(ui, |ui| step::step_ui(ui, scenery, reply));
    });
    ui.add_space(2.0);
    scenery.theme.card_frame().show(ui, |ui| {
        if let Some(quiz) = scenery.quiz {
            return predict::predict_ui(ui, quiz, scenery, reply);
        }
        tabs_ui(ui, scenery, reply);
        match scenery.settings.tab {
            Tab::Queue => queue::queue_ui(ui, scenery, reply),
            Tab::Counters => counters::counters_ui(ui, scenery),
            Tab::Shape => shape::shape_ui(ui, scenery, reply),
            Tab::Notes => notes::notes_ui(ui, scenery, reply),
        }
    });
}

fn tabs_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding = [7.0, 3.0].into();
        ui.spacing_mut().item_spacing.x = 1.0;
        for (tab, name) in
            [(Tab::Queue, "Event queue"), (Tab::Counters, "Counters"), (Tab::Shape, "Shape"), (Tab::Notes, "Notes")]
        {
            let response =
                ui.selectable_label(scenery.settings.tab == tab, name).accessible_name(format!("{name} tab"));
            reply.run_if(response.clicked(), Command::Show(tab));
        }
    });
}

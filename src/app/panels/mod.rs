//! Everything round the canvas. A panel reads the [`Scenery`] and answers in a [`Reply`]; it changes nothing itself.

mod counters;
mod debug;
mod menu;
mod notes;
mod predict;
mod presenter;
mod queue;
mod shape;
mod status;
mod step;
mod strip;
mod tale;
mod transport;
mod tree;
mod uses;

use egui::Ui;
pub use presenter::{presenter_height, presenter_ui};
pub use strip::strip_ui;

use super::command::Command;
use super::debugger::Debugger;
use super::player::Player;
use super::quiz::Quiz;
use super::settings::{Drawer, Settings, Tab};
use super::theme::Theme;
use crate::editor::{Document, Editor, Stride, TextField};
use crate::picture::Focus;
use crate::playback::uses::{Readings, Uses};
use crate::playback::{Playback, Setup};

/// What the panels may read.
pub struct Scenery<'a> {
    pub document: &'a Document,
    pub editor: &'a Editor,
    pub playback: &'a Playback,
    pub player: &'a Player,
    pub settings: &'a Settings,
    pub setup: Setup,
    pub debugger: &'a Debugger,
    pub stride: Stride,
    pub uses: Uses,
    pub readings: Option<&'a Result<Readings, String>>,
    /// Of a file that is being read, or a sweep that is being computed.
    pub progress: Option<f64>,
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
    pub written: Option<(TextField, String)>,
    /// The sites of the decision that the pointer is over.
    pub operands: Vec<beachline::SiteId>,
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
        match (scenery.settings.tab, &scenery.playback.tale) {
            (Tab::Queue | Tab::Counters, Some(tale)) => tale::list_ui(ui, tale, scenery, reply),
            (Tab::Queue, None) => queue::queue_ui(ui, scenery, reply),
            (Tab::Counters, None) => counters::counters_ui(ui, scenery),
            (Tab::Shape, _) => shape::shape_ui(ui, scenery, reply),
            (Tab::Notes, _) => notes::notes_ui(ui, scenery, reply),
        }
    });
}

pub fn drawer_ui(ui: &mut Ui, drawer: Drawer, scenery: &Scenery<'_>, reply: &mut Reply) {
    scenery.theme.card_frame().show(ui, |ui| {
        ui.set_min_size(ui.available_size());
        match drawer {
            Drawer::Debug => debug::debug_ui(ui, scenery, reply),
            Drawer::Uses => uses::uses_ui(ui, scenery, reply),
        }
    });
}

fn tabs_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding = [7.0, 3.0].into();
        ui.spacing_mut().item_spacing.x = 1.0;
        let tale = scenery.playback.tale.as_ref();
        let tabs = [
            (Tab::Queue, tale.map_or("Event queue", tale::name_of_list)),
            (Tab::Counters, "Counters"),
            (Tab::Shape, "Shape"),
            (Tab::Notes, "Notes"),
        ];
        let shown =
            if tale.is_some() && scenery.settings.tab == Tab::Counters { Tab::Queue } else { scenery.settings.tab };
        for (tab, name) in tabs.into_iter().filter(|&(tab, _)| tale.is_none() || tab != Tab::Counters) {
            let response = ui.selectable_label(shown == tab, name).accessible_name(format!("{name} tab"));
            reply.run_if(response.clicked(), Command::Show(tab));
        }
    });
}

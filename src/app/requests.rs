//! What the panels, the canvas and the dialogs ask for during one frame.

use beachline::SiteId;
use egui::Response;

use super::command::Command;
use super::touch;
use crate::picture::Focus;

#[derive(Default)]
pub struct Requests {
    pub commands: Vec<Command>,
    /// What the pointer is over.
    pub focus: Option<Focus>,
    /// The sites of the decision that the pointer is over.
    pub operands: Vec<SiteId>,
    /// For the status line.
    pub notice: Option<String>,
}

impl Requests {
    pub fn run(&mut self, command: impl Into<Command>) {
        self.commands.push(command.into());
    }

    pub fn on_click(&mut self, response: &Response, command: impl Into<Command>) {
        if response.clicked() {
            self.run(command);
        }
    }

    /// Highlights `focus` everywhere while the widget is hovered, is under a finger or has the keyboard.
    pub fn focus_on(&mut self, response: &Response, focus: Focus) {
        if touch::points_at(response) || response.has_focus() {
            self.focus = Some(focus);
        }
    }

    /// For a widget that stands for a site, a wave or an event: pointing highlights that, and a click picks it.
    pub fn link_to(&mut self, response: &Response, focus: Focus) {
        self.focus_on(response, focus);
        self.on_click(response, Command::Pick(focus));
    }
}

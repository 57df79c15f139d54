//! Whether the window is presenting and with which panels, and what each command of a presentation does.

use egui::ViewportCommand;

use super::clicker;
use super::command::PresentCommand;
use crate::app::canvas::command::CanvasCommand;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::document::command::EditCommand;
use crate::app::player::command::PlayCommand;
use crate::app::settings::Drawer;
use crate::app::shell::Shell;
use crate::panels::{PanelKind, PanelSet};
use crate::playback::Playback;

#[derive(Default)]
pub struct Presentation {
    is_on: bool,
    panels: PanelSet,
    goes_by_phases: bool,
}

/// Where the window stands when a command is given.
pub struct Standing<'a> {
    pub playback: &'a Playback,
    /// Whether the playback is still that of an earlier document.
    pub is_stale: bool,
    pub is_predicting: bool,
}

impl Presentation {
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    /// Whether a command switches something that is on now.
    pub fn has_switched_on(&self, command: PresentCommand) -> bool {
        match command {
            PresentCommand::TogglePanel(kind) => self.panels.has(kind),
            PresentCommand::TogglePhases => self.goes_by_phases,
            PresentCommand::Toggle | PresentCommand::Next | PresentCommand::Previous => false,
        }
    }

    /// During a presentation, the keys of the window's tree and edge list switch the presentation's own.
    pub fn reinterpret(&self, command: Command) -> Command {
        let kind = match command {
            Command::Chrome(ChromeCommand::ToggleTree) if self.is_on => PanelKind::Tree,
            Command::Chrome(ChromeCommand::ToggleDrawer(Drawer::EdgeList)) if self.is_on => PanelKind::EdgeList,
            _ => return command,
        };
        PresentCommand::TogglePanel(kind).into()
    }

    pub fn handle(&mut self, command: PresentCommand, standing: &Standing<'_>, shell: &mut Shell) {
        match command {
            PresentCommand::Toggle => {
                self.is_on = !self.is_on;
                shell.ctx().send_viewport_cmd(ViewportCommand::Fullscreen(self.is_on));
                shell.request(EditCommand::Deselect);
                shell.request(CanvasCommand::Fit);
            }
            PresentCommand::TogglePanel(kind) => self.panels.set(kind, !self.panels.has(kind)),
            PresentCommand::TogglePhases => self.goes_by_phases = !self.goes_by_phases,
            PresentCommand::Next if self.takes_phases(standing) => {
                for command in clicker::next_by_phases(standing.playback) {
                    shell.request(command);
                }
            }
            PresentCommand::Next => shell.request(PlayCommand::Forward),
            PresentCommand::Previous if self.takes_phases(standing) => {
                shell.request(clicker::previous_by_phases(standing.playback));
            }
            PresentCommand::Previous => shell.request(PlayCommand::Back),
        }
    }

    fn takes_phases(&self, standing: &Standing<'_>) -> bool {
        self.goes_by_phases && standing.playback.sweep().is_some() && !standing.is_predicting && !standing.is_stale
    }
}

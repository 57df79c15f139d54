//! Whether the window is presenting and with which panels, and what each command of a presentation does.

use beachline::Scene;
use egui::ViewportCommand;

use super::clicker::Clicker;
use super::command::PresentCommand;
use crate::app::canvas::command::CanvasCommand;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table::with_keys;
use crate::app::document::command::EditCommand;
use crate::app::form;
use crate::app::settings::Drawer;
use crate::app::shell::Shell;
use crate::app::teaching::lessons::Lesson;
use crate::overlays::staging::{Panel, Staging};
use crate::panels::{PanelKind, PanelSet};
use crate::playback::Playback;
use crate::words::capitalised;

#[derive(Default)]
pub struct Presentation {
    is_on: bool,
    panels: PanelSet,
    /// Those that the person has switched on. They stay from scene to scene, and those that a scene asks for do not.
    chosen_panels: PanelSet,
    goes_by_phases: bool,
    /// Only the open scene can ask for this.
    stops_at_searches: bool,
}

/// Where the window stands when a command is given.
pub struct Standing<'a> {
    pub scene: &'a Scene,
    pub playback: &'a Playback,
    /// Whether the playback is still that of an earlier document.
    pub is_stale: bool,
    pub is_predicting: bool,
}

impl Presentation {
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    pub fn panels(&self) -> PanelSet {
        self.panels
    }

    /// Takes the panels of a scene that is being opened.
    pub fn open(&mut self, staging: &Staging) {
        self.panels = self.chosen_panels.with_those_of(staging);
        self.stops_at_searches = staging.panels.contains(&Panel::Search);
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
            PresentCommand::TogglePanel(kind) => self.toggle_panel(kind, standing.playback, shell),
            PresentCommand::TogglePhases => {
                self.goes_by_phases = !self.goes_by_phases;
                if !self.is_on {
                    let unit = if self.goes_by_phases { "phases" } else { "steps" };
                    let buttons = form::either(shell.ctx(), "Page Down and Page Up", "A presentation's Next and Back");
                    shell.notify(format!("{buttons} go by {unit}."));
                }
            }
            PresentCommand::Next => {
                for command in self.clicker(standing).next() {
                    shell.request(command);
                }
            }
            PresentCommand::Previous => shell.request(self.clicker(standing).previous()),
        }
    }

    fn toggle_panel(&mut self, kind: PanelKind, playback: &Playback, shell: &mut Shell) {
        if let Some(why) = kind.obstacle(playback) {
            shell.notify(format!("{}.", capitalised(why)));
            return;
        }
        let is_shown = !self.panels.has(kind);
        self.panels.set(kind, is_shown);
        self.chosen_panels.set(kind, is_shown);
        if !self.is_on {
            let verb = if is_shown { "shows" } else { "leaves out" };
            let mode = with_keys("Presentation mode ({Presentation mode})", shell.ctx());
            let mode = form::either(shell.ctx(), &*mode, "Presentation mode");
            shell.notify(format!("{mode} {verb} the {}.", kind.title(playback).to_lowercase()));
        }
    }

    fn clicker<'a>(&self, standing: &Standing<'a>) -> Clicker<'a> {
        // A stale playback may be the last lesson's, whose end would lead past this one. And leaving a quiz would lose its
        // answers.
        let may_leave = self.is_on && !standing.is_stale && !standing.is_predicting;
        Clicker {
            playback: standing.playback,
            goes_by_phases: self.goes_by_phases && !standing.is_predicting,
            stops_at_searches: self.stops_at_searches && !standing.is_predicting,
            lesson: if may_leave { Lesson::of(standing.scene) } else { None },
        }
    }
}

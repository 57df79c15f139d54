//! What the panels may read. A panel changes nothing itself: it answers in `Requests`.

use super::chrome::command::ChromeCommand;
use super::command::Command;
use super::cones::command::ConesCommand;
use super::debugger::state::Debugger;
use super::document::command::EditCommand;
use super::document::state::Editing;
use super::overlay_drawer::command::OverlayCommand;
use super::overlay_drawer::state::Overlays;
use super::platform::interface::Host;
use super::player::command::PlayCommand;
use super::player::state::Player;
use super::presentation::state::Presentation;
use super::settings::Settings;
use super::sheets::Sheet;
use super::teaching::command::TeachCommand;
use super::teaching::state::Teaching;
use super::theme::Theme;
use crate::editor::Document;
use crate::picture::Focus;
use crate::playback::Playback;

pub struct ViewState<'a> {
    pub editing: &'a Editing,
    pub player: &'a Player,
    pub overlays: &'a Overlays,
    pub debugger: &'a Debugger,
    pub teaching: &'a Teaching,
    pub presentation: &'a Presentation,
    pub settings: &'a Settings,
    /// What is chosen for the card of a phone or a tablet.
    pub sheet: Sheet,
    pub theme: &'static Theme,
    /// The one thing that is highlighted in all panels.
    pub focus: Option<Focus>,
    pub notice: Option<&'a str>,
    /// The coordinates under the pointer.
    pub pointer_text: Option<String>,
    pub activity: Activity,
    pub takes_dropped_files: bool,
    /// Whether the platform can run other programs.
    pub runs_programs: bool,
    pub host: Host,
}

/// The work in the background that the status line tells of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity {
    Idle,
    /// A file is being read, or a sweep computed. That can be cancelled.
    Computing {
        progress: f64,
    },
    Saving,
    Pasting,
    /// A large picture or an overlay is being made.
    Drawing,
}

impl<'a> ViewState<'a> {
    pub fn document(&self) -> &'a Document {
        &self.editing.document
    }

    pub fn playback(&self) -> &'a Playback {
        self.player.playback()
    }

    /// Whether the playback is of an earlier document or setup.
    pub fn is_stale(&self) -> bool {
        self.player.is_stale(self.document())
    }

    /// Whether a command switches something that is on now.
    pub fn is_on(&self, command: &Command) -> bool {
        let settings = self.settings;
        match *command {
            Command::Edit(EditCommand::UseTool(tool)) => self.editing.editor.tool() == tool,
            Command::Edit(EditCommand::ToggleGridSnap) => settings.snaps_to_grid,
            Command::Edit(EditCommand::ToggleExactSnap) => settings.snaps_to_cases,
            Command::Play(PlayCommand::Choose(algorithm)) => self.player.setup().algorithm == algorithm,
            Command::Overlay(OverlayCommand::Toggle(overlay)) => self.overlays.choice.has(overlay),
            Command::Chrome(ChromeCommand::ToggleDrawer(drawer)) => settings.drawer == Some(drawer),
            Command::Chrome(ChromeCommand::ToggleDark) => settings.is_dark,
            Command::Cones(ConesCommand::Toggle) => settings.shows_cones,
            Command::Chrome(ChromeCommand::ToggleLayer(layer)) => settings.layers.has(layer),
            Command::Chrome(ChromeCommand::ToggleTree) => settings.shows_tree,
            Command::Chrome(ChromeCommand::ShowTab(tab)) => settings.tab == tab,
            Command::Present(command) => self.presentation.has_switched_on(command),
            Command::Teach(TeachCommand::TogglePredict) => self.teaching.quiz().is_some(),
            _ => false,
        }
    }

    /// Whether a command would do anything.
    pub fn is_enabled(&self, command: &Command) -> bool {
        use EditCommand::{Copy, Cut, Delete, Duplicate, Redo, Undo};
        let playback = self.playback();
        if command.needs_sweep() {
            return playback.sweep().is_some();
        }
        match *command {
            Command::Edit(Undo) => self.document().can_undo(),
            Command::Edit(Redo) => self.document().can_redo(),
            Command::Edit(Delete | Duplicate | Cut | Copy) => !self.document().selection().is_empty(),
            Command::Play(PlayCommand::PlayOrPause) => !playback.timeline().is_empty(),
            Command::Play(PlayCommand::Forward | PlayCommand::ToEnd) => playback.cursor() < playback.end(),
            Command::Play(PlayCommand::Back | PlayCommand::ToStart) => playback.cursor() > 0.0,
            Command::Overlay(OverlayCommand::Toggle(overlay)) => {
                let applies = !overlay.needs_points || playback.sites().are_points();
                // One that no longer applies can still be switched off.
                applies || self.overlays.choice.has(overlay)
            }
            _ => true,
        }
    }
}

//! The other features, as the canvas uses them.

use super::decorations::DecorationSources;
use crate::app::debugger::state::{Debugger, visible_page};
use crate::app::document::state::Editing;
use crate::app::overlay_drawer::state::Overlays;
use crate::app::player::state::Player;
use crate::app::settings::Page;
use crate::app::shell::Shell;
use crate::app::teaching::state::Teaching;

/// A drag changes a shape, the sweep line or an end of a path at once, so that it is drawn under the pointer.
pub struct Surroundings<'a> {
    pub editing: &'a mut Editing,
    pub player: &'a mut Player,
    pub overlays: &'a mut Overlays,
    pub debugger: &'a Debugger,
    pub teaching: &'a Teaching,
    pub is_presenting: bool,
    pub shell: &'a mut Shell,
}

impl Surroundings<'_> {
    /// The debugger's page, if that is in sight.
    pub fn page(&self) -> Option<Page> {
        visible_page(&self.shell.settings, self.player.playback())
    }

    pub fn is_predicting(&self) -> bool {
        self.teaching.quiz().is_some()
    }

    /// Lends the player out beside what is drawn over its playback.
    pub fn player_and_decorations(&mut self) -> (&mut Player, DecorationSources<'_>) {
        let sources = DecorationSources {
            chosen_layers: self.shell.settings.layers,
            page: self.page(),
            overlays: self.overlays,
            debugger: self.debugger,
            teaching: self.teaching,
        };
        (self.player, sources)
    }
}

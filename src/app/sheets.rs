//! Which panel a phone or a tablet shows in the one card that its tabs share.

use beachline::Scene;

use super::settings::{Drawer, Page, Settings, Tab};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sheet {
    #[default]
    Words,
    Pseudocode,
    Tree,
    Tools,
    Tab(Tab),
    /// Whichever is open.
    Drawer,
    /// The card is folded away, and the canvas has its room.
    Closed,
}

#[derive(Default)]
pub struct Sheets {
    pub chosen: Sheet,
    /// The drawer with the debugger's page, as they were last seen.
    seen: Option<(Drawer, Page)>,
}

impl Sheets {
    /// A scene opens with its words, even if it has asked for a drawer. A blank one opens with the tools.
    pub fn open_scene(&mut self, scene: &Scene, settings: &Settings) {
        let is_blank = scene.shapes.is_empty() && scene.notes.is_empty();
        *self = Self { chosen: if is_blank { Sheet::Tools } else { Sheet::Words }, seen: open_drawer(settings) };
    }

    /// Brings a drawer to the front when any feature opens it.
    pub fn follow(&mut self, settings: &Settings) {
        let drawer = open_drawer(settings);
        if drawer.is_some() && drawer != self.seen {
            self.chosen = Sheet::Drawer;
        } else if drawer.is_none() && self.chosen == Sheet::Drawer {
            self.chosen = Sheet::Words;
        }
        self.seen = drawer;
    }
}

fn open_drawer(settings: &Settings) -> Option<(Drawer, Page)> {
    Some((settings.drawer?, settings.page))
}

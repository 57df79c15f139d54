//! Which panel a phone or a tablet shows in the one card that its tabs share.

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
    /// A scene opens with its words, even if it has asked for a drawer.
    pub fn open_scene(&mut self, settings: &Settings) {
        *self = Self { chosen: Sheet::Words, seen: open_drawer(settings) };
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

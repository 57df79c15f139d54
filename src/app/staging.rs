//! Switches on the layers and panels that the open scene asks for, and only for as long as it is open.
//!
//! They are switched in the settings themselves, so every key and menu works on them as usual. What the scene has
//! switched goes back when the next scene opens, and is never stored. What the person has switched since stays.

use super::settings::{Drawer, Settings, Tab};
use crate::overlays::staging::{Panel, Staging};
use crate::picture::Layer;

#[derive(Default)]
pub struct Stage {
    asked: Staging,
    /// The settings just before the scene's wishes were applied, and just after.
    before: Settings,
    after: Settings,
}

impl Stage {
    pub fn asked(&self) -> &Staging {
        &self.asked
    }

    /// Takes back what the last scene asked for, and applies what the next one does.
    pub fn open(&mut self, asked: Staging, shows_uses: bool, settings: &mut Settings) {
        let before = self.own_settings(settings);
        *settings = before.clone();
        settings.layers = asked.applied_to(settings.layers);
        if shows_uses {
            settings.drawer = Some(Drawer::Uses);
        } else if settings.drawer == Some(Drawer::Uses) {
            settings.drawer = None;
        }
        for &panel in &asked.panels {
            show_panel(panel, settings);
        }
        *self = Self { asked, before, after: settings.clone() };
    }

    /// `current` without what the scene has switched.
    pub fn own_settings(&self, current: &Settings) -> Settings {
        let mut own = current.clone();
        for layer in Layer::ALL {
            if self.own_value(current, |settings| settings.layers.has(layer)) != current.layers.has(layer) {
                own.layers.toggle(layer);
            }
        }
        own.tab = self.own_value(current, |settings| settings.tab);
        own.drawer = self.own_value(current, |settings| settings.drawer);
        own.shows_tree = self.own_value(current, |settings| settings.shows_tree);
        own.shows_cones = self.own_value(current, |settings| settings.shows_cones);
        own
    }

    /// One setting as it was before the scene, unless the person has changed it since.
    fn own_value<T: PartialEq>(&self, current: &Settings, read: impl Fn(&Settings) -> T) -> T {
        if read(current) == read(&self.after) { read(&self.before) } else { read(current) }
    }
}

/// Each setting that this changes needs a line in [`Stage::own_settings`].
fn show_panel(panel: Panel, settings: &mut Settings) {
    match panel {
        Panel::Queue => settings.tab = Tab::Queue,
        Panel::Tree | Panel::Search => settings.shows_tree = true,
        Panel::EdgeList => settings.drawer = Some(Drawer::EdgeList),
        Panel::Counts => settings.drawer = Some(Drawer::Counts),
        Panel::Cones => settings.shows_cones = true,
        Panel::Pseudocode => {}
    }
}

//! What is remembered from one run to the next. The names of the fields and variants here are a released format.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::debugger::compare::live::options::LiveOptions;
use crate::picture::Layers;

const KEY: &str = "settings";

const MOST_RECENT: usize = 8;

pub const THRESHOLDS: std::ops::RangeInclusive<i32> = -16..=-2;
pub const SLOWEST: f64 = 0.25;
pub const FASTEST: f64 = 1024.0;

/// Every field has a default, so that settings saved by any other release still load.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub is_dark: bool,
    pub layers: Layers,
    pub snaps_to_grid: bool,
    pub snaps_to_cases: bool,
    /// Of playing, as a multiple of the pace for a lecture.
    pub speed: f64,
    pub shows_tree: bool,
    /// In the place of the canvas. The window always opens without them.
    #[serde(skip)]
    pub shows_cones: bool,
    pub tab: Tab,
    pub drawer: Option<Drawer>,
    pub page: Page,
    /// Of near degeneracies, as a power of ten of the scene's size.
    pub threshold: i32,
    /// Of the program that the Compare page runs. Whether it runs is not remembered.
    pub live: LiveOptions,
    /// The address that links start with. May be empty.
    pub site: String,
    /// Newest first.
    pub recent_files: Vec<PathBuf>,
}

/// What the lower card of the side panel shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tab {
    Queue,
    Counters,
    Shape,
    Notes,
}

/// What the panel left of the canvas shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Drawer {
    Debug,
    /// The overlays, which the window calls the uses of the diagram.
    Uses,
    EdgeList,
    /// The plots of the sweep's work.
    Counts,
}

/// What the debugger shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Page {
    Degeneracies,
    Decisions,
    Inspector,
    Compare,
    Verify,
    Arithmetic,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            is_dark: false,
            layers: Layers::default(),
            snaps_to_grid: false,
            speed: 1.0,
            shows_tree: false,
            shows_cones: false,
            tab: Tab::Queue,
            snaps_to_cases: false,
            drawer: None,
            page: Page::Degeneracies,
            threshold: -6,
            live: LiveOptions::default(),
            site: String::new(),
            recent_files: Vec::new(),
        }
    }
}

impl Settings {
    pub fn load(storage: Option<&dyn eframe::Storage>) -> Self {
        let mut settings: Self = storage.and_then(|storage| eframe::get_value(storage, KEY)).unwrap_or_default();
        settings.set_speed(settings.speed);
        settings.threshold = settings.threshold.clamp(*THRESHOLDS.start(), *THRESHOLDS.end());
        settings
    }

    /// Whether the window has run before, in any release.
    pub fn are_stored(storage: Option<&dyn eframe::Storage>) -> bool {
        storage.is_some_and(|storage| storage.get_string(KEY).is_some())
    }

    pub fn store(&self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, KEY, self);
    }

    /// A path that is not Unicode cannot be stored, and is left out.
    pub fn remember(&mut self, path: &Path) {
        self.recent_files.retain(|known| known != path);
        if path.to_str().is_some() {
            self.recent_files.insert(0, path.to_owned());
        }
        self.recent_files.truncate(MOST_RECENT);
    }

    pub fn set_speed(&mut self, speed: f64) {
        self.speed = if speed.is_nan() { 1.0 } else { speed.clamp(SLOWEST, FASTEST) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Later releases have to read this text, and to write all of it back.
    #[test]
    fn the_settings_of_the_first_release_are_kept_whole() {
        let first = "(is_dark:true,layers:(cells:false,edges:false,vertices:false,beach_line:false,pending_events:false,\
                     labels:false,grid:false,ghost:true),snaps_to_grid:true,snaps_to_cases:true,speed:2.0,shows_tree:true,\
                     tab:Notes,drawer:Some(Uses),page:Compare,threshold:-9,recent_files:[\"a.ron\"])";
        let written = ron::to_string(&ron::from_str::<Settings>(first).unwrap()).unwrap();
        assert!(first.split([',', '(', ')']).all(|field| written.contains(field)), "{written}");
    }
}

//! What the window shows at one moment, for a job to make a link of.

use std::sync::Arc;

use beachline::Scene;

use crate::app::files::appearance::Appearance;
use crate::app::platform::job::Job;
use crate::app::platform::services::Services;
use crate::app::settings::{Drawer, Settings};
use crate::link::Link;
use crate::overlays::staging::Panel;

pub struct WindowSnapshot {
    scene: Arc<Scene>,
    appearance: Appearance,
}

impl WindowSnapshot {
    /// A saved file leaves the layers and panels to whoever opens it. A link has them as they are in `settings`.
    pub fn new(scene: Arc<Scene>, mut appearance: Appearance, settings: &Settings) -> Self {
        let staging = &mut appearance.topic.staging;
        staging.name_all_layers(settings.layers);
        staging.panels = Panel::ALL.into_iter().filter(|&panel| is_wanted(panel, &staging.panels, settings)).collect();
        Self { scene, appearance }
    }

    pub(super) fn start_packing(self, services: &Services) -> Job<Link> {
        services.start(move |_| {
            let mut scene = Scene::clone(&self.scene);
            self.appearance.write_into(&mut scene);
            Link::new(&scene, None)
        })
    }
}

/// `asked` are the panels that the scene names.
fn is_wanted(panel: Panel, asked: &[Panel], settings: &Settings) -> bool {
    match panel {
        // The window always has these two; a scene names them for presentations and exports.
        Panel::Queue | Panel::Pseudocode => asked.contains(&panel),
        Panel::Search => settings.shows_tree && asked.contains(&panel),
        // The search brings the tree with it.
        Panel::Tree => settings.shows_tree && (asked.contains(&panel) || !asked.contains(&Panel::Search)),
        Panel::EdgeList => settings.drawer == Some(Drawer::EdgeList),
        Panel::Counts => settings.drawer == Some(Drawer::Counts),
        Panel::Cones => settings.shows_cones,
    }
}

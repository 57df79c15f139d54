//! How the window shows a scene, as far as that is saved with it. None of it is in the document, so that looking around is
//! no edit.

use std::sync::Arc;

use beachline::Scene;
use beachline::scene::Bookmark;

use crate::editor::Document;
use crate::overlays::show::SceneTopic;
use crate::picture::SceneStyle;
use crate::playback::Playback;

pub struct Appearance {
    pub topic: SceneTopic,
    bookmark: Bookmark,
    /// It has the colours, which are listed only by the job that saves. `None` if the scene would open in those anyway.
    style: Option<Arc<SceneStyle>>,
}

impl Appearance {
    pub fn new(topic: SceneTopic, bookmark: Bookmark, document: &Document, playback: &Playback) -> Self {
        let style = document.has_had_other_shapes().then(|| playback.style().clone());
        Self { topic, bookmark, style }
    }

    pub fn write_into(self, scene: &mut Scene) {
        scene.show = self.topic.to_show();
        scene.bookmark = Some(self.bookmark);
        if let Some(style) = self.style {
            scene.colours = style.colours_to_save();
        }
    }
}

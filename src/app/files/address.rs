//! What a browser's address bar says of the window.

use beachline::Scene;
use beachline::scene::{Bookmark, Show};

use crate::lesson_scenes;
use crate::link::Link;

/// The short link to the nearest step, if the scene is a lesson and is shown as that is, in whatever view.
pub fn lesson_fragment(scene: &Scene, show: &Show, mut bookmark: Bookmark) -> Option<String> {
    // Other scenes may be too large to copy at each step.
    let is_like_scene = |lesson: &&Scene| lesson.title == scene.title && lesson.shapes == scene.shapes;
    let lesson = lesson_scenes::all().iter().find(is_like_scene)?;
    bookmark.view = lesson.bookmark.and_then(|usual| usual.view);
    bookmark.step = bookmark.step.round();
    let mut shown = scene.clone();
    shown.show = show.clone();
    shown.bookmark = Some(bookmark);
    Some(Link::of_lesson(&shown)?.address(None))
}

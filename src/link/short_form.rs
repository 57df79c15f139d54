//! Whether a lesson's number and a step say everything about a scene and how it is shown.

use beachline::Scene;
use beachline::scene::Show;

use super::step::Step;
use crate::lesson_scenes;
use crate::overlays::show::SceneTopic;
use crate::overlays::staging::Panel;
use crate::picture::Layers;
use crate::playback::choice::algorithm_for;

pub struct ShortForm {
    pub lesson: usize,
    /// `None` if the scene has no bookmark but the lesson's own.
    pub step: Option<Step>,
}

pub fn of(scene: &Scene) -> Option<ShortForm> {
    let (lesson, number) = lesson_scenes::all().iter().zip(1..).find(|(lesson, _)| has_same_content(lesson, scene))?;
    if effective_show(scene)? != effective_show(lesson)? {
        return None;
    }
    if scene.bookmark == lesson.bookmark {
        return Some(ShortForm { lesson: number, step: None });
    }
    let bookmark = scene.bookmark?;
    let usual = lesson.bookmark.unwrap_or_default();
    if bookmark.angle != usual.angle || bookmark.view != usual.view {
        return None;
    }
    Some(ShortForm { lesson: number, step: Some(Step::of_bookmark(bookmark)?) })
}

/// The colours do not count, since a lesson has a list of those as soon as an edit was made and undone.
fn has_same_content(lesson: &Scene, scene: &Scene) -> bool {
    lesson.title == scene.title
        && lesson.notes == scene.notes
        && lesson.shapes == scene.shapes
        && lesson.captions == scene.captions
        && lesson.skipped_names == scene.skipped_names
}

/// Its `show`, spelled so that two are equal if they look the same with the usual settings. `None` if part of it
/// cannot be had, since the link has to warn of that.
fn effective_show(scene: &Scene) -> Option<Show> {
    let mut warnings = Vec::new();
    let mut topic = SceneTopic::of(scene, &mut warnings);
    topic.algorithm = Some(algorithm_for(topic.algorithm, &scene.shapes, 0.0));
    let staging = &mut topic.staging;
    staging.name_all_layers(staging.applied_to(Layers::default()));
    staging.panels = Panel::ALL.into_iter().filter(|panel| staging.panels.contains(panel)).collect();
    warnings.is_empty().then(|| topic.to_show())
}

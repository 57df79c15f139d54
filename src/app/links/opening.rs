//! A link as a scene that is about to be shown.

use std::path::Path;

use beachline::Scene;

use crate::app::files::opening::Opening;
use crate::app::platform::interface::{PathKind, Platform};
use crate::app::platform::job::Outcome;
use crate::link;
use crate::playback::place::SeekTarget;

/// The error says why the link cannot be read.
pub fn read(text: &str) -> Outcome<Opening> {
    let destination = link::read(text).map_err(|error| error.to_string())?;
    // As in a file, notes are shown at the start.
    let usual_target = if destination.scene.notes.is_empty() { SeekTarget::Midway } else { SeekTarget::Start };
    let mut opening = Opening::new(destination.scene, usual_target);
    if let Some(step) = destination.step {
        opening.seek_target = step.into();
    }
    opening.warnings = link::brief_warnings(&[destination.warnings, opening.warnings].concat());
    Ok(opening)
}

/// A scene without shapes, whose notes are `message`.
pub fn of_message(message: String) -> Opening {
    let mut scene = Scene::default();
    scene.notes = message;
    Opening::new(scene, SeekTarget::Start)
}

/// The argument of the command line, if that is a link. A file of the same name comes first.
#[cfg_attr(target_family = "wasm", expect(dead_code, reason = "a page has no command line"))]
pub fn link_in<'a>(argument: &'a Path, platform: &dyn Platform) -> Option<&'a str> {
    argument.to_str().filter(|text| link::is_link(text) && platform.path_kind(argument) != PathKind::File)
}

//! Reads a link.

use std::collections::BTreeMap;

use beachline::Scene;

use super::error::{LinkError, quoted};
use super::step::Step;
use super::{keys, packing, received};
use crate::lesson_scenes;

/// What a link opens.
#[derive(Debug, PartialEq)]
pub struct Destination {
    pub scene: Scene,
    /// The one that the link names, or else the one that its scene's bookmark rests at.
    pub step: Option<Step>,
    /// Whatever was left out.
    pub warnings: Vec<String>,
}

/// `text` is a whole address, or a fragment with or without its `#`.
pub fn read(text: &str) -> Result<Destination, LinkError> {
    let fragment = received::fragment_of(text).ok_or(LinkError::NoFragment)?;
    // What a later version holds may mean nothing here, so its number is the better message.
    for (_, version) in pairs(&fragment).filter(|&(key, _)| key == keys::VERSION) {
        check_version(version)?;
    }
    let mut warnings = Vec::new();
    let values = known_values(&fragment, &mut warnings)?;
    if let Some(value) = values.get(keys::EMBED).filter(|value| meaning_of_switch(value).is_none()) {
        return Err(bad_value(keys::EMBED, value, "that is 1 or 0, or stands alone"));
    }
    let named_step = values.get(keys::STEP).map(|step| read_step(step)).transpose()?;

    let scene = match (values.get(keys::LESSON), values.get(keys::SCENE)) {
        (None, None) => return Err(LinkError::NoScene),
        (Some(_), Some(_)) => return Err(LinkError::TwoScenes),
        (Some(number), None) => lesson(number)?.clone(),
        (None, Some(_)) if !values.contains_key(keys::VERSION) => return Err(LinkError::NoVersion),
        (None, Some(packed)) => {
            let loaded = packing::unpack(packed)?;
            warnings.extend(loaded.warnings);
            loaded.scene
        }
    };
    let step = named_step.or_else(|| Step::of_bookmark(scene.bookmark?));
    Ok(Destination { scene, step, warnings })
}

/// Whether the window is to show only the canvas, the caption and the transport. This unpacks nothing.
#[cfg_attr(not(any(test, target_family = "wasm")), expect(dead_code, reason = "only a browser has that form"))]
pub fn asks_for_embedding(text: &str) -> bool {
    let Some(fragment) = received::fragment_of(text) else { return false };
    pairs(&fragment).any(|(key, value)| key == keys::EMBED && meaning_of_switch(value) == Some(true))
}

/// Whether it is a fragment that names nothing to open, as that of a page that was simply visited.
pub fn is_blank(text: &str) -> bool {
    received::fragment_of(text).is_some_and(|fragment| pairs(&fragment).all(|(key, _)| key == keys::EMBED))
}

/// A key that stands alone has an empty value.
fn pairs(fragment: &str) -> impl Iterator<Item = (&str, &str)> {
    let parts = fragment.split('&').filter(|part| !part.trim().is_empty());
    parts.map(|part| part.split_once('=').unwrap_or((part, ""))).map(|(key, value)| (key.trim(), value.trim()))
}

fn known_values<'a>(
    fragment: &'a str,
    warnings: &mut Vec<String>,
) -> Result<BTreeMap<&'static str, &'a str>, LinkError> {
    let mut values = BTreeMap::new();
    for (key, value) in pairs(fragment) {
        let Some(known) = keys::ALL.into_iter().find(|&known| known == key) else {
            warnings.push(format!("the link has the key {}, which is unknown and ignored", quoted(key)));
            continue;
        };
        if values.insert(known, value).is_some() {
            return Err(LinkError::RepeatedKey(known));
        }
    }
    Ok(values)
}

fn check_version(value: &str) -> Result<(), LinkError> {
    match value.parse() {
        Ok(1..=keys::LATEST_VERSION) => Ok(()),
        Ok(0) | Err(_) => Err(bad_value(keys::VERSION, value, "a version is a whole number from 1 up")),
        Ok(later) => Err(LinkError::LaterVersion(later)),
    }
}

fn lesson(value: &str) -> Result<&'static Scene, LinkError> {
    let number: usize = value.parse().map_err(|_| bad_value(keys::LESSON, value, "a lesson is named by its number"))?;
    let lessons = lesson_scenes::all();
    let scene = number.checked_sub(1).and_then(|index| lessons.get(index));
    scene.ok_or(LinkError::UnknownLesson { number, last: lessons.len() })
}

fn read_step(value: &str) -> Result<Step, LinkError> {
    value.parse().map_err(|rule| bad_value(keys::STEP, value, rule))
}

fn meaning_of_switch(value: &str) -> Option<bool> {
    match value {
        "" | "1" | "true" => Some(true),
        "0" | "false" => Some(false),
        _ => None,
    }
}

fn bad_value(key: &'static str, value: &str, rule: &'static str) -> LinkError {
    let value = if value.is_empty() { "empty".to_owned() } else { quoted(value) };
    LinkError::BadValue { key, value, rule }
}

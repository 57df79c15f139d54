//! Makes a link, and the HTML that embeds it.

use beachline::Scene;

use super::error::SceneTooLarge;
use super::site::Site;
use super::step::Step;
use super::{keys, packing, short_form};
use crate::export::escaped;

/// A round figure below which mail programs, chats and learning platforms commonly leave a link whole.
const MOST_CARRIED_CHARS: usize = 2000;

/// In pixels. The frame is narrower in a narrower page.
const FRAME_WIDTH: u32 = 800;
const FRAME_HEIGHT: u32 = 560;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    /// The fragment without its `#`.
    pairs: String,
    scene_title: String,
}

impl Link {
    /// A link that opens `scene` as its `show` and its bookmark say. `step` comes before the bookmark's.
    pub fn new(scene: &Scene, step: Option<Step>) -> Result<Self, SceneTooLarge> {
        let pairs = match short_form::of(scene) {
            Some(short) => lesson_pairs(short.lesson, step.or(short.step)),
            None => {
                let packed = packing::pack(scene).map_err(SceneTooLarge)?;
                // The scene comes last, so that a cut anywhere in the link is found.
                format!("{}={}{}&{}={packed}", keys::VERSION, keys::LATEST_VERSION, step_pair(step), keys::SCENE)
            }
        };
        Ok(Self { pairs, scene_title: scene.title.clone() })
    }

    /// `None` for a scene that would have to be packed.
    pub fn of_lesson(scene: &Scene) -> Option<Self> {
        let short = short_form::of(scene)?;
        Some(Self { pairs: lesson_pairs(short.lesson, short.step), scene_title: scene.title.clone() })
    }

    /// Without a site it is the bare fragment, which any Beachline opens when it is pasted.
    pub fn address(&self, site: Option<&Site>) -> String {
        format!("{}#{}", site.map(Site::to_string).unwrap_or_default(), self.pairs)
    }

    /// An iframe with the embedded form, on one line.
    pub fn embed_code(&self, site: &Site) -> String {
        let address = format!("{site}#{}&{}", keys::EMBED, self.pairs);
        // A lecturer may well edit the step in it, and knows `&amp;` better than its number.
        let source = escaped(&address).replace("&#38;", "&amp;");
        let words: Vec<&str> = self.scene_title.split_whitespace().collect();
        let title = if words.is_empty() { "Beachline".to_owned() } else { format!("Beachline: {}", words.join(" ")) };
        let size = format!(r#"width="{FRAME_WIDTH}" height="{FRAME_HEIGHT}" style="max-width: 100%; border: 0""#);
        format!(r#"<iframe src="{source}" title="{}" {size} loading="lazy"></iframe>"#, escaped(&title))
    }
}

fn lesson_pairs(lesson: usize, step: Option<Step>) -> String {
    format!("{}={lesson}{}", keys::LESSON, step_pair(step))
}

fn step_pair(step: Option<Step>) -> String {
    step.map(|step| format!("&{}={step}", keys::STEP)).unwrap_or_default()
}

/// `None` for an address that is short enough to be sent anywhere.
pub fn length_warning(address: &str) -> Option<String> {
    let length = address.chars().count();
    (length > MOST_CARRIED_CHARS).then(|| {
        format!(
            "the link has {length} characters, and mail and chat may cut off one of more than {MOST_CARRIED_CHARS}; \
             put it on a web page, or send the scene as a file"
        )
    })
}

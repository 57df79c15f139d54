//! Why a link cannot be read or made, and how much of a link's own text a message shows.

use super::keys::LATEST_VERSION;
use crate::words::counted;

const MOST_WARNINGS: usize = 8;
const MOST_QUOTED_CHARS: usize = 40;
/// Of what the scene's reader says, which may repeat a name of any length.
const MOST_REPORTED_CHARS: usize = 240;

/// Text from the link is already [`quoted`] or [`shortened`].
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("the address has nothing after a `#`, where a link holds its scene; Beachline downloads nothing")]
    NoFragment,
    #[error("the link has neither `lesson` nor `scene`; it may be cut off, or not be Beachline's")]
    NoScene,
    #[error("the link has both `lesson` and `scene`, and can open only one")]
    TwoScenes,
    #[error("the link has `{0}` more than once")]
    RepeatedKey(&'static str),
    #[error("the link has a `scene`, but no `v` for its version")]
    NoVersion,
    #[error(
        "the link has version {0}, but this Beachline reads only up to version {LATEST_VERSION}; use a later release"
    )]
    LaterVersion(u64),
    #[error("the link's `{key}` is {value}, but {rule}")]
    BadValue { key: &'static str, value: String, rule: &'static str },
    #[error("there is no lesson {number}: this Beachline has lessons 1 to {last}")]
    UnknownLesson { number: usize, last: usize },
    #[error("the link is cut off before the end of its scene; copy all of it, or ask for it again")]
    CutOff,
    #[error("the link is damaged: its scene has the character {0}, which Beachline never writes there")]
    ForeignCharacter(String),
    #[error("the link is damaged: characters of its scene are changed or missing; ask for it again")]
    Damaged,
    #[error("the link's scene cannot be read: {0}")]
    BadScene(String),
    #[error("the link is too large: {0}; ask for the scene as a file")]
    TooLarge(Excess),
}

/// Why there is no link to a scene.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the scene is too large for a link: {0}; save it as a file, and send that")]
pub struct SceneTooLarge(pub Excess);

/// The limit that a link is over.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Excess {
    #[error("it comes to {count} characters, and a link holds {limit}")]
    Characters { count: usize, limit: usize },
    #[error("as a file it has {bytes} bytes, and a link holds {limit}")]
    File { bytes: usize, limit: usize },
    /// Unpacking stops at the limit, so the size is not known.
    #[error("its scene unpacks to more than {limit} bytes")]
    Unpacked { limit: usize },
    #[error("its title, notes and captions have {bytes} bytes, and a link holds {limit}")]
    Words { bytes: usize, limit: usize },
}

/// A piece of a link for a message: in backticks, and cut short.
pub fn quoted(text: &str) -> String {
    format!("`{}`", visible_start(text, MOST_QUOTED_CHARS))
}

/// A message that may hold text from a link, cut short.
pub fn shortened(message: &str) -> String {
    visible_start(message, MOST_REPORTED_CHARS)
}

/// A link may give rise to any number of warnings of any length. These are few and short enough to show.
pub fn brief_warnings(warnings: &[String]) -> Vec<String> {
    let (shown, rest) = warnings.split_at(warnings.len().min(MOST_WARNINGS));
    let mut brief: Vec<String> = shown.iter().map(|warning| shortened(warning)).collect();
    if !rest.is_empty() {
        brief.push(format!("and {}", counted(rest.len(), "more warning")));
    }
    brief
}

/// Invisible characters are spelled out, since they could steer a terminal or turn a line around.
fn visible_start(text: &str, most_chars: usize) -> String {
    let mut start = String::new();
    let mut letters = text.chars();
    for letter in letters.by_ref().take(most_chars) {
        if letter.is_ascii_graphic() {
            start.push(letter);
        } else {
            start.extend(letter.escape_debug());
        }
    }
    if letters.next().is_some() {
        start.push('…');
    }
    start
}

//! Reads a scene file.
//!
//! The visitors are written by hand for two things that a derived one cannot do: warn of an unknown field, and check
//! each shape while the parser is still on its line.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use ron::error::SpannedError;
use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::bookmark::BookmarkRow;
use crate::geometry::{Shape, ShapeName};
use crate::scene::error::{ReadError, quoted, too_many_shapes};
use crate::scene::{Caption, Contents, MAX_SHAPES, Scene, VERSION};
use crate::sweep::EventKind;
use crate::timeline::Pin;

/// A syntax error shows so many characters of what follows it.
const CONTEXT_CHARS: usize = 16;

pub(super) fn read(text: &str) -> Result<Contents, ReadError> {
    // The parser wants a line end after a comment on the last line.
    let text: Cow<'_, str> = if text.ends_with('\n') { text.into() } else { format!("{text}\n").into() };
    match ron::from_str::<SceneFile>(&text) {
        Ok(file) => {
            check_version(file.version)?;
            Ok(file.contents)
        }
        Err(error) => {
            // What a later version holds may mean nothing here, so its number is the better message.
            if let Ok(VersionOnly { version }) = ron::from_str(&text) {
                check_version(version)?;
            }
            let position = error.span.end;
            Err(ReadError::Invalid { line: position.line, column: Some(position.col), cause: describe(&error, &text) })
        }
    }
}

fn check_version(version: u64) -> Result<(), ReadError> {
    if version > VERSION.into() { Err(ReadError::LaterVersion(version)) } else { Ok(()) }
}

/// The parser's complaint. One about syntax comes with the characters at which the parser stopped.
fn describe(error: &SpannedError, text: &str) -> String {
    if error.code == ron::Error::ExceededRecursionLimit {
        return "brackets nest too deep".to_owned();
    }
    let complaint = error.code.to_string();
    let following = text_after(error, text);
    if complaint.starts_with("Expected") && !following.is_empty() {
        return format!("{complaint}, before `{following}`");
    }
    complaint
}

/// The next few characters on the line of an error, with invisible ones spelled out.
fn text_after(error: &SpannedError, text: &str) -> String {
    // The parser counts lines and columns from 1.
    let position = error.span.end;
    let line = text.lines().nth(position.line.saturating_sub(1)).unwrap_or_default();
    let mut following = String::new();
    for letter in line.chars().skip(position.col.saturating_sub(1)).take(CONTEXT_CHARS) {
        if letter.is_ascii_graphic() {
            following.push(letter);
        } else {
            following.extend(letter.escape_debug());
        }
    }
    following
}

/// A scene file of any version, with all else ignored.
#[derive(Deserialize)]
#[serde(rename = "Scene")]
struct VersionOnly {
    version: u64,
}

struct SceneFile {
    version: u64,
    contents: Contents,
}

#[derive(Deserialize)]
#[serde(field_identifier, rename_all = "snake_case")]
enum SceneField {
    Version,
    Title,
    Notes,
    Show,
    Shapes,
    Captions,
    Bookmark,
    Colours,
    SkippedNames,
    Unknown(String),
}

impl<'de> Deserialize<'de> for SceneFile {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        const FIELDS: &[&str] =
            &["version", "title", "notes", "show", "shapes", "captions", "bookmark", "colours", "skipped_names"];
        deserializer.deserialize_struct("Scene", FIELDS, SceneFileVisitor)
    }
}

struct SceneFileVisitor;

impl<'de> Visitor<'de> for SceneFileVisitor {
    type Value = SceneFile;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a Scene")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<SceneFile, A::Error> {
        let mut version = None;
        let mut title = None;
        let mut notes = None;
        let mut show = None;
        let mut shapes = None;
        let mut captions: Option<Vec<CaptionRow>> = None;
        let mut bookmark: Option<BookmarkRow> = None;
        let mut colours = None;
        let mut skipped_names = None;
        let mut warnings = Vec::new();
        while let Some(field) = map.next_key()? {
            match field {
                SceneField::Version => match map.next_value()? {
                    0 => return Err(de::Error::custom("versions start at 1")),
                    number => set_once(&mut version, "version", number)?,
                },
                SceneField::Title => set_once(&mut title, "title", map.next_value()?)?,
                SceneField::Notes => set_once(&mut notes, "notes", map.next_value()?)?,
                SceneField::Show => set_once(&mut show, "show", map.next_value()?)?,
                SceneField::Shapes => set_once(&mut shapes, "shapes", map.next_value_seed(ShapeListVisitor)?)?,
                SceneField::Captions => set_once(&mut captions, "captions", map.next_value()?)?,
                SceneField::Bookmark => set_once(&mut bookmark, "bookmark", map.next_value()?)?,
                SceneField::Colours => set_once(&mut colours, "colours", parse_colours(&map.next_value::<String>()?)?)?,
                SceneField::SkippedNames => {
                    set_once(&mut skipped_names, "skipped_names", parse_names(map.next_value()?)?)?;
                }
                SceneField::Unknown(name) => {
                    map.next_value::<IgnoredAny>()?;
                    warnings.push(format!("the field `{name}` is unknown: it is ignored, and saving leaves it out"));
                }
            }
        }
        let version = version.ok_or_else(|| de::Error::missing_field("version"))?;
        // The shapes matter more than the place to open them at.
        let bookmark = bookmark.map(BookmarkRow::into_bookmark).transpose().unwrap_or_else(|cause| {
            warnings.push(format!("the bookmark is ignored: {cause}"));
            None
        });
        let scene = Scene {
            title: title.unwrap_or_default(),
            notes: notes.unwrap_or_default(),
            show: show.unwrap_or_default(),
            shapes: shapes.ok_or_else(|| de::Error::missing_field("shapes"))?,
            captions: captions.unwrap_or_default().into_iter().map(CaptionRow::into_caption).collect(),
            skipped_names: skipped_names.unwrap_or_default(),
            colours: colours.unwrap_or_default(),
            bookmark,
        };
        Ok(SceneFile { version, contents: Contents { scene, warnings } })
    }
}

fn parse_colours<E: de::Error>(digits: &str) -> Result<Vec<u8>, E> {
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(E::custom(format!("`colours` is a digit for each site, not {}", quoted(digits))));
    }
    Ok(digits.bytes().map(|digit| digit - b'0').collect())
}

fn parse_names<E: de::Error>(texts: Vec<String>) -> Result<BTreeSet<ShapeName>, E> {
    let parse = |text: &String| {
        text.parse().map_err(|cause| E::custom(format!("`skipped_names` has {}, but {cause}", quoted(text))))
    };
    texts.iter().map(parse).collect()
}

/// Refuses a field that is given twice.
fn set_once<T, E: de::Error>(field: &mut Option<T>, name: &'static str, value: T) -> Result<(), E> {
    if field.is_some() {
        return Err(E::duplicate_field(name));
    }
    *field = Some(value);
    Ok(())
}

/// Reads the list of shapes, and stops as soon as it is too long.
struct ShapeListVisitor;

impl<'de> DeserializeSeed<'de> for ShapeListVisitor {
    type Value = Vec<Shape>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Vec<Shape>, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for ShapeListVisitor {
    type Value = Vec<Shape>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list of shapes")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<Shape>, A::Error> {
        let mut shapes = Vec::new();
        while let Some(shape) = list.next_element_seed(ValidShape { index: shapes.len() })? {
            if shapes.len() == MAX_SHAPES {
                return Err(de::Error::custom(too_many_shapes()));
            }
            shapes.push(shape);
        }
        Ok(shapes)
    }
}

/// Checks a shape before the parser moves on, so that an error has that shape's line.
struct ValidShape {
    index: usize,
}

impl<'de> DeserializeSeed<'de> for ValidShape {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        let shape = Shape::deserialize(deserializer)?;
        match shape.validate() {
            Ok(()) => Ok(shape),
            Err(cause) => Err(de::Error::custom(crate::Error::Shape { index: self.index, name: shape.name(), cause })),
        }
    }
}

/// A caption as a file has it, with the fields of its pin beside its text.
#[derive(Deserialize)]
#[serde(rename = "Caption", deny_unknown_fields)]
struct CaptionRow {
    event: EventKind,
    shapes: BTreeSet<usize>,
    /// Zero, or none at all, means the first.
    #[serde(default)]
    nth: usize,
    text: String,
}

impl CaptionRow {
    fn into_caption(self) -> Caption {
        let pin = Pin { event: self.event, shapes: self.shapes.into_iter().collect(), nth: self.nth.max(1) };
        Caption::new(pin, self.text)
    }
}

//! The scene file, in Rusty Object Notation.

use std::collections::BTreeSet;
use std::fmt::{self, Write as _};

use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{Caption, Format, Loaded, MOST_SHAPES, ReadError, Scene, VERSION};
use crate::geometry::{Point, Shape};
use crate::sweep::EventKind;
use crate::timeline::Pin;

pub(super) fn read(text: &str) -> Result<Loaded, ReadError> {
    // A comment on the last line needs a line end.
    let ended = (!text.ends_with('\n')).then(|| format!("{text}\n"));
    let text = ended.as_deref().unwrap_or(text);
    match ron::from_str::<File>(text) {
        Ok(File { version, .. }) if version > VERSION.into() => Err(ReadError::LaterVersion(version)),
        Ok(file) => Ok(file.loaded),
        // What a later version holds may mean nothing here, so its number is the better message.
        Err(error) => Err(match ron::from_str::<Header>(text) {
            Ok(Header { version }) if version > VERSION.into() => ReadError::LaterVersion(version),
            _ => ReadError::Invalid {
                line: error.span.end.line,
                column: Some(error.span.end.col),
                cause: cause(&error, text),
            },
        }),
    }
}

/// The parser's complaint; for one about syntax, with the characters that it stopped at, invisible ones spelled out.
fn cause(error: &ron::error::SpannedError, text: &str) -> String {
    let line = text.lines().nth(error.span.end.line.saturating_sub(1)).unwrap_or_default();
    let spelled =
        |letter: char| if letter.is_ascii_graphic() { letter.to_string() } else { letter.escape_debug().to_string() };
    let found: String = line.chars().skip(error.span.end.col.saturating_sub(1)).take(16).map(spelled).collect();
    match error.code.to_string() {
        complaint if complaint.starts_with("Expected") && !found.is_empty() => format!("{complaint}, before `{found}`"),
        _ if error.code == ron::Error::ExceededRecursionLimit => "brackets nest too deep".to_owned(),
        complaint => complaint,
    }
}

pub(super) fn write(scene: &Scene) -> String {
    let mut text = format!("Scene(\n    version: {VERSION},\n");
    for (name, words) in [("title", &scene.title), ("notes", &scene.notes)] {
        if let (false, Ok(quoted)) = (words.is_empty(), ron::to_string(words)) {
            let _ = writeln!(text, "    {name}: {quoted},");
        }
    }
    if let fields @ [_, ..] = &scene.show.fields()[..] {
        let _ = writeln!(text, "    show: ({}),", fields.join(", "));
    }
    text += "    shapes: [\n";
    let pair = |point: Point| format!("({:?}, {:?})", point.x, point.y);
    for shape in &scene.shapes {
        let fields = match *shape {
            Shape::Point { at } => format!("at: {}", pair(at)),
            Shape::Circle { center, radius } => format!("center: {}, radius: {radius:?}", pair(center)),
            Shape::Segment { from, to } => format!("from: {}, to: {}", pair(from), pair(to)),
            Shape::Arc { center, from, to } => {
                format!("center: {}, from: {}, to: {}", pair(center), pair(from), pair(to))
            }
        };
        let _ = writeln!(text, "        {}({fields}),", shape.name());
    }
    if !scene.captions.is_empty() {
        text += "    ],\n    captions: [\n";
    }
    for Caption { pin: Pin { event, shapes, nth }, text: words } in &scene.captions {
        let (event, words) = (event.name(), ron::to_string(words).unwrap_or_default());
        let nth = if *nth == 1 { String::new() } else { format!(" nth: {nth},") };
        let _ = writeln!(text, "        Caption(event: {event}, shapes: {shapes:?},{nth} text: {words}),");
    }
    text + "    ],\n)\n"
}

#[derive(Deserialize)]
#[serde(rename = "Scene")]
struct Header {
    version: u64,
}

#[derive(Deserialize)]
#[serde(rename = "Caption", deny_unknown_fields)]
struct CaptionRow {
    event: EventKind,
    shapes: BTreeSet<usize>,
    #[serde(default)]
    nth: usize,
    text: String,
}

impl CaptionRow {
    fn into_caption(self) -> Caption {
        Caption::new(
            Pin { event: self.event, shapes: self.shapes.into_iter().collect(), nth: self.nth.max(1) },
            self.text,
        )
    }
}

struct File {
    version: u64,
    loaded: Loaded,
}

#[derive(Deserialize)]
#[serde(field_identifier, rename_all = "lowercase")]
enum Field {
    Version,
    Title,
    Notes,
    Show,
    Shapes,
    Captions,
    Unknown(String),
}

impl<'de> Deserialize<'de> for File {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct(
            "Scene",
            &["version", "title", "notes", "show", "shapes", "captions"],
            FileVisitor,
        )
    }
}

struct FileVisitor;

impl<'de> Visitor<'de> for FileVisitor {
    type Value = File;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a Scene")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<File, A::Error> {
        fn once<T, E: de::Error>(slot: &mut Option<T>, name: &'static str, value: T) -> Result<(), E> {
            slot.replace(value).map_or(Ok(()), |_| Err(E::duplicate_field(name)))
        }
        let (mut version, mut title, mut notes, mut shapes, mut warnings) = (None, None, None, None, Vec::new());
        let (mut show, mut captions) = (None, None::<Vec<CaptionRow>>);
        while let Some(field) = map.next_key()? {
            match field {
                Field::Version => match map.next_value()? {
                    0 => return Err(de::Error::custom("versions start at 1")),
                    number => once(&mut version, "version", number)?,
                },
                Field::Title => once(&mut title, "title", map.next_value()?)?,
                Field::Notes => once(&mut notes, "notes", map.next_value()?)?,
                Field::Show => once(&mut show, "show", map.next_value()?)?,
                Field::Shapes => once(&mut shapes, "shapes", map.next_value::<Shapes>()?.0)?,
                Field::Captions => once(&mut captions, "captions", map.next_value()?)?,
                Field::Unknown(name) => {
                    map.next_value::<IgnoredAny>()?;
                    warnings.push(format!("the field `{name}` is unknown: it is ignored, and saving leaves it out"));
                }
            }
        }
        let version = version.ok_or_else(|| de::Error::missing_field("version"))?;
        let shapes = shapes.ok_or_else(|| de::Error::missing_field("shapes"))?;
        let captions = captions.into_iter().flatten().map(CaptionRow::into_caption).collect();
        let scene = Scene {
            title: title.unwrap_or_default(),
            notes: notes.unwrap_or_default(),
            show: show.unwrap_or_default(),
            shapes,
            captions,
        };
        Ok(File { version, loaded: Loaded { scene, warnings, format: Format::Ron } })
    }
}

struct Shapes(Vec<Shape>);

impl<'de> Deserialize<'de> for Shapes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Shapes {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list of shapes")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Self, A::Error> {
        while let Some(shape) = list.next_element_seed(ValidShape { index: self.0.len() })? {
            if self.0.len() == MOST_SHAPES {
                return Err(de::Error::custom(ReadError::too_many()));
            }
            self.0.push(shape);
        }
        Ok(self)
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
        let refusal = |cause| de::Error::custom(crate::Error::Shape { index: self.index, name: shape.name(), cause });
        shape.validate().map(|()| shape).map_err(refusal)
    }
}

//! What the person sets for their program. It is remembered with the settings, so its names are a released format.

use std::ops::RangeInclusive;
use std::time::Duration;

use beachline::scene::Format;
use beachline::{Scene, Shape};
use serde::{Deserialize, Serialize};

pub const TIMEOUT_SECONDS: RangeInclusive<f64> = 0.1..=600.0;
const USUAL_TIMEOUT_SECONDS: f64 = 5.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LiveOptions {
    /// As it was typed.
    pub command_line: String,
    pub timeout_seconds: f64,
    pub input: InputFormat,
}

/// How the program gets the scene. It is stored as the extension of a format, or as nothing for plain points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub enum InputFormat {
    /// `x y` on each line, and no header.
    PlainPoints,
    File(Format),
}

impl Default for LiveOptions {
    fn default() -> Self {
        Self { command_line: String::new(), timeout_seconds: USUAL_TIMEOUT_SECONDS, input: InputFormat::PlainPoints }
    }
}

impl LiveOptions {
    /// Stored settings may hold any number.
    pub fn timeout(&self) -> Duration {
        let is_allowed = TIMEOUT_SECONDS.contains(&self.timeout_seconds);
        Duration::from_secs_f64(if is_allowed { self.timeout_seconds } else { USUAL_TIMEOUT_SECONDS })
    }
}

impl InputFormat {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::PlainPoints].into_iter().chain(Format::ALL.iter().copied().map(Self::File))
    }

    pub fn name(self) -> String {
        match self {
            Self::PlainPoints => "x y lines".to_owned(),
            Self::File(Format::Boost) => "Boost .txt".to_owned(),
            Self::File(Format::Cgal) => "CGAL .cin".to_owned(),
            Self::File(format) => format.extension().to_uppercase(),
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::PlainPoints => "txt",
            Self::File(format) => format.extension(),
        }
    }

    /// The error names the first shape that the format cannot hold.
    pub fn write(self, shapes: &[Shape]) -> Result<String, String> {
        match self {
            Self::PlainPoints => shapes.iter().enumerate().map(|(index, shape)| plain_line(index, shape)).collect(),
            Self::File(format) => format.write(&Scene::new(shapes)).map_err(|error| error.to_string()),
        }
    }
}

fn plain_line(index: usize, shape: &Shape) -> Result<String, String> {
    match shape {
        Shape::Point { at } => Ok(format!("{} {}\n", at.x, at.y)),
        _ => Err(format!("shape {} ({}) cannot be written as “x y”", index + 1, shape.name())),
    }
}

impl From<String> for InputFormat {
    fn from(extension: String) -> Self {
        let format = Format::ALL.iter().copied().find(|format| format.extension() == extension);
        format.map_or(Self::PlainPoints, Self::File)
    }
}

impl From<InputFormat> for String {
    fn from(input: InputFormat) -> Self {
        match input {
            InputFormat::PlainPoints => Self::new(),
            InputFormat::File(format) => format.extension().to_owned(),
        }
    }
}

//! The document that people save and open.

mod file;
mod ron_format;

use std::path::Path;

pub use file::write_atomically;

use crate::geometry::Shape;
use crate::timeline::Pin;

/// The version of the scene format that this release writes, and the latest that it reads.
pub const VERSION: u32 = 1;

/// Shapes, with words about them.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Scene {
    /// May be empty.
    pub title: String,
    /// Shown beside the scene. May be empty.
    pub notes: String,
    /// In the order of the file.
    pub shapes: Vec<Shape>,
    /// Words for single steps of the sweep.
    pub captions: Vec<Caption>,
}

/// Words that are shown at one step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Caption {
    /// Which step.
    pub pin: Pin,
    /// The words.
    pub text: String,
}

impl Caption {
    /// Pins `text` to a step.
    pub fn new(pin: Pin, text: impl Into<String>) -> Self {
        Self { pin, text: text.into() }
    }
}

/// A scene that was read, and what the reader has to say about it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loaded {
    /// The scene.
    pub scene: Scene,
    /// Whatever was guessed or left out, in plain words.
    pub warnings: Vec<String>,
}

/// Why a scene could not be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file could not be read at all.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file is over the limit, in MiB.
    #[error("the file is larger than {0} MiB")]
    TooLarge(u64),
    /// There is nothing in it.
    #[error("the file is empty")]
    Empty,
    /// A later release wrote it.
    #[error("the scene has version {0}, but this Beachline reads only up to version {VERSION}; use a later release")]
    LaterVersion(u64),
    /// Something is wrong at one place in the text.
    #[error("line {line}, column {column}: {cause}")]
    Invalid {
        /// Counted from 1.
        line: usize,
        /// Counted from 1.
        column: usize,
        /// What is wrong there.
        cause: String,
    },
}

impl Scene {
    /// A scene without a title or notes.
    pub fn new(shapes: impl Into<Vec<Shape>>) -> Self {
        Self { shapes: shapes.into(), ..Self::default() }
    }

    /// Removes the shapes whose indices `is_removed` picks. Captions follow their shapes to their new indices; one that
    /// loses a shape stays, but is pinned to no step.
    pub fn remove_shapes(&mut self, is_removed: impl Fn(usize) -> bool) {
        let kept: Vec<usize> = (0..self.shapes.len()).filter(|&index| !is_removed(index)).collect();
        self.shapes = kept.iter().map(|&index| self.shapes[index]).collect();
        for Caption { pin, .. } in &mut self.captions {
            let moved: Option<Vec<usize>> = pin.shapes.iter().map(|shape| kept.binary_search(shape).ok()).collect();
            pin.shapes = moved.unwrap_or_default();
        }
    }

    /// Reads a scene file, in UTF-8, UTF-16 or Windows-1252.
    pub fn load(path: impl AsRef<Path>) -> Result<Loaded, ReadError> {
        let (text, warning) = file::read_text(path.as_ref())?;
        let mut loaded = Self::from_ron(&text)?;
        loaded.warnings.extend(warning);
        Ok(loaded)
    }

    /// Reads the text of a scene file. All its shapes are valid.
    pub fn from_ron(text: &str) -> Result<Loaded, ReadError> {
        ron_format::read(text)
    }

    /// The text of the scene's file: one shape a line, and every number reads back to the same bits.
    pub fn to_ron(&self) -> String {
        ron_format::write(self)
    }

    /// Writes the scene's file. If that fails, whatever was at `path` is still there.
    pub fn save(&self, path: impl AsRef<Path>) -> std::io::Result<()> {
        write_atomically(path.as_ref(), |out| out.write_all(self.to_ron().as_bytes()))
    }
}

impl AsRef<[Shape]> for Scene {
    fn as_ref(&self) -> &[Shape] {
        &self.shapes
    }
}

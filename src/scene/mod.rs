//! The document that people save and open, and the other files that hold shapes.
//!
//! ```
//! use beachline::scene::{Format, Import};
//!
//! let scene = Format::Csv.read("name;y;x\nwell;2,5;1\n", Import::default())?.scene;
//! assert_eq!(Format::Json.write(&scene)?, "[\n  [1, 2.5]\n]\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bookmark;
mod codec;
mod dialect;
mod drawing;
mod error;
mod file;
mod format;
mod numeric;
mod ron_format;
mod show;

use std::collections::BTreeSet;
use std::path::Path;

pub use bookmark::Bookmark;
pub use dialect::Dialect;
pub use drawing::Import;
pub use error::ReadError;
pub(crate) use error::quoted;
pub(crate) use file::read_text;
pub use file::{WritesPaused, decode_text, read_file, remove_unfinished_files, write_atomically};
pub use format::{Format, WriteError};
pub(crate) use numeric::parse_number;
pub use show::Show;

use crate::geometry::{Shape, ShapeName};
use crate::timeline::Pin;

/// The version of the scene format that this release writes, and the latest that it reads.
pub const VERSION: u32 = 1;

/// A file with more shapes is refused.
const MAX_SHAPES: usize = 10_000_000;

/// Shapes, with words about them.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Scene {
    /// May be empty.
    pub title: String,
    /// Shown beside the scene. May be empty.
    pub notes: String,
    /// What it opens with.
    pub show: Show,
    /// In the order of the file.
    pub shapes: Vec<Shape>,
    /// Words for single steps of the sweep.
    pub captions: Vec<Caption>,
    /// The names of shapes that were deleted. Counting leaves them out, so that the other shapes keep theirs.
    pub skipped_names: BTreeSet<ShapeName>,
    /// For each site in the order of their ids, its colour as a digit. Edits decide those, so the shapes do not tell them.
    /// A list of another length means nothing.
    pub colours: Vec<u8>,
    /// Where the window stood when it was saved.
    pub bookmark: Option<Bookmark>,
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
    /// Whatever was guessed, approximated, welded or left out, in plain words.
    pub warnings: Vec<String>,
    /// What it was read as.
    pub format: Format,
}

/// What the reader of a format finds in a text: a [`Loaded`] without the format.
#[derive(Default)]
struct Contents {
    scene: Scene,
    warnings: Vec<String>,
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
            // A shape's new index is its place among those that are kept.
            let new_indices: Option<Vec<usize>> = pin.shapes.iter().map(|old| kept.binary_search(old).ok()).collect();
            pin.shapes = new_indices.unwrap_or_default();
        }
    }

    /// The same, and the shapes that stay keep their [names](Self::shape_names).
    pub fn remove_shapes_keeping_names(&mut self, is_removed: impl Fn(usize) -> bool) {
        let kept = self.shape_names().into_iter().enumerate().filter(|&(index, _)| !is_removed(index));
        self.skipped_names = ShapeName::gaps_between(kept.map(|(_, name)| name));
        self.remove_shapes(is_removed);
    }

    /// One for each shape.
    pub fn shape_names(&self) -> Vec<ShapeName> {
        ShapeName::of_shapes(&self.shapes, &self.skipped_names)
    }

    /// Reads a file of any [`Format`], in UTF-8, UTF-16 or Windows-1252. The format is told by the file's name, or
    /// failing that by its text.
    pub fn load(path: impl AsRef<Path>) -> Result<Loaded, ReadError> {
        Self::import(path, Import::default())
    }

    /// The same, with settings for how a drawing becomes shapes.
    pub fn import(path: impl AsRef<Path>, import: Import) -> Result<Loaded, ReadError> {
        let path = path.as_ref();
        Self::import_bytes(path, read_file(path)?, import)
    }

    /// The same for a file that has been read already. Of `name` only the extension counts, and no file is opened.
    pub fn import_bytes(name: &Path, bytes: Vec<u8>, import: Import) -> Result<Loaded, ReadError> {
        let (text, encoding_warning) = file::decode_with_warning(bytes);
        let format = Format::of_path(name).unwrap_or_else(|| Format::of_text(&text));
        let mut loaded = format.read(&text, import)?;
        // Numbers are the same in every encoding, so a wrong guess matters only where words are kept.
        let Scene { title, notes, .. } = &loaded.scene;
        let may_be_misspelled = loaded.format == Format::Ron || !title.is_ascii() || !notes.is_ascii();
        if may_be_misspelled && let Some(warning) = encoding_warning {
            loaded.warnings.push(warning);
        }
        Ok(loaded)
    }

    /// Reads the text of a scene file. All its shapes are valid.
    pub fn from_ron(text: &str) -> Result<Loaded, ReadError> {
        Format::Ron.read(text, Import::default())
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

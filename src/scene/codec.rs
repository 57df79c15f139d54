//! What the file of a format has to provide.

use super::dialect::layout::ShapeList;
use super::drawing::Sketch;
use super::error::ReadError;
use super::{Contents, Scene};
use crate::geometry::{Contour, Shape};

/// How one format is recognised, read and written. Each format's file has one as a constant.
pub(super) struct Codec {
    /// How its files' names end, in lower case and without the dot.
    pub extension: &'static str,
    /// Whether a text begins like this format. The text does not start with a byte-order mark or white space.
    pub recognizes: fn(&str) -> bool,
    pub reader: FormatReader,
    pub writer: FormatWriter,
    /// Where the shapes stand in a text that the reader has accepted. `None` if they are not plain lists of numbers.
    pub locate_shapes: fn(&str) -> Option<Vec<ShapeList>>,
}

/// Reads a text that is not blank, has no byte-order mark, and ends its lines with `\n` or `\r\n`.
type ReadText<T> = fn(&str) -> Result<T, ReadError>;

/// The ways of reading a format.
pub(super) enum FormatReader {
    /// The file holds the numbers of the shapes. The function has to refuse a shape that is not valid.
    Exact(ReadText<Contents>),
    /// The same, but tables are saved under this extension too. Unless the text `is_unmistakable`, it is tried as a
    /// table first.
    ExactOrTable { read: ReadText<Contents>, is_unmistakable: fn(&str) -> bool },
    /// The file holds curves, which are then fitted, welded and checked in the same way for every drawing.
    Drawing(ReadText<Sketch>),
}

/// The ways of writing a format, by what it can hold.
pub(super) enum FormatWriter {
    /// Any scene, with its words.
    Scene(fn(&Scene) -> String),
    /// Shapes one by one, and maybe not all kinds.
    Shapes(fn(&[Shape]) -> Result<String, UnsupportedShape>),
    /// Any shapes, also joined into contours.
    Contours(fn(&[Contour]) -> String),
}

/// A shape that a format cannot hold.
pub(super) struct UnsupportedShape {
    /// Its place in the list, from zero.
    pub index: usize,
    pub cause: &'static str,
}

/// The lines of a text that are not blank, without the white space around them.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// The first of those, or an empty one if there is none.
pub(super) fn first_line(text: &str) -> &str {
    filled_lines(text).next().unwrap_or_default()
}

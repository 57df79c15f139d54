//! The table of formats, and reading and writing by it.

use std::borrow::Cow;
use std::path::Path;

use super::codec::{Codec, FormatReader, FormatWriter, UnsupportedShape};
use super::dialect::layout::ShapeList;
use super::drawing::{Import, dxf, svg};
use super::error::ReadError;
use super::numeric::{boost, cgal, json, table};
use super::{Contents, Loaded, Scene, ron_format};
use crate::geometry::{Contour, Shape};

/// Makes the enum [`Format`], the list [`Format::ALL`] and the way to each format's [`Codec`] from one table, so that
/// they cannot disagree.
macro_rules! formats {
    ($($(#[$doc:meta])* $variant:ident = $discriminant:literal => $codec:path,)*) => {
        /// A kind of file that holds shapes. `docs/formats.md` describes each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$doc])* $variant = $discriminant,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            fn codec(self) -> Codec {
                match self {
                    $(Self::$variant => $codec,)*
                }
            }
        }
    };
}

// To add a format, write a file with its `Codec`, and give it a row with the next free number. The numbers are what
// `as` gives to users of the library, so they never change. The rows are in the order in which formats are listed to
// people, and in which they are asked to recognise a text.
formats! {
    /// Beachline's own scene file.
    Ron = 0 => ron_format::CODEC,
    /// A CAD drawing.
    Dxf = 6 => dxf::CODEC,
    /// A vector graphic.
    Svg = 7 => svg::CODEC,
    /// The test input of Boost.Polygon.
    Boost = 1 => boost::CODEC,
    /// The input of CGAL's segment Delaunay graph or Apollonius graph.
    Cgal = 2 => cgal::CODEC,
    /// An array of `[x, y]`.
    Json = 3 => json::CODEC,
    /// A table with commas or semicolons.
    Csv = 4 => table::CSV_CODEC,
    /// A table with tabs.
    Tsv = 5 => table::TSV_CODEC,
}

const BYTE_ORDER_MARK: char = '\u{feff}';

/// How a ZIP archive begins. The workbooks of Excel and LibreOffice are such archives.
const ZIP_SIGNATURE: &str = "PK\x03\x04";

/// A format cannot hold one of the shapes.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("shape {} ({name}) cannot be written as .{}: {cause}", index + 1, format.extension())]
#[non_exhaustive]
pub struct WriteError {
    /// The format.
    pub format: Format,
    /// The place of the shape in the list, from zero.
    pub index: usize,
    name: &'static str,
    cause: &'static str,
}

impl Format {
    /// How its files' names end, without the dot.
    pub fn extension(self) -> &'static str {
        self.codec().extension
    }

    /// By the extension, in either case.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        Self::ALL.iter().copied().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// By how the text begins. What looks like nothing else is a table.
    pub fn of_text(text: &str) -> Self {
        let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_start();
        let recognized = Self::ALL.iter().copied().find(|format| (format.codec().recognizes)(text));
        recognized.unwrap_or(Self::Csv)
    }

    /// Whether it holds numbers as they are, so that reading never rounds or welds them.
    pub fn is_exact(self) -> bool {
        match self.codec().reader {
            FormatReader::Exact(_) | FormatReader::ExactOrTable { .. } => true,
            FormatReader::Drawing(_) => false,
        }
    }

    /// Reads a text of this format. All shapes of the result are valid.
    pub fn read(self, text: &str, import: Import) -> Result<Loaded, ReadError> {
        let text = &prepared(text)?;
        let contents = match self.codec().reader {
            FormatReader::Exact(read) => read(text)?,
            FormatReader::Drawing(read) => read(text)?.finish(import)?,
            FormatReader::ExactOrTable { read, is_unmistakable } if is_unmistakable(text) => read(text)?,
            FormatReader::ExactOrTable { read, .. } => {
                let table_error = match Self::Tsv.read(text, import) {
                    Ok(table) => return Ok(table),
                    Err(error) => error,
                };
                // Unless this format accounts for all of the text, it is more likely a table with a mistake.
                match read(text) {
                    Ok(contents) if contents.warnings.is_empty() => contents,
                    _ => return Err(table_error),
                }
            }
        };
        let Contents { scene, warnings } = contents;
        Ok(Loaded { scene, warnings, format: self })
    }

    /// Where the shapes stand in a [prepared] text of this format, if they are plain lists of numbers.
    pub(super) fn locate_shapes(self, text: &str) -> Option<Vec<ShapeList>> {
        (self.codec().locate_shapes)(text)
    }

    /// The text of a file of this format. Only a scene file keeps the title, the notes and the captions.
    pub fn write(self, scene: &Scene) -> Result<String, WriteError> {
        match self.codec().writer {
            FormatWriter::Scene(write) => Ok(write(scene)),
            FormatWriter::Shapes(write) => write(&scene.shapes).map_err(|UnsupportedShape { index, cause }| {
                WriteError { format: self, index, name: scene.shapes[index].name(), cause }
            }),
            FormatWriter::Contours(write) => {
                let contours: Vec<Contour> = scene.shapes.iter().copied().map(Contour::from).collect();
                Ok(write(&contours))
            }
        }
    }

    /// The same for contours. In a drawing each is one polyline or path; the other formats get their pieces.
    pub fn write_contours(self, contours: &[Contour]) -> Result<String, WriteError> {
        match self.codec().writer {
            FormatWriter::Contours(write) => Ok(write(contours)),
            FormatWriter::Scene(_) | FormatWriter::Shapes(_) => {
                let pieces = contours.iter().flat_map(|contour| &contour.pieces);
                let shapes: Vec<Shape> = pieces.map(|piece| piece.shape).collect();
                self.write(&Scene::new(shapes))
            }
        }
    }
}

/// The text as every reader expects it. Refuses what no format can read.
pub(super) fn prepared(text: &str) -> Result<Cow<'_, str>, ReadError> {
    let text = text.trim_start_matches(BYTE_ORDER_MARK);
    if text.trim().is_empty() {
        return Err(ReadError::Empty);
    }
    if text.starts_with(ZIP_SIGNATURE) {
        return Err(ReadError::Whole("this is a workbook or another archive; save the table as CSV".to_owned()));
    }
    // Old spreadsheets on the Mac end their lines with a carriage return alone.
    if text.contains('\r') && !text.contains('\n') {
        return Ok(text.replace('\r', "\n").into());
    }
    Ok(text.into())
}

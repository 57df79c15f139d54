//! Which file is what.

use std::path::Path;

use super::drawing::{dxf_in, dxf_out, svg_in, svg_out};
use super::numeric::{boost, cgal, json, table};
use super::{Import, Loaded, ReadError, Scene, ron_format};
use crate::geometry::{Contour, Shape};

/// A kind of file that holds shapes. `docs/formats.md` describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Beachline's own scene file.
    Ron,
    /// The test input of Boost.Polygon.
    Boost,
    /// The input of CGAL's segment Delaunay graph or Apollonius graph.
    Cgal,
    /// An array of `[x, y]`.
    Json,
    /// A table with commas or semicolons.
    Csv,
    /// A table with tabs.
    Tsv,
    /// A CAD drawing.
    Dxf,
    /// A vector graphic.
    Svg,
}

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

/// The place of a shape that a writer refuses, and why.
pub(super) type Refusal = (usize, &'static str);

impl Format {
    /// Every format.
    pub const ALL: &[Self] =
        &[Self::Ron, Self::Dxf, Self::Svg, Self::Boost, Self::Cgal, Self::Json, Self::Csv, Self::Tsv];

    /// How its files' names end, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Ron => "ron",
            Self::Boost => "txt",
            Self::Cgal => "cin",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Tsv => "tsv",
            Self::Dxf => "dxf",
            Self::Svg => "svg",
        }
    }

    /// By the extension, in either case.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        Self::ALL.iter().copied().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// By how the text begins. What looks like nothing else is a table.
    pub fn of_text(text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}').trim_start();
        let opens = |starts: &[&str]| starts.iter().any(|start| text.starts_with(start));
        let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
        let (first, second) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
        let is_site = |line: &str| matches!(line.split_whitespace().collect::<Vec<_>>()[..], ["p" | "s", x, ..] if x.parse::<f64>().is_ok());
        match first {
            _ if opens(&["<"]) => Self::Svg,
            _ if opens(&["[", "{"]) => Self::Json,
            _ if opens(&["Scene(", "Scene (", "(", "//", "/*", "#!"]) => Self::Ron,
            "0" if second == "SECTION" => Self::Dxf,
            "999" if lines.take(200).any(|line| line == "SECTION") => Self::Dxf,
            _ if first.split(' ').all(|word| word.parse::<u64>().is_ok()) => Self::Boost,
            _ if is_site(first) => Self::Cgal,
            _ if first.contains('\t') => Self::Tsv,
            _ => Self::Csv,
        }
    }

    /// Whether it holds numbers as they are, so that reading never rounds or welds them.
    pub fn is_exact(self) -> bool {
        !matches!(self, Self::Dxf | Self::Svg)
    }

    /// Reads a text of this format. All shapes of the result are valid.
    pub fn read(self, text: &str, import: Import) -> Result<Loaded, ReadError> {
        let text = text.trim_start_matches('\u{feff}');
        if text.trim().is_empty() {
            return Err(ReadError::Empty);
        }
        if text.starts_with("PK\x03\x04") {
            return Err(ReadError::Whole("this is a workbook or another archive; save the table as CSV".to_owned()));
        }
        // Old spreadsheets on the Mac end their lines with a carriage return alone.
        let mended = (text.contains('\r') && !text.contains('\n')).then(|| text.replace('\r', "\n"));
        let text = mended.as_deref().unwrap_or(text);
        let mut loaded = Loaded { scene: Scene::default(), warnings: Vec::new(), format: self };
        match self {
            Self::Ron => return ron_format::read(text),
            // Any table may be called .txt. Boost's file mostly has its first count on a line of its own.
            Self::Boost if !boost::has_count(text) => {
                return Self::Tsv.read(text, import).or_else(|error| match boost::read(text, &mut loaded) {
                    Ok(()) if loaded.warnings.is_empty() => Ok(loaded),
                    _ => Err(error),
                });
            }
            Self::Boost => boost::read(text, &mut loaded)?,
            Self::Cgal => cgal::read(text, &mut loaded)?,
            Self::Json => json::read(text, &mut loaded)?,
            Self::Csv | Self::Tsv => table::read(text, &mut loaded)?,
            Self::Dxf => dxf_in::read(text)?.finish(import, &mut loaded)?,
            Self::Svg => svg_in::read(text, &mut loaded.scene)?.finish(import, &mut loaded)?,
        }
        Ok(loaded)
    }

    /// The text of a file of this format. Only a scene file keeps the title, the notes and the captions.
    pub fn write(self, scene: &Scene) -> Result<String, WriteError> {
        let shapes: &[Shape] = &scene.shapes;
        let contours = || shapes.iter().copied().map(Contour::from).collect::<Vec<_>>();
        let written = match self {
            Self::Ron => Ok(scene.to_ron()),
            Self::Boost => boost::write(shapes),
            Self::Cgal => cgal::write(shapes),
            Self::Json => json::write(shapes),
            Self::Csv => table::write(shapes, ","),
            Self::Tsv => table::write(shapes, "\t"),
            Self::Dxf => Ok(dxf_out::write(&contours())),
            Self::Svg => Ok(svg_out::write(&contours())),
        };
        written.map_err(|(index, cause)| WriteError { format: self, index, name: shapes[index].name(), cause })
    }

    /// The same for contours. In a drawing each is one polyline or path; the other formats get their pieces.
    pub fn write_contours(self, contours: &[Contour]) -> Result<String, WriteError> {
        let pieces = contours.iter().flat_map(|contour| &contour.pieces).map(|piece| piece.shape);
        match self {
            Self::Dxf => Ok(dxf_out::write(contours)),
            Self::Svg => Ok(svg_out::write(contours)),
            _ => self.write(&Scene::new(pieces.collect::<Vec<Shape>>())),
        }
    }
}

//! How the graded program gets its scenes.

use beachline::scene::{Format, Import};
use beachline::{Scene, Shape};
use clap::builder::{PossibleValue, TypedValueParser};

use crate::cli::values::one_of;

#[derive(Clone, Copy, PartialEq)]
pub enum InputFormat {
    /// A line of numbers for each shape, and no header.
    Plain,
    /// The same for points, after a line with their number.
    Counted,
    File(Format),
}

pub fn format_parser() -> impl TypedValueParser<Value = InputFormat> {
    let plain = PossibleValue::new("plain").help("`x y` on each line; with --shapes also `x y r` or `x1 y1 x2 y2`");
    let counted = PossibleValue::new("counted").help("The number of points, and then `x y` on each line");
    let mut choices = vec![(plain, InputFormat::Plain), (counted, InputFormat::Counted)];
    for &format in Format::ALL {
        let name = match format {
            Format::Boost => PossibleValue::new(format.extension()).alias("boost").help("Boost.Polygon's"),
            Format::Cgal => PossibleValue::new(format.extension()).alias("cgal").help("CGAL's"),
            _ => PossibleValue::new(format.extension()),
        };
        choices.push((name, InputFormat::File(format)));
    }
    one_of(choices)
}

impl InputFormat {
    /// Its name for `--format`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Counted => "counted",
            Self::File(format) => format.extension(),
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Plain | Self::Counted => "txt",
            Self::File(format) => format.extension(),
        }
    }

    /// `None` if it cannot hold the shapes.
    pub fn write(self, shapes: &[Shape]) -> Option<String> {
        // As in any table without a header, the width of the rows tells the one kind of shape.
        let are_all = |kind: &str| shapes.iter().all(|shape| shape.name() == kind);
        match self {
            Self::Plain => ["Point", "Circle", "Segment"].into_iter().any(are_all).then(|| lines(shapes)),
            Self::Counted => are_all("Point").then(|| format!("{}\n{}", shapes.len(), lines(shapes))),
            Self::File(format) => {
                format.write(&Scene::new(shapes)).ok().filter(|text| keeps_shapes_whole(format, text, shapes))
            }
        }
    }
}

/// SVG has a long arc as two halves. Their joint is a further site, so that would be another scene.
fn keeps_shapes_whole(format: Format, text: &str, shapes: &[Shape]) -> bool {
    format.read(text, Import::default()).is_ok_and(|loaded| loaded.scene.shapes.len() <= shapes.len())
}

fn lines(shapes: &[Shape]) -> String {
    let line = |shape: &Shape| shape.numbers().map(number_text).collect::<Vec<_>>().join(" ") + "\n";
    shapes.iter().map(line).collect()
}

/// The shortest text that reads back to the same bits. A whole number has no decimal point.
fn number_text(number: f64) -> String {
    let text = format!("{number:?}");
    text.strip_suffix(".0").unwrap_or(&text).to_owned()
}

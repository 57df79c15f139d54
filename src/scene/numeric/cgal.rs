//! CGAL's input, one site a line: `p x y` and `s x1 y1 x2 y2`, or `x y r` for an Apollonius graph.

use super::{add_shape, number_texts, parse_number_at, shape_of};
use crate::geometry::Shape;
use crate::scene::Contents;
use crate::scene::codec::{Codec, FormatReader, FormatWriter, UnsupportedShape, first_line};
use crate::scene::dialect::layout::{ShapeList, ShapeText, span_of};
use crate::scene::error::ReadError;

pub(in crate::scene) const CODEC: Codec = Codec {
    extension: "cin",
    recognizes,
    reader: FormatReader::Exact(read),
    writer: FormatWriter::Shapes(write),
    locate_shapes,
};

/// The longest line is that of a segment.
const MAX_WORDS: usize = 5;

/// Lines of `x y r` are not recognised, because they read the same as a table.
fn recognizes(text: &str) -> bool {
    let mut words = first_line(text).split_whitespace();
    let has_tag = matches!(words.next(), Some("p" | "s"));
    has_tag && words.next().is_some_and(|x| x.parse::<f64>().is_ok())
}

/// A bare `x y` is a point too, and `#` starts a comment.
fn read(text: &str) -> Result<Contents, ReadError> {
    let mut contents = Contents::default();
    for (row, line) in text.lines().zip(1..) {
        let words: Vec<&str> = before_comment(row).split_whitespace().take(MAX_WORDS + 1).collect();
        let number_words = match words[..] {
            [] => continue,
            ["p" | "P", _, _] | ["s" | "S", _, _, _, _] => &words[1..],
            [first, _, _] | [first, _] if !matches!(first, "p" | "P" | "s" | "S") => &words[..],
            _ => return Err(ReadError::at_line(line, "a site is `p x y`, `s x1 y1 x2 y2` or `x y r`")),
        };
        let numbers: Vec<f64> =
            number_words.iter().map(|word| parse_number_at(word, line)).collect::<Result<_, _>>()?;
        if let Some(shape) = shape_of(&numbers) {
            add_shape(&mut contents, shape, line)?;
        }
    }
    Ok(contents)
}

fn locate_shapes(text: &str) -> Option<Vec<ShapeList>> {
    let mut shapes = Vec::new();
    for row in text.lines() {
        let words = before_comment(row).split_whitespace().filter(|word| !matches!(*word, "p" | "P" | "s" | "S"));
        let numbers: Vec<_> = words.map(|word| span_of(word, text)).collect();
        if !numbers.is_empty() {
            shapes.push(ShapeText { span: span_of(row, text), numbers });
        }
    }
    Some(vec![ShapeList { shapes, ..ShapeList::default() }])
}

fn before_comment(row: &str) -> &str {
    row.split_once('#').map_or(row, |(content, _comment)| content)
}

/// With any circle, it is the input of an Apollonius graph, in which a point has radius 0.
fn write(shapes: &[Shape]) -> Result<String, UnsupportedShape> {
    let has_circles = shapes.iter().any(|shape| matches!(shape, Shape::Circle { .. }));
    let mut text = String::new();
    for (index, shape) in shapes.iter().enumerate() {
        let numbers = number_texts(shape).join(" ");
        text += &match shape {
            Shape::Circle { .. } => format!("{numbers}\n"),
            Shape::Point { .. } if has_circles => format!("{numbers} 0\n"),
            Shape::Point { .. } => format!("p {numbers}\n"),
            Shape::Segment { .. } if has_circles => {
                return Err(UnsupportedShape { index, cause: "one file has either segments or circles" });
            }
            Shape::Segment { .. } => format!("s {numbers}\n"),
            Shape::Arc { .. } => return Err(UnsupportedShape { index, cause: "the format has no arcs" }),
        };
    }
    Ok(text)
}

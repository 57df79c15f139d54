//! The formats that hold plain numbers. Nothing here rounds or welds.

pub(super) mod boost;
pub(super) mod cgal;
pub(super) mod json;
pub(super) mod table;

use super::error::{ReadError, quoted, too_many_shapes};
use super::{Contents, MAX_SHAPES};
use crate::geometry::{Point, Shape};

/// The minus sign of typeset text, U+2212, which numbers copied from a document may have.
const TYPESET_MINUS: char = '−';

/// A finite number, which may have a typeset minus. The error is the cause, for a message.
pub fn parse_number(word: &str) -> Result<f64, String> {
    let parsed = match word.strip_prefix(TYPESET_MINUS) {
        Some(magnitude) => magnitude.parse::<f64>().map(|magnitude| -magnitude),
        None => word.parse(),
    };
    match parsed {
        Ok(number) if number.is_finite() => Ok(number),
        Ok(_) => Err(format!("{} is not a finite number", quoted(word))),
        Err(_) if word.is_empty() => Err("a number is missing".to_owned()),
        Err(_) => Err(format!("{} is not a number", quoted(word))),
    }
}

/// The same, for a word on a known line.
pub(super) fn parse_number_at(word: &str, line: usize) -> Result<f64, ReadError> {
    parse_number(word).map_err(|cause| ReadError::at_line(line, cause))
}

/// Two numbers are a point, three a circle and four a segment.
fn shape_of(numbers: &[f64]) -> Option<Shape> {
    match *numbers {
        [x, y] => Some(Shape::Point { at: Point::new(x, y) }),
        [x, y, radius] => Some(Shape::Circle { center: Point::new(x, y), radius }),
        [x1, y1, x2, y2] => Some(Shape::Segment { from: Point::new(x1, y1), to: Point::new(x2, y2) }),
        _ => None,
    }
}

/// Appends a shape that was read on `line`, unless it is not valid or there are too many.
fn add_shape(contents: &mut Contents, shape: Shape, line: usize) -> Result<(), ReadError> {
    shape.validate().map_err(|cause| ReadError::at_line(line, cause))?;
    if contents.scene.shapes.len() == MAX_SHAPES {
        return Err(ReadError::at_line(line, too_many_shapes()));
    }
    contents.scene.shapes.push(shape);
    Ok(())
}

/// The numbers of a shape, each as the shortest text that reads back to the same bits.
fn number_texts(shape: &Shape) -> Vec<String> {
    let shortest = |number: f64| {
        let text = format!("{number:?}");
        text.strip_suffix(".0").unwrap_or(&text).to_owned()
    };
    shape.numbers().map(shortest).collect()
}

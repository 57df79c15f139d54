//! The formats that hold plain numbers. Nothing here rounds or welds.

pub mod boost;
pub mod cgal;
pub mod json;
pub mod table;

use super::error::quoted;
use super::{Loaded, MOST_SHAPES, ReadError};
use crate::geometry::{Point, Shape};

/// A finite number, which may have a typeset minus.
pub fn parse_number(word: &str) -> Result<f64, String> {
    let parsed = word.strip_prefix('−').map_or_else(|| word.parse(), |size| size.parse().map(|size: f64| -size));
    match parsed {
        Ok(number) if number.is_finite() => Ok(number),
        Ok(_) => Err(format!("{} is not a finite number", quoted(word))),
        Err(_) if word.is_empty() => Err("a number is missing".to_owned()),
        Err(_) => Err(format!("{} is not a number", quoted(word))),
    }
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

/// The numbers of a shape, each as the shortest text that reads back to the same bits.
fn words(shape: &Shape) -> Vec<String> {
    let word = |number: f64| {
        let text = format!("{number:?}");
        text.strip_suffix(".0").unwrap_or(&text).to_owned()
    };
    shape.numbers().map(word).collect()
}

impl Loaded {
    fn add(&mut self, shape: Shape, line: usize) -> Result<(), ReadError> {
        shape.validate().map_err(|cause| ReadError::at_line(line, cause))?;
        if self.scene.shapes.len() == MOST_SHAPES {
            return Err(ReadError::at_line(line, ReadError::too_many()));
        }
        self.scene.shapes.push(shape);
        Ok(())
    }
}

//! CGAL's input, one site a line: `p x y` and `s x1 y1 x2 y2`, or `x y r` for an Apollonius graph.

use super::{parse_number, shape_of, words};
use crate::geometry::Shape;
use crate::scene::format::Refusal;
use crate::scene::{Loaded, ReadError};

pub fn read(text: &str, loaded: &mut Loaded) -> Result<(), ReadError> {
    for (row, line) in text.lines().zip(1..) {
        let words: Vec<&str> = row.split('#').next().unwrap_or_default().split_whitespace().take(6).collect();
        let numbers = match words[..] {
            [] => continue,
            ["p" | "P", _, _] | ["s" | "S", _, _, _, _] => &words[1..],
            [first, _, _] | [first, _] if !["p", "P", "s", "S"].contains(&first) => &words[..],
            _ => return Err(ReadError::at_line(line, "a site is `p x y`, `s x1 y1 x2 y2` or `x y r`")),
        };
        let numbers: Result<Vec<f64>, String> = numbers.iter().copied().map(parse_number).collect();
        shape_of(&numbers.map_err(|cause| ReadError::at_line(line, cause))?)
            .map_or(Ok(()), |shape| loaded.add(shape, line))?;
    }
    Ok(())
}

/// With any circle, it is the input of an Apollonius graph, in which a point has radius 0.
pub fn write(shapes: &[Shape]) -> Result<String, Refusal> {
    let has_circles = shapes.iter().any(|shape| matches!(shape, Shape::Circle { .. }));
    let row = |(index, shape): (usize, &Shape)| {
        let (before, after) = match (shape, has_circles) {
            (Shape::Arc { .. }, _) => return Err((index, "the format has no arcs")),
            (Shape::Segment { .. }, true) => return Err((index, "one file has either segments or circles")),
            (Shape::Segment { .. }, false) => ("s ", ""),
            (Shape::Point { .. }, false) => ("p ", ""),
            (Shape::Point { .. }, true) => ("", " 0"),
            (Shape::Circle { .. }, _) => ("", ""),
        };
        Ok(format!("{before}{}{after}\n", words(shape).join(" ")))
    };
    shapes.iter().enumerate().map(row).collect()
}

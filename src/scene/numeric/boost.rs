//! Boost.Polygon's test input: a count and that many points, then a count and that many segments.

use super::{parse_number, shape_of, words};
use crate::geometry::Shape;
use crate::scene::error::quoted;
use crate::scene::format::Refusal;
use crate::scene::{Loaded, MOST_SHAPES, ReadError};

/// Whether the first line is a count of points, or says that there are none and counts the segments.
pub fn has_count(text: &str) -> bool {
    let mut rows =
        text.lines().map(|row| row.split_whitespace().take(5).collect::<Vec<_>>()).filter(|row| !row.is_empty());
    match (rows.next().as_deref(), rows.next().map(|row| row.len())) {
        (Some([count]), _) | (Some(["0", count]), Some(4)) => count.parse::<f64>().is_ok(),
        _ => false,
    }
}

pub fn read(text: &str, loaded: &mut Loaded) -> Result<(), ReadError> {
    let mut words = text.lines().zip(1..).flat_map(|(row, line)| row.split_whitespace().map(move |word| (word, line)));
    for (noun, width) in [("points", 2), ("segments", 4)] {
        let Some((word, declared_at)) = words.next() else { break };
        let count = match word.parse::<usize>() {
            Ok(count) if count <= MOST_SHAPES => count,
            _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                return Err(ReadError::at_line(
                    declared_at,
                    format!("with {} {noun}, {}", quoted(word), ReadError::too_many()),
                ));
            }
            _ => return Err(ReadError::at_line(declared_at, format!("{} is not a count of {noun}", quoted(word)))),
        };
        for done in 0..count {
            let (mut numbers, mut last) = ([0.0; 4], declared_at);
            for number in &mut numbers[..width] {
                let cut_short = || {
                    ReadError::at_line(
                        declared_at,
                        format!("{count} {noun} are declared, but the file ends after {done}"),
                    )
                };
                let (word, line) = words.next().ok_or_else(cut_short)?;
                (*number, last) = (parse_number(word).map_err(|cause| ReadError::at_line(line, cause))?, line);
            }
            shape_of(&numbers[..width]).map_or(Ok(()), |shape| loaded.add(shape, last))?;
        }
    }
    loaded
        .warnings
        .extend(words.next().map(|(_, line)| format!("skipped the text after the counted shapes, from line {line}")));
    Ok(())
}

pub fn write(shapes: &[Shape]) -> Result<String, Refusal> {
    let mut lists = [Vec::new(), Vec::new()];
    for (index, shape) in shapes.iter().enumerate() {
        let list = match shape {
            Shape::Point { .. } => 0,
            Shape::Segment { .. } => 1,
            _ => return Err((index, "the format has only points and segments")),
        };
        if shape.numbers().any(|number| f64::from(number as i32) != number) {
            return Err((index, "the format has only whole numbers of 32 bits"));
        }
        lists[list].push(words(&shape.map_numbers(|_, number| number + 0.0)).join(" ") + "\n");
    }
    Ok(lists.map(|rows| format!("{}\n{}", rows.len(), rows.concat())).concat())
}

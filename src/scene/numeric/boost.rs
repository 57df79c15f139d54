//! Boost.Polygon's test input: a count and that many points, then a count and that many segments.

use super::{add_shape, number_texts, parse_number_at, shape_of};
use crate::geometry::Shape;
use crate::scene::codec::{Codec, FormatReader, FormatWriter, UnsupportedShape, filled_lines, first_line};
use crate::scene::dialect::layout::{ShapeList, ShapeText, span_of};
use crate::scene::error::{ReadError, quoted, too_many_shapes};
use crate::scene::{Contents, MAX_SHAPES};

pub(in crate::scene) const CODEC: Codec = Codec {
    extension: "txt",
    recognizes,
    reader: FormatReader::ExactOrTable { read, is_unmistakable: starts_with_count },
    writer: FormatWriter::Shapes(write),
    locate_shapes,
};

/// One of the two lists of a file.
struct CountedList {
    /// What it holds, for messages.
    noun: &'static str,
    numbers_per_shape: usize,
}

const POINTS: CountedList = CountedList { noun: "points", numbers_per_shape: 2 };
const SEGMENTS: CountedList = CountedList { noun: "segments", numbers_per_shape: 4 };

/// What stands between white space. Line ends mean nothing in this format, and the line is only for messages.
#[derive(Clone, Copy)]
struct Token<'a> {
    text: &'a str,
    line: usize,
}

fn recognizes(text: &str) -> bool {
    first_line(text).split(' ').all(|word| word.parse::<u64>().is_ok())
}

/// Whether the first line is a count of points, or says that there are none and counts the segments.
fn starts_with_count(text: &str) -> bool {
    let mut lines = filled_lines(text).map(str::split_whitespace);
    // A third word is enough to rule out both.
    let first: Vec<&str> = lines.next().into_iter().flatten().take(3).collect();
    let segment_follows = lines.next().is_some_and(|words| words.count() == SEGMENTS.numbers_per_shape);
    match first[..] {
        [count] => count.parse::<f64>().is_ok(),
        ["0", count] => segment_follows && count.parse::<f64>().is_ok(),
        _ => false,
    }
}

/// The list of segments may be missing, count and all.
fn read(text: &str) -> Result<Contents, ReadError> {
    let mut contents = Contents::default();
    let mut tokens = tokens(text);
    for list in [POINTS, SEGMENTS] {
        if let Some(count) = tokens.next() {
            list.read(count, &mut tokens, &mut contents)?;
        }
    }
    if let Some(Token { line, .. }) = tokens.next() {
        contents.warnings.push(format!("skipped the text after the counted shapes, from line {line}"));
    }
    Ok(contents)
}

fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    text.lines().zip(1..).flat_map(|(row, line)| row.split_whitespace().map(move |text| Token { text, line }))
}

impl CountedList {
    /// Reads as many shapes as `count_token` declares.
    fn read<'a>(
        &self,
        count_token: Token<'a>,
        tokens: &mut impl Iterator<Item = Token<'a>>,
        contents: &mut Contents,
    ) -> Result<(), ReadError> {
        let count = self.parse_count(count_token)?;
        let mut numbers = Vec::new();
        for done in 0..count {
            numbers.clear();
            let mut last_line = count_token.line;
            for _ in 0..self.numbers_per_shape {
                let Some(token) = tokens.next() else {
                    let cause = format!("{count} {} are declared, but the file ends after {done}", self.noun);
                    return Err(ReadError::at_line(count_token.line, cause));
                };
                numbers.push(parse_number_at(token.text, token.line)?);
                last_line = token.line;
            }
            if let Some(shape) = shape_of(&numbers) {
                add_shape(contents, shape, last_line)?;
            }
        }
        Ok(())
    }

    fn parse_count(&self, Token { text, line }: Token<'_>) -> Result<usize, ReadError> {
        if let Ok(count @ ..=MAX_SHAPES) = text.parse() {
            return Ok(count);
        }
        let cause = if text.bytes().all(|byte| byte.is_ascii_digit()) {
            format!("with {} {}, {}", quoted(text), self.noun, too_many_shapes())
        } else {
            format!("{} is not a count of {}", quoted(text), self.noun)
        };
        Err(ReadError::at_line(line, cause))
    }
}

fn locate_shapes(text: &str) -> Option<Vec<ShapeList>> {
    let mut words = text.split_whitespace().map(|word| span_of(word, text));
    let mut lists = Vec::new();
    for CountedList { numbers_per_shape, .. } in [POINTS, SEGMENTS] {
        let Some(count) = words.next() else { break };
        let mut shapes = Vec::new();
        for _ in 0..text[count.clone()].parse::<usize>().ok()? {
            let numbers: Vec<_> = words.by_ref().take(numbers_per_shape).collect();
            shapes.push(ShapeText { span: numbers.first()?.start..numbers.last()?.end, numbers });
        }
        lists.push(ShapeList { count: Some(count), shapes, ..ShapeList::default() });
    }
    Some(lists)
}

fn write(shapes: &[Shape]) -> Result<String, UnsupportedShape> {
    let mut points = Vec::new();
    let mut segments = Vec::new();
    for (index, shape) in shapes.iter().enumerate() {
        let rows = match shape {
            Shape::Point { .. } => &mut points,
            Shape::Segment { .. } => &mut segments,
            _ => return Err(UnsupportedShape { index, cause: "the format has only points and segments" }),
        };
        if shape.numbers().any(|number| f64::from(number as i32) != number) {
            return Err(UnsupportedShape { index, cause: "the format has only whole numbers of 32 bits" });
        }
        // Adding zero turns −0, which no integer can be, into 0.
        let shape = shape.map_numbers(|_, number| number + 0.0);
        rows.push(number_texts(&shape).join(" ") + "\n");
    }
    Ok(format!("{}\n{}{}\n{}", points.len(), points.concat(), segments.len(), segments.concat()))
}

//! Finds where the shapes of a table stand in its text.

use super::read::{guess_separator, read_with};
use crate::scene::dialect::layout::{ShapeList, ShapeText, span_of};

const QUOTE: char = '"';

/// A row as it is written, with its quotes and its white space.
struct RawRow<'a> {
    /// Without the line end.
    text: &'a str,
    cells: Vec<&'a str>,
}

pub(super) fn locate_shapes(text: &str) -> Option<Vec<ShapeList>> {
    let separator = guess_separator(text);
    let mut shapes = Vec::new();
    let contents = read_with(text, separator, |row, columns| {
        let rest = &text[row.start..];
        let raw = if separator == b' ' { spaced_row(rest) } else { delimited_row(rest, separator.into()) };
        let cells = columns.iter().filter_map(|&column| raw.cells.get(column));
        let numbers = cells.map(|cell| span_of(cell.trim().trim_matches(QUOTE).trim(), text)).collect();
        shapes.push(ShapeText { span: span_of(raw.text, text), numbers });
    });
    contents.ok()?;
    Some(vec![ShapeList { count: None, shapes, is_comma_separated: separator == b',' }])
}

/// The row at the start of `rest`.
fn spaced_row(rest: &str) -> RawRow<'_> {
    let text = rest.lines().next().unwrap_or(rest);
    RawRow { text, cells: text.split_whitespace().collect() }
}

/// The row at the start of `rest`. A cell that starts with a quote may hold separators and line ends.
fn delimited_row(rest: &str, separator: char) -> RawRow<'_> {
    let mut cells = Vec::new();
    let mut cell_start = 0;
    let mut row_end = rest.len();
    let mut is_quoted = false;
    for (place, letter) in rest.char_indices() {
        match letter {
            // A doubled quote, which stands for one, closes the quotes and opens them again.
            QUOTE if rest[cell_start..].starts_with(QUOTE) => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '\r' | '\n' => {
                row_end = place;
                break;
            }
            _ if letter == separator => {
                cells.push(&rest[cell_start..place]);
                cell_start = place + 1;
            }
            _ => {}
        }
    }
    cells.push(&rest[cell_start..row_end]);
    RawRow { text: &rest[..row_end], cells }
}

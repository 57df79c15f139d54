//! Cuts a text into rows and cells.

use super::numbers::is_number;
use crate::scene::dialect::layout::span_of;
use crate::scene::error::{ReadError, quoted};

/// A row that is not blank.
pub(super) struct TableRow {
    pub line: usize,
    /// The place in the text of its first byte.
    pub start: usize,
    /// Without white space around them. Empty cells at the end are left out, and at least one cell remains.
    pub cells: Vec<String>,
}

impl TableRow {
    /// Gives `None` if all the cells are empty.
    fn new(line: usize, start: usize, mut cells: Vec<String>) -> Option<Self> {
        let last_filled = cells.iter().rposition(|cell| !cell.is_empty())?;
        cells.truncate(last_filled + 1);
        Some(Self { line, start, cells })
    }

    /// The text in a column, unless there is none.
    pub fn filled_cell(&self, column: usize) -> Option<&str> {
        self.cells.get(column).map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub fn has_number(&self) -> bool {
        self.cells.iter().any(|cell| is_number(cell))
    }

    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    /// The row as a message shows it.
    pub fn quoted(&self) -> String {
        quoted(&self.cells.join(" "))
    }

    pub fn error(&self, cause: impl ToString) -> ReadError {
        ReadError::at_line(self.line, cause)
    }
}

/// The rows that are not blank. A space as `separator` stands for any run of white space, and then quotes mean nothing.
pub(super) fn rows(text: &str, separator: u8) -> Box<dyn Iterator<Item = TableRow> + '_> {
    if separator == b' ' { Box::new(spaced_rows(text)) } else { Box::new(delimited_rows(text, separator)) }
}

fn spaced_rows(text: &str) -> impl Iterator<Item = TableRow> {
    text.lines().zip(1..).filter_map(|(row, line)| {
        let cells = row.split_whitespace().map(str::to_owned).collect();
        TableRow::new(line, span_of(row, text).start, cells)
    })
}

fn delimited_rows(text: &str, separator: u8) -> impl Iterator<Item = TableRow> {
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // The text is valid UTF-8 and rows may differ in length, which leaves the reader no way to fail.
    let records = reader.into_records().map_while(Result::ok);
    records.filter_map(|record| {
        let cells = record.iter().map(|cell| cell.trim().to_owned()).collect();
        // The position that the crate gives is before the blank lines that lead up to the record.
        let position = record.position().cloned().unwrap_or_else(csv::Position::new);
        let line_ends = leading_line_ends(&text.as_bytes()[position.byte() as usize..]);
        let blank_lines = line_ends.iter().filter(|&&byte| byte == b'\n').count();
        TableRow::new(position.line() as usize + blank_lines, position.byte() as usize + line_ends.len(), cells)
    })
}

fn leading_line_ends(bytes: &[u8]) -> &[u8] {
    let length = bytes.iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
    &bytes[..length]
}

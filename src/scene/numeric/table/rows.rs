//! Cuts a text into rows and cells.

use super::numbers::is_number;
use crate::scene::error::{ReadError, quoted};

/// A row that is not blank.
pub(super) struct TableRow {
    pub line: usize,
    /// Without white space around them. Empty cells at the end are left out, and at least one cell remains.
    pub cells: Vec<String>,
}

impl TableRow {
    /// Gives `None` if all the cells are empty.
    fn new(line: usize, mut cells: Vec<String>) -> Option<Self> {
        let last_filled = cells.iter().rposition(|cell| !cell.is_empty())?;
        cells.truncate(last_filled + 1);
        Some(Self { line, cells })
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
        TableRow::new(line, cells)
    })
}

fn delimited_rows(text: &str, separator: u8) -> impl Iterator<Item = TableRow> {
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // The text is valid UTF-8 and rows may differ in length, which leaves the reader no way to fail.
    let records = reader.into_records().map_while(Result::ok);
    records.filter_map(|record| {
        let cells = record.iter().map(|cell| cell.trim().to_owned()).collect();
        TableRow::new(line_of(&record, text), cells)
    })
}

/// The line on which a record starts. The position that the crate gives is before the blank lines that lead up to it.
fn line_of(record: &csv::StringRecord, text: &str) -> usize {
    let position = record.position().cloned().unwrap_or_else(csv::Position::new);
    let rest = &text.as_bytes()[position.byte() as usize..];
    let line_ends = rest.iter().take_while(|byte| matches!(byte, b'\r' | b'\n'));
    let blank_lines = line_ends.filter(|&&byte| byte == b'\n').count();
    position.line() as usize + blank_lines
}

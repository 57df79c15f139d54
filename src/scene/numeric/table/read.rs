//! Reads a table: guesses its separator, finds where it starts, and makes a shape of each row.
//!
//! ```text
//! Wells, 2024        a title: any rows above the table
//! name;x;y           the header, which may be missing
//! ;m;m               the body: a row of units,
//! north;1,5;2        the shapes,
//! Total;1,5;2        and rows that sum them up
//! ```

use super::columns::{Quantity, TableHeader, is_known_name, normalized_name};
use super::numbers::NumberParser;
use super::rows::{TableRow, rows};
use crate::scene::Contents;
use crate::scene::error::ReadError;
use crate::scene::numeric::{add_shape, shape_of};

/// The separator and the start of the table are told from so many rows.
const SAMPLE_ROWS: usize = 100;

/// So many rows of a title get a warning each.
const MAX_TITLE_WARNINGS: usize = 3;

/// In the order of preference.
const SEPARATORS: [u8; 5] = *b"\t;,| ";

/// A row with one of these in a cell of its own sums up the others.
const SUMMARY_WORDS: [&str; 7] = ["total", "totals", "grand total", "subtotal", "sum", "mean", "average"];

pub(super) fn read(text: &str) -> Result<Contents, ReadError> {
    read_with(text, guess_separator(text), |_, _| {})
}

/// `on_shape` is told of each row that holds a shape, and of the columns of the shape's numbers.
pub(super) fn read_with(
    text: &str,
    separator: u8,
    mut on_shape: impl FnMut(&TableRow, &[usize]),
) -> Result<Contents, ReadError> {
    let sample = sample_rows(text, separator);
    let (title_length, header) = find_start(&sample)?;
    let (title, table) = sample.split_at(title_length);

    let mut contents = Contents { warnings: title_warnings(title), ..Contents::default() };
    let mut body_start = title_length;
    if let Some(header) = &header {
        body_start += 1;
        let has_diameters = table[0].cells.iter().any(|name| normalized_name(name).starts_with("dia"));
        if has_diameters && header.column(Quantity::Radius).is_none() {
            contents.warnings.push("ignored the diameters; for circles, give a column called `r`".to_owned());
        }
    }

    let mut body = BodyReader {
        separator,
        header,
        sample: table,
        first_width: None,
        has_skipped_units: false,
        numbers: NumberParser::default(),
        contents,
    };
    for row in rows(text, separator).skip(body_start) {
        if !body.skips(&row) {
            let columns = body.shape_columns(&row)?;
            body.read_shape(&row, &columns)?;
            on_shape(&row, &columns);
        }
    }
    Ok(body.contents)
}

fn sample_rows(text: &str, separator: u8) -> Vec<TableRow> {
    rows(text, separator).take(SAMPLE_ROWS).collect()
}

/// How well a separator fits a text. The fields are compared in their order, so a header counts most.
#[derive(Default, PartialEq, PartialOrd)]
struct SeparatorScore {
    makes_header: bool,
    /// The rows with at least the two numbers of a point.
    rows_of_numbers: usize,
}

/// The separator with the best score, and among equals the preferred one.
pub(super) fn guess_separator(text: &str) -> u8 {
    let mut best = SEPARATORS[0];
    let mut best_score = SeparatorScore::default();
    for separator in SEPARATORS {
        let sample = sample_rows(text, separator);
        let score = SeparatorScore {
            // An ambiguous header counts too, so that it is refused for what it is.
            makes_header: sample.iter().any(|row| !matches!(TableHeader::parse(row), Ok(None))),
            rows_of_numbers: sample.iter().filter(|row| row.number_count() >= 2).count(),
        };
        if score > best_score {
            best = separator;
            best_score = score;
        }
    }
    best
}

/// How many rows stand above the table, and its header if it has one. Without one, it starts at the first number.
fn find_start(sample: &[TableRow]) -> Result<(usize, Option<TableHeader>), ReadError> {
    for (index, row) in sample.iter().enumerate() {
        if let Some(header) = TableHeader::parse(row)? {
            return Ok((index, Some(header)));
        }
    }
    let Some(start) = sample.iter().position(TableRow::has_number) else {
        return Err(ReadError::at_line(1, "there are no columns called x and y, and no rows of numbers"));
    };
    if let Some(above) = sample[..start].last()
        && is_unclear_header(above, &sample[start])
    {
        return Err(above.error("it is not clear what these columns are; call them x, y and r, or x1, y1, x2 and y2"));
    }
    Ok((start, None))
}

/// Whether the row above the numbers names their columns in a way that leaves them in doubt. Two unknown names are
/// taken for x and y, but in `id, a, b` or `id, x` the first column is probably no coordinate.
fn is_unclear_header(names: &TableRow, first_numbers: &TableRow) -> bool {
    let names_each_column = names.cells.len() == first_numbers.cells.len();
    names_each_column && (names.cells.len() > 2 || names.cells.iter().any(|name| is_known_name(name)))
}

fn title_warnings(title: &[TableRow]) -> Vec<String> {
    // A line such as `sep=;` only tells Excel the separator.
    let skipped = title.iter().filter(|row| !row.cells[0].starts_with("sep="));
    let warnings = skipped.map(|row| format!("skipped line {} above the table: {}", row.line, row.quoted()));
    warnings.take(MAX_TITLE_WARNINGS).collect()
}

fn is_summary(row: &TableRow) -> bool {
    let mut labels = row.cells.iter().map(|cell| cell.trim_end_matches(':'));
    labels.any(|label| SUMMARY_WORDS.iter().any(|word| label.eq_ignore_ascii_case(word)))
}

/// Reads the rows below the header.
struct BodyReader<'a> {
    separator: u8,
    header: Option<TableHeader>,
    /// The first rows of the table.
    sample: &'a [TableRow],
    /// Without a header, how many cells the first row of a shape has.
    first_width: Option<usize>,
    has_skipped_units: bool,
    numbers: NumberParser,
    contents: Contents,
}

impl BodyReader<'_> {
    /// Whether a row holds no shape. Unless it is a comment, there is a warning.
    fn skips(&mut self, row: &TableRow) -> bool {
        let is_only_words = !row.has_number();
        let is_comment = is_only_words && row.cells[0].starts_with('#');
        if is_comment {
            return true;
        }
        if is_summary(row) {
            self.warn_of_skipped(row);
            return true;
        }
        // One row of words before the first shape gives the units.
        if is_only_words && self.contents.scene.shapes.is_empty() && !self.has_skipped_units {
            self.has_skipped_units = true;
            self.warn_of_skipped(row);
            return true;
        }
        false
    }

    fn warn_of_skipped(&mut self, row: &TableRow) {
        self.contents.warnings.push(format!("skipped line {}, which holds no shape: {}", row.line, row.quoted()));
    }

    /// In the order of the shape's numbers.
    fn shape_columns(&mut self, row: &TableRow) -> Result<Vec<usize>, ReadError> {
        match &self.header {
            Some(header) => self.columns_by_name(header, row),
            None => self.columns_by_position(row),
        }
    }

    fn read_shape(&mut self, row: &TableRow, columns: &[usize]) -> Result<(), ReadError> {
        let mut numbers = Vec::new();
        for &column in columns {
            numbers.push(self.numbers.parse(&row.cells[column], row.line)?);
        }
        let Some(shape) = shape_of(&numbers) else {
            let count = numbers.len();
            return Err(row.error(format!(
                "without a header a row is x y, or x y r, or x1 y1 x2 y2, but this one has {count} columns"
            )));
        };
        add_shape(&mut self.contents, shape, row.line)
    }

    fn columns_by_name(&self, header: &TableHeader, row: &TableRow) -> Result<Vec<usize>, ReadError> {
        // Under `x,y`, the row `1,5,2,5` most likely means 1.5 and 2.5.
        let width = row.cells.len();
        if self.separator == b',' && width > header.width && row.number_count() == width {
            return Err(row.error(
                "the row has more numbers than the header has names; with decimal commas, part the columns by semicolons",
            ));
        }
        header.shape_columns(row)
    }

    /// All columns but those that are empty throughout the sample.
    fn columns_by_position(&mut self, row: &TableRow) -> Result<Vec<usize>, ReadError> {
        let width = row.cells.len();
        let first_width = *self.first_width.get_or_insert(width);
        if width != first_width {
            return Err(row.error(format!("the row has {width} columns, but the first has {first_width}")));
        }
        let mut columns = Vec::new();
        for (column, cell) in row.cells.iter().enumerate() {
            let is_spacer = cell.is_empty() && self.sample.iter().all(|other| other.filled_cell(column).is_none());
            if !is_spacer {
                columns.push(column);
            }
        }
        Ok(columns)
    }
}

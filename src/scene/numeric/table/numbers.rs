//! The numbers in cells, which may have a decimal point or a decimal comma.

use crate::scene::error::{ReadError, quoted};
use crate::scene::numeric::{TYPESET_MINUS, parse_number_at};

/// Whether a cell is meant as a number. That includes `NaN` and `inf`, which are refused once they are read.
pub(super) fn is_number(cell: &str) -> bool {
    cell.replace(',', ".").replace(TYPESET_MINUS, "-").parse::<f64>().is_ok()
}

/// Reads numbers, and refuses a file that has both decimal marks, since one of them may then group thousands.
#[derive(Default)]
pub(super) struct NumberParser {
    first_line_with_point: Option<usize>,
    first_line_with_comma: Option<usize>,
}

impl NumberParser {
    pub fn parse(&mut self, cell: &str, line: usize) -> Result<f64, ReadError> {
        if has_thousands_separator(cell) {
            let cause = format!("{} has a separator of thousands; save the numbers without one", quoted(cell));
            return Err(ReadError::at_line(line, cause));
        }
        // What is no number keeps its commas, so that the error quotes it as it stands in the file.
        let text = if is_number(cell) { &cell.replace(',', ".") } else { cell };
        let number = parse_number_at(text, line)?;

        if cell.contains('.') {
            self.first_line_with_point.get_or_insert(line);
        }
        if cell.contains(',') {
            self.first_line_with_comma.get_or_insert(line);
        }
        if let (Some(point), Some(comma)) = (self.first_line_with_point, self.first_line_with_comma) {
            let cause = format!(
                "line {point} has a decimal point and line {comma} a comma in a number, so one may be a separator of \
                 thousands"
            );
            return Err(ReadError::at_line(line, cause));
        }
        Ok(number)
    }
}

/// Such as `1.234,5` or `1,234,567`.
fn has_thousands_separator(cell: &str) -> bool {
    let looks_numeric = cell.bytes().all(|byte| b"0123456789.,+-".contains(&byte));
    looks_numeric && cell.matches(['.', ',']).count() > 1
}

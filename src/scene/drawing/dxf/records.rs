//! A DXF file as records of group codes and values.
//!
//! The `dxf` crate drops what it does not know without a word, and keeps no line numbers. So the file is cut into
//! records here, and the crate reads the entities among them.

use std::fmt::Write as _;
use std::iter::Zip;
use std::ops::RangeFrom;
use std::str::Lines;

use super::codes;
use crate::scene::error::{ReadError, quoted};
use crate::scene::numeric::parse_number_at;

/// A group: a code, and the value on the next line.
#[derive(Clone, Copy)]
struct CodePair<'a> {
    code: i32,
    value: &'a str,
    /// The line of the value.
    line: usize,
}

/// All from one group of code 0 to the next.
pub(super) struct DxfRecord<'a> {
    /// The value of that first group, such as `LINE` or `ENDSEC`.
    pub kind: &'a str,
    pub line: usize,
    /// The other groups.
    pairs: Vec<CodePair<'a>>,
}

impl<'a> DxfRecord<'a> {
    /// The first value with this code.
    pub fn value(&self, code: i32) -> Option<&'a str> {
        self.pairs.iter().find(|pair| pair.code == code).map(|pair| pair.value)
    }

    /// The same as a number, which is zero if it is absent.
    pub fn number(&self, code: i32) -> Result<f64, ReadError> {
        match self.value(code) {
            Some(value) => parse_number_at(value, self.line),
            None => Ok(0.0),
        }
    }

    /// Empty if it has none.
    pub fn name(&self) -> &'a str {
        self.value(codes::NAME).unwrap_or_default()
    }

    /// Appends it as DXF for the crate to read: only its geometry, checked and in the plainest spelling.
    pub fn write_geometry(&self, out: &mut String) -> Result<(), ReadError> {
        let _ = writeln!(out, "{}\n{}", codes::KIND, self.kind);
        for (index, &CodePair { code, value, line }) in self.pairs.iter().enumerate() {
            if code == codes::EMBEDDED_OBJECT {
                break;
            }
            if codes::is_geometric_integer(code) {
                let _ = writeln!(out, "{code}\n{}", parse_whole_number(value, line)?);
            } else if codes::is_geometric_real(code) {
                let _ = writeln!(out, "{code}\n{:e}", parse_number_at(value, line)?);
            }
            if let Some(z_code) = self.missing_z_after(index) {
                let _ = writeln!(out, "{z_code}\n0");
            }
        }
        Ok(())
    }

    /// The code of the z that should follow group `index` and does not. The crate drops a spline's points that have
    /// none.
    fn missing_z_after(&self, index: usize) -> Option<i32> {
        let z_code = match (self.kind, self.pairs[index].code) {
            ("SPLINE", codes::Y) => codes::Z,
            ("SPLINE", codes::SECOND_Y) => codes::SECOND_Z,
            _ => return None,
        };
        let has_z = self.pairs.get(index + 1).is_some_and(|next| next.code == z_code);
        if has_z { None } else { Some(z_code) }
    }
}

/// A number that fits 16 bits, however it is spelled.
fn parse_whole_number(value: &str, line: usize) -> Result<f64, ReadError> {
    let number = parse_number_at(value, line)?;
    if f64::from(number as i16) != number {
        return Err(ReadError::at_line(line, format!("{} is not a whole number up to 32767", quoted(value))));
    }
    Ok(number)
}

/// Gives the records of a text one by one.
pub(super) struct RecordReader<'a> {
    lines: Zip<Lines<'a>, RangeFrom<usize>>,
    /// The record whose groups are being collected. It is complete only when the next one starts.
    current: Option<DxfRecord<'a>>,
}

impl<'a> RecordReader<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { lines: text.lines().zip(1..), current: None }
    }

    /// Gives `None` at the record `EOF`, or at the end of the text. Groups before the first record are ignored.
    pub fn next_record(&mut self) -> Result<Option<DxfRecord<'a>>, ReadError> {
        loop {
            if self.current.as_ref().is_some_and(|record| record.kind == "EOF") {
                return Ok(None);
            }
            let Some(pair) = self.next_pair()? else { return Ok(self.current.take()) };
            if pair.code == codes::KIND {
                let started = DxfRecord { kind: pair.value, line: pair.line, pairs: Vec::new() };
                if let Some(complete) = self.current.replace(started) {
                    return Ok(Some(complete));
                }
            } else if let Some(record) = &mut self.current {
                record.pairs.push(pair);
            }
        }
    }

    fn next_pair(&mut self) -> Result<Option<CodePair<'a>>, ReadError> {
        // A value may be blank, but a code may not.
        let Some((code_text, code_line)) = self.lines.find(|(text, _)| !text.trim().is_empty()) else {
            return Ok(None);
        };
        let code = parse_code(code_text.trim(), code_line)?;
        let Some((value, line)) = self.lines.next() else {
            return Err(ReadError::at_line(code_line, "the file ends between a group code and its value"));
        };
        Ok(Some(CodePair { code, value: value.trim(), line }))
    }
}

fn parse_code(text: &str, line: usize) -> Result<i32, ReadError> {
    if text.starts_with("AutoCAD Binary") {
        return Err(ReadError::at_line(line, "this is binary DXF; save it as ASCII DXF"));
    }
    text.parse().map_err(|_| ReadError::at_line(line, format!("{} is not a DXF group code", quoted(text))))
}

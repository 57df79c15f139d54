//! A DXF file as records of group codes and values.
//!
//! The `dxf` crate drops what it does not know without a word, and keeps no line numbers. So the file is cut into records
//! here, and the crate reads the entities among them.

use crate::scene::ReadError;
use crate::scene::error::quoted;
use crate::scene::numeric::parse_number;

/// All from one group code 0 to the next.
pub(super) struct Record<'a> {
    pub kind: &'a str,
    pub line: usize,
    /// Each code and value, with the line of the value.
    pairs: Vec<(i32, &'a str, usize)>,
}

impl<'a> Record<'a> {
    pub fn get(&self, code: i32) -> Option<&'a str> {
        self.pairs.iter().find(|pair| pair.0 == code).map(|pair| pair.1)
    }

    /// Zero if it is absent.
    pub fn number(&self, code: i32) -> Result<f64, ReadError> {
        self.get(code).map_or(Ok(0.0), parse_number).map_err(|cause| ReadError::at_line(self.line, cause))
    }

    /// Appends it as DXF with only its geometry, checked and in the plainest spelling.
    pub fn write_geometry(&self, out: &mut String) -> Result<(), ReadError> {
        use std::fmt::Write as _;
        let _ = writeln!(out, "0\n{}", self.kind);
        // What follows an embedded object's marker is not the entity's own.
        for (place, &(code, value, line)) in self.pairs.iter().take_while(|pair| pair.0 != 101).enumerate() {
            let is_whole = matches!(code, 70 | 71);
            if is_whole || matches!(code, 10..=45 | 50 | 51 | 210..=230) {
                let number = parse_number(value).map_err(|cause| ReadError::at_line(line, cause))?;
                if is_whole && f64::from(number as i16) != number {
                    return Err(ReadError::at_line(
                        line,
                        format!("{} is not a whole number up to 32767", quoted(value)),
                    ));
                }
                let _ = if is_whole { writeln!(out, "{code}\n{number}") } else { writeln!(out, "{code}\n{number:e}") };
                // The crate drops the points of a spline that have no z.
                if self.kind == "SPLINE"
                    && matches!(code, 20 | 21)
                    && self.pairs.get(place + 1).is_none_or(|next| next.0 != code + 10)
                {
                    let _ = writeln!(out, "{}\n0", code + 10);
                }
            }
        }
        Ok(())
    }
}

/// The records up to the end of the file.
pub(super) fn records(text: &str) -> impl Iterator<Item = Result<Record<'_>, ReadError>> {
    let mut lines = text.lines().map(str::trim).zip(1..);
    let mut pair = move || {
        // A value may be blank, but a code may not.
        let (code, line) = lines.find(|(code, _)| !code.is_empty())?;
        Some(match (code.parse::<i32>(), lines.next()) {
            (Ok(code), Some((value, line))) => Ok((code, value, line)),
            (Ok(_), None) => Err(ReadError::at_line(line, "the file ends between a group code and its value")),
            _ if code.starts_with("AutoCAD Binary") => {
                Err(ReadError::at_line(line, "this is binary DXF; save it as ASCII DXF"))
            }
            _ => Err(ReadError::at_line(line, format!("{} is not a DXF group code", quoted(code)))),
        })
    };
    let mut open: Option<Record<'_>> = None;
    std::iter::from_fn(move || {
        while open.as_ref().is_none_or(|record| record.kind != "EOF") {
            match pair() {
                None => return open.take().map(Ok),
                Some(Err(error)) => return Some(Err(error)),
                Some(Ok((0, kind, line))) => {
                    if let Some(done) = open.replace(Record { kind, line, pairs: Vec::new() }) {
                        return Some(Ok(done));
                    }
                }
                Some(Ok(pair)) => open.iter_mut().for_each(|record| record.pairs.push(pair)),
            }
        }
        None
    })
}

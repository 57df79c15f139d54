//! Picks the beach lines out of all that a program prints.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::digits::{Digits, PrintedNumber};
use super::line_syntax::{Candidate, Likeness, LoggedHeight, is_trace_line, parse_line};
use crate::scene::{ReadError, quoted, read_text};

const BYTE_ORDER_MARK: char = '\u{feff}';
/// The most significant digits that it takes to print an `f32`.
const SINGLE_PRECISION_DIGITS: i32 = 9;
const EXAMPLE: &str =
    "a line has the height of the sweep line, a colon, and the rows of the arcs' sites, as in `y=0.793: 1 4 2`";

/// The beach lines that another program had during its sweep.
///
/// ```text
/// site   0 2: 0
/// site   1 2: 0 1
/// y=0.793: p1 p4 p5 p6 p3
/// ```
///
/// The last number before the colon is the height of the sweep line after an event. After the colon come the sites of
/// the arcs from left to right, as rows of the input, from 0 or from 1, with or without a letter. Other lines are passed
/// over. The lines of `beachline trace --beach` are read too.
#[derive(Clone, Debug, PartialEq)]
pub struct Log {
    /// Never empty.
    pub(super) lines: Vec<LogLine>,
    /// What stands before the number of a site, such as `p`.
    pub(super) letter: String,
    /// The numbers of the lines that have a colon but are no beach line.
    pub(super) passed_over: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct LogLine {
    /// In the file, from one.
    pub number: usize,
    pub text: String,
    pub height: LoggedHeight,
    /// For each arc, the number that the log has for its site.
    pub arcs: Vec<usize>,
}

/// A line that has a colon.
struct ColonLine<'a> {
    number: usize,
    text: &'a str,
    candidate: Option<Candidate<'a>>,
}

impl Log {
    /// Reads a file, in any of the encodings that a scene may have.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        let (text, _) = read_text(path.as_ref())?;
        Self::parse(&text)
    }

    /// Reads the text of a log. One without any beach line is an error.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let text = plain_text(text);
        if text.trim().is_empty() {
            return Err(ReadError::Empty);
        }
        if text.contains('\0') {
            return Err(ReadError::Whole("it is not text, since it has a zero byte".to_owned()));
        }
        let colon_lines = colon_lines(&text)?;
        let wordings = wordings_of_beach_lines(&colon_lines);
        if wordings.is_empty() {
            return Err(no_beach_line(&colon_lines));
        }

        let mut log = Self { lines: Vec::new(), letter: String::new(), passed_over: Vec::new() };
        for ColonLine { number, text, candidate } in colon_lines {
            let Some(candidate) = candidate.filter(|candidate| wordings.contains(&candidate.wording)) else {
                log.passed_over.push(number);
                continue;
            };
            if let Likeness::Damaged(word) = candidate.likeness {
                return Err(ReadError::at_line(number, format!("{} is not a site; {EXAMPLE}", quoted(word))));
            }
            if log.letter.is_empty() {
                candidate.list.letter.clone_into(&mut log.letter);
            }
            log.lines.push(LogLine {
                number,
                text: text.to_owned(),
                height: candidate.height,
                arcs: candidate.list.numbers,
            });
        }
        Ok(log)
    }

    /// Whether its heights have so few digits that the program may compute in `f32`.
    pub(super) fn may_be_single_precision(&self) -> bool {
        let has_comma = self.may_have_decimal_commas();
        let printed = || self.lines.iter().map(|line| line.height.printed(has_comma));
        printed().all(|number| number.is_some())
            && Digits::most(printed().flatten()).significant <= SINGLE_PRECISION_DIGITS
    }

    /// Whether some height could have a decimal comma, and none has a decimal point.
    pub(super) fn may_have_decimal_commas(&self) -> bool {
        let has_point = |line: &LogLine| line.text.rsplit_once(':').is_some_and(|(head, _)| head.contains('.'));
        let is_ambiguous = |line: &LogLine| line.height.printed(true) != line.height.printed(false);
        !self.lines.iter().any(has_point) && self.lines.iter().any(is_ambiguous)
    }
}

impl LoggedHeight {
    pub(super) fn printed(self, has_decimal_comma: bool) -> Option<PrintedNumber> {
        match self {
            Self::Printed { with_comma, .. } if has_decimal_comma => Some(with_comma),
            Self::Printed { with_point, .. } => Some(with_point),
            Self::Place(_) => None,
        }
    }
}

/// Without a byte-order mark and a terminal's colours, and with line feeds where lines end in a bare carriage return.
fn plain_text(text: &str) -> String {
    let text = text.trim_start_matches(BYTE_ORDER_MARK);
    let mut pieces = text.split("\x1b[");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let after_parameters = piece.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == ';');
        plain.push_str(after_parameters.strip_prefix('m').unwrap_or(piece));
    }
    if plain.contains('\n') { plain } else { plain.replace('\r', "\n") }
}

fn colon_lines(text: &str) -> Result<Vec<ColonLine<'_>>, ReadError> {
    let mut lines = Vec::new();
    for (text, number) in text.lines().map(str::trim).zip(1..).filter(|(text, _)| text.contains(':')) {
        let candidate = parse_line(text).map_err(|error| match ReadError::of_json(error) {
            // The parser has seen only this one line.
            ReadError::Invalid { column, cause, .. } => ReadError::Invalid { line: number, column, cause },
            other => other,
        })?;
        lines.push(ColonLine { number, text, candidate });
    }
    Ok(lines)
}

/// The wordings of the plain lines, or if there are none, of the doubtful ones. Any line that is worded like one of those
/// is a beach line too.
fn wordings_of_beach_lines(lines: &[ColonLine<'_>]) -> FxHashSet<String> {
    let wordings_of = |likeness: Likeness<'_>| -> FxHashSet<String> {
        let candidates = lines.iter().filter_map(|line| line.candidate.as_ref());
        candidates.filter(|line| line.likeness == likeness).map(|line| line.wording.clone()).collect()
    };
    let plain = wordings_of(Likeness::Plain);
    if plain.is_empty() { wordings_of(Likeness::Doubtful) } else { plain }
}

fn no_beach_line(lines: &[ColonLine<'_>]) -> ReadError {
    ReadError::Whole(match lines.first() {
        None => format!("no line has a colon; {EXAMPLE}"),
        Some(first) if is_trace_line(first.text) => "this trace has no beach lines; write it with --beach".to_owned(),
        Some(first) => format!("no line is a beach line, not even {}; {EXAMPLE}", quoted(first.text)),
    })
}

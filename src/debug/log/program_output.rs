//! Separates a program's diagram from its log, where it prints both to one stream.

use super::Log;
use super::line_syntax::{Likeness, is_trace_line, parse_line};
use crate::debug::Claim;
use crate::scene::ReadError;

/// What a program has printed, in its two parts.
///
/// ```
/// use beachline::debug::ProgramOutput;
///
/// let output = ProgramOutput::split("y=2: 0 1\n0.5 1.5\ny=1: 0 2 1\n");
/// assert_eq!(output.diagram, "\n0.5 1.5\n\n");
/// assert!(output.log.is_some());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ProgramOutput {
    /// The text for [`Claim::parse`]. The lines of a log are left empty, so that the others keep their numbers.
    pub diagram: String,
    /// `None` if there is no log, or one with a damaged line. [`Log::parse`] says which.
    pub log: Option<Log>,
}

impl ProgramOutput {
    /// A text that is a diagram as it stands, or has no beach line, is left as it is.
    pub fn split(stdout: &str) -> Self {
        let unchanged = || Self { diagram: stdout.to_owned(), log: None };
        if !stdout.contains(':') || Claim::parse(stdout).is_ok() {
            return unchanged();
        }
        match Log::parse(stdout) {
            Err(ReadError::Empty | ReadError::Whole(_)) => unchanged(),
            // One line of JSON that is cut short may end like a beach line.
            Ok(log) if log.lines.len() == 1 && opens_an_object(stdout) && !is_trace_line(stdout) => unchanged(),
            log => Self { diagram: without_log(stdout), log: log.ok() },
        }
    }
}

/// Any line with a colon counts as a part of the log, unless the diagram is JSON that has colons of its own.
fn without_log(stdout: &str) -> String {
    let rest = blanked(stdout, is_beach_line);
    if opens_an_object(&rest) { rest } else { blanked(&rest, |line| line.contains(':')) }
}

fn is_beach_line(line: &str) -> bool {
    matches!(parse_line(line.trim()), Ok(Some(candidate)) if candidate.likeness != Likeness::Partial)
}

fn opens_an_object(text: &str) -> bool {
    text.trim_start().starts_with('{')
}

fn blanked(text: &str, is_unwanted: impl Fn(&str) -> bool) -> String {
    text.lines().flat_map(|line| [if is_unwanted(line) { "" } else { line }, "\n"]).collect()
}

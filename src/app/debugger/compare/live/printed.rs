//! Finds the diagram and the log in what a program has printed. It may print either or both.

use beachline::debug::{Claim, Log};
use beachline::scene::ReadError;

use crate::app::debugger::compare::judged_log::find_log;

pub struct Printed {
    /// `None` if there is only a log, or the program did not get to its end.
    pub diagram: Option<Result<Claim, ReadError>>,
    pub log: Option<Result<Log, ReadError>>,
}

impl Printed {
    /// The diagram is on stdout. The log is among its lines, or else on stderr.
    pub fn by_finished_program(stdout: &str, stderr: &str) -> Self {
        let diagram = Claim::parse(stdout);
        if diagram.is_err()
            && let Some(log) = find_log(stdout)
        {
            return Self { diagram: diagram_beside_log(stdout).map(Ok), log: Some(log) };
        }
        Self { diagram: Some(diagram), log: find_log(stderr) }
    }

    /// Half a diagram says nothing, but the log up to a crash may well show its cause.
    pub fn by_broken_off_program(stdout: &str, stderr: &str) -> Self {
        let log = find_log(whole_lines(stdout)).or_else(|| find_log(whole_lines(stderr)));
        Self { diagram: None, log }
    }
}

/// The lines without a colon, if they are a diagram. A log may have any other words between its lines.
fn diagram_beside_log(stdout: &str) -> Option<Claim> {
    // The log's lines are left empty, so that the others keep their numbers.
    let lines: Vec<&str> = stdout.lines().map(|line| if line.contains(':') { "" } else { line }).collect();
    let rest = lines.join("\n");
    if rest.trim().is_empty() { None } else { Claim::parse(&rest).ok() }
}

/// Without a last line that was cut short.
fn whole_lines(text: &str) -> &str {
    text.rsplit_once('\n').map_or("", |(whole, _)| whole)
}

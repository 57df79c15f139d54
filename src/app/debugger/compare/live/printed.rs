//! Finds the diagram and the log in what a program has printed. It may print either or both.

use beachline::debug::{Claim, KnownBug, Log};
use beachline::scene::ReadError;

use crate::app::debugger::compare::judged_log::{JudgedLog, LogJudge, find_log};
use crate::app::platform::job::Outcome;

pub struct Printed {
    /// `None` if there is only a log, or the program did not get to its end.
    pub diagram: Option<Result<Claim, ReadError>>,
    /// The error says why it cannot be read or judged.
    pub log: Option<Outcome<JudgedLog>>,
}

impl Printed {
    /// The diagram is on stdout. The log is among its lines, or else on stderr.
    pub fn by_finished_program(stdout: &str, stderr: &str, judge: &LogJudge) -> Self {
        let diagram = Claim::parse(stdout);
        if diagram.is_err()
            && let Some(log) = find_log(stdout)
        {
            return Self { diagram: diagram_beside_log(stdout).map(Ok), log: Some(judged(log, judge)) };
        }
        let log = find_log(stderr).map(|log| match judged(log, judge) {
            Ok(log) if is_coincidence(&log) => Err("no line on stderr is a beach line of this scene".to_owned()),
            outcome => outcome,
        });
        Self { diagram: Some(diagram), log }
    }

    /// Half a diagram says nothing, but the log up to a crash may well show its cause.
    pub fn by_broken_off_program(stdout: &str, stderr: &str, judge: &LogJudge) -> Self {
        let log_in = |text: &str| judged(find_log(whole_lines(text))?, judge).ok().filter(|log| !is_coincidence(log));
        let mut log = log_in(stdout).or_else(|| log_in(stderr));
        // It was not the program's loop that ended too soon.
        if let Some(difference) = log.as_mut().and_then(|log| log.comparison.difference.as_mut()) {
            difference.bug.take_if(|bug| *bug == KnownBug::LeftoverEvents);
        }
        Self { diagram: None, log: log.map(Ok) }
    }
}

fn judged(log: Result<Log, ReadError>, judge: &LogJudge) -> Outcome<JudgedLog> {
    let log = log.map_err(|error| error.to_string())?;
    judge.judge(&log).map_err(|error| error.to_string())
}

/// Whether nothing in a log has to do with the scene. Other messages have numbers around a colon too, such as
/// `at main (sweep.js:12:5)` in a stack trace.
fn is_coincidence(log: &JudgedLog) -> bool {
    let Some(difference) = &log.comparison.difference else { return false };
    log.comparison.right_count == 0 && difference.bug.is_none() && difference.hint.is_none()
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

//! Finds the diagram and the log in what a program has printed. It may print either or both.

use beachline::debug::{Claim, KnownBug, Log, ProgramOutput};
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
        let output = ProgramOutput::split(stdout);
        let diagram = Claim::parse(&output.diagram);
        // A log that was taken out but not read is damaged, and reading it again tells where.
        let damaged_log = || if output.diagram == stdout { None } else { find_log(stdout) };
        if let Some(log) = output.log.map(Ok).or_else(damaged_log) {
            // A log may have any other words between its lines, so the rest need not be a diagram.
            let has_diagram = diagram.is_ok() && !output.diagram.trim().is_empty();
            return Self { diagram: has_diagram.then_some(diagram), log: Some(judged(log, judge)) };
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

/// Without a last line that was cut short.
fn whole_lines(text: &str) -> &str {
    text.rsplit_once('\n').map_or("", |(whole, _)| whole)
}

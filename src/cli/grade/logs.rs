//! Judges the log of beach lines that the graded program may print besides its diagram.
//!
//! A log only helps to explain a wrong diagram. It never makes a scene fail.

use std::sync::Arc;

use beachline::arrangement::LEVEL;
use beachline::debug::{Log, LogComparison, LogDifference, LogError};
use beachline::{Arrangement, Shape};

use super::trial::Trial;

/// Of those that fit a log equally well, the first is taken.
const SWEEP_ANGLES: [f64; 4] = [0.0, 180.0, 90.0, 270.0];

#[derive(Clone, Copy)]
enum Stream {
    Output,
    Error,
}

/// Where a program prints its log, and which way it sweeps.
#[derive(Clone, Copy)]
pub struct LogHabit {
    stream: Stream,
    degrees: f64,
}

/// The log of one run.
#[derive(Clone)]
pub struct JudgedLog {
    /// All that was printed to its stream.
    pub text: String,
    /// The sweep angle at which it was read.
    pub degrees: f64,
    /// `None` if it is right.
    pub difference: Option<LogDifference>,
    has_finished: bool,
}

impl LogHabit {
    /// The one by which most of the log for an ordinary scene is right. `None` if the program prints no log.
    pub fn of(sample: &Trial) -> anyhow::Result<Option<Self>> {
        let mut best = None;
        let mut most_right = None;
        for stream in [Stream::Output, Stream::Error] {
            for degrees in SWEEP_ANGLES {
                let habit = Self { stream, degrees };
                let comparison = compare(habit.text_in(sample), &sample.shapes, degrees)?;
                let right_count = comparison.filter(is_of_a_sweep).map(|comparison| comparison.right_count);
                if right_count > most_right {
                    best = Some(habit);
                    most_right = right_count;
                }
            }
        }
        Ok(best)
    }

    /// `None` if this run has no log that can be read, or its scene is not of points.
    pub fn judge(self, trial: &Trial) -> anyhow::Result<Option<JudgedLog>> {
        let text = self.text_in(trial);
        let Some(comparison) = compare(text, &trial.shapes, self.degrees)? else { return Ok(None) };
        let has_finished = trial.has_finished();
        // The rest of the log may have been lost in a buffer when the run ended.
        let difference = comparison.difference.filter(|difference| has_finished || !difference.stops_early);
        Ok(Some(JudgedLog { text: text.to_owned(), degrees: self.degrees, difference, has_finished }))
    }

    /// A run that did not finish may have been cut off within its last line, so that is left out.
    fn text_in(self, trial: &Trial) -> &str {
        let text = match self.stream {
            Stream::Output => &trial.stdout,
            Stream::Error => &trial.stderr_start,
        };
        if trial.has_finished() { text } else { text.rfind('\n').map_or("", |end| &text[..=end]) }
    }
}

fn compare(text: &str, shapes: &[Shape], degrees: f64) -> anyhow::Result<Option<LogComparison>> {
    let Ok(log) = Log::parse(text) else { return Ok(None) };
    match log.compare(&Arc::new(Arrangement::new(shapes, LEVEL)?), degrees) {
        Ok(comparison) => Ok(Some(comparison)),
        Err(LogError::NotPoints(_)) => Ok(None),
        Err(error) => Err(error.into()),
    }
}

/// A message such as `stage 1: 16` looks like a beach line too, but fits the sweep in no way.
fn is_of_a_sweep(comparison: &LogComparison) -> bool {
    comparison.right_count > 0 || comparison.difference.as_ref().is_some_and(|difference| difference.hint.is_some())
}

impl JudgedLog {
    /// In lower case and on one line.
    pub fn summary(&self) -> String {
        let Some(difference) = &self.difference else {
            let extent = if self.has_finished { "" } else { " as far as it goes" };
            return format!("its log is right{extent}");
        };
        let verdict = if difference.stops_early { "stops early at" } else { "is first wrong at" };
        let bug = difference.bug.map(|bug| format!(": {bug}")).unwrap_or_default();
        format!("its log {verdict} line {}{bug}", difference.line)
    }

    /// The first wrong line, as `check --log` explains it. Nothing for a log that is right.
    pub fn details(&self) -> Vec<String> {
        self.difference.iter().flat_map(crate::cli::check::describe_log_difference).collect()
    }
}

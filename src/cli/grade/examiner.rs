//! Runs the graded program on one scene, and judges what it prints.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read as _};
use std::path::Path;
use std::time::{Duration, Instant};

use beachline::Shape;
use beachline::debug::{Claim, ProgramOutput};
use beachline::scene::decode_text;

use super::digits::{Closeness, PrintedDigits};
use super::input_format::InputFormat;
use super::logs::{JudgedLog, LogHabit};
use super::scenes::scattered;
use super::trial::{Trial, Verdict};
use crate::cli::runner::{Ending, Limits, Runner};
use crate::random::Random;

/// The diagram of any scene here takes a small part of this.
const MOST_PRINTED_BYTES: u64 = 8 * 1024 * 1024;
/// So much is kept of what a run printed before it was stopped or crashed.
const UNFINISHED_BYTES: u64 = 16 * 1024;

/// The scene from whose result the program's conventions are told has so many points.
const SAMPLE_POINTS: usize = 16;

/// A short wait is this many times the slowest run that ended, and a little more.
const SHORT_WAIT_FACTOR: u32 = 4;
const SHORT_WAIT_MARGIN: Duration = Duration::from_millis(200);

/// How long a run is waited for.
#[derive(Clone, Copy, PartialEq)]
pub enum Wait {
    /// The whole timeout.
    Full,
    /// For the many runs of a search. Once the program is known to hang, it is given only what it usually needs.
    Short,
}

pub struct Examiner<'a> {
    runner: Runner<'a>,
    format: InputFormat,
    timeout: Duration,
    /// Its result for an ordinary scene, which shows whether it prints vertices, edges or both.
    sample: Option<Claim>,
    digits: PrintedDigits,
    /// `None` if it prints no log.
    log_habit: Option<LogHabit>,
    /// Of the runs that ended by themselves.
    slowest: Duration,
    has_timed_out: bool,
}

impl<'a> Examiner<'a> {
    /// Runs the command once, to learn its conventions. Fails if it cannot be started.
    pub fn new(command: &'a [OsString], format: InputFormat, timeout: Duration) -> anyhow::Result<Self> {
        let mut examiner = Self {
            runner: Runner::new(command, format.extension().as_ref())?,
            format,
            timeout,
            sample: None,
            digits: PrintedDigits::Full,
            log_habit: None,
            slowest: Duration::ZERO,
            has_timed_out: false,
        };
        let shapes = scattered(&mut Random::new(0, "sample"), SAMPLE_POINTS);
        let Some(trial) = examiner.try_on(&shapes, Wait::Full)? else { return Ok(examiner) };
        examiner.log_habit = LogHabit::of(&trial)?;
        if let Some(claim) = trial.claim {
            examiner.sample = Some(claim);
            examiner.digits = PrintedDigits::of(&ProgramOutput::split(&trial.stdout).diagram);
        }
        Ok(examiner)
    }

    pub fn digits(&self) -> PrintedDigits {
        self.digits
    }

    /// `None` if the run has no log to judge.
    pub fn judge_log(&self, trial: &Trial) -> anyhow::Result<Option<JudgedLog>> {
        self.log_habit.map_or(Ok(None), |habit| habit.judge(trial))
    }

    /// `None` if the format cannot hold the shapes.
    pub fn try_on(&mut self, shapes: &[Shape], wait: Wait) -> anyhow::Result<Option<Trial>> {
        let Some(input) = self.format.write(shapes) else { return Ok(None) };
        let ending = self.run(&input, wait)?;
        let verdict = match ending {
            Ending::Succeeded => Verdict::Unjudged,
            Ending::Failed(status) => Verdict::Crashed(status),
            Ending::TimedOut => Verdict::TimedOut,
            Ending::PrintedTooMuch => Verdict::PrintedTooMuch,
        };
        let has_finished = ending == Ending::Succeeded;
        let kept_bytes = if has_finished { MOST_PRINTED_BYTES } else { UNFINISHED_BYTES };
        let mut trial = Trial {
            shapes: shapes.to_vec(),
            input,
            stdout: read_start(&self.runner.stdout_path(), kept_bytes)?,
            stderr: self.runner.stderr()?,
            stderr_start: read_start(&self.runner.stderr_path(), kept_bytes)?,
            claim: None,
            tolerance: None,
            verdict,
        };
        if has_finished {
            self.judge(&mut trial)?;
        }
        Ok(Some(trial))
    }

    fn run(&mut self, input: &str, wait: Wait) -> anyhow::Result<Ending> {
        let mut timeout = self.timeout;
        if wait == Wait::Short && self.has_timed_out {
            timeout = timeout.min(self.slowest * SHORT_WAIT_FACTOR + SHORT_WAIT_MARGIN);
        }
        let started = Instant::now();
        let ending = self.runner.run(input.as_bytes(), Limits { timeout, printed_bytes: MOST_PRINTED_BYTES })?;
        match ending {
            Ending::Succeeded | Ending::Failed(_) => self.slowest = self.slowest.max(started.elapsed()),
            Ending::TimedOut => self.has_timed_out = true,
            Ending::PrintedTooMuch => {}
        }
        Ok(ending)
    }

    /// Gives a run that has finished its claim, its tolerance and its verdict.
    fn judge(&self, trial: &mut Trial) -> anyhow::Result<()> {
        let diagram = ProgramOutput::split(&trial.stdout).diagram;
        let claim = match (Claim::parse(&diagram), &self.sample) {
            (Ok(claim), Some(sample)) => claim.in_the_manner_of(sample),
            (Ok(claim), None) => claim,
            (Err(error), _) => {
                trial.verdict = Verdict::Unreadable(error.to_string());
                return Ok(());
            }
        };
        let bounds = Shape::bounds_of(&trial.shapes);
        trial.tolerance = match bounds.map_or(Closeness::Usual, |bounds| self.digits.closeness(bounds)) {
            Closeness::Usual => None,
            Closeness::Within(tolerance) => Some(tolerance),
            Closeness::NotAtAll => return Ok(()),
        };
        let differences = claim.compare(&trial.sweep()?, trial.tolerance)?.differences;
        trial.verdict = if differences.is_empty() { Verdict::Right } else { Verdict::Wrong(differences) };
        trial.claim = Some(claim);
        Ok(())
    }
}

fn read_start(path: &Path, most_bytes: u64) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(most_bytes).read_to_end(&mut bytes)?;
    Ok(decode_text(bytes))
}

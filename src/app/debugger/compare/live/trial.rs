//! One run of the program on one scene, and the verdict on it. This is the work of a job.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use beachline::debug::Comparison;
use beachline::scene::decode_text;
use beachline::{Error, Shape};

use super::command_line::CommandLine;
use super::options::InputFormat;
use super::printed::Printed;
use crate::app::debugger::compare::judged_log::{JudgedLog, LogJudge};
use crate::app::debugger::compare::their_marks::marks_of;
use crate::app::platform::job::Outcome;
use crate::app::platform::programs::{Ending, ProgramOutput, ProgramRequest, ProgramRunner};
use crate::picture::Mark;
use crate::playback::Progress;
use crate::playback::sweep_run::SweepRun;

/// So much of the end of the program's stderr is shown.
const MOST_QUOTED_LINES: usize = 8;
const MOST_CHARS_IN_A_QUOTED_LINE: usize = 200;

/// All that a run needs. It has its own copy of the sweep, so edits that come later cannot reach its verdict.
pub struct TrialPlan {
    pub runner: Arc<dyn ProgramRunner>,
    pub command: CommandLine,
    pub input: InputFormat,
    pub timeout: Duration,
    pub sweep: Box<dyn SweepRun>,
    pub log_judge: LogJudge,
}

pub struct Trial {
    /// The scene that the program was given.
    pub shapes: Arc<[Shape]>,
    pub verdict: Verdict,
    /// The program's diagram, to be laid over ours.
    pub marks: Vec<Mark>,
    /// If it has printed one. The error says why that cannot be read or judged.
    pub log: Option<Outcome<JudgedLog>>,
    /// The last lines of its stderr.
    pub last_words: String,
}

pub enum Verdict {
    /// It printed a diagram, which is right if there are no differences.
    Compared(Comparison),
    /// It printed a log, and no diagram.
    OnlyLog,
    /// Why what it printed is no diagram.
    Unreadable(String),
    /// With its exit status or its signal, in words.
    Crashed(String),
    TimedOut(Duration),
    TooMuchOutput,
    CannotStart(String),
    /// Why the scene cannot be written in the chosen format.
    UnfitFormat(String),
    EmptyScene,
}

/// What a verdict says of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Right,
    Broken,
    Untested,
}

impl TrialPlan {
    pub fn run(self, progress: Progress<'_>) -> Result<Trial, Error> {
        let shapes: Arc<[Shape]> = self.sweep.timeline().sites().shapes().into();
        match self.run_program(&shapes, progress) {
            Ok(output) => self.judge(shapes, output, progress),
            Err(verdict) => Ok(Trial::new(shapes, verdict)),
        }
    }

    /// The error says why the program did not run.
    fn run_program(&self, shapes: &[Shape], progress: Progress<'_>) -> Result<ProgramOutput, Verdict> {
        if shapes.is_empty() {
            return Err(Verdict::EmptyScene);
        }
        let CommandLine { program, arguments, .. } = self.command.clone();
        let input = self.input.write(shapes).map_err(Verdict::UnfitFormat)?;
        let extension = self.input.extension();
        let request = ProgramRequest { program, arguments, input, extension, timeout: self.timeout };
        let output = self.runner.run(&request, progress);
        output.map_err(|error| Verdict::CannotStart(why_not_started(&request.program, &error)))
    }

    fn judge(&self, shapes: Arc<[Shape]>, output: ProgramOutput, progress: Progress<'_>) -> Result<Trial, Error> {
        let stdout = decode_text(output.stdout);
        let stderr = decode_text(output.stderr);
        let Printed { diagram, log } = match output.ending {
            Ending::Success => Printed::by_finished_program(&stdout, &stderr, &self.log_judge),
            _ => Printed::by_broken_off_program(&stdout, &stderr, &self.log_judge),
        };
        let mut marks = Vec::new();
        let verdict = match (output.ending, diagram) {
            (Ending::Success, Some(Ok(claim))) => {
                marks = marks_of(&claim);
                Verdict::Compared(self.sweep.compare(Arc::new(claim))(progress)?)
            }
            (Ending::Success, Some(Err(error))) => Verdict::Unreadable(error.to_string()),
            (Ending::Success, None) => Verdict::OnlyLog,
            (Ending::Failure(status), _) => Verdict::Crashed(status),
            (Ending::TimedOut, _) => Verdict::TimedOut(self.timeout),
            (Ending::TooMuchOutput, _) => Verdict::TooMuchOutput,
        };
        Ok(Trial { shapes, verdict, marks, log, last_words: last_lines(&stderr) })
    }
}

impl Trial {
    fn new(shapes: Arc<[Shape]>, verdict: Verdict) -> Self {
        Self { shapes, verdict, marks: Vec::new(), log: None, last_words: String::new() }
    }

    pub fn comparison(&self) -> Option<&Comparison> {
        match &self.verdict {
            Verdict::Compared(comparison) => Some(comparison),
            _ => None,
        }
    }

    pub fn judged_log(&self) -> Option<&JudgedLog> {
        self.log.as_ref()?.as_ref().ok()
    }

    pub fn standing(&self) -> Standing {
        let is_log_right = self.judged_log().map(JudgedLog::is_right);
        match &self.verdict {
            _ if is_log_right == Some(false) => Standing::Broken,
            Verdict::Compared(comparison) if comparison.differences.is_empty() => Standing::Right,
            Verdict::OnlyLog if is_log_right == Some(true) => Standing::Right,
            Verdict::Compared(_)
            | Verdict::Unreadable(_)
            | Verdict::Crashed(_)
            | Verdict::TimedOut(_)
            | Verdict::TooMuchOutput => Standing::Broken,
            Verdict::OnlyLog | Verdict::CannotStart(_) | Verdict::UnfitFormat(_) | Verdict::EmptyScene => {
                Standing::Untested
            }
        }
    }
}

fn why_not_started(program: &str, error: &io::Error) -> String {
    let is_bare_name = !program.contains(std::path::is_separator);
    match error.kind() {
        io::ErrorKind::NotFound if is_bare_name => {
            format!("“{program}” is not on the PATH. For a program in the working folder, write ./{program}")
        }
        _ => format!("{program}: {error}"),
    }
}

fn last_lines(text: &str) -> String {
    let shortened = |line: &str| line.chars().take(MOST_CHARS_IN_A_QUOTED_LINE).collect();
    let filled_lines = text.lines().filter(|line| !line.trim().is_empty());
    let mut lines: Vec<String> = filled_lines.rev().take(MOST_QUOTED_LINES).map(shortened).collect();
    lines.reverse();
    lines.join("\n")
}

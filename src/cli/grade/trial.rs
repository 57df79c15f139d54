//! One run of the graded program, and what came of it.

use std::collections::BTreeSet;
use std::process::ExitStatus;

use beachline::arrangement::LEVEL;
use beachline::debug::{Claim, Difference};
use beachline::{Arrangement, Error, Shape, Timeline};

use crate::cli::runner::{describe_exit, printable};

#[derive(Clone)]
pub struct Trial {
    pub shapes: Vec<Shape>,
    /// The text that the program was given.
    pub input: String,
    pub stdout: String,
    /// The end of it, which tells why a run has crashed.
    pub stderr: String,
    /// As much of its start as is kept of stdout, for a log.
    pub stderr_start: String,
    /// What it printed, unless it did not finish or that cannot be read.
    pub claim: Option<Claim>,
    /// `None` for the usual one.
    pub tolerance: Option<f64>,
    pub verdict: Verdict,
}

#[derive(Clone, PartialEq)]
pub enum Verdict {
    Right,
    /// It finished, but prints too few digits for this scene.
    Unjudged,
    /// There is at least one difference.
    Wrong(Vec<Difference>),
    Unreadable(String),
    Crashed(ExitStatus),
    TimedOut,
    PrintedTooMuch,
}

/// The word for a run, or for a family.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Pass,
    Wrong,
    Crash,
    Timeout,
    /// The format holds none of the family's scenes.
    Skipped,
}

impl Status {
    pub fn word(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Wrong => "wrong",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Skipped => "skipped",
        }
    }
}

impl Trial {
    /// Our sweep of its scene, with the names that the report's pictures have.
    pub fn sweep(&self) -> Result<Timeline, Error> {
        Timeline::over(Arrangement::new(&self.shapes, LEVEL)?.named_after_shapes(&BTreeSet::new()))
    }

    pub fn status(&self) -> Status {
        match self.verdict {
            Verdict::Right | Verdict::Unjudged => Status::Pass,
            Verdict::Wrong(_) | Verdict::Unreadable(_) => Status::Wrong,
            Verdict::Crashed(_) => Status::Crash,
            Verdict::TimedOut | Verdict::PrintedTooMuch => Status::Timeout,
        }
    }

    pub fn has_failed(&self) -> bool {
        self.status() != Status::Pass
    }

    pub fn has_finished(&self) -> bool {
        matches!(self.status(), Status::Pass | Status::Wrong)
    }

    /// Whether both have the same kind of verdict, and for a crash the same exit status.
    pub fn ends_like(&self, other: &Self) -> bool {
        match (&self.verdict, &other.verdict) {
            (Verdict::Crashed(status), Verdict::Crashed(other_status)) => status == other_status,
            (verdict, other_verdict) => std::mem::discriminant(verdict) == std::mem::discriminant(other_verdict),
        }
    }

    pub fn differences(&self) -> &[Difference] {
        match &self.verdict {
            Verdict::Wrong(differences) => differences,
            _ => &[],
        }
    }

    /// The verdict in a few words, in lower case and on one line.
    pub fn description(&self) -> String {
        match &self.verdict {
            Verdict::Right => "it is right".to_owned(),
            Verdict::Unjudged => "it prints too few digits to be judged".to_owned(),
            Verdict::Wrong(differences) if differences.len() == 1 => differences[0].message.clone(),
            Verdict::Wrong(differences) => format!("{}, and {} more", differences[0].message, differences.len() - 1),
            Verdict::Unreadable(cause) => format!("what it prints cannot be read: {}", printable(cause)),
            Verdict::Crashed(status) => describe_exit(*status, &self.stderr),
            Verdict::TimedOut => "it does not finish in time".to_owned(),
            Verdict::PrintedTooMuch => "it prints without end".to_owned(),
        }
    }
}

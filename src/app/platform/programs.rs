//! Running another program on a scene, as a system has to provide it.

use std::io;
use std::time::Duration;

use crate::playback::Progress;

/// In a word of a command, this stands for the path of a file with the input.
pub const PLACEHOLDER: &str = "{}";

/// A program that prints more than this, to both streams together, is ended.
pub const MOST_OUTPUT_MEGABYTES: u64 = 32;

pub trait ProgramRunner: Send + Sync {
    /// Blocks until the program and all that it started have ended, so it is called from jobs. `progress` is told the
    /// share of the timeout that has passed, and may end the program. Fails if that cannot be started.
    fn run(&self, request: &ProgramRequest, progress: Progress<'_>) -> io::Result<ProgramOutput>;
}

#[derive(Clone, Debug, PartialEq)]
pub struct ProgramRequest {
    pub program: String,
    pub arguments: Vec<String>,
    /// It goes to standard input, unless an argument has the [`PLACEHOLDER`].
    pub input: String,
    /// Of the file with the input.
    pub extension: &'static str,
    pub timeout: Duration,
}

pub struct ProgramOutput {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

/// How a program ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    Success,
    /// With its exit status or its signal, in words.
    Failure(String),
    /// It was ended because its time was up, or because nobody waits for it any more.
    TimedOut,
    TooMuchOutput,
}

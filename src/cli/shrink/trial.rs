//! Runs the user's command on one scene, and says how it fails.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read as _};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::Context as _;
use beachline::debug::Claim;
use beachline::scene::Format;
use beachline::{Scene, Timeline};

use crate::signals::Cleanup;
use crate::subprocess::{CommandOutcome, run_with_timeout};

/// In a word of the command, this stands for the path of the scene.
pub const PLACEHOLDER: &str = "{}";

/// So much of the command's stderr is searched for its last line.
const MAX_STDERR_BYTES: u64 = 64 * 1024;

/// So much of that line is shown.
const MAX_QUOTED_CHARS: usize = 160;

/// How often the scratch folder's removal is tried.
const REMOVAL_ATTEMPTS: usize = 10;

/// The user's command, and what counts as its failure.
pub struct TestedCommand<'a> {
    /// The program and its arguments. It is never empty.
    pub words: &'a [OsString],
    pub timeout: Duration,
    /// Whether it also fails by printing a wrong diagram.
    pub compare: bool,
}

/// Tries a command on one scene after another.
pub struct Trials<'a> {
    command: TestedCommand<'a>,
    /// The format in which the command gets its scenes.
    format: Format,
    /// Holds the scene, and what the command prints.
    scratch: PathBuf,
    _remove_scratch: Cleanup,
    runs: usize,
}

impl<'a> Trials<'a> {
    pub fn new(command: TestedCommand<'a>, format: Format) -> io::Result<Self> {
        let (scratch, remove_scratch) = Cleanup::register(|| {
            let folder = tempfile::tempdir()?.keep();
            Ok((folder.clone(), move || remove_folder(&folder)))
        })?;
        Ok(Self { command, format, scratch, _remove_scratch: remove_scratch, runs: 0 })
    }

    /// How often the command has been run.
    pub fn runs(&self) -> usize {
        self.runs
    }

    /// How the command fails on a scene, if it does. A scene that the format cannot hold is not tried.
    pub fn failure_on(&mut self, scene: &Scene) -> anyhow::Result<Option<String>> {
        let Ok(text) = self.format.write(scene) else { return Ok(None) };
        let candidate = self.scratch.join("candidate").with_extension(self.format.extension());
        fs::write(&candidate, text).context("cannot write a candidate")?;

        let stdout_path = self.scratch.join("stdout");
        let stderr_path = self.scratch.join("stderr");
        let stdout = if self.command.compare { File::create(&stdout_path)?.into() } else { Stdio::null() };
        let mut command = self.command_for(&candidate);
        command.stdin(Stdio::null()).stdout(stdout).stderr(File::create(&stderr_path)?);
        let outcome = run_with_timeout(&mut command, self.command.timeout)
            .with_context(|| format!("cannot run {}", command.get_program().display()))?;
        self.runs += 1;

        match outcome {
            CommandOutcome::TimedOut => Ok(Some("it times out".to_owned())),
            CommandOutcome::Exited(status) if !status.success() => Ok(Some(describe_exit(status, &stderr_path)?)),
            CommandOutcome::Exited(_) if self.command.compare => first_difference(scene, &stdout_path),
            CommandOutcome::Exited(_) => Ok(None),
        }
    }

    /// The command with the candidate's path for each placeholder. A word that is not Unicode stays as it is.
    fn command_for(&self, candidate: &Path) -> Command {
        let path = candidate.to_string_lossy();
        let filled = |word: &OsString| match word.to_str() {
            Some(text) => text.replace(PLACEHOLDER, &path).into(),
            None => word.clone(),
        };
        let mut command = Command::new(filled(&self.command.words[0]));
        command.args(self.command.words[1..].iter().map(filled));
        command
    }
}

/// The exit status, with the last line that the command wrote to stderr, if there is one.
fn describe_exit(status: ExitStatus, stderr_path: &Path) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(stderr_path)?.take(MAX_STDERR_BYTES).read_to_end(&mut bytes)?;
    let text = String::from_utf8_lossy(&bytes);
    let Some(last_line) = text.lines().rfind(|line| !line.trim().is_empty()) else { return Ok(status.to_string()) };
    let shortened: String = last_line.chars().take(MAX_QUOTED_CHARS).collect();
    Ok(format!("{status}, after `{}`", shortened.trim()))
}

/// The first way in which what the command printed is not the scene's diagram.
fn first_difference(scene: &Scene, stdout_path: &Path) -> anyhow::Result<Option<String>> {
    let claim = match Claim::load(stdout_path) {
        Ok(claim) => claim,
        Err(error) => return Ok(Some(format!("what it prints cannot be read: {error}"))),
    };
    let comparison = claim.compare(&Timeline::new(scene)?, None)?;
    Ok(comparison.differences.first().map(|difference| difference.message.clone()))
}

/// After a signal, the main thread may still add a file while the folder is emptied, which makes one attempt fail.
fn remove_folder(folder: &Path) {
    for _ in 0..REMOVAL_ATTEMPTS {
        if fs::remove_dir_all(folder).is_ok() {
            return;
        }
    }
}

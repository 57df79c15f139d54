//! Runs the user's command on one scene file after another, for `shrink` and `grade`.

use std::env::consts::EXE_EXTENSION;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, Read as _, Seek as _, SeekFrom};
use std::ops::ControlFlow;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::{Context as _, ensure};

use crate::signals::Cleanup;
use crate::subprocess::{CommandOutcome, command_for_program, describe_status, run_watched};

/// In a word of the command, this stands for the path of the scene.
pub const PLACEHOLDER: &str = "{}";

/// PowerShell reads a placeholder without quotes as a block of code, and hands over words like these in its place.
const POWERSHELL_BLOCK: [&str; 2] = ["-encodedCommand", "-inputFormat"];

/// So much of the end of the command's stderr is kept.
const MAX_STDERR_BYTES: u64 = 16 * 1024;
/// So much of one line of that is quoted.
const MAX_QUOTED_CHARS: usize = 160;
/// A line with one of these says more than the stack trace that may follow it.
const ERROR_WORDS: [&str; 4] = ["error:", "exception:", "exception in", "assert"];
/// How the lines begin that Rust and Node.js add to every crash.
const BOILERPLATE: [&str; 3] = ["note: run with", "(Use `node", "Node.js v"];
/// How often the scratch folder's removal is tried.
const REMOVAL_ATTEMPTS: usize = 10;

/// When a run is stopped.
#[derive(Clone, Copy)]
pub struct Limits {
    pub timeout: Duration,
    /// For stdout, and for stderr. A loop that prints would otherwise fill the disk.
    pub printed_bytes: u64,
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Succeeded,
    Failed(ExitStatus),
    TimedOut,
    PrintedTooMuch,
}

pub struct Runner<'a> {
    /// The program and its arguments. It is never empty.
    words: &'a [OsString],
    /// Holds the scene, and what the command prints.
    scratch: PathBuf,
    scene_path: PathBuf,
    _remove_scratch: Cleanup,
    runs: usize,
}

pub fn has_placeholder(words: &[OsString]) -> bool {
    words.iter().any(|word| word.to_string_lossy().contains(PLACEHOLDER))
}

/// Refuses a command whose placeholder PowerShell has taken.
pub fn check_placeholder_arrived(words: &[OsString]) -> anyhow::Result<()> {
    let is_taken = !has_placeholder(words) && POWERSHELL_BLOCK.iter().all(|mark| words.iter().any(|word| word == mark));
    ensure!(
        !is_taken,
        "PowerShell has taken {PLACEHOLDER} for a block of code; write \"{PLACEHOLDER}\" with the quotes"
    );
    Ok(())
}

impl<'a> Runner<'a> {
    /// The scene's file gets this `extension`.
    pub fn new(words: &'a [OsString], extension: &OsStr) -> io::Result<Self> {
        let (scratch, remove_scratch) = Cleanup::register(|| {
            let folder = tempfile::tempdir()?.keep();
            Ok((folder.clone(), move || remove_folder(&folder)))
        })?;
        let scene_path = scratch.join("candidate").with_extension(extension);
        Ok(Self { words, scratch, scene_path, _remove_scratch: remove_scratch, runs: 0 })
    }

    /// How often the command has been run.
    pub fn runs(&self) -> usize {
        self.runs
    }

    /// Runs the command on a file of these bytes. Without a placeholder, it gets them as its standard input.
    pub fn run(&mut self, scene: &[u8], limits: Limits) -> anyhow::Result<Ending> {
        fs::write(&self.scene_path, scene).context("cannot write a scene for the command")?;
        let stdin = if has_placeholder(self.words) { Stdio::null() } else { File::open(&self.scene_path)?.into() };
        let stdout = self.stdout_path();
        let stderr = self.stderr_path();
        let mut command = self.command();
        // Only the command keeps these open. On Windows, an open file can keep its folder from being removed.
        command.stdin(stdin).stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);

        let is_too_long = |file: &Path| file.metadata().is_ok_and(|metadata| metadata.len() > limits.printed_bytes);
        let has_printed_too_much = || is_too_long(&stdout) || is_too_long(&stderr);
        let watch = |_| if has_printed_too_much() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        let outcome = run_watched(command, limits.timeout, watch).with_context(|| self.cannot_run())?;
        self.runs += 1;

        Ok(match outcome {
            _ if has_printed_too_much() => Ending::PrintedTooMuch,
            CommandOutcome::TimedOut => Ending::TimedOut,
            CommandOutcome::Exited(status) if status.success() => Ending::Succeeded,
            CommandOutcome::Exited(status) => Ending::Failed(status),
        })
    }

    /// The file with what the last run printed.
    pub fn stdout_path(&self) -> PathBuf {
        self.scratch.join("stdout")
    }

    /// The file with what it wrote to stderr.
    pub fn stderr_path(&self) -> PathBuf {
        self.scratch.join("stderr")
    }

    /// The end of what the last run wrote to stderr. The scratch folder's name, which is never the same, is left out.
    pub fn stderr(&self) -> io::Result<String> {
        let mut file = File::open(self.stderr_path())?;
        file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(MAX_STDERR_BYTES)))?;
        let mut bytes = Vec::new();
        file.take(MAX_STDERR_BYTES).read_to_end(&mut bytes)?;
        let folder = format!("{}{MAIN_SEPARATOR}", self.scratch.display());
        Ok(String::from_utf8_lossy(&bytes).replace(&folder, ""))
    }

    /// People who come from cmd.exe expect a bare name to be looked for in the working folder.
    fn cannot_run(&self) -> String {
        let program = Path::new(&self.words[0]);
        let is_bare_name = program.file_name() == Some(program.as_os_str());
        let is_here = program.is_file() || program.with_added_extension(EXE_EXTENSION).is_file();
        let name = program.display();
        if is_bare_name && is_here {
            format!("cannot run {name} (for the one in this folder, write .{MAIN_SEPARATOR}{name})")
        } else {
            format!("cannot run {name}")
        }
    }

    /// The command with the scene's path for each placeholder. A word that is not Unicode stays as it is.
    fn command(&self) -> Command {
        let path = self.scene_path.to_string_lossy();
        let filled = |word: &OsString| match word.to_str() {
            Some(text) => text.replace(PLACEHOLDER, &path).into(),
            None => word.clone(),
        };
        let mut command = command_for_program(&filled(&self.words[0]));
        command.args(self.words[1..].iter().map(filled));
        command
    }
}

/// The exit status, with the most telling line of `stderr`, if there is one.
pub fn describe_exit(status: ExitStatus, stderr: &str) -> String {
    let says_something = |line: &&str| !line.is_empty() && !BOILERPLATE.iter().any(|start| line.starts_with(start));
    let lines = || stderr.lines().map(str::trim).filter(says_something);
    let names_an_error = |line: &&str| ERROR_WORDS.iter().any(|word| line.to_lowercase().contains(word));
    let status = describe_status(status);
    let Some(line) = lines().rfind(names_an_error).or(lines().next_back()) else { return status };
    let shortened: String = line.chars().take(MAX_QUOTED_CHARS).collect();
    format!("{status}, after `{}`", printable(&shortened))
}

/// Another program's words, without the control characters that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.chars().map(|letter| if letter.is_control() { ' ' } else { letter }).collect()
}

/// After a signal, the main thread may still add a file while the folder is emptied, which makes one attempt fail.
fn remove_folder(folder: &Path) {
    for _ in 0..REMOVAL_ATTEMPTS {
        if fs::remove_dir_all(folder).is_ok() {
            return;
        }
    }
}

//! Runs another program as a process of the desktop.

use std::fs::{self, File};
use std::io::{self, Read as _, Seek as _};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::programs::{Ending, MOST_OUTPUT_MEGABYTES, PLACEHOLDER, ProgramOutput, ProgramRequest, ProgramRunner};
use crate::playback::Progress;
use crate::signals::Cleanup;
use crate::subprocess::{CommandOutcome, command_for_program, describe_status, run_watched};

const MOST_OUTPUT_BYTES: u64 = MOST_OUTPUT_MEGABYTES * 1_000_000;

pub struct Processes;

impl ProgramRunner for Processes {
    fn run(&self, request: &ProgramRequest, progress: Progress<'_>) -> io::Result<ProgramOutput> {
        let (input_path, _remove_input) = write_input(request)?;
        // Unlike a pipe, a file never makes the program wait. These have no names, so they cannot be left behind.
        let stdout = tempfile::tempfile()?;
        let stderr = tempfile::tempfile()?;
        let has_printed_too_much = || length_of(&stdout) + length_of(&stderr) > MOST_OUTPUT_BYTES;

        let mut command = command_for(request, &input_path)?;
        command.stdout(stdout.try_clone()?).stderr(stderr.try_clone()?);
        let outcome = run_watched(command, request.timeout, |elapsed| {
            if has_printed_too_much() {
                return ControlFlow::Break(());
            }
            progress(elapsed.div_duration_f64(request.timeout))
        })?;

        let ending = match outcome {
            _ if has_printed_too_much() => Ending::TooMuchOutput,
            CommandOutcome::TimedOut => Ending::TimedOut,
            CommandOutcome::Exited(status) if status.success() => Ending::Success,
            CommandOutcome::Exited(status) => Ending::Failure(describe_status(status)),
        };
        Ok(ProgramOutput { ending, stdout: read_back(stdout)?, stderr: read_back(stderr)? })
    }
}

/// Gives the path of a file with the input, and what removes that. The file has a folder of its own, since a program may
/// write others beside it.
fn write_input(request: &ProgramRequest) -> io::Result<(PathBuf, Cleanup)> {
    let (folder, remove_folder) = Cleanup::register(|| {
        let folder = tempfile::Builder::new().prefix("beachline-").tempdir()?;
        Ok((folder.path().to_owned(), move || drop(folder)))
    })?;
    let path = folder.join("scene").with_extension(request.extension);
    fs::write(&path, &request.input)?;
    Ok((path, remove_folder))
}

fn command_for(request: &ProgramRequest, input_path: &Path) -> io::Result<Command> {
    let mut command = command_for_program(request.program.as_ref());
    for argument in &request.arguments {
        command.arg(argument.replace(PLACEHOLDER, &input_path.to_string_lossy()));
    }
    let names_the_file = request.arguments.iter().any(|argument| argument.contains(PLACEHOLDER));
    command.stdin(if names_the_file { Stdio::null() } else { File::open(input_path)?.into() });
    Ok(command)
}

fn length_of(file: &File) -> u64 {
    file.metadata().map_or(0, |metadata| metadata.len())
}

fn read_back(mut file: File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(MOST_OUTPUT_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

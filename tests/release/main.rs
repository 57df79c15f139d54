//! What the release promised: its files open, its JSON keeps every key and value, and its command lines still work.
//!
//! The released program wrote everything in `fixtures/`, so those files are never renewed; see the README there.
//! `src/app/tests/released.rs` has the promises that need the window, and `.ci/api` checks the library's API.

mod command_line;
mod json;
mod scenes;

use std::path::{Path, PathBuf};
use std::process::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_beachline");

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release/fixtures").join(name)
}

/// The program with the arguments in `line`, which spaces separate. It runs among the released scenes.
fn beachline(line: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(line.split_whitespace()).current_dir(fixture("scenes"));
    command
}

/// What a command prints. It has to succeed without a warning.
#[track_caller]
fn run(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let complaints = String::from_utf8_lossy(&output.stderr);
    let has_only_notes = complaints.lines().all(|line| line.starts_with("note: "));
    assert!(output.status.success() && has_only_notes, "{command:?}: {}\n{complaints}", output.status);
    String::from_utf8(output.stdout).unwrap()
}

//! The subcommands, run as a user would and without a display. This file has what the tests share.

mod commands;
mod debugging;
#[cfg(unix)]
mod destinations;
mod files;
mod grade;
mod grade_student;
mod homework;
mod links;
mod logs;
mod overlays;
mod panels;
mod paths;
mod results;
mod shrink;
mod shrink_dialects;
#[cfg(unix)]
mod signals;
#[path = "stand_in/support.rs"]
mod support;
mod textbook;
#[cfg(windows)]
mod windows;

use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;

use serde_json::{Value, json};

use self::support::{STAND_IN, compiled};

const TWO_POINTS: &str = "scenes/01-two-points.ron";
const MIXED: &str = "scenes/25-all-together.ron";
const PROGRAM: &str = env!("CARGO_BIN_EXE_beachline");

/// The path of the program in `examples/student`.
static STUDENT: LazyLock<String> = LazyLock::new(|| compiled("student", "examples/student/main.rs"));

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").current_dir(env!("CARGO_MANIFEST_DIR"));
    command
}

/// A shell script, in which `beachline` is the program and `$dir` is the scratch folder.
#[cfg(unix)]
fn shell(script: &str, scratch: &Scratch) -> Command {
    let mut command = Command::new("sh");
    command.arg("-c").arg(format!(r#"beachline() {{ "$program" "$@"; }}; {script}"#));
    command.env("program", PROGRAM).env("dir", scratch.0.path()).current_dir(env!("CARGO_MANIFEST_DIR"));
    command
}

/// What is printed by a run that has to succeed without a warning.
fn stdout(arguments: &[&str]) -> String {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    assert!(status.success() && stderr.is_empty(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn json(arguments: &[&str]) -> Value {
    serde_json::from_str(&stdout(arguments)).unwrap()
}

/// The exit code, and all that was printed.
fn outcome(arguments: &[&str]) -> (i32, String) {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    (status.code().unwrap(), String::from_utf8([stdout, stderr].concat()).unwrap())
}

/// The paths of the scenes that come with the program.
fn bundled_scenes() -> Vec<String> {
    let entries = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap();
    entries.map(|entry| entry.unwrap().path().to_str().unwrap().to_owned()).collect()
}

/// A folder that is removed afterwards.
struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    fn file(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), content).unwrap();
        self.path(name)
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&std::fs::read(self.path(name)).unwrap()).into_owned()
    }

    /// The names of all that is in it, sorted.
    fn names(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

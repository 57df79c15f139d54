//! Stands in for other people's programs in the tests, on every system. Its first argument is the role that it plays.
//!
//! It needs no crate, so that the tests can compile it with `rustc`.

mod altered_student;
mod list_sweep;
#[allow(dead_code, reason = "it has a `main` of its own")]
#[path = "../../../examples/student/main.rs"]
mod student;

use std::fs::{self, File};
use std::io::{self, Write as _};
use std::process::{Command, exit};
use std::time::Duration;
use std::{env, thread};

/// Longer than a test waits, and short enough for a process that a failed test has left behind.
const HANG: Duration = Duration::from_secs(120);

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["exit", code, ..] => exit(code.parse().unwrap()),
        ["hang", ..] => thread::sleep(HANG),
        ["flood", ..] => flood(),
        ["say", stdout, stderr] => {
            println!("{stdout}");
            eprintln!("{stderr}");
        }
        ["copy"] => print!("{}", standard_input()),
        ["copy", path] => {
            print!("{}{}", standard_input(), read(path));
            eprint!("{path}");
        }
        ["fail-on-all", path, ref parts @ ..] => {
            let name_and_text = path.to_owned() + "\n" + &read(path);
            exit(i32::from(parts.iter().all(|part| name_and_text.contains(part))));
        }
        ["whole-numbers-only", path] => read_whole_numbers(&read(path)),
        ["hold", path] => hold(path),
        ["leave-holder", path, then, ..] => leave_holder(path, then),
        ["student", ref rest @ ..] => altered_student::run(rest),
        ["list-sweep", bug] => list_sweep::run(bug, &standard_input()),
        _ => panic!("no role: {arguments:?}"),
    }
}

fn standard_input() -> String {
    io::read_to_string(io::stdin()).unwrap()
}

fn read(path: &str) -> String {
    fs::read_to_string(path).unwrap()
}

fn flood() {
    let lines = "1 2\n".repeat(10_000);
    while io::stdout().write_all(lines.as_bytes()).is_ok() {}
}

/// Fails on anything but two whole numbers on each line. It also fails if one line starts with 37 and one ends in 91.
fn read_whole_numbers(text: &str) {
    let is_whole = |word: &str| word.parse::<u64>().is_ok();
    if !text.lines().all(|line| line.split_once(' ').is_some_and(|(x, y)| is_whole(x) && is_whole(y))) {
        exit(3);
    }
    if text.lines().any(|line| line.starts_with("37")) && text.lines().any(|line| line.ends_with("91")) {
        exit(1);
    }
}

/// Locks a file, gives it a length to show that, and hangs. So the lock tells whether this process still lives.
fn hold(path: &str) {
    let file = File::create(path).unwrap();
    file.lock().unwrap();
    file.set_len(1).unwrap();
    thread::sleep(HANG);
}

/// Starts a process that holds the file, and then hangs or fails.
#[allow(clippy::zombie_processes, reason = "it is meant to be left behind")]
fn leave_holder(path: &str, then: &str) {
    let _ = fs::remove_file(path);
    Command::new(env::current_exe().unwrap()).args(["hold", path]).spawn().unwrap();
    while !fs::metadata(path).is_ok_and(|file| file.len() > 0) {
        thread::sleep(Duration::from_millis(5));
    }
    if then == "hang" {
        thread::sleep(HANG);
    }
    exit(1);
}

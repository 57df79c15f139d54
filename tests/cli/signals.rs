//! A signal ends the program as it would any other, but leaves no file and no process behind.

use std::os::unix::process::ExitStatusExt as _;
use std::process::Child;
use std::thread::sleep;
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};

use super::*;

/// The signals to try. One that the tests inherit as ignored, as a background job does SIGINT, is ignored by the
/// program too, and SIGHUP is caught only on Linux.
fn caught_signals() -> Vec<Signal> {
    let mut signals = vec![Signal::TERM, Signal::INT];
    if cfg!(target_os = "linux") {
        signals.push(Signal::HUP);
    }
    signals.retain(|signal| {
        let kills_itself = format!("kill -{} $$", signal.as_raw());
        !Command::new("sh").args(["-c", &kills_itself]).status().unwrap().success()
    });
    signals
}

/// Starts a script, and waits until it has made a file in `scratch` whose name starts with `prefix`.
fn start_until_file(script: &str, scratch: &Scratch, prefix: &str) -> Child {
    let mut child = shell(script, scratch).stdout(Stdio::piped()).spawn().unwrap();
    while !scratch.names().iter().any(|name| name.starts_with(prefix)) {
        assert_eq!(child.try_wait().unwrap(), None, "it ended before it made {prefix}");
        sleep(Duration::from_millis(5));
    }
    child
}

/// Starts an export to `old.gif` that takes many seconds, after the shell commands in `setup`.
fn start_slow_export(setup: &str, scratch: &Scratch) -> Child {
    let script = format!(r#"{setup} exec "$program" render {MIXED} --size=2000x2000 -o "$dir/old.gif""#);
    start_until_file(&script, scratch, ".beachline-")
}

fn send(child: &Child, signal: Signal) {
    kill_process(Pid::from_child(child), signal).unwrap();
}

#[test]
fn an_interrupted_export_leaves_the_old_file_and_no_other() {
    for signal in caught_signals() {
        let scratch = Scratch::new();
        scratch.file("old.gif", "old");
        let mut child = start_slow_export("", &scratch);
        send(&child, signal);
        assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_eq!(scratch.names(), ["old.gif"]);
        assert_eq!(scratch.read("old.gif"), "old");
    }
}

#[test]
fn a_hangup_that_was_ignored_at_the_start_stays_ignored() {
    let scratch = Scratch::new();
    let mut child = start_slow_export("trap '' HUP;", &scratch);
    send(&child, Signal::HUP);
    sleep(Duration::from_millis(200));
    send(&child, Signal::TERM);
    assert_eq!(child.wait().unwrap().signal(), Some(Signal::TERM.as_raw()));
}

#[test]
fn an_interrupted_shrink_ends_its_command_and_removes_its_folder() {
    // Every process inherits our pipe as descriptor 3, so the output ends only when the last of them does.
    let script = format!(
        r#"export TMPDIR="$dir"
        exec "$program" shrink {TWO_POINTS} -o "$dir/out.ron" --timeout=100 -- \
            sh -c 'sleep 60 & : > "$dir/started"; wait' {{}} 3>&1"#
    );
    for signal in caught_signals() {
        let scratch = Scratch::new();
        let child = start_until_file(&script, &scratch, "started");
        let start = Instant::now();
        send(&child, signal);
        assert_eq!(child.wait_with_output().unwrap().status.signal(), Some(signal.as_raw()));
        assert!(start.elapsed() < Duration::from_secs(50), "a process was left running");
        // There is no `out.ron` either: being killed is not a failure of the command.
        assert_eq!(scratch.names(), ["started"]);
    }
}

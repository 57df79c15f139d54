//! The desktop runs real processes for the Compare page.

#[path = "../../../tests/cli/stand_in/support.rs"]
mod support;

use std::ops::ControlFlow;

use self::support::{STAND_IN, assert_holder_ends, was_held};
use super::*;
use crate::app::platform::programs::{Ending, ProgramOutput, ProgramRequest};

/// No test waits for this to pass.
const LONG_TIMEOUT: Duration = Duration::from_secs(600);

fn run_stand_in(role: &[&str], timeout: Duration) -> ProgramOutput {
    let arguments = role.iter().map(|&word| word.to_owned()).collect();
    let program = STAND_IN.clone();
    let request = ProgramRequest { program, arguments, input: "1 2\n".into(), extension: "txt", timeout };
    Desktop::default().program_runner().unwrap().run(&request, &mut |_| ControlFlow::Continue(())).unwrap()
}

#[test]
fn the_scene_comes_on_standard_input_or_in_a_file_that_is_removed() {
    assert_eq!(run_stand_in(&["copy"], LONG_TIMEOUT).stdout, b"1 2\n");

    let output = run_stand_in(&["copy", "{}"], LONG_TIMEOUT);
    assert_eq!(output.ending, Ending::Success);
    assert_eq!(output.stdout, b"1 2\n");
    let path = String::from_utf8(output.stderr).unwrap();
    assert!(path.ends_with("scene.txt") && !Path::new(&path).parent().unwrap().exists(), "{path}");
}

#[test]
fn a_failure_a_hang_and_endless_output_are_told_apart() {
    let status = if cfg!(windows) { "exit code: 3" } else { "exit status: 3" };
    assert_eq!(run_stand_in(&["exit", "3"], LONG_TIMEOUT).ending, Ending::Failure(status.into()));
    assert_eq!(run_stand_in(&["hang"], Duration::from_millis(100)).ending, Ending::TimedOut);

    let flood = run_stand_in(&["flood"], LONG_TIMEOUT);
    assert_eq!(flood.ending, Ending::TooMuchOutput);
    assert_eq!(flood.stdout.len(), 32_000_000);
}

#[test]
fn stop_ends_the_process_and_what_it_has_started() {
    let folder = tempfile::tempdir().unwrap();
    let held = folder.path().join("held файл").to_str().unwrap().to_owned();
    let mut window = Window::with(&[point(1.0, 2.0)]);
    window.app_mut().shell.settings.live.timeout_seconds = LONG_TIMEOUT.as_secs_f64();
    window.menu("Debug", "Compare with your program, live");
    window.type_command(&format!(r#""{}" leave-holder "{held}" hang"#, *STAND_IN));
    window.0.key_press(Key::Enter);

    while !was_held(&held) {
        window.0.step();
        assert!(window.app().debugger.comparing.live.outcome().is_none(), "the command has ended by itself");
    }
    window.click("Stop");
    assert_holder_ends(&held);
}

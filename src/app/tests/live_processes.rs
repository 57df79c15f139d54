//! The desktop runs real processes for the Compare page.

use std::fs;
use std::ops::ControlFlow;

use rustix::process::{Pid, test_kill_process};

use super::*;
use crate::app::platform::programs::{Ending, ProgramOutput, ProgramRequest};

/// No test waits for this to pass.
const LONG_TIMEOUT: Duration = Duration::from_secs(600);

fn shell_script(script: &str, timeout: Duration) -> ProgramRequest {
    let arguments = vec!["-c".to_owned(), script.to_owned()];
    ProgramRequest { program: "sh".into(), arguments, input: "1 2\n".into(), extension: "txt", timeout }
}

fn run(request: &ProgramRequest) -> ProgramOutput {
    Desktop::default().program_runner().unwrap().run(request, &mut |_| ControlFlow::Continue(())).unwrap()
}

#[test]
fn the_scene_comes_on_standard_input_or_in_a_file_that_is_removed() {
    assert_eq!(run(&shell_script("cat", LONG_TIMEOUT)).stdout, b"1 2\n");

    let output = run(&shell_script("cat - {}; printf %s {} >&2", LONG_TIMEOUT));
    assert_eq!(output.ending, Ending::Success);
    assert_eq!(output.stdout, b"1 2\n");
    let path = String::from_utf8(output.stderr).unwrap();
    assert!(path.ends_with("scene.txt") && !Path::new(&path).parent().unwrap().exists(), "{path}");
}

#[test]
fn a_failure_a_hang_and_endless_output_are_told_apart() {
    assert_eq!(run(&shell_script("exit 3", LONG_TIMEOUT)).ending, Ending::Failure("exit status: 3".into()));
    assert_eq!(run(&shell_script("sleep 600", Duration::from_millis(100))).ending, Ending::TimedOut);

    let flood = run(&shell_script("yes", LONG_TIMEOUT));
    assert_eq!(flood.ending, Ending::TooMuchOutput);
    assert_eq!(flood.stdout.len(), 32_000_000);
}

#[test]
fn stop_ends_the_process() {
    let folder = tempfile::tempdir().unwrap();
    let id_file = folder.path().join("id");
    let mut window = Window::with(&[point(1.0, 2.0)]);
    window.app_mut().shell.settings.live.timeout_seconds = LONG_TIMEOUT.as_secs_f64();
    window.menu("Debug", "Compare with your program, live");
    window.type_command(&format!("sh -c 'echo $$ > {}; exec sleep 600'", id_file.display()));
    window.0.key_press(Key::Enter);

    let process = loop {
        window.0.step();
        assert!(window.app().debugger.comparing.live.outcome().is_none(), "the command has ended by itself");
        if let Some(id) = fs::read_to_string(&id_file).ok().and_then(|text| text.trim().parse().ok()) {
            break Pid::from_raw(id).unwrap();
        }
    };
    assert!(test_kill_process(process).is_ok());
    window.click("Stop");
    assert!(test_kill_process(process).is_err());
}

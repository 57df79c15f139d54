//! What is different on Windows: wildcards, devices, open files, batch files and job objects.

use std::fs::{self, File};
use std::os::windows::fs::OpenOptionsExt as _;
use std::thread::sleep;
use std::time::Duration;

use windows_sys::Win32::Foundation::STATUS_ACCESS_VIOLATION;
use windows_sys::Win32::Storage::FileSystem::{FILE_SHARE_READ, FILE_SHARE_WRITE};

use super::support::{assert_holder_ends, was_held};
use super::*;

#[test]
fn mark_expands_wildcards_and_takes_brackets_as_they_are() {
    let scratch = Scratch::new();
    for (folder, student) in [("class [a]/1", "Ada"), ("class [a]/2", "Björn"), ("class a/3", "Cem")] {
        fs::create_dir_all(scratch.path(folder)).unwrap();
        let path = scratch.path(&format!("{folder}/Week.HOMEWORK"));
        stdout(&["assign", TWO_POINTS, "--student", student, "-o", &path]);
    }
    let table = stdout(&["mark", "--csv", &scratch.path(r"class [a]\?\*.homework")]);
    let students: Vec<&str> = table.lines().skip(1).map(|row| row.split(',').nth(1).unwrap()).collect();
    assert_eq!(students, ["Ada", "Björn"]);

    let (code, said) = outcome(&["mark", &scratch.path("*.homework")]);
    assert!(code == 2 && said.contains("*.homework"), "{said}");
}

#[test]
fn nul_takes_an_output_but_no_file_gets_a_forbidden_name() {
    assert_eq!(stdout(&["compute", TWO_POINTS, "-o", "NUL"]), "");
    let scratch = Scratch::new();
    for (name, cause) in [("week:1.ron", "allows no : in"), ("why?.ron", "allows no ? in")] {
        let (code, said) = outcome(&["convert", TWO_POINTS, "-o", &scratch.path(name)]);
        assert!(code == 2 && said.contains(cause), "{said}");
    }
    assert!(scratch.names().is_empty());

    // Windows 11 allows this name.
    let (code, said) = outcome(&["convert", TWO_POINTS, "-o", &scratch.path("nul.ron")]);
    assert!(scratch.names() == ["nul.ron"] || (code == 2 && said.contains("for a device")), "{said}");
}

#[test]
fn a_file_is_replaced_whole_if_its_drive_is_named_as_a_device() {
    let scratch = Scratch::new();
    let path = scratch.file("points.csv", "old\n".repeat(100));
    let (code, said) = outcome(&["convert", TWO_POINTS, "-o", &format!(r"\\.\{path}")]);
    assert_eq!(code, 0, "{said}");
    assert_eq!(scratch.read("points.csv").lines().count(), 3);
}

#[test]
fn a_file_that_another_program_has_open_is_written_if_that_allows_it_and_else_kept() {
    let scratch = Scratch::new();
    let path = scratch.file("open.csv", "old");
    let convert_while_open = |share_mode| {
        let _open = File::options().read(true).share_mode(share_mode).open(&path).unwrap();
        outcome(&["convert", TWO_POINTS, "-o", &path])
    };
    let (code, said) = convert_while_open(FILE_SHARE_READ);
    assert!(code == 2 && said.contains("cannot write"), "{said}");
    assert_eq!(scratch.read("open.csv"), "old");

    let (code, said) = convert_while_open(FILE_SHARE_READ | FILE_SHARE_WRITE);
    assert_eq!(code, 0, "{said}");
    assert_eq!(scratch.read("open.csv").lines().count(), 3);
    assert_eq!(scratch.names(), ["open.csv"]);
}

#[test]
fn a_batch_file_is_found_without_its_extension_and_gets_a_path_with_spaces() {
    for (file, name) in [("my run.bat", "./my run"), ("run.cmd", "run"), ("run.bat", r".\run.bat")] {
        let scratch = Scratch::new();
        fs::create_dir(scratch.path("temporary files")).unwrap();
        scratch.file("points.csv", "1,2\n37,4\n");
        scratch.file(file, "@\"%STAND_IN%\" fail-on-all %1 \"37,\"\r\n@exit %errorlevel%\r\n");
        let mut shrink = command(&["shrink", "points.csv", "-o", "small.csv", "--", name, "{}"]);
        shrink.current_dir(scratch.path("")).env("TMP", scratch.path("temporary files")).env("STAND_IN", &*STAND_IN);
        let search_path = format!("{};{}", scratch.path(""), std::env::var("PATH").unwrap());
        let output = shrink.env("PATH", search_path).output().unwrap();
        assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
        assert_eq!(scratch.read("small.csv"), "37,0\n", "{name}");
    }
}

#[test]
fn the_exit_code_of_a_crash_is_named() {
    let scratch = Scratch::new();
    let origin = scratch.file("origin.csv", "0,0\n");
    let code = STATUS_ACCESS_VIOLATION.to_string();
    let (_, said) = outcome(&["shrink", &origin, "-o", "NUL", "--", &STAND_IN, "exit", &code, "{}"]);
    assert!(said.contains("0xc0000005 (access violation)"), "{said}");
}

#[test]
fn the_processes_of_a_command_end_even_if_shrink_is_killed() {
    let scratch = Scratch::new();
    let held = scratch.path("held");
    let mut shrink = command(&["shrink", TWO_POINTS, "-o", "NUL", "--timeout=100", "--", &STAND_IN]);
    let mut shrink = shrink.args(["leave-holder", &held, "hang", "{}"]).env("TMP", scratch.path("")).spawn().unwrap();
    while !was_held(&held) {
        assert_eq!(shrink.try_wait().unwrap(), None);
        sleep(Duration::from_millis(5));
    }
    shrink.kill().unwrap();
    shrink.wait().unwrap();
    assert_holder_ends(&held);
}

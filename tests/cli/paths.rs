//! Names with spaces and other scripts, and long ones.

use std::fs;

use super::*;

const FOLDER: &str = "Домашняя работа 字 & (1)";

#[test]
fn scenes_programs_and_temporary_files_may_be_anywhere() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.path(FOLDER)).unwrap();
    let inside = |name: &str| scratch.path(&format!("{FOLDER}/{name}"));
    let program = inside(&format!("μου πρόγραμμα{}", std::env::consts::EXE_SUFFIX));
    fs::copy(&*STAND_IN, &program).unwrap();
    fs::write(inside("точки 1.csv"), "1,2\n37,4\n").unwrap();

    let mut shrink = command(&["shrink", &inside("точки 1.csv"), "-o", &inside("小 さい.csv"), "--"]);
    shrink.args([&program, "fail-on-all", "{}", FOLDER, "37,"]).env("TMPDIR", inside("")).env("TMP", inside(""));
    let said = String::from_utf8(shrink.output().unwrap().stdout).unwrap();
    assert!(said.contains("小 さい.csv"), "{said}");
    assert_eq!(fs::read_to_string(inside("小 さい.csv")).unwrap(), "37,0\n");
    assert_eq!(fs::read_dir(inside("")).unwrap().count(), 3, "a temporary file is left");
}

#[test]
fn a_path_may_be_longer_than_260_letters() {
    let scratch = Scratch::new();
    let folder = "a folder with a long name/".repeat(12);
    fs::create_dir_all(scratch.path(&folder)).unwrap();
    let path = scratch.path(&(folder + "scene.ron"));
    // The second replaces the first.
    for source in [TWO_POINTS, MIXED] {
        stdout(&["convert", source, "-o", &path]);
        assert_eq!(json(&["compute", &path]), json(&["compute", source]));
    }
}

#[test]
fn a_placeholder_that_powershell_has_taken_is_pointed_out() {
    let scratch = Scratch::new();
    let handed_over = ["--", &STAND_IN, "-encodedCommand", "", "-inputFormat", "xml", "-outputFormat", "text"];
    for start in [&["grade", "-o", &scratch.path("")][..], &["shrink", MIXED, "-o", &scratch.path("a.ron")]] {
        let (code, said) = outcome(&[start, &handed_over].concat());
        assert!(code == 2 && said.contains(r#"write "{}" with the quotes"#), "{said}");
    }
}

#[test]
fn a_program_in_the_working_folder_is_pointed_out() {
    let scratch = Scratch::new();
    scratch.file(&format!("my-sweep{}", std::env::consts::EXE_SUFFIX), "");
    let output = command(&["grade", "-o", "out", "--", "my-sweep"]).current_dir(scratch.path("")).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.contains(&format!("write .{}my-sweep", std::path::MAIN_SEPARATOR)), "{said}");
}

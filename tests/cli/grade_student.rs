//! `grade` on the program in `examples/student`, with its correct habits and its planted bugs.

use beachline::debug::KnownBug;

use super::*;

/// The exit code and what was said. The scratch folder is the output.
fn grade_student(scratch: &Scratch, switches: &[&str]) -> (i32, String) {
    outcome(&[&["grade", "-o", &scratch.path(""), "--timeout=60", "--", &STUDENT], switches].concat())
}

#[test]
fn every_correct_habit_passes() {
    for habits in [
        &[][..],
        &["--site-first", "--under=right", "--sweep=up", "{}"],
        &["--right-to-left", "--sweep=right"],
        &["--under=vertex", "--log-false-alarms", "--sweep=left"],
    ] {
        let (code, said) = grade_student(&Scratch::new(), habits);
        assert!(code == 0 && said.contains("ok: 13 of 13 families pass"), "{habits:?}: {said}");
    }
}

fn assert_each_bug_is_named(habit: &str) {
    for bug in KnownBug::ALL {
        let scratch = Scratch::new();
        let (code, said) = grade_student(&scratch, &[habit, &format!("--bug={}", bug.key())]);
        let named: Vec<&str> = said.lines().filter_map(|line| line.strip_prefix("Likely bug: ")).collect();
        assert!(code == 1 && named == [bug.name()], "{bug}: {said}");
        let in_report = format!("Likely bug: {bug}").replace('\'', "&#39;");
        assert!(scratch.read("report.html").contains(&in_report), "{bug}");
    }
}

#[test]
fn each_planted_bug_is_named_and_no_other() {
    assert_each_bug_is_named("--sweep=down");
}

#[test]
fn so_it_is_for_a_sweep_from_the_side() {
    assert_each_bug_is_named("--sweep=left");
}

#[test]
fn a_program_that_is_right_in_general_position_is_told_so_and_sent_to_a_lesson() {
    let (_, said) = grade_student(&Scratch::new(), &["--bug=top-row"]);
    assert!(said.contains("right in general position, but"), "{said}");
    assert!(said.contains("See lesson 43, \"Equal heights at the top\" (scenes/43-top-row.ron)"), "{said}");
}

#[test]
fn a_shrunk_scene_is_small_still_fails_and_has_gained_no_tie() {
    let scratch = Scratch::new();
    let (_, said) = grade_student(&scratch, &["--bug=false-alarm"]);
    assert!(said.contains("but that"), "{said}");

    let scene = scratch.path("general.ron");
    let shapes = beachline::Scene::load(&scene).unwrap().scene.shapes;
    assert_eq!(shapes.len(), 4);
    let mut heights: Vec<f64> = shapes.iter().map(|point| point.bounds().min.y).collect();
    heights.sort_by(f64::total_cmp);
    assert!(heights.is_sorted_by(|a, b| a < b), "{heights:?}");

    let printed = Command::new(&*STUDENT).args(["--bug=false-alarm", &scratch.path("general.txt")]).output().unwrap();
    assert_eq!(String::from_utf8(printed.stdout).unwrap(), scratch.read("general.out"));
    assert_eq!(outcome(&["check", &scene, "--against", &scratch.path("general.out")]).0, 1);
}

#[test]
fn the_same_seed_gives_the_same_report_and_another_seed_other_scenes() {
    let graded = |seed: &str| {
        let scratch = Scratch::new();
        outcome(&["grade", "-o", &scratch.path(""), seed, "--timeout=60", "--", &STUDENT, "--bug=event-on-line"]);
        [scratch.read("report.html"), scratch.read("under-breakpoint.txt")]
    };
    let first = graded("--seed=7");
    assert!(first == graded("--seed=7"));
    assert_ne!(first[1], graded("--seed=8")[1]);
}

#[test]
fn a_mended_program_loses_its_failing_scenes_but_other_files_stay() {
    let scratch = Scratch::new();
    scratch.file("grids.ron", "Scene(version: 1, shapes: [])");
    let exists = |name: &str| std::fs::exists(scratch.path(name)).unwrap();
    let files = ["duplicates.ron", "duplicates.txt", "duplicates.out"];
    grade_student(&scratch, &["--bug=duplicates"]);
    assert!(files.into_iter().all(exists));
    grade_student(&scratch, &[]);
    assert!(!files.into_iter().any(exists));
    assert!(exists("grids.ron"));
}

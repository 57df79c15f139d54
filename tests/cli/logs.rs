//! `check --log`, which judges the beach lines of other programs.

use super::*;

const SQUARE: &str = "0 2\n2 2\n0 0\n2 0\n";
const GRID: &str = "0 2\n1 2\n2 2\n0 1\n1 1\n2 1\n0 0\n1 0\n2 0\n";

fn check(scene: &str, log: impl AsRef<[u8]>, options: &[&str]) -> (i32, String) {
    let scratch = Scratch::new();
    let [scene, log] = [scratch.file("scene.txt", scene), scratch.file("log.txt", log)];
    outcome(&[&["check", &scene, "--log", &log], options].concat())
}

/// The example of docs/debugging.md.
#[test]
fn the_students_log_passes_from_a_pipe_and_fails_with_a_bug() {
    let scratch = Scratch::new();
    let grid = scratch.file("grid.txt", GRID);
    let check_student = |switches: &[&str]| {
        let mut child =
            Command::new(&*STUDENT).args(["--log", &grid]).args(switches).stdout(Stdio::piped()).spawn().unwrap();
        let output = command(&["check", &grid, "--log=-"]).stdin(child.stdout.take().unwrap()).output().unwrap();
        assert!(child.wait().unwrap().success());
        (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
    };
    let (code, said) = check_student(&[]);
    assert!(code == 0 && said.lines().last().unwrap().starts_with("ok: standard input"), "{said}");

    let (code, said) = check_student(&["--bug=event-on-line"]);
    let verdict = said.lines().last().unwrap();
    assert!(code == 1 && verdict.starts_with("failed:") && verdict.contains("line 8,"), "{said}");
    assert!(verdict.ends_with("circle event at the height of the sweep line dropped"), "{said}");
}

#[test]
fn the_beach_lines_are_aligned_and_the_difference_is_marked() {
    let (code, said) = check(SQUARE, "y=2: p1 p2\ny=0: p1 p3 p1 p2 p4 p2\ny=-0.41: p1 p3 p2 p4 p2", &[]);
    let wanted =
        "line 3: y=-0.41: p1 p3 p2 p4 p2\n  theirs  p1 p3 p2 p4 p2\n  ours    p1 p3    p4 p2\n                ^^\n";
    assert!(code == 1 && said.starts_with(wanted), "{said}");
}

#[test]
fn of_long_beach_lines_only_the_part_around_the_difference_is_shown() {
    let row: String = (0..100).map(|x| format!("{x} 0\n")).collect();
    let arcs: String = (0..100).filter(|&arc| arc != 50).map(|arc| format!(" {arc}")).collect();
    let (code, said) = check(&row, format!("0:{arcs}"), &[]);
    assert!(code == 1 && said.contains("theirs  … 42 43 44 45 46 47 48 49    51 52 53 54 55 56 57 58 …\n"), "{said}");
}

#[test]
fn our_own_trace_passes_at_each_angle() {
    let scratch = Scratch::new();
    let with_duplicate = format!("1 1\n{GRID}");
    let scene = scratch.file("scene.txt", &with_duplicate);
    for angle in ["--sweep-angle=0", "--sweep-angle=90", "--sweep-angle=180", "--sweep-angle=-90"] {
        let trace = stdout(&["trace", &scene, "--algorithm=textbook", "--beach", angle]);
        let (code, said) = check(&with_duplicate, trace, &[angle]);
        assert!(code == 0 && said.contains("5 beach lines"), "{angle}: {said}");
    }
}

#[test]
fn a_log_in_utf_16_is_read() {
    let log: Vec<u8> = "\u{feff}y=2: 0\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(check("0 2\n", log, &[]).0, 0);
}

#[test]
fn control_characters_of_the_log_do_not_reach_the_terminal() {
    let (code, said) = check(SQUARE, "\x1b]0;title\x07 y=2: 0 1 0", &[]);
    assert!(code == 1 && !said.contains(['\x1b', '\x07']), "{said}");
}

#[test]
fn what_cannot_be_compared_is_bad_input_with_its_cause() {
    let refusals = [
        (check(SQUARE, "", &[]), "log.txt: the file is empty"),
        (check(SQUARE, "2: 0", &["--sweep-angle=30"]), "multiple of 90"),
        (check("0 0 1 1\n", "2: 0", &[]), "only points"),
        (check(SQUARE, "2: 0", &["--against=theirs.txt"]), "cannot be used with"),
        (outcome(&["check", TWO_POINTS, "--log=no-such.log"]), "no-such.log"),
        (outcome(&["check", TWO_POINTS, "--sweep-angle=90"]), "--log"),
    ];
    for ((code, said), cause) in refusals {
        assert!(code == 2 && said.contains(cause), "{cause}: {said}");
    }
}

#[test]
fn a_diagram_is_found_among_the_lines_of_a_log() {
    let scratch = Scratch::new();
    let scene = scratch.file("scene.txt", SQUARE);
    let against = |printed: &str| outcome(&["check", &scene, "--against", &scratch.file("out.txt", printed)]);
    let among_log = |diagram: &str| format!("y=2: 0 1\nstate: fine\n{diagram}\ny=-0.41: 0 2 3 1\n");

    let json = "y=2: 0 1\n{\"vertices\": [[1, 1]]}\n".to_owned();
    let damaged = among_log("1 1") + "y=-1: 0 -1\n";
    for printed in [among_log("1 1"), json, damaged] {
        let (code, said) = against(&printed);
        assert!(code == 0 && said.starts_with("note: The file also has a log"), "{said}");
    }
    assert_eq!(against(&among_log("1 1.5")).0, 1);
    assert!(!against("1 1\n").1.contains("note:"));

    let cut_short = "{\"vertices\": [[1, 1]], \"triangles\": [[0, 1".to_owned();
    for (printed, cause) in [(among_log("1 one"), "line 3"), (among_log(""), "no diagram"), (cut_short, "line 1")] {
        let (code, said) = against(&printed);
        assert!(code == 2 && said.contains(cause), "{said}");
    }
}

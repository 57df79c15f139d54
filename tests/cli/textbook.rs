//! `--algorithm=textbook`, `--arithmetic` and `trace --beach`.

use serde_json::Value;

use super::{MIXED, Scratch, json, outcome, stdout};

const TOP_ROW: &str = "x,y\n0,2\n2,2\n";
const TENTHS_IN_A_LINE: &str = "x,y\n0.1,0.3\n0.2,0.6\n0.3,0.9\n";

fn trace(arguments: &[&str]) -> Vec<Value> {
    stdout(&[&["trace"], arguments].concat()).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_beach_line_of_a_top_row_differs_between_the_sweeps() {
    let scratch = Scratch::new();
    let file = scratch.file("row.csv", TOP_ROW);
    assert_eq!(trace(&[&file, "--algorithm=textbook", "--beach"])[1]["beach"], json!([0, 1]));
    assert_eq!(trace(&[&file, "--beach"])[1]["beach"], json!([0, 1, 0]));
    assert_eq!(trace(&[&file, "--algorithm=textbook", "--beach", "--sweep-angle=180"])[1]["beach"], json!([1, 0]));
}

#[test]
fn both_sweeps_print_the_same_keys() {
    let keys = |algorithm: &str| -> Vec<String> {
        trace(&["scenes/03-false-alarm.ron", algorithm])[4].as_object().unwrap().keys().cloned().collect()
    };
    assert_eq!(keys("--algorithm=textbook"), keys("--algorithm=sweep"));
    assert!(!keys("--algorithm=sweep").contains(&"beach".to_owned()));
}

#[test]
fn compute_merges_the_vertices_of_a_grid() {
    let counts = |algorithm: &str| {
        let summary = json(&["compute", "scenes/21-grid.ron", "--summary", algorithm]);
        [summary["vertices"].clone(), summary["edges"].clone()]
    };
    assert_eq!(counts("--algorithm=textbook"), counts("--algorithm=sweep"));
}

#[test]
fn an_inexact_run_ends_with_its_verdict() {
    let scratch = Scratch::new();
    let file = scratch.file("line.csv", TENTHS_IN_A_LINE);
    let picture = scratch.path("wrong.svg");
    for command in [&["trace"][..], &["render", "-o", &picture]] {
        let (code, printed) = outcome(&[command, &[&file, "--algorithm=textbook", "--arithmetic=f64"]].concat());
        assert_eq!(code, 0);
        assert!(printed.contains("step 3 is the first to differ") && printed.contains("1 false vertex"), "{printed}");
    }
    let (_, printed) = outcome(&["trace", &file, "--algorithm=textbook", "--arithmetic=f64", "--epsilon=1e-9"]);
    assert!(printed.contains("the same steps as the exact run"), "{printed}");
}

#[test]
fn a_run_that_overflows_can_still_be_drawn() {
    let scratch = Scratch::new();
    let file = scratch.file("huge.csv", "x,y\n0,0\n3e38,1e38\n1e60,-1e60\n1e19,3e19\n-2e19,1e19\n5,-1e90\n");
    let page = scratch.path("steps.html");
    let (code, printed) = outcome(&["render", &file, "--algorithm=textbook", "--arithmetic=f32", "-o", &page]);
    assert_eq!(code, 0, "{printed}");
    assert!(printed.contains("comes out wrong"), "{printed}");
}

#[test]
fn what_the_textbook_sweep_cannot_do_is_refused_with_its_cause() {
    let points = "scenes/03-false-alarm.ron";
    let cases: [(&[&str], &str); 5] = [
        (&[MIXED, "--algorithm=textbook"], "takes only points"),
        (&[points, "--algorithm=textbook", "--sweep-angle=30"], "a multiple of 90"),
        (&[points, "--arithmetic=f32"], "needs --algorithm=textbook"),
        (&[points, "--algorithm=textbook", "--epsilon=1e-9"], "exact arithmetic has no ε"),
        (&[points, "--algorithm=textbook", "--arithmetic=f64", "--epsilon=-1"], "not be below zero"),
    ];
    let scratch = Scratch::new();
    let picture = scratch.path("picture.svg");
    for (arguments, cause) in cases {
        for command in [&["trace"][..], &["render", "-o", &picture]] {
            let (code, printed) = outcome(&[command, arguments].concat());
            assert!(code == 2 && printed.contains(cause), "{arguments:?}: {printed}");
        }
    }
}

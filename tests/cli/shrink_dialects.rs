//! `shrink` gives the command its scenes in the dialect of the input.

use super::*;

/// The exit code and what was said, when the command fails on a file whose path and text have all of `parts`.
fn shrink_failing_on(input: &str, output: &str, parts: &[&str]) -> (i32, String) {
    outcome(&[&["shrink", input, "-o", output, "--", &STAND_IN, "fail-on-all", "{}"], parts].concat())
}

#[test]
fn a_program_that_would_crash_on_a_header_gets_none() {
    let scratch = Scratch::new();
    let input = scratch.file("points.txt", "1 2\n37 4\n5 6\n8 91\n");
    let output = scratch.path("small.txt");
    let (code, said) = outcome(&["shrink", &input, "-o", &output, "--", &STAND_IN, "whole-numbers-only", "{}"]);
    assert_eq!(code, 0, "{said}");
    assert_eq!(scratch.read("small.txt"), "37 0\n0 91\n");
}

#[test]
fn candidates_keep_the_extension_the_columns_and_the_count() {
    for (name, file, fatal, expected) in [
        ("dat", "id;y;x\r\n1;2,5;3\r\n2;7,5;4\r\n", "7,5", "id;y;x\r\n1;7,5;0\r\n"),
        ("txt", "2\n1.5 2\n3 7.5\n", "7.5", "1\n0 7.5\n"),
    ] {
        let scratch = Scratch::new();
        let input = scratch.file(&format!("points.{name}"), file);
        let output = scratch.path(&format!("small.{name}"));
        let (code, said) = shrink_failing_on(&input, &output, &[&format!(".{name}"), fatal]);
        assert_eq!(code, 0, "{said}");
        assert_eq!(scratch.read(&format!("small.{name}")), expected);
    }
}

#[test]
fn a_failure_that_comes_or_goes_with_rewriting_a_drawing_is_refused() {
    let scratch = Scratch::new();
    let drawing = r#"<svg xmlns="http://www.w3.org/2000/svg"><line x1="0" y1="0" x2="3" y2="4"/></svg>"#;
    let input = scratch.file("line.svg", drawing);
    for (fatal, words) in [("<path", "does not fail"), ("<line", "not on the same shapes")] {
        let (code, said) = shrink_failing_on(&input, &scratch.path("small.ron"), &[fatal]);
        assert!(code == 2 && said.contains(words), "{said}");
    }
    assert_eq!(scratch.names(), ["line.svg"]);
}

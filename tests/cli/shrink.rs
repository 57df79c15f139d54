//! `shrink`, with the tools of Unix as the programs that fail.

use std::time::{Duration, Instant};

use beachline::{Point, Scene, Shape};

use super::*;

/// What is left of the mixed scene, or the message, when `program` is the one that fails.
fn shrunk(program: &[&str]) -> Result<Vec<Shape>, String> {
    let scratch = Scratch::new();
    let path = scratch.path("small.ron");
    let (code, said) = outcome(&[&["shrink", MIXED, "-o", &path, "--timeout", "2", "--"], program].concat());
    if code == 0 {
        return Ok(Scene::load(path).unwrap().scene.shapes);
    }
    assert_eq!(code, 2, "{said}");
    assert!(scratch.names().is_empty());
    Err(said)
}

#[test]
fn shrink_keeps_only_the_shapes_and_digits_that_make_a_command_fail() {
    let script = "/radius: 0.7/ { small = 1 } /Segment/ { straight = 1 } END { exit small && straight }";
    let origin = Point::default();
    let expected = vec![Shape::Segment { from: origin, to: origin }, Shape::Circle { center: origin, radius: 0.7 }];
    assert_eq!(shrunk(&["awk", script, "{}"]), Ok(expected));
    assert!(shrunk(&["true", "{}"]).unwrap_err().contains("does not fail"));
    assert!(shrunk(&["false"]).unwrap_err().contains("has no {}"));
    assert!(shrunk(&["no-such-program", "{}"]).unwrap_err().contains("cannot run no-such-program"));
}

#[test]
fn shrink_counts_a_command_that_hangs_as_failing() {
    let scratch = Scratch::new();
    let path = scratch.path("small.ron");
    let (code, said) = outcome(&["shrink", TWO_POINTS, "-o", &path, "--timeout=0.05", "--", "tail", "-f", "{}"]);
    assert_eq!(code, 0, "{said}");
    assert_eq!(Scene::load(path).unwrap().scene.shapes, [Shape::Point { at: Point::default() }]);
}

#[test]
fn shrink_ends_the_children_of_a_command_that_hangs_or_exits() {
    let scratch = Scratch::new();
    scratch.file("origin.csv", "0,0\n");
    for command in ["sleep 60 & wait", "sleep 60 & exit 1"] {
        // Every process inherits our pipe as descriptor 3, so the output ends only when the last of them does.
        let script = format!(
            r#"beachline shrink "$dir/origin.csv" -o "$dir/out.csv" --timeout=1 -- sh -c '{command}' {{}} 3>&1"#
        );
        let start = Instant::now();
        assert!(shell(&script, &scratch).output().unwrap().status.success());
        assert!(start.elapsed() < Duration::from_secs(50), "`{command}` left a process running");
    }
}

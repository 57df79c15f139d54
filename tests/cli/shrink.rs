//! `shrink`, with the stand-in as the program that fails.

use beachline::{Point, Scene, Shape};

use super::support::assert_holder_ends;
use super::*;

/// What is left of the mixed scene, or the message, when `program` is the one that fails.
fn shrunk(program: &[&str]) -> Result<Vec<Shape>, String> {
    let scratch = Scratch::new();
    let path = scratch.path("small.ron");
    let (code, said) = outcome(&[&["shrink", MIXED, "-o", &path, "--timeout", "60", "--"], program].concat());
    if code == 0 {
        return Ok(Scene::load(path).unwrap().scene.shapes);
    }
    assert_eq!(code, 2, "{said}");
    assert!(scratch.names().is_empty());
    Err(said)
}

#[test]
fn shrink_keeps_only_the_shapes_and_digits_that_make_a_command_fail() {
    let origin = Point::default();
    let expected = vec![Shape::Segment { from: origin, to: origin }, Shape::Circle { center: origin, radius: 0.7 }];
    assert_eq!(shrunk(&[&STAND_IN, "fail-on-all", "{}", "radius: 0.7", "Segment"]), Ok(expected));
    assert!(shrunk(&[&STAND_IN, "exit", "0", "{}"]).unwrap_err().contains("does not fail"));
    assert!(shrunk(&[&STAND_IN, "exit", "1"]).unwrap_err().contains("has no {}"));
    assert!(shrunk(&["no-such-program", "{}"]).unwrap_err().contains("cannot run no-such-program"));
}

#[test]
fn shrink_counts_a_command_that_hangs_as_failing() {
    let scratch = Scratch::new();
    let path = scratch.path("small.ron");
    let (code, said) = outcome(&["shrink", TWO_POINTS, "-o", &path, "--timeout=0.05", "--", &STAND_IN, "hang", "{}"]);
    assert_eq!(code, 0, "{said}");
    assert_eq!(Scene::load(path).unwrap().scene.shapes, [Shape::Point { at: Point::default() }]);
}

#[test]
fn shrink_ends_the_children_of_a_command_that_hangs_or_exits() {
    let scratch = Scratch::new();
    let origin = scratch.file("origin.csv", "0,0\n");
    for (then, failure) in [("hang", "it times out"), ("fail", ": 1)")] {
        let held = scratch.path(then);
        let options = ["shrink", &origin, "-o", &scratch.path("out.csv"), "--timeout=5", "--"];
        let (code, said) = outcome(&[&options[..], &[&STAND_IN, "leave-holder", &held, then, "{}"]].concat());
        assert!(code == 0 && said.contains(failure), "{said}");
        assert_holder_ends(&held);
    }
}

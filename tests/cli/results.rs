//! What `compute` and `convert` read from a diagram: `--with` and `--offset`.

use super::{Scratch, Value, json, outcome};

#[test]
fn with_adds_a_key_for_each_name_by_any_algorithm() {
    let scratch = Scratch::new();
    // A triangle with point 2 inside it. The last line repeats the first, and adds no site.
    let points = scratch.file("points.csv", "0,0\n4,0\n1,1\n0,5\n0,0\n");
    // A name may be given twice.
    let with = "--with=hull,nearest,spanning-tree,delaunay,hull";
    for algorithm in ["sweep", "divide", "half-planes"] {
        let diagram = json(&["compute", &points, "--algorithm", algorithm, with]);
        assert_eq!(diagram["hull"], json!([0, 1, 3]), "{algorithm}");
        assert_eq!(diagram["nearest"], json!([2, 2, 0, 2]), "{algorithm}");
        assert_eq!(diagram["spanning_tree"], json!([[0, 2], [1, 2], [2, 3]]), "{algorithm}");
        // The three sides, and a link from the inner point to each corner.
        assert_eq!(diagram["delaunay"].as_array().unwrap().len(), 6, "{algorithm}");
    }
}

#[test]
fn nesting_gives_the_parent_of_each_circle() {
    let diagram = json(&["compute", "scenes/07-nested-circles.ron", "--with=nesting"]);
    assert_eq!(diagram["nesting"], json!([null, 0]));
}

#[test]
fn the_medial_axis_of_a_square_has_a_branch_to_each_corner() {
    let scratch = Scratch::new();
    // No points and four segments, each as the coordinates of its ends.
    let square = scratch.file("square.txt", "0\n4\n0 0 2 0\n2 0 2 2\n2 2 0 2\n0 2 0 0\n");
    let diagram = json(&["compute", &square, "--with=medial-axis"]);
    assert_eq!(diagram["medial_axis"].as_array().unwrap().len(), 4);
}

/// The text of a `.cin` file with one circle, around (1, 2) and of radius 3.
const ONE_CIRCLE: &str = "1 2 3";

/// A loop of one piece: a whole circle around the centre of [`ONE_CIRCLE`].
fn circular_loop(radius: f64, reversed: bool) -> Value {
    json!([{"kind": "circle", "center": [1.0, 2.0], "radius": radius, "reversed": reversed}])
}

#[test]
fn an_offset_is_loops_written_like_sites() {
    let scratch = Scratch::new();
    let circle = scratch.file("a.cin", ONE_CIRCLE);
    let diagram = json(&["compute", &circle, "--offset=1"]);
    let outer = circular_loop(4.0, false);
    let inner = circular_loop(2.0, true);
    assert_eq!(diagram["offset"], json!([outer, inner]));
}

#[test]
fn a_pocket_repeats_the_offset_inwards_until_nothing_is_left() {
    let scratch = Scratch::new();
    let circle = scratch.file("a.cin", ONE_CIRCLE);
    let (code, said) = outcome(&["convert", &circle, "--offset=0.7", "--pocket", "-o", &scratch.path("pocket.csv")]);
    assert_eq!(code, 0, "{said}");
    // A header, and circles of radius 2.3, 1.6, 0.9 and 0.2.
    assert_eq!(scratch.read("pocket.csv").lines().count(), 1 + 4);
}

#[test]
fn what_does_not_apply_is_refused_with_the_reason() {
    for (option, reason) in [
        ("--algorithm=divide", "divide and conquer does not apply: it takes only points, but shape 1 is a Circle"),
        ("--with=nearest", "--with=nearest does not apply"),
        ("--with=nesting", "shapes 1 and 2 are circles that cross"),
        ("--offset=0", "above zero"),
    ] {
        let (code, said) = outcome(&["compute", "scenes/08-crossing-circles.ron", option]);
        assert_eq!(code, 2, "{option}: {said}");
        assert!(said.contains(reason), "{option}: {said}");
        assert!(!said.contains("\"sites\""), "{option} still printed a diagram: {said}");
    }
}

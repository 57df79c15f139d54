use super::*;

#[test]
fn with_adds_a_key_for_each_name_by_any_algorithm() {
    let scratch = Scratch::new();
    let points = scratch.file("points.csv", "0,0\n4,0\n1,1\n0,5\n0,0\n");
    for algorithm in ["sweep", "divide", "half-planes"] {
        let diagram =
            json(&["compute", &points, "--algorithm", algorithm, "--with=hull,nearest,spanning-tree,delaunay,hull"]);
        assert_eq!((&diagram["hull"], &diagram["nearest"]), (&json!([0, 1, 3]), &json!([2, 2, 0, 2])));
        assert_eq!(
            (&diagram["spanning_tree"], diagram["delaunay"].as_array().unwrap().len()),
            (&json!([[0, 2], [1, 2], [2, 3]]), 6)
        );
    }
    assert_eq!(json(&["compute", "scenes/07-nested-circles.ron", "--with=nesting"])["nesting"], json!([null, 0]));
    let square = scratch.file("square.txt", "0\n4\n0 0 2 0\n2 0 2 2\n2 2 0 2\n0 2 0 0\n");
    assert_eq!(json(&["compute", &square, "--with=medial-axis"])["medial_axis"].as_array().unwrap().len(), 4);
}

#[test]
fn an_offset_is_loops_written_like_sites() {
    let circle = |radius: f64, reversed: bool| json!([{"kind": "circle", "center": [1.0, 2.0], "radius": radius, "reversed": reversed}]);
    let scratch = Scratch::new();
    assert_eq!(
        json(&["compute", &scratch.file("a.cin", "1 2 3"), "--offset=1"])["offset"],
        json!([circle(4.0, false), circle(2.0, true)])
    );
    assert_eq!(
        outcome(&["convert", &scratch.path("a.cin"), "--offset=0.7", "--pocket", "-o", &scratch.path("pocket.csv")]).0,
        0
    );
    assert_eq!(scratch.read("pocket.csv").lines().count(), 1 + 4);
}

#[test]
fn what_does_not_apply_is_refused_with_the_reason() {
    for (option, words) in [
        ("--algorithm=divide", "divide and conquer does not apply: it takes only points, but shape 1 is a Circle"),
        ("--with=nearest", "--with=nearest does not apply"),
        ("--with=nesting", "shapes 1 and 2 are circles that cross"),
        ("--offset=0", "above zero"),
    ] {
        let (code, said) = outcome(&["compute", "scenes/08-crossing-circles.ron", option]);
        assert!(code == 2 && said.contains(words) && !said.contains("\"sites\""), "{said}");
    }
}

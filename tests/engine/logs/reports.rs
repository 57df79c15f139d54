//! What is said of a log that is wrong, or that cannot be compared.

use beachline::debug::{LogError, LoggedArc};

use super::*;

/// The right log is [`SQUARE_LOG`].
fn square() -> Vec<Point> {
    points(&[(0.0, 2.0), (2.0, 2.0), (0.0, 0.0), (2.0, 0.0)])
}

const SQUARE_LOG: &str = "y=2: p1 p2\ny=0: p1 p3 p1 p2 p4 p2\ny=-0.414: p1 p3 p4 p2\n";

fn names(arcs: &[LoggedArc]) -> String {
    arcs.iter().map(|arc| arc.name.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_difference_has_the_line_both_beach_lines_and_our_step() {
    let log = format!("a square\n{}", SQUARE_LOG.replace("p1 p3 p4 p2", "p1 p3 p2 p4 p2"));
    let found = difference(&square(), &log).unwrap();
    assert_eq!((found.line, found.text.as_str()), (4, "y=-0.414: p1 p3 p2 p4 p2"));
    assert_eq!([names(&found.theirs), names(&found.ours)], ["p1 p3 p2 p4 p2", "p1 p3 p4 p2"]);
    assert_eq!([found.theirs_differing, found.ours_differing], [2..3, 2..2]);
    assert_eq!((found.step, found.bug), (6, Some(KnownBug::EventOnLine)));
    assert!((found.height - (1.0 - std::f64::consts::SQRT_2)).abs() < 1e-15);
    assert!(found.expected.contains("At y = -0.414214, the arc of site p2 between p3 and p4 should vanish"));
}

#[test]
fn the_arc_that_is_split_is_told_from_others_of_its_site() {
    let cases = [
        ((9.0, 1.9), "0 2 0 1 0", "the last arc of site 0, after 1", "the first arc of site 0, before 1"),
        ((-9.0, 1.9), "0 1 2 1 0", "the first arc of site 0, before 1", "the arc of site 1"),
    ];
    for (third, arcs, ours, theirs) in cases {
        let scene = points(&[(0.0, 3.0), (0.0, 2.0), third]);
        let found = difference(&scene, &format!("y=3: 0\ny=2: 0 1 0\ny=1.9: {arcs}")).unwrap();
        let wanted = format!("At y = 1.9, site 2 should split {ours}. Instead, the log puts site 2 into {theirs}.");
        assert_eq!(found.expected, wanted);
    }
}

#[test]
fn of_several_removals_at_one_height_the_wrong_one_is_told() {
    let log = "y=2: 0 1\ny=0: 0 2 0 1 3 1\ny=-0.414: 2 0 1 3 1\ny=-0.414: 2 0 3 1";
    let said = difference(&square(), log).unwrap().expected;
    assert!(said.contains("At line 3, the log removes the first arc of site 0, before 2."), "{said}");
}

#[test]
fn a_log_of_another_scene_gets_a_hint_and_no_bug() {
    let found = difference(&points(&[(0.0, 7.5), (1.0, 5.25), (3.0, 4.0)]), SQUARE_LOG).unwrap();
    assert!(found.hint.is_none() && found.bug.is_none(), "{found:?}");
    assert!(
        found
            .other_scene_hint
            .unwrap()
            .ends_with("at y = 2, y = 0, but this scene's come at y = 7.5, y = 5.25, y = 4.")
    );
}

#[test]
fn no_bug_makes_a_log_pass_for_that_of_another_scene() {
    for scene in FAMILIES.iter().flat_map(|family| (0..5).map(|seed| family.scene(seed))) {
        for bug in KnownBug::ALL {
            let found = difference(&scene, &student_log(&scene, &format!("--bug={}", bug.key())));
            assert!(found.is_none_or(|found| found.other_scene_hint.is_none()), "{bug}: {scene:?}");
        }
    }
}

#[test]
fn a_log_that_stops_early_is_wrong_at_its_last_line() {
    let found = difference(&square(), "y=2: p1 p2\nSegmentation fault").unwrap();
    assert!(found.stops_early);
    assert_eq!((found.line, found.height, found.step), (1, 0.0, 4));
    assert_eq!(names(&found.ours), "p1 p3 p1 p2 p4 p2");
}

#[test]
fn a_log_may_repeat_its_last_beach_line_but_not_change_it() {
    assert_eq!(difference(&square(), &format!("{SQUARE_LOG}y=-7: p1 p3 p4 p2\ny=-inf: p1 p3 p4 p2")), None);
    for height in ["-7", "-1e30", "-inf"] {
        let found = difference(&square(), &format!("{SQUARE_LOG}y={height}: p1 p3 p2")).unwrap();
        assert!(found.line == 4 && found.expected.contains("The sweep is over"), "{found:?}");
    }
}

#[test]
fn a_line_that_moves_back_or_has_no_height_or_no_such_site_is_told_so() {
    let cases =
        [("y=2: p1 p2", "moved back since line 3"), ("y=nan: p1", "not a number"), ("y=-9: p1 p5", "no site p5")];
    for (line, words) in cases {
        let found = difference(&square(), &format!("{SQUARE_LOG}{line}")).unwrap();
        assert!(found.line == 4 && found.expected.contains(words), "{found:?}");
    }
}

#[test]
fn one_stray_zero_does_not_change_how_the_rows_are_counted() {
    let found = difference(&square(), &SQUARE_LOG.replace("p3 p4", "p0 p4")).unwrap();
    assert_eq!((found.line, found.theirs[1].site), (3, None));
}

#[test]
fn heights_without_a_line_are_counted_in_a_note() {
    let comparison = compare_at(&square(), "y=2: p1 p2\ny=-0.414: p1 p3 p4 p2", 0.0);
    assert_eq!(comparison.difference, None);
    assert!(comparison.notes.iter().any(|note| note.contains("no line for 1 of the heights")));
}

#[test]
fn a_log_of_another_direction_gets_that_angle_as_a_hint() {
    for family in [Family::Random, Family::Lattice] {
        let scene = family.scene(3);
        for (heading, angle) in [("right", "angle of 90"), ("up", "angle of 180"), ("left", "angle of 270")] {
            let found = difference(&scene, &student_log(&scene, &format!("--sweep={heading}"))).unwrap();
            assert!(found.bug.is_none() && found.hint.as_ref().is_some_and(|hint| hint.contains(angle)), "{found:?}");
        }
    }
}

#[test]
fn a_mirrored_log_and_one_of_sorted_sites_get_hints() {
    let hint = |scene: &[Point], log: &str| difference(scene, log).unwrap().hint.unwrap();
    assert!(hint(&square(), "2: 1 0\n0: 1 3 1 0 2 0\n-0.414: 1 3 2 0").contains("from right to left"));
    let upside_down: Vec<Point> = square().into_iter().rev().collect();
    assert!(hint(&upside_down, SQUARE_LOG).contains("sorted sites"));
}

#[test]
fn heights_that_a_formula_loses_far_from_the_origin_get_a_hint() {
    let far: Vec<Point> = square().iter().map(|at| Point::new(at.x + 1e7, at.y + 1e7)).collect();
    let found = difference(&far, "10000002: 0 1\n10000000: 0 2 0 1 3 1\n9999999.6123456: 0 2 3 1").unwrap();
    assert!(found.hint.unwrap().contains("far from the origin"));
}

#[test]
fn curves_and_oblique_angles_are_refused() {
    let log = Log::parse(SQUARE_LOG).unwrap();
    let sites = |shapes: Vec<Shape>| Arc::new(Arrangement::new(shapes, LEVEL).unwrap());
    assert_eq!(log.compare(&sites(shapes_of(&square())), 45.0), Err(LogError::Angle(45.0)));
    let with_circle = sites(crate::shapes("Point(at: (0, 0)), Circle(center: (5, 5), radius: 1)"));
    assert!(log.compare(&with_circle, 0.0).unwrap_err().to_string().contains("shape 2 is a Circle"));
}

#[test]
fn any_log_is_wrong_for_an_empty_scene() {
    assert_eq!(difference(&[], SQUARE_LOG).unwrap().line, 1);
}

//! Degeneracies, decisions, and the comparison with other programs.

use std::ops::ControlFlow;

use beachline::debug::{Case, Claim, Decision, Degeneracy, Hardness, Mismatch};
use beachline::timeline::Names;
use beachline::{Point, Timeline};

use super::*;

#[allow(dead_code)]
#[path = "../../examples/naive.rs"]
mod naive;

fn misses(list: &str, case: Case) -> Vec<Option<f64>> {
    let found = Degeneracy::all(&Timeline::new(shapes(list)).unwrap(), 1e-6).unwrap();
    found.into_iter().filter(|found| found.case == case).map(|found| found.miss).collect()
}

fn turned_grid() -> Vec<Shape> {
    Scene::load(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/turned-grid.csv")).unwrap().scene.shapes
}

#[test]
fn each_case_is_found_when_exact_and_measured_when_near() {
    // `@` is 0.3, and then 0.300000001.
    for (case, list) in [
        (Case::Duplicate, "Point(at: (0.3, 1)), Point(at: (@, 1))"),
        (Case::Tangent, "Circle(center: (0, 0), radius: 0.1), Circle(center: (@, 0), radius: 0.2)"),
        (Case::Tangent, "Circle(center: (0, 0), radius: 0.5), Circle(center: (0.2, 0), radius: @)"),
        (Case::Tangent, "Circle(center: (0, 0), radius: @), Segment(from: (0.3, -1), to: (0.3, 2))"),
        (Case::EndOnCurve, "Segment(from: (0.3, -1), to: (0.3, 2)), Segment(from: (@, 0), to: (1, 1))"),
        (Case::EndOnCurve, "Segment(from: (0.3, -1), to: (0.3, 2)), Segment(from: (@, 0), to: (-1, 1))"),
        (Case::StraightJoint, "Segment(from: (0.3, -2), to: (0.3, 0)), Segment(from: (0.3, 0), to: (@, 1))"),
        (
            Case::SmoothJoint,
            "Arc(center: (-1.7, 0), from: (-1.7, -2), to: (0.3, 0)), Segment(from: (0.3, 0), to: (@, 1))",
        ),
        (Case::Concentric, "Circle(center: (0.3, 0), radius: 1), Circle(center: (@, 0), radius: 2)"),
        (Case::Collinear, "Point(at: (0.3, 0)), Point(at: (@, 1)), Point(at: (0.3, 3))"),
        (Case::EqualHeight, "Point(at: (0, 0.3)), Point(at: (1, @))"),
        (Case::Horizontal, "Segment(from: (0, 0.3), to: (1, @))"),
    ] {
        assert_eq!(misses(&list.replace('@', "0.3"), case), [None], "{list}");
        let near = misses(&list.replace('@', "0.300000001"), case);
        assert!(matches!(near[..], [Some(0.9e-9..1.5e-9)]), "{list}: {near:?}");
        assert_eq!(misses(&list.replace('@', "0.35"), case), [], "{list}");
    }
    for (case, list) in [
        (Case::Cocircular, "Point(at: (0, 0.5)), Point(at: (@, 0.4)), Point(at: (0.5, 0)), Point(at: (-0.4, -0.3))"),
        (
            Case::Concurrent,
            "Segment(from: (@, -1), to: (@, 1)), Segment(from: (0, -1), to: (0.6, 1)), Segment(from: (0, 1), to: (0.6, -1))",
        ),
    ] {
        let near = misses(&list.replace('@', "0.300000001"), case);
        assert!(!near.is_empty() && near.iter().all(|miss| matches!(miss, Some(1e-10..1e-7))), "{list}: {near:?}");
        assert_eq!(misses(&list.replace('@', "0.3"), case), [None], "{list}");
    }
    assert_eq!(
        misses("Point(at: (0, 0)), Point(at: (1, 1e-12)), Point(at: (2, 0))", Case::EqualHeight),
        [None, Some(1e-12)]
    );
    let [whole, part] = ["(0, 0), to: (4, 2)", "(1, 0.5), to: (6, 3)"].map(|ends| format!("Segment(from: {ends}),"));
    assert_eq!(misses(&format!("{whole}{part}"), Case::Overlap), [None]);
    assert_eq!(misses(&format!("{whole}{whole}"), Case::Duplicate), [None]);
}

#[test]
fn random_scenes_have_no_exact_case_and_every_case_has_a_step() {
    for_scenes(&FAMILIES, 0..14, |shapes| {
        let timeline = Timeline::new(shapes).unwrap();
        for found in Degeneracy::all(&timeline, 1e-3).unwrap() {
            assert!((1..=timeline.len()).contains(&found.step) && found.at.is_finite() && !found.sites.is_empty());
        }
    });
    assert_eq!(Degeneracy::all(&Timeline::new(families::generate("mixed", 60, 1)).unwrap(), 0.0).unwrap(), []);
}

#[test]
fn the_marks_of_steps_agree_with_their_decisions() {
    for_scenes(&FAMILIES, 0..7, |shapes| {
        let timeline = Timeline::new(shapes).unwrap();
        let names = Names::new(timeline.sites());
        for (hardness, step) in
            Hardness::of_steps(&timeline, |_| ControlFlow::Continue(())).unwrap().into_iter().zip(1..)
        {
            let decisions = Decision::of_step(&timeline, step, &names).unwrap();
            assert_eq!(
                decisions.iter().map(|decision| decision.hardness).max().unwrap_or_default(),
                hardness,
                "step {step}"
            );
        }
    });
}

#[test]
fn a_decision_has_the_true_margin_beside_that_of_f64() {
    // In line as decimals, but not as the binary numbers nearest to them.
    let timeline =
        Timeline::new(shapes("Point(at: (0.1, 0.7)), Point(at: (0.2, 0.4)), Point(at: (0.3, 0.1))")).unwrap();
    let decisions = Decision::of_step(&timeline, 3, &Names::new(timeline.sites())).unwrap();
    let turn = decisions.iter().find(|decision| decision.hardness == Hardness::Misleading).unwrap();
    assert_eq!((turn.answer, turn.margin, turn.bits, turn.sites.len()), ("no", 0.0, 106, 3));
    assert_eq!(turn.plain.abs(), ((0.1_f64 - 0.2) * (0.1 - 0.4) - (0.7 - 0.4) * (0.3 - 0.2)).abs());

    let timeline = Timeline::new(shapes("Point(at: (0, 2.25)), Point(at: (0, 1))")).unwrap();
    let [order] = &Decision::of_step(&timeline, 1, &Names::new(timeline.sites())).unwrap()[..] else { panic!() };
    assert_eq!(
        (order.question.as_str(), order.answer, order.margin, order.bits),
        ("Does p1 come before p2?", "yes", 1.25, 53)
    );
}

fn naive_claim(points: &[Shape]) -> Claim {
    let vertices = naive::vertices(points.iter().map(|point| point.bounds().min.into()).collect());
    Claim::parse(&vertices.iter().map(|(x, y)| format!("{x} {y}\n")).collect::<String>()).unwrap()
}

#[test]
fn the_naive_sweep_is_right_on_random_points_and_wrong_on_a_turned_grid() {
    for seed in 0..20 {
        let points = points_of(&families::generate("mixed", 40, seed));
        assert_eq!(naive_claim(&points).compare(&Timeline::new(&points).unwrap(), None).unwrap().differences, []);
    }
    let timeline = Timeline::new(turned_grid()).unwrap();
    assert!(!naive_claim(&turned_grid()).compare(&timeline, None).unwrap().differences.is_empty());
    assert!(Hardness::of_steps(&timeline, |_| ControlFlow::Continue(())).unwrap().contains(&Hardness::Misleading));
}

#[test]
fn bare_edges_pass_whole_or_cut_and_fail_with_one_left_out_or_moved() {
    for_scenes(&["mixed", "lattice", "lattice-turned", "point-grid"], 0..21, |shapes| {
        let (timeline, diagram) = (Timeline::new(shapes).unwrap(), Diagram::compute(shapes).unwrap());
        let frame = Shape::bounds_of(shapes).unwrap().inflated(2.0);
        let judge = |paths: &[Vec<Point>]| {
            let claim = Claim::parse(&serde_json::json!({"edges": paths}).to_string()).unwrap();
            claim.compare(&timeline, None).unwrap().differences.iter().map(|found| found.mismatch).collect::<Vec<_>>()
        };
        let mut paths: Vec<_> = diagram.edges().flat_map(|edge| edge.curve(0.0).paths(frame, 1e-3)).collect();
        assert_eq!(judge(&paths), []);
        let inner = frame.inflated(-2.0);
        let is_plain = |path: &Vec<Point>| {
            path.iter().all(|&at| inner.contains(at)) && path[0].distance(path[path.len() - 1]) > 0.5
        };
        let is_alone = |path: &Vec<Point>| {
            let middle = path[path.len() / 2 - 1].lerp(path[path.len() / 2], 0.5);
            diagram.edges().filter(|edge| edge.curve(0.0).passes(middle, 0.01)).count() == 1
        };
        if let Some(place) = paths.iter().position(|path| is_plain(path) && is_alone(path)) {
            let gone = paths.remove(place);
            assert_eq!(judge(&paths), [Mismatch::Missing]);
            paths.push(gone.iter().map(|&at| at + beachline::Vec2::new(0.213, 0.371)).collect());
            assert!(judge(&paths).contains(&Mismatch::Extra));
        }
    });
}

#[test]
fn vertices_are_missing_extra_or_misplaced_at_their_steps() {
    let timeline =
        Timeline::new(shapes("Point(at: (0, 4)), Point(at: (4, 4)), Point(at: (0, 0)), Point(at: (4, 0))")).unwrap();
    let judge = |text: &str| {
        let differences = Claim::parse(text).unwrap().compare(&timeline, None).unwrap().differences;
        differences.iter().map(|found| (found.mismatch, found.step)).collect::<Vec<_>>()
    };
    for right in ["2 2", "2.000001, 2\n2 2 # twice", "[[2, 2]]", r#"{"vertices": [{"at": [2, 2]}]}"#] {
        assert_eq!(judge(right), [], "{right}");
    }
    assert_eq!(judge(""), [(Mismatch::Missing, 5)]);
    assert_eq!(judge("2.01 2"), [(Mismatch::Misplaced, 5)]);
    assert_eq!(judge("2 2\n2 5"), [(Mismatch::Extra, 2)]);
    assert_eq!(Claim::parse("1 2\n3 x").unwrap_err().to_string(), "line 2: `x` is not a number");
}

#[test]
fn stubs_outliers_and_nan_do_not_let_a_wrong_result_pass() {
    let compare = |list: &str, text: &str| {
        Claim::parse(text).unwrap().compare(&Timeline::new(shapes(list)).unwrap(), None).unwrap()
    };
    let square = "Point(at: (0, 4)), Point(at: (4, 4)), Point(at: (0, 0)), Point(at: (4, 0))";
    let stubs = compare(square, "2 2 2 2.1\n2 2 2 1.9\n2 2 2.1 2\n2 2 1.9 2").differences;
    assert!(
        stubs.len() == 4 && stubs.iter().all(|stub| stub.message.ends_with("it stops inside the scene")),
        "{stubs:?}"
    );
    assert_eq!(
        compare(square, "x,y\n2 2\n2 2 2 2").scope,
        "vertices and bounded edges (it has no unbounded ones), within 4.0e-5"
    );
    assert_eq!(compare(square, "2 2\nnan inf").differences[0].message, "extra number on line 2, which is not finite");
    let outlier = format!("{square}, Point(at: (1e6, 2))");
    assert_eq!(compare(&outlier, "2 2\n500002 2").differences, []);
    assert_eq!(compare(&outlier, "2.1 2\n500002 2").differences.len(), 1);
}

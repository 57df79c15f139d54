//! Degeneracies, decisions, and the comparison with other programs.

use std::ops::ControlFlow;

use beachline::debug::{Case, Claim, Comparison, Decision, Degeneracy, Hardness, Mismatch};
use beachline::timeline::Names;
use beachline::{Point, Rect, Timeline, Vec2};

use super::*;

#[allow(dead_code)]
#[path = "../../examples/naive.rs"]
mod naive;

/// Its diagram is one vertex at (2, 2), made at step 5, and four rays.
const SQUARE: &str = "Point(at: (0, 4)), Point(at: (4, 4)), Point(at: (0, 0)), Point(at: (4, 0))";

/// Values for the `@` in a list of shapes: one that makes it degenerate, one that misses by 1e-9, and one far from that.
const EXACT: &str = "0.3";
const NEAR: &str = "0.300000001";
const FAR: &str = "0.35";

fn timeline_of(list: &str) -> Timeline {
    Timeline::new(shapes(list)).unwrap()
}

/// The miss of each degeneracy of one kind.
fn misses(list: &str, case: Case) -> Vec<Option<f64>> {
    let found = Degeneracy::all(&timeline_of(list), 1e-6).unwrap();
    found.into_iter().filter(|found| found.case == case).map(|found| found.miss).collect()
}

#[test]
fn each_case_is_found_when_exact_and_measured_when_near() {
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
        assert_eq!(misses(&list.replace('@', EXACT), case), [None], "{list}");
        let near = misses(&list.replace('@', NEAR), case);
        assert!(matches!(near[..], [Some(0.9e-9..1.5e-9)]), "{list}: {near:?}");
        assert_eq!(misses(&list.replace('@', FAR), case), [], "{list}");
    }
}

#[test]
fn a_vertex_of_high_degree_is_one_exact_case_and_splits_into_near_ones() {
    for (case, list) in [
        (Case::Cocircular, "Point(at: (0, 0.5)), Point(at: (@, 0.4)), Point(at: (0.5, 0)), Point(at: (-0.4, -0.3))"),
        (
            Case::Concurrent,
            "Segment(from: (@, -1), to: (@, 1)), Segment(from: (0, -1), to: (0.6, 1)), Segment(from: (0, 1), to: (0.6, -1))",
        ),
    ] {
        assert_eq!(misses(&list.replace('@', EXACT), case), [None], "{list}");
        let near = misses(&list.replace('@', NEAR), case);
        assert!(!near.is_empty(), "{list}");
        assert!(near.iter().all(|miss| matches!(miss, Some(1e-10..1e-7))), "{list}: {near:?}");
    }
}

#[test]
fn equal_heights_are_found_with_a_nearly_equal_one_between_them() {
    let list = "Point(at: (0, 0)), Point(at: (1, 1e-12)), Point(at: (2, 0))";
    assert_eq!(misses(list, Case::EqualHeight), [None, Some(1e-12)]);
}

#[test]
fn segments_overlap_if_they_share_a_part_and_are_duplicates_if_they_share_all() {
    let first = "Segment(from: (0, 0), to: (4, 2))";
    let second = "Segment(from: (1, 0.5), to: (6, 3))";
    assert_eq!(misses(&format!("{first}, {second}"), Case::Overlap), [None]);
    assert_eq!(misses(&format!("{first}, {first}"), Case::Duplicate), [None]);
}

#[test]
fn random_scenes_have_no_exact_case_and_every_case_has_a_step() {
    for_scenes(&FAMILIES, 0..14, |shapes| {
        let timeline = Timeline::new(shapes).unwrap();
        for found in Degeneracy::all(&timeline, 1e-3).unwrap() {
            assert!((1..=timeline.len()).contains(&found.step));
            assert!(found.at.is_finite());
            assert!(!found.sites.is_empty());
        }
    });
    let random = Timeline::new(families::generate("mixed", 60, 1)).unwrap();
    assert_eq!(Degeneracy::all(&random, 0.0).unwrap(), []);
}

fn hardness_of_steps(timeline: &Timeline) -> Vec<Hardness> {
    Hardness::of_steps(timeline, |_| ControlFlow::Continue(())).unwrap()
}

fn decisions_at(list: &str, step: usize) -> Vec<Decision> {
    let timeline = timeline_of(list);
    Decision::of_step(&timeline, step, &Names::new(timeline.sites())).unwrap()
}

#[test]
fn the_marks_of_steps_agree_with_their_decisions() {
    for_scenes(&FAMILIES, 0..7, |shapes| {
        let timeline = Timeline::new(shapes).unwrap();
        let names = Names::new(timeline.sites());
        for (hardness, step) in hardness_of_steps(&timeline).into_iter().zip(1..) {
            let decisions = Decision::of_step(&timeline, step, &names).unwrap();
            let hardest = decisions.iter().map(|decision| decision.hardness).max().unwrap_or_default();
            assert_eq!(hardest, hardness, "step {step}");
        }
    });
}

#[test]
fn a_decision_has_the_true_margin_beside_that_of_f64() {
    // In line as decimals, but not as the binary numbers nearest to them.
    let decisions = decisions_at("Point(at: (0.1, 0.7)), Point(at: (0.2, 0.4)), Point(at: (0.3, 0.1))", 3);
    let turn = decisions.iter().find(|decision| decision.hardness == Hardness::Misleading).unwrap();
    assert_eq!(turn.answer, "no");
    assert_eq!(turn.margin, 0.0);
    assert_eq!(turn.bits, 106);
    assert_eq!(turn.sites.len(), 3);
    let cross_product_in_f64 = (0.1_f64 - 0.2) * (0.1 - 0.4) - (0.7 - 0.4) * (0.3 - 0.2);
    let distance_in_f64 = cross_product_in_f64.abs() / 0.2_f64.hypot(0.6);
    assert!((turn.plain.abs() / distance_in_f64 - 1.0).abs() < 1e-9);
}

#[test]
fn an_easy_decision_is_settled_in_f64() {
    let decisions = decisions_at("Point(at: (0, 2.25)), Point(at: (0, 1))", 1);
    let [order] = &decisions[..] else { panic!("{decisions:?}") };
    assert_eq!(order.question, "Does p1 come before p2?");
    assert_eq!(order.answer, "yes");
    assert_eq!(order.margin, 1.25);
    assert_eq!(order.bits, 53);
}

/// Compares the text of a result with the diagram, at the default tolerance.
fn compare(timeline: &Timeline, text: &str) -> Comparison {
    Claim::parse(text).unwrap().compare(timeline, None).unwrap()
}

/// What the naive example prints for these points.
fn naive_result(points: &[Shape]) -> String {
    let positions = points.iter().map(|point| point.bounds().min);
    let vertices = naive::vertices(positions.map(|Point { x, y }| naive::Point { x, y }).collect());
    vertices.iter().map(|vertex| format!("{} {}\n", vertex.x, vertex.y)).collect()
}

#[test]
fn the_naive_sweep_is_right_on_random_points_and_wrong_on_a_turned_grid() {
    for seed in 0..20 {
        let points = points_of(&families::generate("mixed", 40, seed));
        assert_eq!(compare(&Timeline::new(&points).unwrap(), &naive_result(&points)).differences, []);
    }
    let grid = Scene::load(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/turned-grid.csv")).unwrap().scene.shapes;
    let timeline = Timeline::new(&grid).unwrap();
    assert!(!compare(&timeline, &naive_result(&grid)).differences.is_empty());
    assert!(hardness_of_steps(&timeline).contains(&Hardness::Misleading));
}

fn mismatches_of_bare_edges(timeline: &Timeline, paths: &[Vec<Point>]) -> Vec<Mismatch> {
    let text = serde_json::json!({"edges": paths}).to_string();
    compare(timeline, &text).differences.iter().map(|found| found.mismatch).collect()
}

/// Whether a path is sure to be missed: it is inside the scene, is not short, and has no other edge right beside it.
fn is_conspicuous(path: &[Point], diagram: &Diagram, scene: Rect) -> bool {
    let is_inside = path.iter().all(|&at| scene.contains(at));
    let is_long = path[0].distance(path[path.len() - 1]) > 0.5;
    let middle = path[path.len() / 2 - 1].lerp(path[path.len() / 2], 0.5);
    is_inside && is_long && diagram.edges().filter(|edge| edge.curve(0.0).passes(middle, 0.01)).count() == 1
}

#[test]
fn bare_edges_pass_whole_or_cut_and_fail_with_one_left_out_or_moved() {
    const MARGIN: f64 = 2.0;
    for_scenes(&["mixed", "lattice", "lattice-turned", "point-grid"], 0..21, |shapes| {
        let timeline = Timeline::new(shapes).unwrap();
        let diagram = Diagram::compute(shapes).unwrap();
        let frame = Shape::bounds_of(shapes).unwrap().inflated(MARGIN);
        let mut paths: Vec<_> = diagram.edges().flat_map(|edge| edge.curve(0.0).paths(frame, 1e-3)).collect();
        assert_eq!(mismatches_of_bare_edges(&timeline, &paths), []);

        let scene = frame.inflated(-MARGIN);
        let Some(place) = paths.iter().position(|path| is_conspicuous(path, &diagram, scene)) else { return };
        let removed = paths.remove(place);
        assert_eq!(mismatches_of_bare_edges(&timeline, &paths), [Mismatch::Missing]);

        let moved = removed.iter().map(|&at| at + Vec2::new(0.213, 0.371)).collect();
        paths.push(moved);
        assert!(mismatches_of_bare_edges(&timeline, &paths).contains(&Mismatch::Extra));
    });
}

#[test]
fn vertices_are_missing_extra_or_misplaced_at_their_steps() {
    let timeline = timeline_of(SQUARE);
    let mismatches_and_steps = |text: &str| -> Vec<(Mismatch, usize)> {
        compare(&timeline, text).differences.iter().map(|found| (found.mismatch, found.step)).collect()
    };
    for right in ["2 2", "2.000001, 2\n2 2 # twice", "[[2, 2]]", r#"{"vertices": [{"at": [2, 2]}]}"#] {
        assert_eq!(mismatches_and_steps(right), [], "{right}");
    }
    assert_eq!(mismatches_and_steps(""), [(Mismatch::Missing, 5)]);
    assert_eq!(mismatches_and_steps("2.01 2"), [(Mismatch::Misplaced, 5)]);
    assert_eq!(mismatches_and_steps("2 2\n2 5"), [(Mismatch::Extra, 2)]);
    assert_eq!(Claim::parse("1 2\n3 x").unwrap_err().to_string(), "line 2: `x` is not a number");
}

#[test]
fn stubs_of_edges_do_not_pass() {
    let stubs = compare(&timeline_of(SQUARE), "2 2 2 2.1\n2 2 2 1.9\n2 2 2.1 2\n2 2 1.9 2").differences;
    assert_eq!(stubs.len(), 4, "{stubs:?}");
    assert!(stubs.iter().all(|stub| stub.message.ends_with("it stops inside the scene")), "{stubs:?}");
}

#[test]
fn the_scope_says_when_unbounded_edges_were_not_compared() {
    let comparison = compare(&timeline_of(SQUARE), "x,y\n2 2\n2 2 2 2");
    assert_eq!(comparison.scope, "vertices and bounded edges (it has no unbounded ones), within 4.0e-5");
}

#[test]
fn a_number_that_is_not_finite_is_a_difference() {
    let comparison = compare(&timeline_of(SQUARE), "2 2\nnan inf");
    assert_eq!(comparison.differences[0].message, "extra number on line 2, which is not finite");
}

#[test]
fn a_far_outlier_does_not_loosen_the_tolerance_for_the_rest() {
    let timeline = timeline_of(&format!("{SQUARE}, Point(at: (1e6, 2))"));
    assert_eq!(compare(&timeline, "2 2\n500002 2").differences, []);
    assert_eq!(compare(&timeline, "2.1 2\n500002 2").differences.len(), 1);
}

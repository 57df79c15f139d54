//! The margins of decisions are lengths for a level line, and no verdict on `f64` rests on the tilt.

use std::ops::ControlFlow;

use beachline::arrangement::angle_of_degrees;
use beachline::debug::{Decision, Hardness};
use beachline::timeline::Names;
use beachline::{Point, Site, Timeline, Vec2};

use super::*;

fn timeline_at(shapes: &[Shape], degrees: f64) -> Timeline {
    Timeline::over(Arrangement::new(shapes, angle_of_degrees(degrees)).unwrap()).unwrap()
}

fn decisions_of_step(timeline: &Timeline, step: usize) -> Vec<Decision> {
    Decision::of_step(timeline, step, &Names::new(timeline.sites())).unwrap()
}

fn all_decisions(timeline: &Timeline) -> Vec<Decision> {
    (1..=timeline.len()).flat_map(|step| decisions_of_step(timeline, step)).collect()
}

fn decision(list: &str, degrees: f64, question: &str) -> Decision {
    let all = all_decisions(&timeline_at(&shapes(list), degrees));
    let found = all.iter().find(|decision| decision.question == question);
    found.unwrap_or_else(|| panic!("{question} is not among {all:#?}")).clone()
}

fn points(places: impl IntoIterator<Item = (f64, f64)>) -> Vec<Shape> {
    places.into_iter().map(|at| Shape::Point { at: at.into() }).collect()
}

fn grid(coordinates: &[f64]) -> Vec<Shape> {
    points(coordinates.iter().flat_map(|&y| coordinates.iter().map(move |&x| (x, y))))
}

fn assert_three_digits(decision: &Decision, expected: f64) {
    assert!((decision.margin - expected).abs() <= 2e-3 * expected + 1e-9, "expected {expected}: {decision:#?}");
}

#[test]
fn a_point_half_a_unit_from_a_breakpoint_has_that_margin_from_every_side() {
    let question = "Is p3 left of the breakpoint between p1 and p2?";
    for (degrees, list) in [
        (0.0, "Point(at: (0, 2)), Point(at: (2, 2)), Point(at: (0.5, 0))"),
        (90.0, "Point(at: (-2, 0)), Point(at: (-2, 2)), Point(at: (0, 0.5))"),
        (180.0, "Point(at: (0, -2)), Point(at: (-2, -2)), Point(at: (-0.5, 0))"),
        (-90.0, "Point(at: (2, 0)), Point(at: (2, -2)), Point(at: (0, -0.5))"),
    ] {
        let found = decision(list, degrees, question);
        assert_eq!((found.answer, found.margin, found.tie, found.hardness), ("yes", 0.5, None, Hardness::Easy));
    }
}

#[test]
fn each_kind_of_tie_has_no_margin_and_names_its_rule() {
    let under_breakpoint = "Point(at: (0, 2)), Point(at: (2, 2)), Point(at: (1, 0))";
    let in_line = "Point(at: (0, 2)), Point(at: (1, 1)), Point(at: (2, 0))";
    for (list, question, rule) in [
        (under_breakpoint, "Does p1 come before p2?", "the left one comes first"),
        (under_breakpoint, "Is p3 left of the breakpoint between p1 and p2?", "the left wave is split"),
        (under_breakpoint, "Does p3 come before the circle of p3, p1 and p2?", "then a point, then the circles"),
        (in_line, "Does the wave of p2 shrink between p1 and p3?", "in a line have no circle"),
    ] {
        let found = decision(list, 0.0, question);
        assert_eq!((found.margin, found.plain, found.plain_answer), (0.0, 0.0, None), "{question}");
        assert!(found.tie.unwrap().contains(rule), "{question}");
    }
}

#[test]
fn a_diagonal_is_a_tie_for_a_line_at_45_degrees() {
    let timeline = timeline_at(&points([(0.0, 0.0), (3.0, 3.0)]), 45.0);
    let [order] = &decisions_of_step(&timeline, 1)[..] else { panic!() };
    assert_eq!(order.margin, 0.0);
    let is_left_first = timeline.ticks()[0].sites[0].index() == 0;
    assert!(order.tie.unwrap().contains(if is_left_first { "left one" } else { "right one" }));
}

#[test]
fn a_margin_that_the_tilt_outweighs_says_so() {
    let found = decision("Point(at: (0, 0)), Point(at: (1, 1e-12))", 0.0, "Does p1 come before p2?");
    assert_eq!((found.answer, found.answer_without_tilt), ("yes", Some("no")));
    assert_eq!((found.margin, found.hardness), (1e-12, Hardness::Easy));
}

#[test]
fn a_breakpoint_of_the_tilt_is_infinitely_far() {
    let list = "Point(at: (0, 2)), Point(at: (2, 2)), Point(at: (5, 0))";
    let found = decision(list, 0.0, "Is p3 left of the breakpoint between p2 and p1?");
    assert_eq!((found.margin, found.hardness), (f64::INFINITY, Hardness::Easy));
}

fn hardest(shapes: &[Shape]) -> Hardness {
    let of_steps = Hardness::of_steps(&timeline_at(shapes, 0.0), |_| ControlFlow::Continue(())).unwrap();
    of_steps.into_iter().max().unwrap()
}

#[test]
fn f64_is_right_on_the_ties_of_a_whole_grid_and_wrong_on_those_of_tenths() {
    let whole = grid(&[0.0, 1.0, 2.0]);
    assert!(all_decisions(&timeline_at(&whole, 0.0)).iter().any(|decision| decision.tie.is_some()));
    assert!(hardest(&whole) < Hardness::Misleading);

    let tenths = grid(&[0.1, 0.2, 0.3, 0.4]);
    assert_eq!(hardest(&tenths), Hardness::Misleading);
    let decisions = all_decisions(&timeline_at(&tenths, 0.0));
    for wrong in decisions.iter().filter(|decision| decision.hardness == Hardness::Misleading) {
        assert!(wrong.tie.is_some() && wrong.plain_answer.is_some(), "{wrong:#?}");
        assert!(wrong.plain != 0.0 && wrong.plain.abs() < 1e-15, "{wrong:#?}");
    }
}

/// The scene as seen with the sweep line level: x runs along the line, and y against its motion.
struct TurnedScene<'a> {
    timeline: &'a Timeline,
    up: Vec2,
}

impl TurnedScene<'_> {
    fn place(&self, site: beachline::SiteId) -> Point {
        let Site::Point { at } = self.timeline.sites().site(site) else { panic!("not a point") };
        Point::new(at.to_vec2().cross(self.up), at.to_vec2().dot(self.up))
    }

    /// Of a site, or of the bottom of the circle through three.
    fn event_height(&self, sites: &[beachline::SiteId]) -> f64 {
        let [a, b, c] = match *sites {
            [site] => return self.place(site).y,
            [a, b, c] => [a, b, c].map(|site| self.place(site)),
            _ => panic!("no event"),
        };
        let square = |at: Point| at.x * at.x + at.y * at.y;
        let divisor = 2.0 * (a.x * (b.y - c.y) + b.x * (c.y - a.y) + c.x * (a.y - b.y));
        let x = (square(a) * (b.y - c.y) + square(b) * (c.y - a.y) + square(c) * (a.y - b.y)) / divisor;
        let y = (square(a) * (c.x - b.x) + square(b) * (a.x - c.x) + square(c) * (b.x - a.x)) / divisor;
        y - a.distance(Point::new(x, y))
    }

    /// By the formulas of lecture notes. The sites must be in general position.
    fn margin(&self, decision: &Decision) -> f64 {
        let Decision { question, sites, .. } = decision;
        if question.contains("come before") {
            let (first, second) = sites.split_at(if question.starts_with("Does the circle") { 3 } else { 1 });
            return self.event_height(first) - self.event_height(second);
        }
        let [a, b, c] = [0, 1, 2].map(|index| self.place(sites[index]));
        if question.contains("shrink") {
            return (a - b).cross(c - b) / a.distance(c);
        }
        // The parabolas of b and c, for the line through a.
        let [left, right] = [b, c].map(|focus| 1.0 / (2.0 * (focus.y - a.y)));
        let quadratic = left - right;
        let linear = 2.0 * (right * c.x - left * b.x);
        let constant = left * b.x * b.x - right * c.x * c.x + (b.y - c.y) / 2.0;
        (-linear + (linear * linear - 4.0 * quadratic * constant).sqrt()) / (2.0 * quadratic) - a.x
    }
}

#[test]
fn the_margins_of_points_are_those_of_the_lecture_notes() {
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        let scene = points((0..25).map(|_| (10.0 * random.f64(), 10.0 * random.f64())));
        let degrees = [0.0, 90.0, 45.0, 20.0, 210.0, -75.0][seed as usize % 6];
        let timeline = timeline_at(&scene, degrees);
        let turned = TurnedScene { timeline: &timeline, up: Vec2::from_angle(f64::to_radians(degrees)).perp() };
        for decision in all_decisions(&timeline) {
            let expected = turned.margin(&decision);
            assert_three_digits(&decision, expected.abs());
            assert_eq!(decision.answer == "yes", expected > 0.0, "{decision:#?}");
        }
    }
}

/// The margin of a breakpoint is checked against the curves that are drawn, just before the site is reached.
#[test]
fn the_margin_of_a_search_among_curves_is_the_distance_to_a_breakpoint_of_the_picture() {
    let mut checked = 0;
    for seed in 0..12 {
        let mut timeline = timeline_at(&families::generate("mixed", 14, seed), 0.0);
        let names = Names::new(timeline.sites());
        for step in 2..=timeline.len() {
            timeline.seek(step).unwrap();
            let at = timeline.last_step().unwrap().at;
            timeline.seek(step - 1).unwrap();
            let beach_line = timeline.state().beach_line_below(f64::MAX, 1e-9);
            let decisions = decisions_of_step(&timeline, step);
            for decision in decisions.iter().filter(|decision| decision.question.contains("left of")) {
                let is_match = |pair: &[(beachline::sweep::Wave, beachline::Conic)]| {
                    let [left, right] = [0, 1].map(|place| names.side(pair[place].0.side()));
                    let distance = (pair[0].1.point(pair[0].1.end).x - at.x).abs();
                    decision.question.ends_with(&format!("between {left} and {right}?"))
                        && (decision.margin - distance).abs() <= 2e-3 * distance + 1e-5
                };
                assert!(beach_line.waves.windows(2).any(is_match), "seed {seed}, step {step}: {decision:#?}");
                checked += 1;
            }
        }
    }
    assert!(checked > 300, "{checked}");
}

#[test]
fn curves_converge_by_a_length_that_grows_with_the_scene() {
    // Without the third circle's rise, one line would touch all three from below.
    let row = |scale: f64, rise: f64| {
        let circle = |x: f64, y: f64| Shape::Circle { center: Point::new(x * scale, y * scale), radius: scale };
        let decisions =
            all_decisions(&timeline_at(&[circle(0.0, 0.0), circle(4.0, -1.0), circle(8.0, rise - 2.0)], 0.0));
        decisions.into_iter().find(|decision| decision.question.contains("c2 shrink between c1 and c3")).unwrap()
    };
    assert!(row(1.0, 0.0).tie.unwrap().contains("One straight line touches all three"));
    // The middle circle is 0.0625 · (4 / √17) / 2 from the tangent of the other two.
    assert!((row(1.0, -0.0625).margin / 0.0303 - 1.0).abs() < 0.05, "{:#?}", row(1.0, -0.0625));
    assert_three_digits(&row(1000.0, -0.0625), 1000.0 * row(1.0, -0.0625).margin);
}

/// Scaling by a power of two changes no rounding, so it shows whether each margin is a length.
#[test]
fn every_margin_is_a_length_on_the_side_of_the_answer() {
    let families = ["lattice", "lattice-circles", "lattice-arcs", "lattice-straight", "point-grid"];
    for_scenes(&families, 0..14, |shapes| {
        let scaled_numbers = |shape: &Shape| shape.numbers().map(|number| 4.0 * number).collect::<Vec<f64>>();
        let scaled: Vec<Shape> = shapes.iter().map(|shape| with_numbers(shape, &scaled_numbers(shape))).collect();
        let larger = all_decisions(&timeline_at(&scaled, 0.0));
        for decision in all_decisions(&timeline_at(shapes, 0.0)) {
            assert_eq!(decision.answer_without_tilt, None, "{decision:#?}");
            assert_eq!(decision.margin == 0.0, decision.tie.is_some(), "{decision:#?}");
            assert!(decision.margin == 0.0 || decision.margin > 1e-7, "this is the tilt: {decision:#?}");

            let is_four_times = |other: &Decision| {
                other.margin == 4.0 * decision.margin || (other.margin / decision.margin - 4.0).abs() < 0.02
            };
            let mut twins = larger.iter().filter(|other| other.question == decision.question).peekable();
            assert!(twins.peek().is_none() || twins.any(is_four_times), "{decision:#?}");
        }
    });
}

fn with_numbers(shape: &Shape, numbers: &[f64]) -> Shape {
    let point = |index: usize| Point::new(numbers[index], numbers[index + 1]);
    match shape {
        Shape::Point { .. } => Shape::Point { at: point(0) },
        Shape::Segment { .. } => Shape::Segment { from: point(0), to: point(2) },
        Shape::Circle { .. } => Shape::Circle { center: point(0), radius: numbers[2] },
        Shape::Arc { .. } => Shape::Arc { center: point(0), from: point(2), to: point(4) },
    }
}

#[test]
fn among_random_shapes_a_level_line_gives_the_same_answers_and_f64_misses_only_ties() {
    for_scenes(&["mixed", "crossing-circles"], 0..28, |shapes| {
        for decision in all_decisions(&timeline_at(shapes, 0.0)) {
            assert_eq!(decision.answer_without_tilt, None, "{decision:#?}");
            assert!(decision.tie.is_some() || decision.hardness < Hardness::Misleading, "{decision:#?}");
        }
    });
}

#[test]
fn margins_are_numbers_at_every_angle_and_scale() {
    for_scenes(&FAMILIES, 3..6, |shapes| {
        for (degrees, scale) in [(45.0, 1.0), (-135.0, 1.0), (30.0, 1.0), (270.0, 1e80), (0.0, 1e-80)] {
            let scaled_numbers = |shape: &Shape| shape.numbers().map(|number| scale * number).collect::<Vec<f64>>();
            let scaled: Vec<Shape> = shapes.iter().map(|shape| with_numbers(shape, &scaled_numbers(shape))).collect();
            for decision in all_decisions(&timeline_at(&scaled, degrees)) {
                assert_eq!(decision.margin == 0.0, decision.tie.is_some(), "{decision:#?}");
                // A formula that divides by zero would give the least margin that there is.
                assert!(decision.margin == 0.0 || decision.margin > f64::MIN_POSITIVE, "at {degrees}°: {decision:#?}");
            }
        }
    });
}

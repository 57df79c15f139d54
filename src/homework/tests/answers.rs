//! The right answers, and which questions are chosen.

use beachline::algorithms::Algorithm;
use beachline::{Point, Scene, Shape};

use super::brute_force::Model;
use super::{all_questions, assignment_of_seed, points_of};
use crate::homework::{Assignment, Exercise, Kind, Question};
use crate::picture::MarkShape;
use crate::random::Random;

fn row(sites: &[usize]) -> String {
    sites.iter().map(|site| format!("p{}", site + 1)).collect::<Vec<_>>().join(" ")
}

/// The points that a text names, in its order.
fn named_sites(text: &str) -> Vec<usize> {
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    words.filter_map(|word| Some(word.strip_prefix('p')?.parse::<usize>().ok()? - 1)).collect()
}

fn has_triple(beach_line: &[usize], triple: &[usize]) -> bool {
    beach_line.windows(3).any(|own| own == triple)
}

fn expected_key(question: &Question, model: &Model) -> String {
    let event = &model.events[question.position];
    let before = if question.position == 0 { Vec::new() } else { model.beach_line_after(question.position) };
    let after = model.beach_line_after(question.position + 1);
    let first_change =
        (0..before.len()).find(|&place| after.get(place) != Some(&before[place])).unwrap_or(before.len());
    match question.kind {
        Kind::NextEvent if event.sites.len() == 1 => format!("site {}", row(&event.sites)),
        Kind::NextEvent => format!("circle {}", first_change + 1),
        // The new arc is the first change, and the split one is just before it.
        Kind::Split => format!("arc {first_change}"),
        Kind::BeachLine => row(&after),
        Kind::Triples => {
            let new = after.windows(3).filter(|triple| !has_triple(&before, triple));
            let queued: Vec<String> = new.filter(|it| model.turn([it[0], it[1], it[2]]) < 0.0).map(row).collect();
            if queued.is_empty() { "none".to_owned() } else { queued.join(", ") }
        }
        Kind::FalseAlarm => {
            let [middle, left, right] = named_sites(&question.prompt)[..] else { panic!("{}", question.prompt) };
            let triple = [left, middle, right];
            assert!(has_triple(&before, &triple));
            let ending = (question.position + 1..).find(|&step| !has_triple(&model.beach_line_after(step), &triple));
            assert_eq!(ending, Some(question.answer_step));
            match (model.is_circle_empty(triple), model.events[question.answer_step - 1].sites.len()) {
                (true, _) => "happens",
                (false, 1) => "split",
                (false, _) => "new neighbour",
            }
            .to_owned()
        }
    }
}

#[test]
fn every_right_answer_for_points_is_that_of_brute_force_in_both_sweeps() {
    let mut keys = Vec::new();
    for seed in 0..40 {
        let mut random = Random::new(seed, "points");
        let mut coordinate = || random.whole(0..=1_000_000) / 1e5;
        let points: Vec<Point> = (0..4 + seed % 9).map(|_| Point::new(coordinate(), coordinate())).collect();
        let shapes: Vec<Shape> = points.iter().map(|&at| Shape::Point { at }).collect();
        let model = Model::new(points);
        for algorithm in [Algorithm::Textbook, Algorithm::Sweep] {
            for question in all_questions(&Exercise::of_shapes("", &shapes, Some(algorithm)).unwrap()) {
                let key = expected_key(&question, &model);
                assert_eq!(question.right_choice().key, key, "seed {seed}, {algorithm:?}: {question:#?}");
                keys.push((algorithm, question.kind, key));
            }
        }
    }
    // Each kind has been asked in each sweep, and with each of its unlike answers.
    for algorithm in [Algorithm::Textbook, Algorithm::Sweep] {
        for (kind, part) in [
            (Kind::NextEvent, "site"),
            (Kind::NextEvent, "circle"),
            (Kind::Split, "arc"),
            (Kind::BeachLine, "p"),
            (Kind::Triples, "none"),
            (Kind::Triples, ","),
            (Kind::FalseAlarm, "happens"),
            (Kind::FalseAlarm, "split"),
            (Kind::FalseAlarm, "new neighbour"),
        ] {
            let is_such = |(a, k, key): &(Algorithm, Kind, String)| (*a, *k) == (algorithm, kind) && key.contains(part);
            assert!(keys.iter().any(is_such), "{algorithm:?} {kind:?} {part}");
        }
    }
}

#[test]
fn the_label_of_a_right_answer_says_what_its_key_means() {
    for seed in 0..10 {
        let assignment = assignment_of_seed(&seed.to_string());
        let model = Model::new(points_of(&assignment.exercise));
        for question in assignment.questions.iter() {
            let right = question.right_choice();
            assert_eq!(right.key, expected_key(question, &model));
            let mut named = named_sites(&right.label);
            match question.kind {
                Kind::NextEvent => {
                    named.sort_unstable();
                    assert_eq!(named, model.events[question.position].sites, "{}", right.label);
                }
                Kind::Split => {
                    let place: usize = right.key["arc ".len()..].parse().unwrap();
                    assert_eq!(named[0], model.beach_line_after(question.position)[place - 1]);
                }
                Kind::BeachLine | Kind::Triples => assert!(right.key.replace(',', "").contains(&row(&named))),
                Kind::FalseAlarm => assert_eq!(right.label.starts_with("No"), right.key == "happens"),
            }
        }
    }
}

fn lessons() -> Vec<Scene> {
    let entries = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap();
    entries.map(|entry| Scene::load(entry.unwrap().path()).unwrap().scene).collect()
}

#[test]
fn curves_get_all_kinds_and_an_event_happens_exactly_if_its_circle_is_empty() {
    let mut kinds = Vec::new();
    for scene in lessons().iter().filter(|scene| scene.shapes.iter().any(|shape| shape.as_point().is_none())) {
        for question in all_questions(&Exercise::of_shapes("", &scene.shapes, None).unwrap()) {
            kinds.push(question.kind);
            assert!((2..=5).contains(&question.choices.len()), "{question:#?}");
            if question.kind != Kind::FalseAlarm {
                continue;
            }
            let drawn = question.right_choice().marks.iter().map(|mark| &mark.form).collect::<Vec<_>>();
            let [&MarkShape::Ring(bottom), MarkShape::Curve(circle)] = drawn[..] else { panic!("{drawn:?}") };
            let center = circle.bounds().unwrap().center();
            let is_outside = |shape: &Shape| shape.nearest(center).distance(center) > 0.9999 * center.distance(bottom);
            let happens = question.right_choice().key == "happens";
            assert_eq!(happens, scene.shapes.iter().all(is_outside), "{}: {}", scene.title, question.prompt);
        }
    }
    for kind in Kind::ALL {
        assert!(kinds.contains(&kind), "{kind:?}");
    }
}

#[test]
fn the_top_row_offers_the_classic_mistake_of_splitting() {
    let shapes = [(0.0, 4.0), (4.0, 4.0), (1.0, 0.0)].map(|at| Shape::Point { at: at.into() });
    let questions = all_questions(&Exercise::of_shapes("", &shapes, None).unwrap());
    let beach_line = questions.iter().find(|it| (it.kind, it.position) == (Kind::BeachLine, 1)).unwrap();
    assert_eq!(beach_line.right_choice().label, "p1 p2");
    assert!(beach_line.choices.iter().any(|choice| choice.label == "p1 p2 p1" && choice.reason.contains("top row")));

    let first = questions.iter().find(|it| (it.kind, it.position) == (Kind::NextEvent, 0)).unwrap();
    assert_eq!(first.right_choice().key, "site p1");
    assert!(first.choices[1 - first.right].reason.contains("is as high, but"));
}

#[test]
fn a_false_alarm_is_asked_about_although_its_circle_ends_below_the_view() {
    let shapes = [(4.5, 7.5), (1.9, 5.8), (7.2, 5.3), (4.4, 4.8)].map(|at| Shape::Point { at: at.into() });
    let assignment = Assignment::new(Exercise::of_shapes("", &shapes, None).unwrap()).unwrap();
    let question = assignment.questions.iter().find(|question| question.kind == Kind::FalseAlarm).unwrap();
    assert!(question.right_choice().reason.starts_with("p4 lies inside the circle."));
}

#[test]
fn nothing_is_asked_that_hangs_on_a_hair() {
    // p3 is a hair to the right of the breakpoint between p1 and p2, and p4 a hair lower than p3.
    let with = |third_x: f64, fourth_y: f64| {
        let shapes = [(0.0, 9.0), (6.0, 8.0), (third_x, 4.0), (9.0, fourth_y)].map(|at| Shape::Point { at: at.into() });
        let questions = all_questions(&Exercise::of_shapes("", &shapes, None).unwrap());
        [Kind::Split, Kind::BeachLine].map(|kind| questions.iter().any(|it| (it.kind, it.position) == (kind, 2)))
    };
    assert_eq!(with(1.0, 1.0), [true, true]);
    assert_eq!(with(2.79, 1.0), [false, false]);
    assert_eq!(with(1.0, 3.99), [true, false]);
}

#[test]
fn no_habit_passes_and_no_answer_is_shown_before_its_question() {
    let assignments: Vec<Assignment> = (0..25).map(|seed| assignment_of_seed(&seed.to_string())).collect();
    for assignment in &assignments {
        assert!(assignment.questions.windows(2).all(|pair| pair[0].answer_step <= pair[1].position));
    }
    let questions = || assignments.iter().flat_map(|assignment| assignment.questions.iter());
    let share = |kind: Option<Kind>, holds: &dyn Fn(&Question) -> bool| {
        let asked = || questions().filter(|question| kind.is_none_or(|kind| kind == question.kind));
        asked().filter(|question| holds(question)).count() as f64 / asked().count() as f64
    };
    let highest_site = share(Some(Kind::NextEvent), &|question| question.right_choice().key.starts_with("site"));
    assert!((0.1..0.5).contains(&highest_site), "{highest_site}");
    let happens = share(Some(Kind::FalseAlarm), &|question| question.right_choice().key == "happens");
    assert!((0.2..0.7).contains(&happens), "{happens}");
    for place in 0..5 {
        let same_key = share(None, &|question| question.right == place);
        assert!(same_key < 0.4, "{place}: {same_key}");
    }
}

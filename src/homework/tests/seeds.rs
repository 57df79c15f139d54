//! What a seed gives. The numbers here are never renewed: files that students have handed in depend on them.

use beachline::Shape;

use super::{assignment_of_seed, points_of};
use crate::homework::{Assignment, Exercise, Kind};

const SEED_17: &str = "(5 11)(9 10)(12 9)(15 6)(11 5)(4 4)(10 2)
3 Triples: *p2 p3 p4 | p4 p3 p2 | p2 p3 p4, p4 p3 p2 | p2 p3 p4, p3 p4 p3, p4 p3 p2 | none
4 Split: arc 2 | *arc 3 | arc 4 | arc 5 | arc 6
5 NextEvent: *circle 3 | site p6 | circle 4 | circle 5 | site p7
6 NextEvent: circle 5 | site p7 | site p6 | circle 2 | *circle 4
7 FalseAlarm: happens | split | *new neighbour
9 BeachLine: *p1 p6 p5 p4 p3 p2 p1 | p1 p6 p2 p5 p7 p5 p4 p3 p2 p1 | p1 p6 p5 p4 p3 p1 | p1 p2 p5 p4 p3 p2 p1
10 Split: arc 2 | *arc 3 | arc 4 | arc 5 | arc 6
11 FalseAlarm: *happens | split | new neighbour";

fn checksum(text: &str) -> u64 {
    text.bytes().fold(0, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
}

/// The points, and each question with the keys of its choices in their order. The right one has a star.
fn summary(assignment: &Assignment) -> String {
    let points = points_of(&assignment.exercise);
    let mut summary = points.iter().map(|point| format!("({} {})", point.x, point.y)).collect::<String>();
    for question in assignment.questions.iter() {
        let star = |place: usize| if place == question.right { "*" } else { "" };
        let keys = question.choices.iter().enumerate().map(|(place, choice)| format!("{}{}", star(place), choice.key));
        summary += &format!("\n{} {:?}: {}", question.position, question.kind, keys.collect::<Vec<_>>().join(" | "));
    }
    summary
}

#[test]
fn a_seed_gives_the_same_scene_and_questions_in_every_release() {
    assert_eq!(summary(&assignment_of_seed("17")), SEED_17);
    let all: String = (0..50).map(|seed| summary(&assignment_of_seed(&format!("Zoë {seed}")))).collect();
    assert_eq!(checksum(&all), 7_973_743_254_797_802_814);
}

#[test]
fn a_scene_of_curves_has_the_same_questions_in_every_release() {
    let shapes = [
        Shape::Circle { center: (3.0, 8.0).into(), radius: 1.5 },
        Shape::Segment { from: (6.0, 9.0).into(), to: (10.0, 6.0).into() },
        Shape::Arc { center: (3.0, 3.0).into(), from: (1.0, 3.5).into(), to: (3.5, 1.0).into() },
        Shape::Point { at: (6.5, 5.0).into() },
        Shape::Circle { center: (9.0, 2.0).into(), radius: 1.2 },
    ];
    let summary = summary(&Assignment::new(Exercise::of_shapes("", &shapes, None).unwrap()).unwrap());
    assert_eq!(checksum(&summary), 10_146_713_677_548_826_875, "{summary}");
}

#[test]
fn each_seed_has_its_own_well_spaced_points_and_all_kinds_of_question() {
    let mut scenes = Vec::new();
    for seed in 0..20 {
        let assignment = assignment_of_seed(&format!("s{seed}"));
        let points = points_of(&assignment.exercise);
        assert_eq!((points.len(), assignment.questions.len()), (7, 8));
        for (index, point) in points.iter().enumerate() {
            assert!([point.x, point.y].iter().all(|it| it.fract() == 0.0 && (1.0..=15.0).contains(it)));
            assert!(points[..index].iter().all(|other| other.distance(*point) >= 3.0));
        }
        assert!(Kind::ALL.iter().all(|&kind| assignment.questions.iter().any(|question| question.kind == kind)));
        assert!(!scenes.contains(&points));
        scenes.push(points);
    }
}

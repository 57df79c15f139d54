//! The right answers for curves, against a beach line that is found from its definition and without a sweep.

use beachline::arrangement::Site;
use beachline::{EventKind, Point, Shape, Vec2};

use super::all_questions;
use crate::homework::{Exercise, Kind, Question};
use crate::playback::Playback;
use crate::random::Random;

/// Along the whole line, most of them near the scene.
const SAMPLES: u32 = 1500;
/// Between two events that are nearer in height, a wave can be too narrow for the samples.
const LEAST_GAP: f64 = 0.02;

/// A site by its place, and which of its two sides is meant.
type Owner = (usize, bool);

struct Model {
    sites: Vec<Site>,
    names: Vec<String>,
}

impl Model {
    fn new(playback: &Playback) -> Self {
        let ids = || playback.sites().ids();
        Self {
            sites: ids().map(|id| playback.sites().site(id)).collect(),
            names: ids().map(|id| playback.names().site(id)).collect(),
        }
    }

    /// What the smallest circle touches that stands on `foot` and touches anything.
    fn owner(&self, foot: Point) -> Option<Owner> {
        let touches = self.sites.iter().enumerate().filter_map(|(place, site)| Some((place, touch(site, foot)?)));
        let (place, (_, is_inside)) = touches.min_by(|(_, a), (_, b)| a.0.total_cmp(&b.0))?;
        Some((place, is_inside))
    }

    /// Adds the owners after that of `left`, up to that of `right`.
    fn add_owners(&self, left: Point, right: Point, owners: &mut Vec<Owner>) {
        let last = self.owner(right);
        if owners.last() == last.as_ref() {
            return;
        }
        if right.x - left.x < 1e-6 {
            owners.extend(last);
            return;
        }
        let middle = Point::new(f64::midpoint(left.x, right.x), left.y);
        self.add_owners(left, middle, owners);
        self.add_owners(middle, right, owners);
    }

    /// The names of the waves, from left to right.
    fn beach_line(&self, height: f64) -> Vec<String> {
        let angle = |sample: u32| std::f64::consts::PI * (f64::from(sample) / f64::from(SAMPLES) - 0.5);
        let mut xs = vec![-1e7];
        xs.extend((1..SAMPLES).map(|sample| 6.0 + 6.0 * angle(sample).tan()));
        xs.push(1e7);
        let mut owners = Vec::from_iter(self.owner(Point::new(xs[0], height)));
        for pair in xs.windows(2) {
            self.add_owners(Point::new(pair[0], height), Point::new(pair[1], height), &mut owners);
        }
        let name = |(place, is_inside): Owner| match self.sites[place].circle() {
            Some(_) if is_inside => format!("{} in", self.names[place]),
            _ => self.names[place].clone(),
        };
        owners.into_iter().map(name).collect()
    }
}

/// The radius of the circle that stands on `foot` and touches a site between its ends, and the side that it touches.
fn touch(site: &Site, foot: Point) -> Option<(f64, bool)> {
    let (radius, is_inside) = match *site {
        Site::Point { at } => ((at - foot).dot(at - foot) / (2.0 * (at.y - foot.y)), false),
        Site::Segment { from, to } => {
            let normal = (to - from).unit().perp();
            let distance = normal.dot(foot - from);
            (distance / (distance.signum() - normal.y), distance > 0.0)
        }
        Site::Arc { center, radius, .. } | Site::Circle { center, radius } => {
            let power = (center - foot).dot(center - foot) - radius * radius;
            (power / (2.0 * (center.y - foot.y + radius.copysign(power))), power < 0.0)
        }
    };
    let touched = site.nearest(foot + Vec2::new(0.0, radius));
    let is_at_end = match *site {
        Site::Segment { from, to } | Site::Arc { from, to, .. } => {
            touched.distance(from).min(touched.distance(to)) < 1e-12
        }
        Site::Point { .. } | Site::Circle { .. } => false,
    };
    (radius > 0.0 && !is_at_end).then_some((radius, is_inside))
}

/// A shape of each kind, each in its own quarter of a square.
fn random_shapes(seed: u64) -> Vec<Shape> {
    let mut random = Random::new(seed, "curves");
    let quarters = random.shuffled(vec![(3.0, 3.0), (9.0, 3.0), (3.0, 9.0), (9.0, 9.0)]);
    let mut share = || random.whole(0..=1_000_000) / 1e6;
    let mut shape = |(kind, (x, y)): (usize, (f64, f64))| {
        let center = Point::new(x + 2.0 * share() - 1.0, y + 2.0 * share() - 1.0);
        let radius = 1.0 + 0.9 * share();
        let start = 6.3 * share();
        let end = start + 1.5 + 3.0 * share();
        let [from, to] = [start, end].map(|angle| center + Vec2::new(angle.cos(), angle.sin()) * radius);
        match kind {
            0 => Shape::Point { at: center },
            1 => Shape::Circle { center, radius },
            2 => Shape::Segment { from, to },
            _ => Shape::Arc { center, from, to },
        }
    };
    quarters.into_iter().enumerate().map(&mut shape).collect()
}

/// How many waves are the same from the left.
fn shared_start(before: &[String], after: &[String]) -> usize {
    before.iter().zip(after).take_while(|(a, b)| a == b).count()
}

/// `lines` has the beach line after each number of steps, and `kinds` the kind of each step.
fn check(question: &Question, lines: &[Vec<String>], kinds: &[EventKind]) {
    let before = &lines[question.position];
    let after = &lines[question.position + 1];
    let start = shared_start(before, after);
    let key = question.right_choice().key.as_str();
    match question.kind {
        Kind::BeachLine => assert_eq!(key, after.join(" ")),
        Kind::Split => assert_eq!(key, format!("arc {start}")),
        Kind::NextEvent => {
            if kinds[question.position] == EventKind::Circle {
                assert_eq!(key, format!("circle {}", start + 1));
            }
            // No wrong choice says that a wave vanishes which does.
            let count = |line: &[String], wave: &String| line.iter().filter(|&own| own == wave).count();
            let wrong = question.choices.iter().filter(|choice| choice.key != key);
            for place in wrong.filter_map(|choice| choice.key.strip_prefix("circle ")?.parse::<usize>().ok()) {
                let wave = &before[place - 1];
                assert!(place - 1 != start || count(after, wave) >= count(before, wave), "{question:#?}");
            }
        }
        Kind::Triples => {
            let is_new = |triple: &&[String]| !before.windows(3).any(|old| old == *triple);
            let queued: Vec<&str> = key.split(", ").filter(|&triple| triple != "none").collect();
            assert!(queued.iter().all(|&triple| after.windows(3).any(|own| own.join(" ") == triple)));
            // A triple whose middle is squeezed out has been queued.
            for triple in after.windows(3).filter(is_new) {
                let is_there = |step: usize| lines[step].windows(3).any(|own| own == triple);
                let Some(last) = (question.position + 1..lines.len() - 1).find(|&step| !is_there(step + 1)) else {
                    continue;
                };
                let gone = shared_start(&lines[last], &lines[last + 1]);
                if kinds[last] == EventKind::Circle && lines[last][gone - 1..=gone + 1] == *triple {
                    assert!(queued.contains(&triple.join(" ").as_str()), "{question:#?}");
                }
            }
        }
        // `answers.rs` holds these against the emptiness of their circles.
        Kind::FalseAlarm => {}
    }
}

#[test]
fn the_right_answers_for_curves_are_those_of_the_lowest_circles() {
    let mut checked = Vec::new();
    for seed in 0..30 {
        let exercise = Exercise::of_shapes("", &random_shapes(seed), None).unwrap();
        let playback = exercise.playback().unwrap();
        let ticks = playback.sweep().unwrap().ticks();
        let mut heights: Vec<f64> = ticks.iter().map(|tick| tick.height).collect();
        heights.push(heights[heights.len() - 1] - 2.0);
        if heights.windows(2).any(|pair| pair[0] - pair[1] < LEAST_GAP || pair[1] < -100.0) {
            continue;
        }
        let model = Model::new(&playback);
        let mut lines = vec![Vec::new()];
        lines.extend(heights.windows(2).map(|pair| model.beach_line(f64::midpoint(pair[0], pair[1]))));
        let kinds: Vec<EventKind> = ticks.iter().map(|tick| tick.kind).collect();
        for question in all_questions(&exercise) {
            check(&question, &lines, &kinds);
            checked.push(question.kind);
        }
    }
    for kind in Kind::ALL {
        assert!(checked.iter().filter(|&&own| own == kind).count() >= 10, "{kind:?}");
    }
}

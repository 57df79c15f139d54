//! The points of a seed: few, well spaced, on whole coordinates, and with a sweep that can be followed by hand.
//!
//! Scenes are drawn at random until one suits. Any change here gives students other scenes than those that their files
//! answer, which a test prevents.

use std::ops::ControlFlow;

use beachline::algorithms::Algorithm;
use beachline::{Error, Point, Rect, Scene, Shape, Step};

use super::plan;
use super::question::Kind;
use super::survey::Survey;
use crate::picture::Hues;
use crate::playback::{Playback, Setup};
use crate::random::Random;

/// Every seed has this many questions, so that marks can be compared.
pub const QUESTION_COUNT: usize = 8;
const POINT_COUNT: usize = 7;

/// The coordinates are from 1 to these.
const WIDTH: i32 = 15;
const HEIGHT: i32 = 11;
const LEAST_SQUARED_DISTANCE: f64 = 9.0;

// These three are no round numbers, so that rounding never decides whether a scene suits.
/// Between the heights of two events.
const LEAST_EVENT_GAP: f64 = 0.2037;
/// Between two vertices.
const LEAST_VERTEX_GAP: f64 = 0.7037;
/// How far outside the range of the coordinates a vertex may be.
const VERTEX_MARGIN: f64 = 1.9037;

pub fn shapes(seed: &str) -> Result<Vec<Shape>, Error> {
    let mut random = Random::new(0, seed);
    loop {
        let Some(points) = spaced_points(&mut random) else { continue };
        let scene = Scene::new(points.into_iter().map(|at| Shape::Point { at }).collect::<Vec<_>>());
        if suits(&scene)? {
            return Ok(scene.shapes);
        }
    }
}

/// No two are in one row or column. They are listed from the top, so that p1 is met first.
fn spaced_points(random: &mut Random) -> Option<Vec<Point>> {
    let xs = random.some_of((1..=WIDTH).collect(), POINT_COUNT);
    let mut ys = random.some_of((1..=HEIGHT).collect(), POINT_COUNT);
    ys.sort_unstable_by(|a, b| b.cmp(a));
    let points: Vec<Point> = xs.into_iter().zip(ys).map(|(x, y)| Point::new(x.into(), y.into())).collect();
    let are_spaced = |a: Point, b: Point| (a - b).dot(a - b) >= LEAST_SQUARED_DISTANCE;
    holds_for_all_pairs(&points, are_spaced).then_some(points)
}

fn suits(scene: &Scene) -> Result<bool, Error> {
    let go_on = &mut |_| ControlFlow::Continue(());
    let playback = Playback::new(scene, Setup::new(Algorithm::Textbook, 0.0), &Hues::default(), go_on)?;
    let Some(textbook) = playback.textbook() else { return Ok(false) };
    let recording = textbook.recording();
    let steps: Vec<Step> = (1..=recording.len()).filter_map(|number| recording.step(number)).collect();
    if !can_be_followed_by_hand(&steps) {
        return Ok(false);
    }
    let questions = plan::choose(&Survey::new(playback, 0, plan::MOST_STEPS, go_on)?, QUESTION_COUNT);
    let is_asked = |kind: Kind| questions.iter().any(|question| question.kind == kind);
    Ok(questions.len() == QUESTION_COUNT && Kind::ALL.into_iter().all(is_asked))
}

fn can_be_followed_by_hand(steps: &[Step]) -> bool {
    let vertices: Vec<Point> = steps.iter().filter_map(|step| Some(step.circle?.center)).collect();
    let paper = Rect::new(Point::new(1.0, 1.0), Point::new(WIDTH.into(), HEIGHT.into())).inflated(VERTEX_MARGIN);
    steps.windows(2).all(|pair| pair[0].height - pair[1].height > LEAST_EVENT_GAP)
        && steps.iter().any(|step| !step.cancelled.is_empty())
        && vertices.iter().all(|&vertex| paper.contains(vertex))
        && holds_for_all_pairs(&vertices, |a, b| a.distance(b) > LEAST_VERTEX_GAP)
}

fn holds_for_all_pairs(points: &[Point], holds: impl Fn(Point, Point) -> bool) -> bool {
    points.iter().enumerate().all(|(index, &a)| points[..index].iter().all(|&b| holds(a, b)))
}

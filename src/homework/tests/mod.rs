//! The questions against a brute-force model of the sweep, the seeds, and the homework file.

mod answers;
mod brute_force;
mod curves;
mod files;
mod seeds;

use std::ops::ControlFlow;

use beachline::{Point, Shape};

use super::moment::Moment;
use super::survey::Survey;
use super::{Assignment, Exercise, Kind, Question, kinds};

fn assignment_of_seed(seed: &str) -> Assignment {
    Assignment::new(Exercise::of_seed(seed).unwrap()).unwrap()
}

fn points_of(exercise: &Exercise) -> Vec<Point> {
    exercise.scene.shapes.iter().filter_map(Shape::as_point).collect()
}

/// Also those that no plan would choose.
fn all_questions(exercise: &Exercise) -> Vec<Question> {
    let survey = Survey::new(exercise.playback().unwrap(), 0, 1000, &mut |_| ControlFlow::Continue(())).unwrap();
    let moments = survey.steps().filter_map(|step| Moment::before_step(&survey, step.number));
    moments.flat_map(|moment| Kind::ALL.map(|kind| kinds::ask(kind, moment))).flatten().collect()
}

//! The questions against a brute-force model of the sweep, the seeds, and the homework file.

mod answers;
mod brute_force;
mod files;
mod seeds;

use beachline::{Point, Shape};

use super::{Assignment, Exercise};

fn assignment_of_seed(seed: &str) -> Assignment {
    Assignment::new(Exercise::of_seed(seed).unwrap()).unwrap()
}

fn points_of(exercise: &Exercise) -> Vec<Point> {
    exercise.scene.shapes.iter().filter_map(Shape::as_point).collect()
}

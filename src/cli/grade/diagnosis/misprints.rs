//! Recognises a program that finds every vertex, but prints another point for it.

use beachline::{Circle, Point};

use super::symptoms::{copies_of, true_vertices};
use crate::cli::grade::families::UsualCause;
use crate::cli::grade::lessons::{self, Lesson};
use crate::cli::grade::trial::Trial;

pub struct Misprint {
    /// What is printed for the vertex with this empty circle.
    place: fn(Circle) -> Point,
    /// That place, to follow "it prints".
    pub description: &'static str,
    pub cause: UsualCause,
    pub lesson: Option<Lesson>,
}

const EVENT_FOR_VERTEX: UsualCause = UsualCause {
    name: "the place of the circle event printed for the vertex",
    advice: "A circle event is due where the sweep line leaves the circle, but the vertex is at the circle's centre. Keep \
             the centre with the event, and print that.",
};

const OTHER_AXES: UsualCause = UsualCause {
    name: "coordinates swapped or negated",
    advice: "The sweep itself seems sound. Read and print x before y, and if the points are turned or mirrored for the \
             sweep or for a screen, undo that before printing.",
};

const MISPRINTS: [Misprint; 11] = [
    on_circle("the lowest point of its circle", |Circle { center, radius }| Point::new(center.x, center.y - radius)),
    on_circle("the highest point of its circle", |Circle { center, radius }| Point::new(center.x, center.y + radius)),
    on_circle("the leftmost point of its circle", |Circle { center, radius }| Point::new(center.x - radius, center.y)),
    on_circle("the rightmost point of its circle", |Circle { center, radius }| Point::new(center.x + radius, center.y)),
    in_other_axes("(y, x) for (x, y)", |Circle { center, .. }| Point::new(center.y, center.x)),
    in_other_axes("(x, −y) for (x, y)", |Circle { center, .. }| Point::new(center.x, -center.y)),
    in_other_axes("(−x, y) for (x, y)", |Circle { center, .. }| Point::new(-center.x, center.y)),
    in_other_axes("(−x, −y) for (x, y)", |Circle { center, .. }| Point::new(-center.x, -center.y)),
    in_other_axes("(−y, x) for (x, y)", |Circle { center, .. }| Point::new(-center.y, center.x)),
    in_other_axes("(y, −x) for (x, y)", |Circle { center, .. }| Point::new(center.y, -center.x)),
    in_other_axes("(−y, −x) for (x, y)", |Circle { center, .. }| Point::new(-center.y, -center.x)),
];

const fn on_circle(description: &'static str, place: fn(Circle) -> Point) -> Misprint {
    Misprint { place, description, cause: EVENT_FOR_VERTEX, lesson: Some(lessons::FIRST_CIRCLE_EVENT) }
}

const fn in_other_axes(description: &'static str, place: fn(Circle) -> Point) -> Misprint {
    Misprint { place, description, cause: OTHER_AXES, lesson: None }
}

/// The one that every vertex of every probe shows.
pub fn common_misprint(probes: &[Trial]) -> Option<Misprint> {
    MISPRINTS.into_iter().find(|misprint| probes.iter().all(|probe| misprint.is_in(probe)))
}

impl Misprint {
    fn is_in(&self, probe: &Trial) -> bool {
        let is_printed_so = |vertex: Circle| copies_of(Circle { center: (self.place)(vertex), ..vertex }, probe) > 0;
        true_vertices(probe).into_iter().all(is_printed_so)
    }
}

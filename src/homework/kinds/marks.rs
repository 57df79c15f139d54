//! What questions and their answers draw on the canvas.

use beachline::Point;
use beachline::sweep::Event;

use crate::picture::{Ink, Mark, MarkShape};

const LINE_WIDTH: f64 = 2.0;
const RING_RADIUS: f64 = 11.0;

pub fn ring(at: Point) -> Mark {
    MarkShape::Ring(at).inked(Ink::Accent, RING_RADIUS)
}

pub fn dashes(from: Point, to: Point) -> Mark {
    MarkShape::segment(from, to).dashed(Ink::Accent, LINE_WIDTH)
}

/// Where the sweep line meets it, and the circle of a circle event.
pub fn of_event(event: &Event) -> Vec<Mark> {
    let mut marks = vec![ring(event.at)];
    if event.wave.is_some()
        && let Some(circle) = event.circle
    {
        marks.push(MarkShape::Curve(circle.curve()).dashed(Ink::Accent, LINE_WIDTH));
    }
    marks
}

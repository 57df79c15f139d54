//! The scenes, and the other libraries that are measured beside ours.

mod families;

use beachline::{Point, Shape};
pub use families::generate;

/// Builds the diagram with the Rust port of Boost.Polygon, and gives its number of vertices. The shapes are points and
/// segments on whole numbers.
pub fn boostvoronoi(shapes: &[Shape]) -> usize {
    let integers = |point: Point| [point.x as i32, point.y as i32];
    let mut points = Vec::new();
    let mut segments = Vec::new();
    for shape in shapes {
        match *shape {
            Shape::Point { at } => points.push(integers(at)),
            Shape::Segment { from, to } => {
                let [[x1, y1], [x2, y2]] = [from, to].map(integers);
                segments.push([x1, y1, x2, y2]);
            }
            _ => panic!("boostvoronoi takes only points and segments"),
        }
    }
    let builder = boostvoronoi::prelude::Builder::<i32>::default();
    let builder = builder.with_vertices(points.iter()).unwrap();
    let builder = builder.with_segments(segments.iter()).unwrap();
    builder.build().unwrap().vertices().len()
}

/// Prints a figure beside its target, and says whether it meets it.
pub fn verdict(what: &str, figure: f64, most: f64, unit: &str) -> bool {
    let is_met = figure <= most;
    let word = if is_met { "ok" } else { "MISSED" };
    println!("{what:<58} {figure:>8.2} {unit:<2} at most {most:<4} {word}");
    is_met
}

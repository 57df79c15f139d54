//! The scenes, and the other libraries that are measured beside ours.

#[path = "../../tests/support/families.rs"]
mod families;

use beachline::{Point, Shape};
pub use families::generate;

/// Builds the diagram with the Rust port of Boost.Polygon, and gives its number of vertices.
pub fn boostvoronoi(shapes: &[Shape]) -> usize {
    let whole = |point: Point| [point.x as i32, point.y as i32];
    let (mut points, mut segments) = (Vec::new(), Vec::new());
    for shape in shapes {
        match *shape {
            Shape::Point { at } => points.push(whole(at)),
            Shape::Segment { from, to } => segments.push([whole(from)[0], whole(from)[1], whole(to)[0], whole(to)[1]]),
            _ => panic!("boostvoronoi takes only points and segments"),
        }
    }
    let builder = boostvoronoi::prelude::Builder::<i32>::default().with_vertices(points.iter()).unwrap();
    builder.with_segments(segments.iter()).unwrap().build().unwrap().vertices().len()
}

/// Prints a figure beside its target, and says whether it meets it.
pub fn verdict(what: &str, figure: f64, most: f64, unit: &str) -> bool {
    println!("{what:<58} {figure:>8.2} {unit:<2} at most {most:<4} {}", if figure <= most { "ok" } else { "MISSED" });
    figure <= most
}

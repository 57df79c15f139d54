//! Walks around the cell of a point that lies among three circles, and flattens its border.

use beachline::timeline::Names;
use beachline::{Diagram, Point, Rect, Shape};

/// How far a polyline may be from the curve that it stands for.
const TOLERANCE: f64 = 1e-3;

fn main() -> Result<(), beachline::Error> {
    let circle = |x: f64, y: f64, radius: f64| Shape::Circle { center: Point::new(x, y), radius };
    let point = Shape::Point { at: Point::new(0.0, 0.0) };
    let diagram = Diagram::compute([point, circle(4.0, 0.0, 1.0), circle(-3.0, 4.0, 2.0), circle(-2.0, -4.0, 0.5)])?;
    let names = Names::new(diagram.sites());
    // Edges may be unbounded, so they are flattened only inside a rectangle.
    let bounds = Rect::around(Point::new(0.0, 0.0), 20.0);

    let cell = diagram.cells().next().expect("points come first among the sites");
    // Each half-edge has the cell on its left, so the walk is counter-clockwise.
    for half in cell.border() {
        let edge = half.edge();
        let neighbour = names.site(half.twin().cell().site());
        let polylines = edge.curve(TOLERANCE).paths(bounds, TOLERANCE);
        let points: usize = polylines.iter().map(Vec::len).sum();
        println!("{:?} shared with {neighbour}, as a polyline of {points} points", edge.kind());
    }
    Ok(())
}

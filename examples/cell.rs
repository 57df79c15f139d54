//! Walks round the cell of a point that lies among three circles, and flattens its border.

use beachline::timeline::Names;
use beachline::{Diagram, Point, Rect, Shape};

fn main() -> Result<(), beachline::Error> {
    let circle = |x: f64, y: f64, radius: f64| Shape::Circle { center: Point::new(x, y), radius };
    let point = Shape::Point { at: Point::new(0.0, 0.0) };
    let diagram = Diagram::compute([point, circle(4.0, 0.0, 1.0), circle(-3.0, 4.0, 2.0), circle(-2.0, -4.0, 0.5)])?;
    let (names, bounds) = (Names::new(diagram.sites()), Rect::around(Point::new(0.0, 0.0), 20.0));

    // Points come first among the sites. Each half-edge has the cell on its left, so the walk is counter-clockwise.
    for half in diagram.cells().take(1).flat_map(|cell| cell.border()) {
        let (edge, neighbour) = (half.edge(), names.site(half.twin().cell().site()));
        let points: usize = edge.curve(1e-3).paths(bounds, 1e-3).iter().map(Vec::len).sum();
        println!("{:?} shared with {neighbour}, as a polyline of {points} points", edge.kind());
    }
    Ok(())
}

//! Computes the diagram of a point, a segment and a circle, and prints its vertices and edges.

use beachline::timeline::Names;
use beachline::{Diagram, Point, Shape};

fn main() -> Result<(), beachline::Error> {
    let diagram = Diagram::compute([
        Shape::Point { at: Point::new(0.0, 4.0) },
        Shape::Segment { from: Point::new(-3.0, 0.0), to: Point::new(3.0, 0.0) },
        Shape::Circle { center: Point::new(5.0, 4.0), radius: 1.0 },
    ])?;
    let names = Names::new(diagram.sites());
    for vertex in diagram.vertices() {
        let circle = vertex.circle();
        println!("vertex at ({:.3}, {:.3}), {:.3} from its sites", circle.center.x, circle.center.y, circle.radius);
    }
    for edge in diagram.edges() {
        println!("{:?} between {}", edge.kind(), names.list(edge.sites()));
    }
    Ok(())
}

//! The convex hull, and the largest empty circle in it.

use super::*;

/// How far some points reach in one direction.
struct SupportLine {
    direction: Vec2,
    reach: f64,
}

fn reach(points: &[Point], direction: Vec2) -> f64 {
    points.iter().map(|at| at.to_vec2().dot(direction)).fold(f64::MIN, f64::max)
}

/// The hull by brute force: the support lines of the shapes, about every two degrees.
fn support_lines(shapes: &[Shape]) -> Vec<SupportLine> {
    let points: Vec<Point> = shapes.iter().flat_map(|shape| along(shape.curve(), 300)).collect();
    let directions = (0..180).map(|step| Vec2::from_angle(f64::from(step) * 0.0349));
    directions.map(|direction| SupportLine { direction, reach: reach(&points, direction) }).collect()
}

#[test]
fn the_hull_reaches_as_far_as_the_shapes_in_every_direction_and_no_circle_in_it_is_larger_than_the_largest() {
    for_scenes(TAME, 0..42, |shapes| {
        let diagram = Diagram::compute(shapes).unwrap();
        let outline: Vec<Point> = diagram.hull_outline().into_iter().flat_map(|curve| along(curve, 300)).collect();
        let largest = diagram.largest_empty_circle().unwrap().unwrap_or_default();

        let size = frame(shapes).size();
        let lines = support_lines(shapes);
        let is_inside_by = |at: Point, margin: f64| {
            lines.iter().all(|line| at.to_vec2().dot(line.direction) <= line.reach - margin * size)
        };
        if diagram.sites().len() != 1 {
            assert!(lines.iter().all(|line| (reach(&outline, line.direction) - line.reach).abs() < 1e-3 * size));
            assert!(is_inside_by(largest.center, -1e-3));
            assert!((clearance(shapes, largest.center) - largest.radius).abs() < 1e-7);
        }

        let inside = probes(frame(shapes), 40).filter(|&at| is_inside_by(at, 0.02));
        let on_border = outline.iter().copied().step_by(5);
        let roomier = inside.chain(on_border).find(|&at| clearance(shapes, at) > largest.radius + 1e-7);
        assert_eq!(roomier, None, "{largest:?}");
    });
}

//! What is read from a diagram, against brute force.

mod hull;
mod medial_axis;
mod neighbours;
mod offsets;
mod post_office;
mod routes;

use std::f64::consts::PI;

use beachline::diagram::{Offsets, Roadmap};
use beachline::{Conic, Contour, Point, Rect, Vec2};

use super::*;

/// A rectangle around the shapes, with room to spare.
fn frame(shapes: &[Shape]) -> Rect {
    let bounds = Shape::bounds_of(shapes).unwrap();
    bounds.inflated(0.3 * bounds.size() + 0.1)
}

/// A grid of `side` by `side` points in `frame`, row by row. It is shifted by an uneven amount, so as to miss lattices.
fn probes(frame: Rect, side: u32) -> impl Iterator<Item = Point> + Clone {
    let share = move |index: u32| (f64::from(index) + 0.4713) / f64::from(side);
    (0..side * side)
        .map(move |i| frame.min + Vec2::new(share(i % side) * frame.width(), share(i / side) * frame.height()))
}

/// The ends of `curve`, and the points that divide it into `steps` equal steps.
fn along(curve: Conic, steps: u32) -> impl Iterator<Item = Point> {
    (0..=steps).map(move |i| curve.point(curve.start + (curve.end - curve.start) * f64::from(i) / f64::from(steps)))
}

/// Each corner with the next one, and the last with the first.
fn sides_of(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

fn polygon(corners: &[Point]) -> Vec<Shape> {
    sides_of(corners).map(|(from, to)| Shape::Segment { from, to }).collect()
}

/// The diagram of the rectangle from the origin to `(width, height)`.
fn rectangle(width: f64, height: f64) -> Diagram {
    Diagram::compute(polygon(&[(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)].map(Point::from))).unwrap()
}

fn contour_length(contour: &Contour) -> f64 {
    contour.pieces.iter().filter_map(|piece| piece.ends()).map(|[from, to]| from.distance(to)).sum()
}

#[test]
fn scenes_at_the_limits_of_precision_are_read_without_a_panic_and_keep_their_loops_closed() {
    for_scenes(&["lattice-nudged", "lattice-far", "lattice-turned"], 0..70, read_everything);
    for_scenes(&["lattice"], 0..21, |shapes| {
        for power in [-90, 90] {
            read_everything(&families::scaled(shapes, power));
        }
    });
}

/// Checks only what holds however coarse the rounding is.
fn read_everything(shapes: &[Shape]) {
    let diagram = Diagram::compute(shapes).unwrap();
    let bounds = Shape::bounds_of(shapes).unwrap();

    let loops = Offsets::new(&diagram).at(bounds.size().max(1e-100) / 12.0);
    assert!(!loops.is_empty());
    assert!(loops.iter().all(Contour::is_closed));

    assert!(diagram.largest_empty_circle().unwrap().is_none_or(|circle| circle.radius <= bounds.size()));
    assert!(diagram.medial_axis().into_iter().all(|edge| diagram.edge(edge).opening() <= PI));

    if bounds.size() != 0.0 {
        let outside = bounds.inflated(bounds.size() / 3.0 + 1e-9 * bounds.max.to_vec2().length());
        assert!(Roadmap::new(&diagram, [outside.min, outside.max]).widest().is_some());
    }
}

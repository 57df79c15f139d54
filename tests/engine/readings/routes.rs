//! Routes for a disc, against a flood fill on a grid.

use std::collections::BinaryHeap;

use beachline::diagram::Route;

use super::*;

/// The grid has this many points each way.
const SIDE: u32 = 90;

/// The clearance at each point of a grid around a scene.
struct ClearanceGrid {
    points: Vec<Point>,
    clearances: Vec<f64>,
    /// The greater of the distances between rows and between columns.
    pitch: f64,
}

impl ClearanceGrid {
    fn new(shapes: &[Shape]) -> Self {
        let frame = frame(shapes).inflated(0.5 * frame(shapes).size());
        let points: Vec<Point> = probes(frame, SIDE).collect();
        let clearances = points.iter().map(|&at| clearance(shapes, at)).collect();
        Self { points, clearances, pitch: frame.size() / f64::from(SIDE) }
    }

    /// The points beside, above and below one. The index after the end of a row is not beside it.
    fn neighbours(&self, index: usize) -> impl Iterator<Item = usize> {
        let row = SIDE as isize;
        let candidates = [1, -1, row, -row].map(|step| index.wrapping_add_signed(step));
        let is_close = move |other: &Point| other.distance(self.points[index]) < 2.0 * self.pitch;
        candidates.into_iter().filter(move |&other| self.points.get(other).is_some_and(is_close))
    }

    /// The least clearance on the widest way from `start` to `goal`, found by always going on from the widest so far.
    fn bottleneck(&self, start: usize, goal: usize) -> f64 {
        // The bits of numbers that are not negative are ordered as the numbers are.
        let bits = |index: usize| self.clearances[index].to_bits();
        let mut pending = BinaryHeap::from([(bits(start), start)]);
        let mut is_reached = vec![false; self.points.len()];
        while let Some((width, index)) = pending.pop() {
            if index == goal {
                return f64::from_bits(width);
            }
            if !is_reached[index] {
                is_reached[index] = true;
                pending.extend(self.neighbours(index).map(|next| (width.min(bits(next)), next)));
            }
        }
        unreachable!("the grid is connected")
    }
}

#[test]
fn the_widest_path_is_as_wide_as_a_flood_fill_finds() {
    for_scenes(TAME, 0..21, |shapes| {
        let diagram = Diagram::compute(shapes).unwrap();
        let grid = ClearanceGrid::new(shapes);
        let mut rng = fastrand::Rng::with_seed(shapes.len() as u64);
        let mut point_in_middle_third = || (rng.u32(30..60) * SIDE + rng.u32(30..60)) as usize;
        for _ in 0..4 {
            let start = point_in_middle_third();
            let goal = point_in_middle_third();
            let ends = [grid.points[start], grid.points[goal]];
            let roads = Roadmap::new(&diagram, ends);

            let widest = roads.widest();
            let width = widest.as_ref().map_or(0.0, |route| route.bottleneck.radius);
            let expected = grid.bottleneck(start, goal);
            assert!((width - expected).abs() <= 0.75 * grid.pitch, "{ends:?}: {width} against {expected}");

            let Some(widest) = widest else { continue };
            let narrow = roads.shortest(width / 3.0).unwrap();
            assert!(narrow.length <= widest.length + 1e-9);
            assert!(roads.shortest(width * 1.001).is_none());
            check_route(shapes, &widest, ends, width - 0.02 * grid.pitch);
            check_route(shapes, &narrow, ends, width / 3.0 - 0.02 * grid.pitch);
        }
    });
}

fn check_route(shapes: &[Shape], route: &Route, ends: [Point; 2], least_clearance: f64) {
    assert_eq!([route.path[0], route.path[route.path.len() - 1]], ends);
    for at in route.path.windows(2).flat_map(|pair| along(Conic::segment(pair[0], pair[1]), 8)) {
        assert!(clearance(shapes, at) >= least_clearance, "{ends:?}");
    }
}

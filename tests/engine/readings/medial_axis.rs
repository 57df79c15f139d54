//! The medial axis, what is made from it, and the gaps that keep an outline from having one.

use std::f64::consts::SQRT_2;

use super::*;

#[test]
fn the_medial_axis_is_the_edges_inside_by_the_even_odd_rule() {
    const RADIUS: f64 = 2.0;
    for seed in 0..150 {
        // A polygon that may cross itself, a circle and an open stroke. Every other scene is on a lattice, full of
        // ties.
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut random_point = || {
            if seed % 2 == 0 {
                Point::new(rng.f64() * 9.0, rng.f64() * 9.0)
            } else {
                Point::new(rng.u8(0..9).into(), rng.u8(0..9).into())
            }
        };
        let corners: Vec<Point> = (0..3 + seed % 5).map(|_| random_point()).collect();
        let center = random_point();
        let mut shapes = polygon(&corners);
        if may_repeat_a_side(&shapes) {
            continue;
        }
        shapes.push(Shape::Circle { center, radius: RADIUS });
        shapes.push(Shape::Segment { from: Point::new(-3.0, -2.0), to: random_point() });

        let diagram = Diagram::compute(&shapes).unwrap();
        let axis = diagram.medial_axis();
        for edge in diagram.edges().filter(|edge| edge.normal_at().is_none()) {
            let at = point_between_ends(edge.curve(0.0));
            let is_inside = is_in_polygon(&corners, at) != (at.distance(center) < RADIUS);
            assert_eq!(axis.contains(&edge.id()), is_inside, "at {at:?} in {}", Scene::new(shapes.clone()).to_ron());
        }
    }
}

/// The diagram counts a repeated side once, where a ray would cross it twice.
fn may_repeat_a_side(sides: &[Shape]) -> bool {
    sides.iter().any(|side| sides.iter().filter(|other| other.bounds() == side.bounds()).count() > 1)
}

fn point_between_ends(curve: Conic) -> Point {
    if curve.bounds().is_some() {
        return curve.middle();
    }
    let well_before_end = curve.end.min(0.0) - 1.0;
    curve.point(curve.start.max(well_before_end) + 0.5)
}

/// Whether a ray from `at` to the right crosses an odd number of sides.
fn is_in_polygon(corners: &[Point], at: Point) -> bool {
    let is_crossed = |&(a, b): &(Point, Point)| {
        let spans_ray = (a.y > at.y) != (b.y > at.y);
        spans_ray && a.lerp(b, (at.y - a.y) / (b.y - a.y)).x > at.x
    };
    sides_of(corners).filter(is_crossed).count() % 2 == 1
}

/// The diagram of a rectangle whose bottom has a slight bend in the middle.
fn bent_rectangle() -> Diagram {
    let corners = [(0.0, 0.0), (5.0, -0.01), (10.0, 0.0), (10.0, 2.0), (0.0, 2.0)].map(Point::from);
    Diagram::compute(polygon(&corners)).unwrap()
}

#[test]
fn the_branch_of_an_almost_smooth_joint_has_a_small_opening() {
    let diagram = bent_rectangle();
    let axis = diagram.medial_axis();
    assert_eq!(axis.len(), 7);
    assert_eq!(axis.into_iter().filter(|&edge| diagram.edge(edge).opening() < 0.1).count(), 1);
}

#[test]
fn pruning_keeps_the_edges_that_open_wide_enough() {
    // The four diagonals see their sides at a right angle, and the middle line sees them in opposite directions.
    let diagram = rectangle(6.0, 2.0);
    assert_eq!(diagram.pruned_medial_axis(0.0), diagram.medial_axis());
    assert_eq!([89.0, 91.0, 181.0].map(|degrees| diagram.pruned_medial_axis(degrees).len()), [5, 1, 0]);
    let middle_line = diagram.edge(diagram.pruned_medial_axis(91.0)[0]);
    assert!(middle_line.curve(0.0).middle().distance(Point::new(3.0, 1.0)) < 1e-12);
}

#[test]
fn axis_contours_run_from_fork_to_fork() {
    let mut lengths: Vec<f64> = rectangle(6.0, 2.0).medial_axis_contours(10.0).iter().map(contour_length).collect();
    lengths.sort_by(f64::total_cmp);
    let expected = [SQRT_2, SQRT_2, SQRT_2, SQRT_2, 4.0];
    assert_eq!(lengths.len(), expected.len());
    assert!(lengths.iter().zip(expected).all(|(length, expected)| (length - expected).abs() < 1e-12), "{lengths:?}");

    // Once the branch of the slight bend is pruned, its fork is gone and the two halves of the middle line are one.
    let bent = bent_rectangle();
    assert_eq!([0.0, 10.0].map(|degrees| bent.medial_axis_contours(degrees).len()), [7, 5]);
    assert_eq!(Diagram::compute([]).unwrap().medial_axis_contours(10.0), []);
}

#[test]
fn an_axis_without_forks_is_one_closed_contour() {
    // Between a square and a circle inside it, four parabolas meet on the diagonals, whose branches are pruned.
    let mut shapes = polygon(&[(-3.0, -3.0), (3.0, -3.0), (3.0, 3.0), (-3.0, 3.0)].map(Point::from));
    shapes.push(Shape::Circle { center: Point::default(), radius: 1.0 });
    let contours = Diagram::compute(shapes).unwrap().medial_axis_contours(100.0);
    assert_eq!(contours.len(), 1);
    assert!(contours[0].is_closed());
    for at in contours[0].curves().flat_map(|chord| along(chord, 2)) {
        let to_circle = at.to_vec2().length() - 1.0;
        let to_square = 3.0 - at.x.abs().max(at.y.abs());
        assert!((to_circle - to_square).abs() < 2.0 * 6e-5, "at {at:?}");
    }
}

#[test]
fn inscribed_circles_touch_the_outline_and_are_spread_out() {
    let diagram = rectangle(6.0, 2.0);
    let axis = diagram.medial_axis();
    let circles = diagram.inscribed_circles(&axis, usize::MAX);
    assert!(circles.len() > 3 && (circles[0].radius - 1.0).abs() < 1e-12);
    for (index, circle) in circles.iter().enumerate() {
        let Point { x, y } = circle.center;
        let to_outline = x.min(6.0 - x).min(y).min(2.0 - y);
        assert!((circle.radius - to_outline).abs() < 1e-12 && circle.radius > 1.0 / 14.0, "{circle:?}");
        for larger in &circles[..index] {
            assert!(larger.radius >= circle.radius && larger.center.distance(circle.center) > 0.9 * larger.radius);
        }
    }
    assert_eq!(diagram.inscribed_circles(&axis, 3), circles[..3]);
    assert_eq!(diagram.inscribed_circles(&axis, 0), []);
    assert_eq!(diagram.inscribed_circles(&[], 3), []);
}

#[test]
fn the_narrowest_gap_is_between_the_closest_loose_ends() {
    let gap = |list: &str| Diagram::compute(shapes(list)).unwrap().narrowest_gap().map(|gap| (gap.at, gap.width));
    let two_strokes = "Segment(from: (0, 0), to: (10, 0)), Segment(from: (13, 4), to: (30, 4)), Point(at: (0, 1))";
    assert_eq!(gap(two_strokes), Some((Point::new(13.0, 4.0), 5.0)));
    let one_loose_end = "Circle(center: (0, 0), radius: 1), Segment(from: (1, 0), to: (2, 0))";
    assert_eq!(gap(one_loose_end), None);
    assert_eq!(rectangle(6.0, 2.0).narrowest_gap(), None);
}

#[test]
fn the_narrowest_gap_is_sought_among_the_first_thousand_loose_ends() {
    let stroke = |x: f64, height: f64| Shape::Segment { from: Point::new(x, 0.0), to: Point::new(x, height) };
    let width_with_a_short_stroke_after = |count: u32| {
        let mut strokes: Vec<Shape> = (0..count).map(|index| stroke(5.0 * f64::from(index), 2.0)).collect();
        strokes.push(stroke(-5.0, 1.0));
        Diagram::compute(strokes).unwrap().narrowest_gap().unwrap().width
    };
    assert_eq!([499, 500].map(width_with_a_short_stroke_after), [1.0, 2.0]);
}

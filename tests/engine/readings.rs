//! What is read from a diagram, against brute force.

use std::f64::consts::SQRT_2;

use beachline::diagram::{Offsets, PostOffice, Roadmap};
use beachline::{Contour, Point, Rect, Vec2};

use super::*;

fn frame(shapes: &[Shape]) -> Rect {
    let bounds = Shape::bounds_of(shapes).unwrap();
    bounds.inflated(0.3 * bounds.size() + 0.1)
}

fn probes(frame: Rect, side: u32) -> impl Iterator<Item = Point> + Clone {
    let at = move |index: u32| (f64::from(index) + 0.4713) / f64::from(side);
    (0..side * side).map(move |i| frame.min + Vec2::new(at(i % side) * frame.width(), at(i / side) * frame.height()))
}

fn along(curve: beachline::Conic, count: u32) -> impl Iterator<Item = Point> {
    (0..=count).map(move |i| curve.point(curve.start + (curve.end - curve.start) * f64::from(i) / f64::from(count)))
}

fn polygon(corners: &[Point]) -> Vec<Shape> {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| Shape::Segment { from, to }).collect()
}

#[test]
fn neighbours_the_tree_and_the_triangles_of_points_are_those_of_brute_force() {
    for_scenes(TAME, 0..28, |shapes| {
        let diagram = Diagram::compute(points_of(shapes)).unwrap();
        let at: Vec<Point> = diagram.sites().ids().map(|site| diagram.sites().site(site).bounds().min).collect();
        let length = |[a, b]: [beachline::SiteId; 2]| at[a.index()].distance(at[b.index()]);
        let least = |own: usize| {
            (0..at.len()).filter(|&other| other != own).map(|other| at[own].distance(at[other])).reduce(f64::min)
        };
        let is_near = |a: Option<f64>, b: Option<f64>| a.zip(b).map_or(a == b, |(a, b)| (a - b).abs() < 1e-9);
        for (site, nearest) in diagram.sites().ids().zip(diagram.nearest_neighbours().unwrap()) {
            assert!(is_near(nearest.map(|other| length([site, other])), least(site.index())));
        }
        assert!(is_near(diagram.closest_pair().map(length), (0..at.len()).filter_map(least).reduce(f64::min)));

        let (mut reach, mut total): (Vec<_>, f64) =
            (at[1..].iter().map(|&point| (point.distance(at[0]), point)).collect(), 0.0);
        while let Some(next) = (0..reach.len()).min_by(|&a, &b| reach[a].0.total_cmp(&reach[b].0)) {
            let (cost, joined) = reach.swap_remove(next);
            reach.iter_mut().for_each(|(cost, point)| *cost = cost.min(point.distance(joined)));
            total += cost;
        }
        let tree = diagram.spanning_tree().unwrap();
        assert!(tree.len() == at.len() - 1 && is_near(Some(tree.into_iter().map(length).sum()), Some(total)));

        let mut area = 0.0;
        for [a, b, c] in
            diagram.triangulation().unwrap().into_iter().map(|triangle| triangle.map(|site| at[site.index()]))
        {
            let inside = |d: &Point| {
                [(a, b, c), (b, c, a), (c, a, b)]
                    .iter()
                    .map(|&(p, q, r)| (p - *d).dot(p - *d) * (q - *d).cross(r - *d))
                    .sum::<f64>()
            };
            assert!((b - a).cross(c - a) > -1e-9 && at.iter().all(|d| inside(d) < 1e-7));
            area += (b - a).cross(c - a);
        }
        let hull: Vec<Point> = diagram.hull().iter().map(|site| at[site.index()]).collect();
        let sides = || hull.iter().zip(hull.iter().cycle().skip(1));
        assert!(is_near(Some(area), Some(sides().map(|(a, b)| a.to_vec2().cross(b.to_vec2())).sum())));
        assert!(sides().all(|(&a, &b)| at.iter().all(|&point| (b - a).cross(point - a) > -1e-9)));
    });
}

#[test]
fn the_hull_reaches_as_far_as_the_shapes_in_every_direction_and_no_circle_in_it_is_larger_than_the_largest() {
    for_scenes(TAME, 0..42, |shapes| {
        let (diagram, size) = (Diagram::compute(shapes).unwrap(), frame(shapes).size());
        let outline: Vec<Point> = diagram.hull_outline().into_iter().flat_map(|curve| along(curve, 300)).collect();
        let drawn: Vec<Point> = shapes.iter().flat_map(|shape| along(shape.curve(), 300)).collect();
        let reach =
            |points: &[Point], way: Vec2| points.iter().map(|at| at.to_vec2().dot(way)).fold(f64::MIN, f64::max);
        let walls: Vec<_> =
            (0..180).map(|i| Vec2::from_angle(f64::from(i) * 0.0349)).map(|way| (way, reach(&drawn, way))).collect();
        assert!(
            diagram.sites().len() == 1
                || walls.iter().all(|&(way, far)| (reach(&outline, way) - far).abs() < 1e-3 * size)
        );

        let largest = diagram.largest_empty_circle().unwrap().unwrap_or_default();
        let is_inside = |at: Point, by: f64| walls.iter().all(|&(way, far)| at.to_vec2().dot(way) <= far - by * size);
        assert!(
            diagram.sites().len() == 1
                || (is_inside(largest.center, -1e-3)
                    && (clearance(shapes, largest.center) - largest.radius).abs() < 1e-7)
        );
        let rivals =
            probes(frame(shapes), 40).filter(|&at| is_inside(at, 0.02)).chain(outline.iter().copied().step_by(5));
        assert_eq!(rivals.into_iter().find(|&at| clearance(shapes, at) > largest.radius + 1e-7), None, "{largest:?}");
    });
}

#[test]
fn the_post_office_finds_the_nearest_site() {
    let check = |shapes: &[Shape]| {
        let office = PostOffice::new(&Diagram::compute(shapes).unwrap()).unwrap();
        for at in probes(frame(shapes), 12).chain(shapes.iter().map(|shape| shape.bounds().max)) {
            assert!((office.nearest(at).unwrap().1 - clearance(shapes, at)).abs() < 1e-6, "at {at:?}");
        }
    };
    for_scenes(&FAMILIES, 0..28, check);
    FAMILIES.iter().for_each(|family| check(&families::generate(family, 300, 2)));
}

#[test]
fn the_post_office_visits_logarithmically_many_cells() {
    let visits = |count: usize| {
        let points = points_of(&families::generate("mixed", count, 1));
        let (office, mut visits) = (PostOffice::new(&Diagram::compute(&points).unwrap()).unwrap(), 0);
        probes(Shape::bounds_of(&points).unwrap(), 20).for_each(|at| _ = office.search(at, |_| visits += 1));
        f64::from(visits)
    };
    assert!(visits(40_000) < 2.5 * visits(200));
}

#[test]
fn offsets_are_closed_keep_their_distance_and_miss_nothing() {
    let check = |shapes: &[Shape]| {
        let diagram = Diagram::compute(shapes).unwrap();
        let offsets = Offsets::new(&diagram);
        for distance in [0.05, 0.37, 0.5, 1.0, 2.5] {
            let loops = offsets.at(distance);
            for contour in &loops {
                let ends: Vec<_> = contour.pieces.iter().filter_map(|piece| piece.ends()).collect();
                assert!(contour.is_closed() && ends.windows(2).all(|pair| pair[0][1] == pair[1][0]), "at {distance}");
                assert!(ends.iter().all(|[from, to]| from.distance(*to) > 1e-11), "at {distance}: {contour:?}");
                let misses = contour
                    .curves()
                    .flat_map(|curve| along(curve, 6))
                    .map(|at| (clearance(shapes, at) - distance).abs());
                assert!(misses.fold(0.0, f64::max) < 1e-6, "at {distance}: {contour:?}");
            }
            // From beyond the distance, the way to the nearest shape meets the offset first.
            let pieces: Vec<Shape> =
                loops.iter().flat_map(|contour| &contour.pieces).map(|piece| piece.shape).collect();
            for at in probes(frame(shapes).inflated(distance), 14).filter(|&at| clearance(shapes, at) > distance) {
                assert!(
                    (clearance(shapes, at) - distance - clearance(&pieces, at)).abs() < 1e-6,
                    "at {distance}, from {at:?}"
                );
            }
        }
    };
    for_scenes(TAME, 0..35, check);
    // An end pokes into a circle by a rounding, so the inner offset is a whole lap between two all but equal points.
    check(&shapes(
        "Circle(center: (4.993795119027462, 3.8809805860346036), radius: 1.0), Arc(center: (2.775101192761946, \
         4.159184219282818), from: (4.661337787073645, 4.824098883190453), to: (3.4400158566695804, 2.272947624971119))",
    ));
}

#[test]
fn the_medial_axis_is_the_edges_inside_by_the_even_odd_rule() {
    for seed in 0..150 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut place = || {
            if seed % 2 == 0 {
                Point::new(rng.f64() * 9.0, rng.f64() * 9.0)
            } else {
                Point::new(rng.u8(0..9).into(), rng.u8(0..9).into())
            }
        };
        let (corners, hole) = ((0..3 + seed % 5).map(|_| place()).collect::<Vec<_>>(), place());
        let sides = polygon(&corners);
        let is_repeated = |side: &Shape| sides.iter().filter(|other| other.bounds() == side.bounds()).count() > 1;
        if sides.iter().any(is_repeated) {
            continue;
        }
        let stroke = Shape::Segment { from: Point::new(-3.0, -2.0), to: place() };
        let shapes = [sides.clone(), vec![Shape::Circle { center: hole, radius: 2.0 }, stroke]].concat();
        let diagram = Diagram::compute(&shapes).unwrap();
        let axis = diagram.medial_axis();
        for edge in diagram.edges().filter(|edge| edge.normal_at().is_none()) {
            let curve = edge.curve(0.0);
            let at = if curve.bounds().is_some() {
                curve.middle()
            } else {
                curve.point(curve.start.max(curve.end.min(0.0) - 1.0) + 0.5)
            };
            let crosses = |(a, b): &(&Point, &Point)| {
                (a.y > at.y) != (b.y > at.y) && a.lerp(**b, (at.y - a.y) / (b.y - a.y)).x > at.x
            };
            let crossings = corners.iter().zip(corners.iter().cycle().skip(1)).filter(crosses).count()
                + usize::from(at.distance(hole) < 2.0);
            assert_eq!(
                axis.contains(&edge.id()),
                crossings % 2 == 1,
                "at {at:?} in {}",
                Scene::new(shapes.clone()).to_ron()
            );
        }
    }
}

#[test]
fn pruning_hides_the_hairs_of_almost_smooth_joints() {
    let corners = [(0.0, 0.0), (5.0, -0.01), (10.0, 0.0), (10.0, 2.0), (0.0, 2.0)].map(Point::from);
    let diagram = Diagram::compute(polygon(&corners)).unwrap();
    let hairs = diagram.medial_axis().into_iter().filter(|&edge| diagram.edge(edge).opening() < 0.1);
    assert_eq!((diagram.medial_axis().len(), hairs.count()), (7, 1));
}

#[test]
fn the_widest_path_is_as_wide_as_a_flood_fill_finds() {
    const SIDE: u32 = 90;
    for_scenes(TAME, 0..21, |shapes| {
        let (diagram, frame) = (Diagram::compute(shapes).unwrap(), frame(shapes).inflated(0.5 * frame(shapes).size()));
        let cells: Vec<(Point, f64)> = probes(frame, SIDE).map(|at| (at, clearance(shapes, at))).collect();
        let (pitch, mut rng) = (frame.size() / f64::from(SIDE), fastrand::Rng::with_seed(shapes.len() as u64));
        for _ in 0..4 {
            let [start, goal] = [(); 2].map(|()| (rng.u32(30..60) * SIDE + rng.u32(30..60)) as usize);
            let (mut open, mut widths) =
                (std::collections::BinaryHeap::from([(cells[start].1.to_bits(), start)]), vec![None; cells.len()]);
            while let Some((width, cell)) = open.pop() {
                if widths[cell].is_none() {
                    widths[cell] = Some(f64::from_bits(width));
                    let beside = [1, -1, SIDE as isize, -(SIDE as isize)].map(|by| cell.wrapping_add_signed(by));
                    let beside = beside.into_iter().filter(|&next| {
                        cells.get(next).is_some_and(|other| other.0.distance(cells[cell].0) < 2.0 * pitch)
                    });
                    open.extend(beside.map(|next| (width.min(cells[next].1.to_bits()), next)));
                }
            }
            let roads = Roadmap::new(&diagram, [cells[start].0, cells[goal].0]);
            let (widest, trip) = (roads.widest(), (cells[start].0, cells[goal].0));
            let width = widest.as_ref().map_or(0.0, |route| route.bottleneck.radius);
            assert!(
                (width - widths[goal].unwrap()).abs() <= 0.75 * pitch,
                "{trip:?}: {width} against {:?}",
                widths[goal]
            );
            let Some(widest) = widest else { continue };
            let narrow = roads.shortest(width / 3.0).unwrap();
            assert!(narrow.length <= widest.length + 1e-9 && roads.shortest(width * 1.001).is_none());
            for (route, least) in [(widest, width), (narrow, width / 3.0)] {
                assert_eq!((route.path[0], route.path[route.path.len() - 1]), trip);
                let passed =
                    route.path.windows(2).flat_map(|pair| along(beachline::Conic::segment(pair[0], pair[1]), 8));
                assert!(passed.into_iter().all(|at| clearance(shapes, at) >= least - 0.02 * pitch), "{trip:?}");
            }
        }
    });
}

#[test]
fn scenes_at_the_limits_of_precision_are_read_without_a_panic_and_keep_their_loops_closed() {
    let read = |shapes: &[Shape]| {
        let (diagram, bounds) = (Diagram::compute(shapes).unwrap(), Shape::bounds_of(shapes).unwrap());
        let loops = Offsets::new(&diagram).at(bounds.size().max(1e-100) / 12.0);
        assert!(!loops.is_empty() && loops.iter().all(beachline::Contour::is_closed));
        assert!(diagram.largest_empty_circle().unwrap().is_none_or(|circle| circle.radius <= bounds.size()));
        assert!(diagram.medial_axis().into_iter().all(|edge| diagram.edge(edge).opening() <= std::f64::consts::PI));
        let outside = bounds.inflated(bounds.size() / 3.0 + 1e-9 * bounds.max.to_vec2().length());
        assert!(bounds.size() == 0.0 || Roadmap::new(&diagram, [outside.min, outside.max]).widest().is_some());
    };
    for_scenes(&["lattice-nudged", "lattice-far", "lattice-turned"], 0..70, read);
    for_scenes(&["lattice"], 0..21, |shapes| {
        [-90, 90].into_iter().for_each(|power| read(&families::scaled(shapes, power)))
    });
}

/// The sides of the rectangle from the origin to `(width, height)`.
fn rectangle(width: f64, height: f64) -> Diagram {
    Diagram::compute(polygon(&[(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)].map(Point::from))).unwrap()
}

fn contour_length(contour: &Contour) -> f64 {
    contour.pieces.iter().filter_map(|piece| piece.ends()).map(|[from, to]| from.distance(to)).sum()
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
    let corners = [(0.0, 0.0), (5.0, -0.01), (10.0, 0.0), (10.0, 2.0), (0.0, 2.0)].map(Point::from);
    let bent = Diagram::compute(polygon(&corners)).unwrap();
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

#[test]
fn a_pocket_is_refused_if_it_takes_too_many_passes() {
    // There is room for passes at 0.3, 0.6 and 0.9 from the sides. Each is 8 · 0.3 shorter than the one before.
    let diagram = rectangle(6.0, 2.0);
    let offsets = Offsets::new(&diagram);
    let loops = offsets.pocket_within(0.3, 3).unwrap();
    assert_eq!(loops.len(), 3);
    for (contour, expected) in loops.iter().zip([13.6, 11.2, 8.8]) {
        assert!((contour_length(contour) - expected).abs() < 1e-9, "{contour:?}");
    }
    assert_eq!(offsets.pocket_within(0.3, usize::MAX), Some(loops));
    assert_eq!(offsets.pocket_within(0.3, 2), None);
    assert_eq!(offsets.pocket_within(1e-30, 500), None);
    for step in [1.5, 0.0, -1.0, f64::NAN] {
        assert_eq!(offsets.pocket_within(step, 0), Some(Vec::new()));
    }
}

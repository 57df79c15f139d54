//! What is read from a diagram, against brute force.

use beachline::diagram::{Offsets, PostOffice, Roadmap};
use beachline::{Point, Rect, Vec2};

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

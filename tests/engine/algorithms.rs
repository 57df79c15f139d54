//! Divide and conquer, half-planes and nesting, against the sweep and against brute force.

use std::cmp::Reverse;

use beachline::algorithms::{Algorithm, Figure, Nesting, Role, Story};
use beachline::arrangement::LEVEL;
use beachline::{Conic, Error, Point};

use super::*;

/// For each vertex, the sites around it; in an order that does not depend on the algorithm.
fn sites_of_vertices(diagram: &Diagram) -> Vec<Vec<usize>> {
    let mut vertices = Vec::new();
    for vertex in diagram.vertices() {
        let mut sites: Vec<usize> = vertex.leaving().map(|half| half.cell().site().index()).collect();
        sites.sort();
        vertices.push(sites);
    }
    vertices.sort();
    vertices
}

fn assert_same_diagram(points: &[Shape]) {
    let swept = Diagram::compute(points).unwrap();
    for algorithm in [Algorithm::Divide, Algorithm::HalfPlanes] {
        let diagram = algorithm.diagram(points).unwrap();
        assert_eq!(diagram.verify(), [], "{algorithm:?}");
        assert_eq!(counts(&diagram), counts(&swept), "{algorithm:?}");
        assert_eq!(diagram.delaunay(), swept.delaunay(), "{algorithm:?}");
        assert_eq!(sites_of_vertices(&diagram), sites_of_vertices(&swept), "{algorithm:?}");
        assert_eq!(diagram.hull(), swept.hull(), "{algorithm:?}");
    }
}

fn integer_point(x: i32, y: i32) -> Shape {
    Shape::Point { at: Point::new(x.into(), y.into()) }
}

#[test]
fn the_three_algorithms_for_points_give_one_diagram() {
    for_scenes(&FAMILIES, 0..70, |shapes| assert_same_diagram(&points_of(shapes)));
    for family in ["mixed", "point-grid", "lattice-turned"] {
        assert_same_diagram(&points_of(&families::generate(family, 400, 1)));
    }
}

#[test]
fn the_three_algorithms_agree_on_points_on_one_circle() {
    // A circle of this radius passes through 36 points with whole coordinates.
    const RADIUS: i32 = 65;
    let mut points = Vec::new();
    for x in -RADIUS..=RADIUS {
        for y in -RADIUS..=RADIUS {
            if x * x + y * y == RADIUS * RADIUS {
                points.push(integer_point(x, y));
            }
        }
    }
    assert_same_diagram(&points);
}

#[test]
fn the_three_algorithms_agree_on_points_in_a_line_or_in_one_place() {
    for (across, up) in [(1, 0), (0, 1), (2, -3), (0, 0)] {
        for count in 0..12 {
            let shuffled = (0..count).map(|index| index * 5 % 12);
            let points: Vec<Shape> = shuffled.map(|place| integer_point(place * across, place * up)).collect();
            assert_same_diagram(&points);
        }
    }
}

#[test]
fn operations_grow_as_n_log_n_but_for_the_half_planes() {
    // Eight times the points make n log n grow by 11.6, and n² by 64.
    let growth = |algorithm: Algorithm| {
        let [few, many] = [100, 800].map(|count| {
            let points = points_of(&families::generate("mixed", count, 3));
            algorithm.operations(points).unwrap()
        });
        many as f64 / few as f64
    };
    assert!((8.0..14.0).contains(&growth(Algorithm::Sweep)));
    assert!((8.0..14.0).contains(&growth(Algorithm::Divide)));
    assert!(growth(Algorithm::HalfPlanes) > 55.0);
}

fn curves_at_last_step(story: &Story, wanted: Role) -> Vec<Conic> {
    let mut curves = Vec::new();
    for (figure, role) in story.figures(story.beats().len()) {
        if let Figure::Curve(curve) = figure
            && role == wanted
        {
            curves.push(*curve);
        }
    }
    curves
}

#[test]
fn the_story_of_divide_and_conquer_ends_with_the_diagram_and_its_chain_has_no_gap() {
    for_scenes(&["mixed", "lattice", "point-grid"], 0..21, |shapes| {
        let sites = Arrangement::new(points_of(shapes), LEVEL).unwrap();
        let story = Story::new(Algorithm::Divide, &sites).unwrap().unwrap();

        // Among cocircular points, the story also has edges of no length.
        let mut edges = curves_at_last_step(&story, Role::Done);
        edges.retain(|curve| curve.end - curve.start > 1e-12);
        assert_eq!(edges.len(), Diagram::compute(sites.shapes()).unwrap().edges().len());

        for [lower, upper] in curves_at_last_step(&story, Role::Current).array_windows() {
            assert!(lower.point(lower.end).distance(upper.point(upper.start)) < 1e-6);
        }
        assert!(story.beats().is_sorted_by_key(|beat| beat.operations));
    });
}

#[test]
fn the_table_lists_each_algorithm_under_its_key() {
    let keys: Vec<&str> = Algorithm::ALL.iter().map(|algorithm| algorithm.key()).collect();
    assert_eq!(keys, ["sweep", "divide", "half-planes", "nesting", "textbook"]);
    for &algorithm in Algorithm::ALL {
        assert_eq!(Algorithm::from_key(algorithm.key()), Some(algorithm));
        assert_eq!(algorithm.builds_diagram(), algorithm != Algorithm::Nesting);
    }
    assert_eq!(Algorithm::from_key("Sweep"), None);
}

#[test]
fn an_algorithm_says_why_it_does_not_apply() {
    let mixed = shapes("Point(at: (0, 0)), Arc(center: (0, 0), from: (1, 0), to: (0, 1))");
    let refusal = Algorithm::Divide.diagram(&mixed).err().unwrap();
    assert_eq!(refusal.to_string(), "it takes only points, but shape 2 is an Arc");
    assert_eq!(Shape::check_all_points(&mixed), Algorithm::Divide.check(&mixed));
    assert_eq!(Shape::check_all_points(&mixed[..1]), Ok(()));
    assert!(matches!(Nesting::new(&mixed), Err(Error::WrongShape { index: 1, .. })));
}

/// A circle in whole numbers, so that brute force is exact. With a radius of zero it is a point.
#[derive(Clone, Copy, PartialEq)]
struct IntegerCircle {
    x: i32,
    y: i32,
    radius: i32,
}

impl IntegerCircle {
    fn random(rng: &mut fastrand::Rng) -> Self {
        Self { x: rng.i32(0..14), y: rng.i32(0..14), radius: rng.i32(0..10) * rng.i32(1..4) / 3 }
    }

    /// Between the centres.
    fn distance_squared(self, other: Self) -> i32 {
        (self.x - other.x).pow(2) + (self.y - other.y).pow(2)
    }

    fn crosses(self, other: Self) -> bool {
        let distance_squared = self.distance_squared(other);
        (self.radius - other.radius).pow(2) < distance_squared && distance_squared < (self.radius + other.radius).pow(2)
    }

    /// In tenths, which `f64` cannot hold.
    fn to_shape(self) -> Shape {
        let tenths = |count: i32| f64::from(count) / 10.0;
        Shape::Circle { center: Point::new(tenths(self.x), tenths(self.y)), radius: tenths(self.radius) }
    }
}

/// Crowded enough to touch and repeat. For every third seed, a few are let in that cross others.
fn crowded_circles(seed: u64) -> Vec<IntegerCircle> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let may_cross = seed.is_multiple_of(3);
    let mut circles: Vec<IntegerCircle> = Vec::new();
    for _ in 0..60 {
        let new = IntegerCircle::random(&mut rng);
        let crosses = circles.iter().any(|old| old.crosses(new));
        if !crosses || (may_cross && rng.u8(0..40) == 0) {
            circles.push(new);
        }
    }
    circles
}

/// The smallest circle around one of them, and of equal ones the last.
fn parent_by_brute_force(circles: &[IntegerCircle], child: usize) -> Option<usize> {
    let inner = circles[child];
    let contains_child = |&index: &usize| {
        let outer = circles[index];
        if inner.radius == 0 {
            inner.distance_squared(outer) < outer.radius.pow(2)
        } else if inner == outer {
            index < child
        } else {
            inner.radius < outer.radius && inner.distance_squared(outer) <= (outer.radius - inner.radius).pow(2)
        }
    };
    (0..circles.len()).filter(contains_child).min_by_key(|&index| (circles[index].radius, Reverse(index)))
}

#[test]
fn nesting_agrees_with_brute_force_on_circles_that_touch_repeat_and_cross() {
    for seed in 0..1500 {
        let circles = crowded_circles(seed);
        let shapes: Vec<Shape> = circles.iter().map(|circle| circle.to_shape()).collect();
        match Nesting::new(&shapes) {
            Err(Error::Crossing([a, b])) => assert!(circles[a].crosses(circles[b]), "seed {seed}"),
            nesting => {
                let any_cross = circles.iter().any(|a| circles.iter().any(|&b| a.crosses(b)));
                assert!(!any_cross, "seed {seed}");
                let parents: Vec<_> = (0..circles.len()).map(|child| parent_by_brute_force(&circles, child)).collect();
                assert_eq!(nesting.unwrap().parents(), parents, "seed {seed}");
            }
        }
    }
}

#[test]
fn deep_nesting_needs_no_stack() {
    let circles: Vec<_> =
        (1..=100_000).map(|radius| Shape::Circle { center: Point::default(), radius: radius.into() }).collect();
    assert_eq!(Nesting::new(circles).unwrap().outline().last(), Some((0, 99_999)));
}

#[test]
fn the_nine_circles_of_the_paper_nest_as_it_says() {
    let scene = Scene::load(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes/28-nine-circles.ron")).unwrap().scene;
    let story = Story::new(Algorithm::Nesting, &Arrangement::new(&scene, LEVEL).unwrap()).unwrap().unwrap();
    let (nesting, intervals) = story.nesting_after(18).unwrap();
    assert_eq!(nesting.parents(), [None, Some(0), Some(0), None, Some(3), Some(4), Some(4), Some(3), None]);
    assert_eq!(story.beats().len(), 18);
    assert_eq!(intervals.len(), 1);

    let (_, intervals) = story.nesting_after(2).unwrap();
    let owners: Vec<_> = intervals.iter().map(|interval| interval.owner).collect();
    assert_eq!(owners, [None, Some(0), Some(1), Some(0), None]);
}

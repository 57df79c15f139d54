//! Divide and conquer, half-planes and nesting, against the sweep and against brute force.

use beachline::algorithms::{Algorithm, Figure, Nesting, Role, Story};
use beachline::arrangement::LEVEL;
use beachline::{Error, Point};

use super::*;

fn outline(diagram: &Diagram) -> (Vec<[beachline::SiteId; 2]>, Vec<Vec<usize>>) {
    let sites = |vertex: beachline::diagram::Vertex| {
        let mut sites: Vec<_> = vertex.leaving().map(|half| half.cell().site().index()).collect();
        sites.sort();
        sites
    };
    let mut vertices: Vec<_> = diagram.vertices().map(sites).collect();
    vertices.sort();
    (diagram.delaunay(), vertices)
}

fn assert_same_diagram(points: &[Shape]) {
    let swept = Diagram::compute(points).unwrap();
    for algorithm in [Algorithm::Divide, Algorithm::HalfPlanes] {
        let diagram = algorithm.diagram(points).unwrap();
        assert_eq!(diagram.verify(), [], "{algorithm:?}");
        assert_eq!(
            (counts(&diagram), outline(&diagram), diagram.hull()),
            (counts(&swept), outline(&swept), swept.hull())
        );
    }
}

#[test]
fn the_three_algorithms_for_points_give_one_diagram() {
    for_scenes(&FAMILIES, 0..70, |shapes| assert_same_diagram(&points_of(shapes)));
    let point = |x: i32, y: i32| Shape::Point { at: Point::new(x.into(), y.into()) };
    let ring = (-65..=65).flat_map(|x| (-65..=65).map(move |y| (x, y))).filter(|(x, y)| x * x + y * y == 65 * 65);
    assert_same_diagram(&ring.map(|(x, y)| point(x, y)).collect::<Vec<_>>());
    for (across, up) in [(1, 0), (0, 1), (2, -3), (0, 0)] {
        for count in 0..12 {
            assert_same_diagram(&(0..count).map(|i| point(i * 5 % 12 * across, i * 5 % 12 * up)).collect::<Vec<_>>());
        }
    }
    for family in ["mixed", "point-grid", "lattice-turned"] {
        assert_same_diagram(&points_of(&families::generate(family, 400, 1)));
    }
}

#[test]
fn operations_grow_as_n_log_n_but_for_the_half_planes() {
    let growth = |algorithm: Algorithm| {
        let [few, many] =
            [100, 800].map(|n| algorithm.operations(points_of(&families::generate("mixed", n, 3))).unwrap());
        many as f64 / few as f64
    };
    assert!((8.0..14.0).contains(&growth(Algorithm::Sweep)) && (8.0..14.0).contains(&growth(Algorithm::Divide)));
    assert!(growth(Algorithm::HalfPlanes) > 55.0);
}

#[test]
fn the_story_of_divide_and_conquer_ends_with_the_diagram_and_its_chain_has_no_gap() {
    for_scenes(&["mixed", "lattice", "point-grid"], 0..21, |shapes| {
        let sites = Arrangement::new(points_of(shapes), LEVEL).unwrap();
        let story = Story::new(Algorithm::Divide, &sites).unwrap().unwrap();
        let curves = |wanted: Role| {
            let figures = story.figures(story.beats().len()).into_iter().filter(move |&(_, role)| role == wanted);
            figures.filter_map(|(figure, _)| if let Figure::Curve(curve) = figure { Some(*curve) } else { None })
        };
        let long = curves(Role::Done).filter(|curve| curve.end - curve.start > 1e-12);
        assert_eq!(long.count(), Diagram::compute(sites.shapes()).unwrap().edges().len());
        let chain: Vec<_> = curves(Role::Current).collect();
        assert!(chain.windows(2).all(|pair| pair[0].point(pair[0].end).distance(pair[1].point(pair[1].start)) < 1e-6));
        assert!(story.beats().is_sorted_by_key(|beat| beat.operations));
    });
}

#[test]
fn the_table_lists_each_algorithm_under_its_key() {
    let keys: Vec<&str> = Algorithm::ALL.iter().map(|algorithm| algorithm.key()).collect();
    assert_eq!(keys, ["sweep", "divide", "half-planes", "nesting"]);
    for &algorithm in Algorithm::ALL {
        assert_eq!(Algorithm::from_key(algorithm.key()), Some(algorithm));
        assert_eq!(algorithm.builds_diagram(), algorithm != Algorithm::Nesting);
    }
    assert_eq!(Algorithm::from_key("Sweep"), None);
}

#[test]
fn an_algorithm_says_why_it_does_not_apply() {
    let mixed = shapes("Point(at: (0, 0)), Arc(center: (0, 0), from: (1, 0), to: (0, 1))");
    assert_eq!(
        Algorithm::Divide.diagram(&mixed).err().unwrap().to_string(),
        "it takes only points, but shape 2 is an Arc"
    );
    assert_eq!(Shape::check_all_points(&mixed), Algorithm::Divide.check(&mixed));
    assert_eq!(Shape::check_all_points(&mixed[..1]), Ok(()));
    assert!(matches!(Nesting::new(&mixed), Err(Error::WrongShape { index: 1, .. })));
}

#[test]
fn nesting_agrees_with_brute_force_on_circles_that_touch_repeat_and_cross() {
    for seed in 0..1500 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let apart = |a: [i32; 3], b: [i32; 3]| (a[0] - b[0]).pow(2) + (a[1] - b[1]).pow(2);
        let cross = |a: [i32; 3], b: [i32; 3]| (a[2] - b[2]).pow(2) < apart(a, b) && apart(a, b) < (a[2] + b[2]).pow(2);
        let mut circles: Vec<[i32; 3]> = Vec::new();
        for _ in 0..60 {
            let new = [rng.i32(0..14), rng.i32(0..14), rng.i32(0..10) * rng.i32(1..4) / 3];
            if !circles.iter().any(|&old| cross(old, new)) || (seed % 3 == 0 && rng.u8(0..40) == 0) {
                circles.push(new);
            }
        }
        // In tenths, which `f64` cannot hold.
        let tenth = |n: i32| f64::from(n) / 10.0;
        let shapes: Vec<_> = circles
            .iter()
            .map(|&[x, y, r]| Shape::Circle { center: Point::new(tenth(x), tenth(y)), radius: tenth(r) })
            .collect();
        let parent = |(own, &inner): (usize, &[i32; 3])| {
            let contains = |&(index, &outer): &(usize, &[i32; 3])| match inner[2] {
                0 => apart(inner, outer) < outer[2].pow(2),
                _ if inner == outer => index < own,
                radius => radius < outer[2] && apart(inner, outer) <= (outer[2] - radius).pow(2),
            };
            circles
                .iter()
                .enumerate()
                .filter(contains)
                .min_by_key(|&(index, outer)| (outer[2], usize::MAX - index))
                .map(|(index, _)| index)
        };
        match Nesting::new(&shapes) {
            Err(Error::Crossing([a, b])) => assert!(cross(circles[a], circles[b]), "seed {seed}"),
            found => {
                assert!(circles.iter().all(|&a| circles.iter().all(|&b| !cross(a, b))), "seed {seed}");
                assert_eq!(
                    found.unwrap().parents(),
                    circles.iter().enumerate().map(parent).collect::<Vec<_>>(),
                    "seed {seed}"
                );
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
    assert_eq!((story.beats().len(), intervals.len()), (18, 1));
    let owners: Vec<_> = story.nesting_after(2).unwrap().1.iter().map(|interval| interval.owner).collect();
    assert_eq!(owners, [None, Some(0), Some(1), Some(0), None]);
}

//! What holds for every scene.

use beachline::arrangement::{LEVEL, OBLIQUE, SiteKind};
use beachline::{ConicKind, Point};

use super::families::{generate, moved, scaled};
use super::*;

/// The kind of a site, and its shapes.
type SiteKey = (u8, Vec<usize>);

/// All about a diagram that depends neither on coordinates nor on the order of shapes.
#[derive(Debug, PartialEq)]
struct Structure {
    edges: Vec<(ConicKind, Vec<SiteKey>, Vec<usize>)>,
    loops: Vec<usize>,
}

fn structure(diagram: &Diagram, original: impl Fn(usize) -> usize) -> Structure {
    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        items.sort();
        items
    }
    let sites = diagram.sites();
    let site = |id| (sites.kind(id) as u8, sorted(sites.shapes_of(id).into_iter().map(&original)));
    let edges = diagram.edges().map(|edge| {
        let degrees = [edge.from(), edge.to()].map(|end| end.map_or(0, |vertex| vertex.leaving().count()));
        (edge.kind(), sorted(edge.sites().map(site)), sorted(degrees))
    });
    Structure { edges: sorted(edges), loops: sorted(diagram.cells().map(|cell| cell.loops().count())) }
}

fn assert_alike(a: &Diagram, b: &Diagram, original_of_b: impl Fn(usize) -> usize, scale_of_b: f64) {
    assert_eq!(counts(a), counts(b));
    assert_eq!(structure(a, |shape| shape), structure(b, original_of_b));
    let radii = |diagram: &Diagram| {
        let mut radii: Vec<f64> = diagram.vertices().map(|vertex| vertex.precise_circle().radius).collect();
        radii.sort_by(f64::total_cmp);
        radii
    };
    let size = a.sites().bounds().map_or(0.0, |bounds| bounds.size() + bounds.center().to_vec2().length());
    for (a, b) in radii(a).into_iter().zip(radii(b)) {
        assert!(a == f64::MAX || (a - b / scale_of_b).abs() <= 1e-13 * (a + size), "radii {a} and {b}");
    }
}

/// Swept level and obliquely, the scene gives one diagram, and the verifier accepts it.
fn is_verified(shapes: &[Shape]) {
    let [level, oblique] = [LEVEL, OBLIQUE].map(|angle| diagram_at(shapes, angle));
    assert_eq!(level.verify(), []);
    assert_eq!(oblique.verify(), []);
    assert_alike(&level, &oblique, |shape| shape, 1.0);
}

#[test]
fn small_scenes_are_verified() {
    for_scenes(&FAMILIES, 0..150, is_verified);
}

#[test]
fn scenes_that_span_the_whole_range_of_coordinates_are_verified() {
    for_scenes(&["all-scales"], 0..20, is_verified);
}

#[test]
fn large_scenes_are_verified() {
    for family in
        FAMILIES.iter().chain(&["points", "ring", "disjoint-arcs", "disjoint-segments", "concentric", "diagonals"])
    {
        is_verified(&generate(family, 400, 1));
    }
}

/// `SEEDS=0..100000 cargo test --release --test engine -- --ignored` takes 11 scenes for each seed.
#[test]
#[ignore = "takes as long as it is told to"]
fn very_many_scenes_are_verified() {
    let seeds = std::env::var("SEEDS").unwrap_or_else(|_| "150..5000".to_owned());
    let (first, end) = seeds.split_once("..").expect("SEEDS is a range such as 0..1000");
    let chosen = std::env::var("FAMILY").ok();
    let families = chosen.as_deref().map_or(FAMILIES.to_vec(), |family| vec![family]);
    for_scenes(&families, first.parse().unwrap()..end.parse().unwrap(), is_verified);
}

#[test]
fn the_sweep_angle_changes_neither_the_diagram_nor_the_ids_of_sites() {
    for_scenes(&FAMILIES, 200..228, |shapes| {
        let reference = Diagram::compute(shapes).unwrap();
        for angle in [-LEVEL, 45_f64.to_radians(), 90_f64.to_radians(), std::f64::consts::PI, -2.0, 1e-40, 1e9] {
            let turned = diagram_at(shapes, angle);
            assert_alike(&reference, &turned, |shape| shape, 1.0);
            assert!(reference.sites().ids().all(|id| reference.sites().site(id) == turned.sites().site(id)));
        }
    });
}

#[test]
fn shuffling_reversing_and_mirroring_change_nothing() {
    let swap_ends = |shape: Shape| match shape {
        Shape::Segment { from, to } => Shape::Segment { from: to, to: from },
        Shape::Arc { center, from, to } => Shape::Arc { center, from: to, to: from },
        other => other,
    };
    for_scenes(&FAMILIES, 300..342, |shapes| {
        let reference = Diagram::compute(shapes).unwrap();
        let mut order: Vec<usize> = (0..shapes.len()).collect();
        fastrand::Rng::with_seed(1).shuffle(&mut order);
        let shuffled: Vec<Shape> = order.iter().map(|&index| shapes[index]).collect();
        assert_alike(&reference, &Diagram::compute(shuffled).unwrap(), |shape| order[shape], 1.0);

        let reverse = |&shape: &Shape| if matches!(shape, Shape::Segment { .. }) { swap_ends(shape) } else { shape };
        let reversed: Vec<Shape> = shapes.iter().rev().map(reverse).collect();
        assert_alike(&reference, &Diagram::compute(reversed).unwrap(), |shape| shapes.len() - 1 - shape, 1.0);

        let mirrored: Vec<Shape> =
            moved(shapes, |point| Point::new(-point.x, point.y)).into_iter().map(swap_ends).collect();
        assert_alike(&reference, &Diagram::compute(mirrored).unwrap(), |shape| shape, 1.0);
    });
}

#[test]
fn scaling_by_a_power_of_ten_changes_nothing() {
    for_scenes(&["lattice", "lattice-arcs", "lattice-far", "point-grid"], 400..428, |shapes| {
        let reference = Diagram::compute(shapes).unwrap();
        for power in [-99, -7, 3, 20, 93] {
            let diagram = Diagram::compute(scaled(shapes, power)).unwrap();
            assert_alike(&reference, &diagram, |shape| shape, 10_f64.powi(power));
            assert_eq!(diagram.verify(), []);
        }
    });
}

#[test]
fn sizes_stay_within_the_bounds_of_the_papers() {
    for_scenes(&[&FAMILIES[..], &["points", "disjoint-circles"]].concat(), 500..640, |shapes| {
        let mut sweep = Sweep::new(shapes).unwrap();
        let mut most_waves = 0;
        while sweep.step().unwrap().is_some() {
            most_waves = most_waves.max(sweep.state().wave_count());
        }
        let diagram = Diagram::from_sweep(sweep).unwrap();
        let ([n, vertices, edges], sites) = (counts(&diagram), diagram.sites());
        let are_points = sites.ids().all(|site| sites.kind(site) == SiteKind::Point);
        // The papers have no arcs with equal ends, whose centres are vertices with a single edge.
        let closed = sites.ids().filter(|&site| sites.ends(site).is_some_and(|[from, to]| from == to)).count();
        let extra = usize::from(!are_points) + 2 * closed;
        assert!(n < 3 || (edges <= 3 * n - 6 + extra && vertices <= 2 * n - 5 + extra));
        // Each curve that the sweep line crosses, once or twice, adds two waves for each crossing.
        assert!(most_waves < 2 * n + 4 * (n - sites.point_count()));
    });
}

#[test]
fn scenes_in_general_position_stay_in_f64() {
    for family in ["points", "mixed", "crossing-circles", "disjoint-segments", "disjoint-arcs"] {
        let effort = Diagram::compute(generate(family, 2000, 3)).unwrap().sites().effort();
        assert!(effort.predicates > 10_000 && effort.beyond_f64 * 1000 < effort.predicates, "{family}: {effort:?}");
    }
}

//! What holds for every scene: the verifier accepts its diagram, and the diagram depends on nothing but the geometry.

use std::convert::identity;
use std::f64::consts::PI;

use beachline::arrangement::{LEVEL, OBLIQUE, SiteKind};
use beachline::{ConicKind, Point, SiteId};

use super::families::{generate, moved, scaled};
use super::*;

/// A site, described without its id or its coordinates.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct SiteDescription {
    kind: u8,
    shapes: Vec<usize>,
}

/// An edge, described without its id, its coordinates or its direction.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct EdgeDescription {
    kind: ConicKind,
    sites: Vec<SiteDescription>,
    /// The number of edges at each of its ends, which is zero at infinity.
    degrees: Vec<usize>,
}

/// All about a diagram that depends neither on coordinates nor on the order of shapes. Every list in it is sorted.
#[derive(Debug, PartialEq)]
struct Structure {
    edges: Vec<EdgeDescription>,
    loops_of_cells: Vec<usize>,
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}

impl Structure {
    /// `original_index` gives the index that a shape had before the scene was reordered.
    fn of(diagram: &Diagram, original_index: impl Fn(usize) -> usize) -> Self {
        let sites = diagram.sites();
        let describe_site = |site: SiteId| SiteDescription {
            kind: sites.kind(site) as u8,
            shapes: sorted(sites.shapes_of(site).into_iter().map(&original_index)),
        };
        let edges = diagram.edges().map(|edge| {
            let degrees = [edge.from(), edge.to()].map(|end| end.map_or(0, |vertex| vertex.leaving().count()));
            EdgeDescription {
                kind: edge.kind(),
                sites: sorted(edge.sites().map(describe_site)),
                degrees: sorted(degrees),
            }
        });
        let loops_of_cells = diagram.cells().map(|cell| cell.loops().count());
        Self { edges: sorted(edges), loops_of_cells: sorted(loops_of_cells) }
    }
}

fn sorted_vertex_radii(diagram: &Diagram) -> Vec<f64> {
    let mut radii: Vec<f64> = diagram.vertices().map(|vertex| vertex.precise_circle().radius).collect();
    radii.sort_by(f64::total_cmp);
    radii
}

/// Asserts that `other` is the diagram `reference`, of shapes that were reordered and then enlarged by `scale`.
fn assert_alike(reference: &Diagram, other: &Diagram, original_index: impl Fn(usize) -> usize, scale: f64) {
    assert_eq!(counts(reference), counts(other));
    assert_eq!(Structure::of(reference, identity), Structure::of(other, original_index));

    // A radius is accurate relative to itself and to the coordinates of its vertex.
    let bounds = reference.sites().bounds();
    let coordinate_size = bounds.map_or(0.0, |bounds| bounds.size() + bounds.center().to_vec2().length());
    for (expected, found) in sorted_vertex_radii(reference).into_iter().zip(sorted_vertex_radii(other)) {
        let has_overflowed = expected == f64::MAX;
        let is_close = (expected - found / scale).abs() <= 1e-13 * (expected + coordinate_size);
        assert!(has_overflowed || is_close, "radii {expected} and {found}");
    }
}

/// Swept level and obliquely, the scene gives one diagram, and the verifier accepts it.
fn assert_verified(shapes: &[Shape]) {
    let level = diagram_at(shapes, LEVEL);
    let oblique = diagram_at(shapes, OBLIQUE);
    assert_eq!(level.verify(), []);
    assert_eq!(oblique.verify(), []);
    assert_alike(&level, &oblique, identity, 1.0);
}

#[test]
fn small_scenes_are_verified() {
    for_scenes(&FAMILIES, 0..150, assert_verified);
}

#[test]
fn scenes_that_span_the_whole_range_of_coordinates_are_verified() {
    for_scenes(&["all-scales"], 0..20, assert_verified);
}

#[test]
fn large_scenes_are_verified() {
    let further_families = ["points", "ring", "disjoint-arcs", "disjoint-segments", "concentric", "diagonals"];
    for family in FAMILIES.into_iter().chain(further_families) {
        assert_verified(&generate(family, 400, 1));
    }
}

/// `SEEDS=0..100000 cargo test --release --test engine -- --ignored` takes 11 scenes for each seed, or with `FAMILY`
/// set, one of that family.
#[test]
#[ignore = "takes as long as it is told to"]
fn very_many_scenes_are_verified() {
    let seeds = std::env::var("SEEDS").unwrap_or_else(|_| "150..5000".to_owned());
    let (start, end) = seeds.split_once("..").expect("SEEDS is a range such as 0..1000");
    let seeds = start.parse().unwrap()..end.parse().unwrap();
    match std::env::var("FAMILY") {
        Ok(family) => for_scenes(&[&family], seeds, assert_verified),
        Err(_) => for_scenes(&FAMILIES, seeds, assert_verified),
    }
}

#[test]
fn the_sweep_angle_changes_neither_the_diagram_nor_the_ids_of_sites() {
    for_scenes(&FAMILIES, 200..228, |shapes| {
        let reference = Diagram::compute(shapes).unwrap();
        for angle in [-LEVEL, 45_f64.to_radians(), 90_f64.to_radians(), PI, -2.0, 1e-40, 1e9] {
            let turned = diagram_at(shapes, angle);
            assert_alike(&reference, &turned, identity, 1.0);
            for id in reference.sites().ids() {
                assert_eq!(reference.sites().site(id), turned.sites().site(id));
            }
        }
    });
}

fn assert_shuffling_changes_nothing(shapes: &[Shape], reference: &Diagram) {
    let mut original_indices: Vec<usize> = (0..shapes.len()).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut original_indices);
    let shuffled: Vec<Shape> = original_indices.iter().map(|&index| shapes[index]).collect();
    assert_alike(reference, &Diagram::compute(shuffled).unwrap(), |index| original_indices[index], 1.0);
}

/// Reverses the list, and each segment in it. An arc with its ends swapped would be the rest of its circle.
fn assert_reversing_changes_nothing(shapes: &[Shape], reference: &Diagram) {
    let reverse = |&shape: &Shape| match shape {
        Shape::Segment { from, to } => Shape::Segment { from: to, to: from },
        other => other,
    };
    let reversed: Vec<Shape> = shapes.iter().rev().map(reverse).collect();
    assert_alike(reference, &Diagram::compute(reversed).unwrap(), |index| shapes.len() - 1 - index, 1.0);
}

fn assert_mirroring_changes_nothing(shapes: &[Shape], reference: &Diagram) {
    // The mirror image of a counter-clockwise arc runs from the image of its end to that of its start.
    let swap_ends = |shape: Shape| match shape {
        Shape::Segment { from, to } => Shape::Segment { from: to, to: from },
        Shape::Arc { center, from, to } => Shape::Arc { center, from: to, to: from },
        other => other,
    };
    let images = moved(shapes, |point| Point::new(-point.x, point.y));
    let mirrored: Vec<Shape> = images.into_iter().map(swap_ends).collect();
    assert_alike(reference, &Diagram::compute(mirrored).unwrap(), identity, 1.0);
}

#[test]
fn shuffling_reversing_and_mirroring_change_nothing() {
    for_scenes(&FAMILIES, 300..342, |shapes| {
        let reference = Diagram::compute(shapes).unwrap();
        assert_shuffling_changes_nothing(shapes, &reference);
        assert_reversing_changes_nothing(shapes, &reference);
        assert_mirroring_changes_nothing(shapes, &reference);
    });
}

#[test]
fn scaling_by_a_power_of_ten_changes_nothing() {
    for_scenes(&["lattice", "lattice-arcs", "lattice-far", "point-grid"], 400..428, |shapes| {
        let reference = Diagram::compute(shapes).unwrap();
        for power in [-99, -7, 3, 20, 93] {
            let diagram = Diagram::compute(scaled(shapes, power)).unwrap();
            assert_alike(&reference, &diagram, identity, 10_f64.powi(power));
            assert_eq!(diagram.verify(), []);
        }
    });
}

#[test]
fn sizes_stay_within_the_bounds_of_the_papers() {
    let families = [&FAMILIES[..], &["points", "disjoint-circles"]].concat();
    for_scenes(&families, 500..640, |shapes| {
        let mut sweep = Sweep::new(shapes).unwrap();
        let mut most_waves = 0;
        while sweep.step().unwrap().is_some() {
            most_waves = most_waves.max(sweep.state().wave_count());
        }
        let diagram = Diagram::from_sweep(sweep).unwrap();
        let sites = diagram.sites();
        let [n, vertices, edges] = counts(&diagram);

        // For n points, Euler's relation allows 3n − 6 edges and 2n − 5 vertices. Curves allow one more of each.
        let are_points = sites.ids().all(|site| sites.kind(site) == SiteKind::Point);
        let extra_for_curves = if are_points { 0 } else { 1 };
        // The papers have no arcs with equal ends, whose centres are vertices with a single edge.
        let has_equal_ends = |site: &SiteId| sites.ends(*site).is_some_and(|[from, to]| from == to);
        let extra = extra_for_curves + 2 * sites.ids().filter(has_equal_ends).count();
        if n >= 3 {
            assert!(edges <= 3 * n - 6 + extra);
            assert!(vertices <= 2 * n - 5 + extra);
        }

        // The sweep line crosses a curve at most twice, and each crossing adds two waves.
        let curve_count = n - sites.point_count();
        assert!(most_waves < 2 * n + 4 * curve_count);
    });
}

#[test]
fn scenes_in_general_position_stay_in_f64() {
    for family in ["points", "mixed", "crossing-circles", "disjoint-segments", "disjoint-arcs"] {
        let diagram = Diagram::compute(generate(family, 2000, 3)).unwrap();
        let effort = diagram.sites().effort();
        assert!(effort.predicates > 10_000, "{family}: {effort:?}");
        assert!(effort.beyond_f64 * 1000 < effort.predicates, "{family}: {effort:?}");
    }
}

//! Tests of the library through its public interface. This file has the helpers that they share.

mod algorithms;
mod debugging;
mod dialects;
#[path = "../../benches/support/families.rs"]
mod families;
mod formats;
mod framed_results;
mod known;
mod level_line;
mod logs;
mod margins;
mod names;
mod properties;
mod readings;
mod scene_file;
mod stepping;
mod textbook;

use std::panic::{AssertUnwindSafe, catch_unwind};

use beachline::{Arrangement, Diagram, Scene, Shape, Sweep};

/// The families of random scenes that properties are checked on. Most are lattices, which are full of ties.
const FAMILIES: [&str; 11] = [
    "mixed",
    "crossing-circles",
    "lattice",
    "lattice-circles",
    "lattice-arcs",
    "lattice-straight",
    "lattice-tenths",
    "lattice-turned",
    "point-grid",
    "lattice-nudged",
    "lattice-far",
];

/// The families whose results can be checked in plain `f64`. That leaves out the last two, whose features are tiny
/// beside their coordinates.
const TAME: &[&str] = FAMILIES.split_at(FAMILIES.len() - 2).0;

/// The numbers of shapes that consecutive seeds ask for.
const SCENE_SIZES: [usize; 7] = [2, 3, 4, 6, 9, 14, 25];

/// Checks a property, which panics if it does not hold, on one small scene for each seed and family.
///
/// A failure prints a part of the scene that still fails, as a scene file to paste.
fn for_scenes(families: &[&str], seeds: std::ops::Range<u64>, property: impl Fn(&[Shape])) {
    let fails = |shapes: &[Shape]| catch_unwind(AssertUnwindSafe(|| property(shapes))).is_err();
    for seed in seeds {
        let size = SCENE_SIZES[seed as usize % SCENE_SIZES.len()];
        for family in families {
            let shapes = families::generate(family, size, seed);
            if fails(&shapes) {
                let part = Scene::new(shrink_failure(shapes, fails)).to_ron();
                panic!("{family} with seed {seed} fails, and so does this part of it:\n{part}");
            }
        }
    }
}

/// Tries to leave out each shape in turn, and does so if the rest still fails.
fn shrink_failure(mut shapes: Vec<Shape>, fails: impl Fn(&[Shape]) -> bool) -> Vec<Shape> {
    for index in (0..shapes.len()).rev() {
        let mut fewer = shapes.clone();
        fewer.remove(index);
        if fails(&fewer) {
            shapes = fewer;
        }
    }
    shapes
}

/// The first point of each shape, which keeps the ties and the duplicates of its family.
fn points_of(shapes: &[Shape]) -> Vec<Shape> {
    let first_point = |shape: &Shape| {
        let numbers: Vec<f64> = shape.numbers().collect();
        Shape::Point { at: beachline::Point::new(numbers[0], numbers[1]) }
    };
    shapes.iter().map(first_point).collect()
}

/// The distance to the nearest shape, by brute force.
fn clearance(shapes: &[Shape], at: beachline::Point) -> f64 {
    shapes.iter().map(|shape| shape.nearest(at).distance(at)).fold(f64::MAX, f64::min)
}

/// The diagram from a sweep at this angle, in radians.
fn diagram_at(shapes: &[Shape], angle: f64) -> Diagram {
    let sites = Arrangement::new(shapes, angle).unwrap();
    Diagram::from_sweep(Sweep::over(sites)).unwrap()
}

/// The numbers of sites, vertices and edges.
fn counts(diagram: &Diagram) -> [usize; 3] {
    [diagram.sites().len(), diagram.vertices().len(), diagram.edges().len()]
}

/// Parses shapes that are written as a scene file lists them.
fn shapes(list: &str) -> Vec<Shape> {
    Scene::from_ron(&format!("Scene(version: 1, shapes: [{list}])")).unwrap().scene.shapes
}

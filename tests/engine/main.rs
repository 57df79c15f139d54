//! The library, through its public interface.

mod algorithms;
mod debugging;
#[path = "../support/families.rs"]
mod families;
mod formats;
mod known;
mod properties;
mod readings;
mod scene_file;
mod stepping;

use std::panic::{AssertUnwindSafe, catch_unwind};

use beachline::{Arrangement, Diagram, Scene, Shape, Sweep};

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

/// Those whose numbers leave `f64` room to measure in: all but the last two.
const TAME: &[&str] = FAMILIES.split_at(FAMILIES.len() - 2).0;

/// Checks a property on small scenes of each family. A failure prints the smallest part of the scene that still fails.
fn for_scenes(families: &[&str], seeds: std::ops::Range<u64>, property: impl Fn(&[Shape])) {
    let fails = |shapes: &[Shape]| catch_unwind(AssertUnwindSafe(|| property(shapes))).is_err();
    for (seed, family) in seeds.flat_map(|seed| families.iter().map(move |family| (seed, family))) {
        let mut shapes = families::generate(family, [2, 3, 4, 6, 9, 14, 25][seed as usize % 7], seed);
        if fails(&shapes) {
            for index in (0..shapes.len()).rev() {
                let fewer = [&shapes[..index], &shapes[index + 1..]].concat();
                shapes = if fails(&fewer) { fewer } else { shapes };
            }
            panic!("{family} with seed {seed} fails, and so does this part of it:\n{}", Scene::new(shapes).to_ron());
        }
    }
}

/// The first point of each shape, which keeps the ties and the duplicates of its family.
fn points_of(shapes: &[Shape]) -> Vec<Shape> {
    let first = |shape: &Shape| shape.numbers().collect::<Vec<_>>();
    shapes.iter().map(first).map(|numbers| Shape::Point { at: (numbers[0], numbers[1]).into() }).collect()
}

/// The distance to the nearest shape, by brute force.
fn clearance(shapes: &[Shape], at: beachline::Point) -> f64 {
    shapes.iter().map(|shape| shape.nearest(at).distance(at)).fold(f64::MAX, f64::min)
}

fn diagram_at(shapes: &[Shape], angle: f64) -> Diagram {
    Diagram::from_sweep(Sweep::over(Arrangement::new(shapes, angle).unwrap())).unwrap()
}

fn counts(diagram: &Diagram) -> [usize; 3] {
    [diagram.sites().len(), diagram.vertices().len(), diagram.edges().len()]
}

/// Shapes as a scene file lists them.
fn shapes(list: &str) -> Vec<Shape> {
    Scene::from_ron(&format!("Scene(version: 1, shapes: [{list}])")).unwrap().scene.shapes
}

//! `cargo bench --bench speed [-- peers|scaling|effort|live|nesting|divide]`. It fails if a target is missed.

mod support;

use std::cell::RefCell;
use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use beachline::algorithms::{Algorithm, Nesting};
use beachline::{Diagram, Point, Shape, Timeline};
use spade::Triangulation as _;
use support::{boostvoronoi, generate, verdict};

/// The number of shapes in a scene of the usual size.
const COUNT: usize = 100_000;
const SEED: u64 = 1;

/// Prints its figures, and says whether all of them meet their targets.
type Benchmark = fn() -> bool;

const BENCHMARKS: [(&str, Benchmark); 6] = [
    ("peers", peers),
    ("scaling", scaling),
    ("effort", effort),
    ("live", live),
    ("nesting", nesting),
    ("divide", divide),
];

fn main() -> ExitCode {
    // Cargo passes options of its own, such as `--bench`.
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let mut met = true;
    for (name, benchmark) in BENCHMARKS {
        if chosen.is_empty() || chosen.iter().any(|choice| choice == name) {
            println!("\n{name}");
            met &= benchmark();
        }
    }
    if met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// The best time of each job, in seconds. They take turns, so that other load on the machine slows them alike.
fn best_times<const N: usize>(rounds: usize, jobs: [&dyn Fn() -> usize; N]) -> [f64; N] {
    let mut best = [f64::MAX; N];
    for _ in 0..rounds {
        for (index, job) in jobs.iter().enumerate() {
            let started = Instant::now();
            black_box(job());
            best[index] = best[index].min(started.elapsed().as_secs_f64());
        }
    }
    best
}

/// Computes the diagram, and gives its number of vertices.
fn sweep(shapes: &[Shape]) -> usize {
    Diagram::compute(shapes).unwrap().vertices().len()
}

/// The sweep against other libraries.
fn peers() -> bool {
    let met = [
        against_boostvoronoi("points", "points", 0.7),
        against_boostvoronoi("point-grid", "point-grid", 1.0),
        against_boostvoronoi("disjoint-segments", "disjoint-segments", 0.5),
        // It takes no arcs, so it gets as many segments.
        against_boostvoronoi("disjoint-arcs", "disjoint-segments", 1.0),
    ];
    // These two only triangulate points. They are shown for scale, with no target.
    let points = generate("points", COUNT, SEED);
    let [ours, delaunator, spade] = best_times(7, [&|| sweep(&points), &|| delaunator(&points), &|| spade(&points)]);
    for (name, theirs) in [("delaunator", delaunator), ("spade", spade)] {
        let what = format!("points: {ours:.3} s, {name} {theirs:.3} s");
        println!("{what:<58} {:>8.2} x", ours / theirs);
    }
    !met.contains(&false)
}

fn against_boostvoronoi(family: &str, their_family: &str, largest_ratio: f64) -> bool {
    let our_shapes = generate(family, COUNT, SEED);
    let their_shapes = generate(their_family, COUNT, SEED);
    if family == their_family {
        assert_eq!(sweep(&our_shapes), boostvoronoi(&their_shapes), "the two disagree on {family}");
    }
    let [ours, theirs] = best_times(3, [&|| sweep(&our_shapes), &|| boostvoronoi(&their_shapes)]);
    verdict(&format!("{family}: {ours:.3} s, boostvoronoi {theirs:.3} s"), ours / theirs, largest_ratio, "x")
}

fn positions(points: &[Shape]) -> impl Iterator<Item = Point> {
    points.iter().map(|point| point.bounds().min)
}

fn delaunator(points: &[Shape]) -> usize {
    let points: Vec<_> = positions(points).map(|at| delaunator::Point { x: at.x, y: at.y }).collect();
    delaunator::triangulate(&points).len()
}

fn spade(points: &[Shape]) -> usize {
    let points = positions(points).map(|at| spade::Point2::new(at.x, at.y)).collect();
    spade::DelaunayTriangulation::<spade::Point2<f64>>::bulk_load(points).unwrap().num_inner_faces()
}

/// The time for ten times the shapes. At these sizes, n log n alone makes that 12.5 times as long.
fn scaling() -> bool {
    let families = [
        "points",
        "point-grid",
        "disjoint-segments",
        "disjoint-circles",
        "disjoint-arcs",
        "mixed",
        "lattice",
        "concentric",
        "diagonals",
    ];
    let mut met = true;
    for family in families {
        let few = generate(family, COUNT / 10, SEED);
        let many = generate(family, COUNT, SEED);
        let [small, large] = best_times(5, [&|| sweep(&few), &|| sweep(&many)]);
        met &= verdict(&format!("{family}: {small:.3} s, ten times the shapes {large:.3} s"), large / small, 15.0, "x");
    }
    met
}

/// How many predicates need more than `f64`, and what that costs.
fn effort() -> bool {
    let general = ["points", "disjoint-segments", "disjoint-circles", "disjoint-arcs", "mixed", "crossing-circles"];
    let degenerate =
        ["point-grid", "ring", "concentric", "diagonals", "lattice", "lattice-tenths", "lattice-far", "lattice-turned"];
    let mut met = true;
    for family in general.into_iter().chain(degenerate) {
        let shapes = generate(family, COUNT / 10, SEED);
        let effort = Diagram::compute(&shapes).unwrap().sites().effort();
        let [beyond, wide] =
            [effort.beyond_f64, effort.wide].map(|count| 100.0 * count as f64 / effort.predicates as f64);
        let [seconds] = best_times(3, [&|| sweep(&shapes)]);
        met &= verdict(&format!("{family}: {beyond:.4} % leave f64, {wide:.4} % go wide"), seconds, 3.0, "s");
    }
    met
}

/// What the window does between two frames: a new sweep while a shape is dragged, or a seek to another step.
fn live() -> bool {
    let shapes = generate("mixed", 300, SEED);
    let [seconds] = best_times(30, [&|| Timeline::new(&shapes).unwrap().len()]);
    let mut met = verdict("a whole sweep of 300 mixed shapes, with its history", seconds * 1e3, 8.0, "ms");
    for family in ["mixed", "lattice", "lattice-turned", "point-grid", "concentric", "diagonals"] {
        let timeline = Timeline::new(generate(family, COUNT / 10, SEED)).unwrap();
        let what = format!("the slowest seek in {} steps of {family}", timeline.len());
        met &= verdict(&what, slowest_seek(timeline) * 1e3, 16.0, "ms");
    }
    met
}

/// In seconds, from the start to any of some random steps or to the end.
fn slowest_seek(timeline: Timeline) -> f64 {
    let last_step = timeline.len();
    let timeline = RefCell::new(timeline);
    let seek = |step: usize| {
        timeline.borrow_mut().seek(step).unwrap();
        step
    };
    let mut rng = fastrand::Rng::with_seed(SEED);
    let random_steps = (0..300).map(|_| rng.usize(0..=last_step));
    let mut slowest = 0.0_f64;
    for step in random_steps.chain([last_step]) {
        // Each is timed three times, so that a pause of the machine does not count.
        let [_, seconds] = best_times(3, [&|| seek(0), &|| seek(step)]);
        slowest = slowest.max(seconds);
    }
    slowest
}

/// The inclusion hierarchy of a million circles, side by side and all nested.
fn nesting() -> bool {
    let flat = nesting_scaling("flat", |count| generate("disjoint-circles", count, SEED));
    let nested = nesting_scaling("nested", nested_circles);
    flat && nested
}

fn nesting_scaling(name: &str, family: fn(usize) -> Vec<Shape>) -> bool {
    let few = family(COUNT);
    let many = family(10 * COUNT);
    let depth = |shapes: &[Shape]| Nesting::new(shapes).unwrap().outline().map(|(_, depth)| depth).max().unwrap();
    let [small, large] = best_times(3, [&|| depth(&few), &|| depth(&many)]);
    let what = format!("a million {name}, {} deep: {large:.2} s, against a tenth", depth(&many));
    verdict(&what, large / small, 25.0, "x")
}

/// Each inside the next larger: the radii differ by 1, and the centres by less.
fn nested_circles(count: usize) -> Vec<Shape> {
    /// Stepping by a prime that does not divide the count visits every radius once, out of order.
    const STRIDE: usize = 7919;
    let circle = |index: usize| {
        let center = Point::new(0.37 * (index % 3) as f64, 0.0);
        Shape::Circle { center, radius: 1.0 + (index * STRIDE % count) as f64 }
    };
    (0..count).map(circle).collect()
}

/// How divide and conquer scales, and how it compares with the sweep.
fn divide() -> bool {
    let few = generate("points", COUNT / 10, SEED);
    let many = generate("points", COUNT, SEED);
    let run = |shapes: &[Shape]| Algorithm::Divide.diagram(shapes).unwrap().vertices().len();
    let [small, large, by_sweep] = best_times(3, [&|| run(&few), &|| run(&many), &|| sweep(&many)]);
    let what = format!("divide and conquer: {large:.3} s, {:.1} x the sweep; against a tenth", large / by_sweep);
    verdict(&what, large / small, 18.0, "x")
}

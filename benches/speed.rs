//! `cargo bench --bench speed [-- peers|scaling|effort|live|nesting|divide]`. It fails if a target is missed.

mod support;

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use beachline::algorithms::{Algorithm, Nesting};
use beachline::{Diagram, Shape, Timeline};
use spade::Triangulation as _;
use support::{boostvoronoi, generate, verdict};

const COUNT: usize = 100_000;

/// The best time of each contestant, in seconds. They take turns, so that a busy spell hits them alike.
fn race<const N: usize>(rounds: usize, contestants: [&dyn Fn() -> usize; N]) -> [f64; N] {
    let mut best = [f64::MAX; N];
    for (index, contestant) in contestants.iter().enumerate().cycle().take(rounds * N) {
        let started = Instant::now();
        black_box(contestant());
        best[index] = best[index].min(started.elapsed().as_secs_f64());
    }
    best
}

fn ours(shapes: &[Shape]) -> usize {
    Diagram::compute(shapes).unwrap().vertices().len()
}

fn peers() -> bool {
    let mut met = true;
    for (family, theirs, most) in [
        ("points", "points", 0.7),
        ("point-grid", "point-grid", 1.0),
        ("disjoint-segments", "disjoint-segments", 0.5),
        ("disjoint-arcs", "disjoint-segments", 1.0),
    ] {
        let (own, other) = (generate(family, COUNT, 1), generate(theirs, COUNT, 1));
        assert!(family != theirs || ours(&own) == boostvoronoi(&other), "the two disagree on {family}");
        let [we, they] = race(3, [&|| ours(&own), &|| boostvoronoi(&other)]);
        met &= verdict(&format!("{family}: {we:.3} s, boostvoronoi {they:.3} s"), we / they, most, "x");
    }
    let shapes = generate("points", COUNT, 1);
    let places = || shapes.iter().map(|shape| shape.bounds().min);
    let delaunator = || {
        delaunator::triangulate(&places().map(|at| delaunator::Point { x: at.x, y: at.y }).collect::<Vec<_>>()).len()
    };
    let spade = || {
        let points = places().map(|at| spade::Point2::new(at.x, at.y)).collect();
        spade::DelaunayTriangulation::<spade::Point2<f64>>::bulk_load(points).unwrap().num_inner_faces()
    };
    let [we, delaunator, spade] = race(7, [&|| ours(&shapes), &delaunator, &spade]);
    for (name, they) in [("delaunator", delaunator), ("spade", spade)] {
        println!("{:<58} {:>8.2} x", format!("points: {we:.3} s, {name} {they:.3} s"), we / they);
    }
    met
}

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
    let scales = |family: &str| {
        let (small, large) = (generate(family, COUNT / 10, 1), generate(family, COUNT, 1));
        let [small, large] = race(5, [&|| ours(&small), &|| ours(&large)]);
        verdict(&format!("{family}: {small:.3} s, ten times the shapes {large:.3} s"), large / small, 15.0, "x")
    };
    !families.map(scales).contains(&false)
}

fn effort() -> bool {
    let mut met = true;
    let general = ["points", "disjoint-segments", "disjoint-circles", "disjoint-arcs", "mixed", "crossing-circles"];
    let special =
        ["point-grid", "ring", "concentric", "diagonals", "lattice", "lattice-tenths", "lattice-far", "lattice-turned"];
    for family in general.into_iter().chain(special) {
        let shapes = generate(family, COUNT / 10, 1);
        let effort = Diagram::compute(&shapes).unwrap().sites().effort();
        let [beyond, wide] =
            [effort.beyond_f64, effort.wide].map(|count| 100.0 * count as f64 / effort.predicates as f64);
        let what = format!("{family}: {beyond:.4} % leave f64, {wide:.4} % go wide");
        met &= verdict(&what, race(3, [&|| ours(&shapes)])[0], 3.0, "s");
    }
    met
}

fn live() -> bool {
    let shapes = generate("mixed", 300, 1);
    let [whole] = race(30, [&|| Timeline::new(&shapes).unwrap().len()]);
    let mut met = verdict("a whole sweep of 300 mixed shapes, with its history", whole * 1e3, 8.0, "ms");
    for family in ["mixed", "lattice", "lattice-turned", "point-grid", "concentric", "diagonals"] {
        let timeline = std::cell::RefCell::new(Timeline::new(generate(family, COUNT / 10, 1)).unwrap());
        let (steps, mut rng) = (timeline.borrow().len(), fastrand::Rng::with_seed(1));
        let seek = |position: usize| timeline.borrow_mut().seek(position).map(|()| position).unwrap();
        // Each target is timed three times, from the start, so that a pause of the machine does not count.
        let time = |target: usize| race(3, [&|| seek(0), &|| seek(target)])[1];
        let slowest = (0..300).map(|_| rng.usize(0..=steps)).chain([steps]).map(time).fold(0.0, f64::max);
        met &= verdict(&format!("the slowest seek in {steps} steps of {family}"), slowest * 1e3, 16.0, "ms");
    }
    met
}

fn nesting() -> bool {
    let circle = |x: f64, y: f64, radius: f64| Shape::Circle { center: (x, y).into(), radius };
    let flat = |count: usize| generate("disjoint-circles", count, 1);
    let deep = |count: usize| {
        (0..count).map(|i| circle(0.37 * (i % 3) as f64, 0.0, 1.0 + (i * 7919 % count) as f64)).collect()
    };
    let scales = |(name, family): (&str, &dyn Fn(usize) -> Vec<Shape>)| {
        let (small, large) = (family(COUNT), family(10 * COUNT));
        let depth = |shapes: &[Shape]| Nesting::new(shapes).unwrap().outline().map(|(_, depth)| depth).max().unwrap();
        let [small_time, time] = race(3, [&|| depth(&small), &|| depth(&large)]);
        verdict(
            &format!("a million {name}, {} deep: {time:.2} s, against a tenth", depth(&large)),
            time / small_time,
            25.0,
            "x",
        )
    };
    !["flat", "nested"]
        .into_iter()
        .zip([&flat as &dyn Fn(usize) -> Vec<Shape>, &deep])
        .map(scales)
        .collect::<Vec<_>>()
        .contains(&false)
}

fn divide() -> bool {
    let (small, large) = (generate("points", COUNT / 10, 1), generate("points", COUNT, 1));
    let run = |shapes: &[Shape]| Algorithm::Divide.diagram(shapes).unwrap().vertices().len();
    let [small, large, sweep] = race(3, [&|| run(&small), &|| run(&large), &|| ours(&large)]);
    verdict(
        &format!("divide and conquer: {large:.3} s, {:.1} x the sweep; against a tenth", large / sweep),
        large / small,
        18.0,
        "x",
    )
}

fn main() -> ExitCode {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let parts = [
        ("peers", peers as fn() -> bool),
        ("scaling", scaling),
        ("effort", effort),
        ("live", live),
        ("nesting", nesting),
        ("divide", divide),
    ];
    let mut met = true;
    for (name, part) in parts.into_iter().filter(|(name, _)| chosen.is_empty() || chosen.iter().any(|c| c == name)) {
        println!("\n{name}");
        met &= part();
    }
    if met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

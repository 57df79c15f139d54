//! Seeded families of scenes, for the tests and the benchmarks.

use std::f64::consts::TAU;

use beachline::{Point, Shape, Vec2};
use fastrand::Rng;

#[derive(Clone, Copy)]
enum Kind {
    Point,
    Circle,
    Segment,
    Arc,
}

const ALL: &[Kind] = &[Kind::Point, Kind::Circle, Kind::Segment, Kind::Arc];

/// Panics for a name that is not a family.
pub fn generate(family: &str, count: usize, seed: u64) -> Vec<Shape> {
    let rng = &mut Rng::with_seed(seed);
    let numbers = (0..count).map(|index| index as f64);
    match family {
        "points" => numbers.map(|_| Shape::Point { at: whole(rng, 0, 1_000_000_000) }).collect(),
        "point-grid" => {
            let side = count.isqrt() as f64;
            numbers.map(|index| Shape::Point { at: Point::new(index % side, (index / side).floor()) }).collect()
        }
        "ring" => numbers
            .map(|index| Shape::Point { at: on_circle(Point::default(), 1.0, index * TAU / count as f64) })
            .collect(),
        "disjoint-segments" => disjoint(rng, count, Kind::Segment),
        "disjoint-circles" => disjoint(rng, count, Kind::Circle),
        "disjoint-arcs" => disjoint(rng, count, Kind::Arc),
        "concentric" => numbers.map(|index| Shape::Circle { center: Point::default(), radius: index + 1.0 }).collect(),
        "diagonals" => {
            let length = 10.0 * count as f64;
            numbers.map(|x| Shape::Segment { from: Point::new(x, 0.0), to: Point::new(x + length, length) }).collect()
        }
        "crossing-circles" => scattered(rng, count, &[Kind::Circle]),
        "mixed" => scattered(rng, count, ALL),
        "lattice" => lattice(rng, count, ALL),
        "lattice-circles" => lattice(rng, count, &[Kind::Circle]),
        "lattice-arcs" => lattice(rng, count, &[Kind::Arc]),
        "lattice-straight" => lattice(rng, count, &[Kind::Point, Kind::Segment]),
        "lattice-tenths" => scaled(&lattice(rng, count, ALL), -1),
        "lattice-far" => moved(&lattice(rng, count, ALL), |point| point + Vec2::new(1e6, 1e6)),
        "lattice-turned" => {
            let turn = Vec2::from_angle(rng.f64() * TAU);
            moved(&lattice(rng, count, ALL), |point| Point::default() + turn * point.x + turn.perp() * point.y)
        }
        "lattice-nudged" => {
            let nudge = |number: f64| {
                if number == 0.0 {
                    0.0
                } else {
                    f64::from_bits(number.to_bits() + seed.wrapping_mul(number.to_bits() | 1) % 7 / 5)
                }
            };
            moved(&lattice(rng, count, ALL), |point| Point::new(nudge(point.x), nudge(point.y)))
        }
        "all-scales" => {
            let shapes = lattice(rng, count, ALL);
            shapes.iter().flat_map(|shape| scaled(&[*shape], [-99, -40, 0, 0, 30, 98][rng.usize(0..6)])).collect()
        }
        _ => panic!("there is no family {family}"),
    }
}

pub fn moved(shapes: &[Shape], map: impl Fn(Point) -> Point) -> Vec<Shape> {
    shapes.iter().map(|shape| shape.map_points(&map)).collect()
}

/// Multiplied by a power of ten, as decimals.
pub fn scaled(shapes: &[Shape], power: i32) -> Vec<Shape> {
    shapes.iter().map(|shape| shape.map_numbers(|_, number| format!("{number}e{power}").parse().unwrap())).collect()
}

fn whole(rng: &mut Rng, low: i32, high: i32) -> Point {
    Point::new(rng.i32(low..=high).into(), rng.i32(low..=high).into())
}

fn on_circle(center: Point, radius: f64, angle: f64) -> Point {
    center + Vec2::from_angle(angle) * radius
}

fn arc(rng: &mut Rng, center: Point, radius: f64, longest: f64) -> Shape {
    let (start, turn) = (rng.f64() * TAU, 0.3 + rng.f64() * (longest - 0.3));
    Shape::Arc { center, from: on_circle(center, radius, start), to: on_circle(center, radius, start + turn) }
}

/// On a small grid of whole numbers: full of tangencies, overlaps and cocircular sites.
fn lattice(rng: &mut Rng, count: usize, kinds: &[Kind]) -> Vec<Shape> {
    let size = (1.5 * (count as f64).sqrt()).round().max(3.0) as i32;
    let offset = |rng: &mut Rng, fits: &dyn Fn(Vec2) -> bool| loop {
        let offset = whole(rng, -2, 2).to_vec2();
        if fits(offset) {
            break offset;
        }
    };
    let shape = |_| {
        let (at, spoke) = (whole(rng, 0, size), offset(rng, &|offset| offset.length() > 0.0));
        match kinds[rng.usize(0..kinds.len())] {
            Kind::Point => Shape::Point { at },
            Kind::Circle => Shape::Circle { center: at, radius: [0.5, 1.0, 1.0, 2.0, 2.5][rng.usize(0..5)] },
            Kind::Segment => Shape::Segment { from: at, to: at + spoke },
            Kind::Arc => {
                let other = offset(rng, &|other| other != spoke && other.dot(other) == spoke.dot(spoke));
                Shape::Arc { center: at, from: at + spoke, to: at + other }
            }
        }
    };
    (0..count).map(shape).collect()
}

/// In general position, with about as many crossings as shapes.
fn scattered(rng: &mut Rng, count: usize, kinds: &[Kind]) -> Vec<Shape> {
    let size = 100.0 * (count as f64).sqrt();
    let shape = |_| {
        let (at, radius) = (Point::new(rng.f64() * size, rng.f64() * size), 5.0 + 65.0 * rng.f64());
        match kinds[rng.usize(0..kinds.len())] {
            Kind::Point => Shape::Point { at },
            Kind::Circle => Shape::Circle { center: at, radius },
            Kind::Segment => Shape::Segment { from: at, to: on_circle(at, 2.0 * radius, rng.f64() * TAU) },
            Kind::Arc => arc(rng, at, radius, 6.0),
        }
    };
    (0..count).map(shape).collect()
}

/// One shape in each cell of a grid, in random order, on whole numbers: what other libraries accept.
fn disjoint(rng: &mut Rng, count: usize, kind: Kind) -> Vec<Shape> {
    const CELL: i32 = 1_000_000;
    let side = (count as f64).sqrt().ceil() as usize;
    let mut cells: Vec<usize> = (0..side * side).collect();
    rng.shuffle(&mut cells);
    let shape = |&cell: &usize| {
        let corner = Vec2::new((cell % side) as f64, (cell / side) as f64) * f64::from(CELL);
        let radius = rng.i32(20_000..400_000);
        let center = whole(rng, radius + 1, CELL - radius - 1) + corner;
        match kind {
            Kind::Circle => Shape::Circle { center, radius: radius.into() },
            Kind::Arc => arc(rng, center, radius.into(), 3.0),
            _ => Shape::Segment { from: whole(rng, 1, CELL - 1) + corner, to: whole(rng, 1, CELL - 1) + corner },
        }
    };
    cells[..count].iter().map(shape).collect()
}

//! Seeded families of scenes, for the tests and the benchmarks.
//!
//! A family, a count and a seed always give the same scene, and the figures in the docs rely on that. So the order in
//! which random numbers are drawn may not change.

use std::f64::consts::TAU;

use beachline::{Point, Shape, Vec2};
use fastrand::Rng;

#[derive(Clone, Copy)]
enum ShapeKind {
    Point,
    Circle,
    Segment,
    Arc,
}

const ALL_KINDS: &[ShapeKind] = &[ShapeKind::Point, ShapeKind::Circle, ShapeKind::Segment, ShapeKind::Arc];

/// A scene of `count` shapes. Panics for a name that is not a family.
pub fn generate(family: &str, count: usize, seed: u64) -> Vec<Shape> {
    let rng = &mut Rng::with_seed(seed);
    match family {
        // In general position.
        "points" => (0..count).map(|_| Shape::Point { at: integer_point(rng, 0, 1_000_000_000) }).collect(),
        "disjoint-segments" => disjoint(rng, count, ShapeKind::Segment),
        "disjoint-circles" => disjoint(rng, count, ShapeKind::Circle),
        "disjoint-arcs" => disjoint(rng, count, ShapeKind::Arc),
        "crossing-circles" => scattered(rng, count, &[ShapeKind::Circle]),
        "mixed" => scattered(rng, count, ALL_KINDS),

        // Regular, and the same for every seed.
        "point-grid" => point_grid(count),
        "ring" => points_on_a_circle(count),
        "concentric" => concentric_circles(count),
        "diagonals" => parallel_diagonals(count),

        // Full of exact ties.
        "lattice" => lattice(rng, count, ALL_KINDS),
        "lattice-circles" => lattice(rng, count, &[ShapeKind::Circle]),
        "lattice-arcs" => lattice(rng, count, &[ShapeKind::Arc]),
        "lattice-straight" => lattice(rng, count, &[ShapeKind::Point, ShapeKind::Segment]),

        // A lattice, in numbers that are hard for `f64`.
        "lattice-tenths" => scaled(&lattice(rng, count, ALL_KINDS), -1),
        "lattice-far" => moved(&lattice(rng, count, ALL_KINDS), |point| point + Vec2::new(1e6, 1e6)),
        "lattice-turned" => {
            let x_axis = Vec2::from_angle(rng.f64() * TAU);
            let turn = |point: Point| Point::default() + x_axis * point.x + x_axis.perp() * point.y;
            moved(&lattice(rng, count, ALL_KINDS), turn)
        }
        "lattice-nudged" => {
            let nudge = |point: Point| Point::new(nudged(point.x, seed), nudged(point.y, seed));
            moved(&lattice(rng, count, ALL_KINDS), nudge)
        }
        "all-scales" => {
            let shapes = lattice(rng, count, ALL_KINDS);
            shapes.iter().map(|shape| scaled_shape(shape, pick(rng, &[-99, -40, 0, 0, 30, 98]))).collect()
        }
        _ => panic!("there is no family {family}"),
    }
}

/// With `map` applied to every point of every shape.
pub fn moved(shapes: &[Shape], map: impl Fn(Point) -> Point) -> Vec<Shape> {
    shapes.iter().map(|shape| shape.map_points(&map)).collect()
}

/// Multiplied by a power of ten. That is done on the decimals, so every tie stays exact.
pub fn scaled(shapes: &[Shape], power: i32) -> Vec<Shape> {
    shapes.iter().map(|shape| scaled_shape(shape, power)).collect()
}

fn scaled_shape(shape: &Shape, power: i32) -> Shape {
    shape.map_numbers(|_, number| format!("{number}e{power}").parse().unwrap())
}

/// Moves about two numbers in seven away from zero by one unit in the last place. Which ones depends only on the number
/// and the seed, so that equal coordinates stay equal.
fn nudged(number: f64, seed: u64) -> f64 {
    if number == 0.0 {
        return 0.0;
    }
    let bits = number.to_bits();
    let hash = seed.wrapping_mul(bits | 1);
    if hash % 7 >= 5 { f64::from_bits(bits + 1) } else { number }
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(0..choices.len())]
}

fn integer_point(rng: &mut Rng, low: i32, high: i32) -> Point {
    let x = rng.i32(low..=high);
    let y = rng.i32(low..=high);
    Point::new(x.into(), y.into())
}

fn on_circle(center: Point, radius: f64, angle: f64) -> Point {
    center + Vec2::from_angle(angle) * radius
}

/// Starts anywhere on its circle, and turns by at most `longest_turn` radians.
fn random_arc(rng: &mut Rng, center: Point, radius: f64, longest_turn: f64) -> Shape {
    const SHORTEST_TURN: f64 = 0.3;
    let start = rng.f64() * TAU;
    let turn = SHORTEST_TURN + rng.f64() * (longest_turn - SHORTEST_TURN);
    Shape::Arc { center, from: on_circle(center, radius, start), to: on_circle(center, radius, start + turn) }
}

fn point_grid(count: usize) -> Vec<Shape> {
    let columns = count.isqrt();
    let point = |index: usize| Point::new((index % columns) as f64, (index / columns) as f64);
    (0..count).map(|index| Shape::Point { at: point(index) }).collect()
}

/// Rounded, and so only nearly cocircular.
fn points_on_a_circle(count: usize) -> Vec<Shape> {
    let point = |index: usize| on_circle(Point::default(), 1.0, index as f64 * TAU / count as f64);
    (0..count).map(|index| Shape::Point { at: point(index) }).collect()
}

fn concentric_circles(count: usize) -> Vec<Shape> {
    (1..=count).map(|radius| Shape::Circle { center: Point::default(), radius: radius as f64 }).collect()
}

/// So long that the bounds of any two overlap, though none cross.
fn parallel_diagonals(count: usize) -> Vec<Shape> {
    let length = 10.0 * count as f64;
    let diagonal = |x: f64| Shape::Segment { from: Point::new(x, 0.0), to: Point::new(x + length, length) };
    (0..count).map(|index| diagonal(index as f64)).collect()
}

/// On a small grid of whole numbers: full of tangencies, overlaps and cocircular sites.
fn lattice(rng: &mut Rng, count: usize, kinds: &[ShapeKind]) -> Vec<Shape> {
    let size = (1.5 * (count as f64).sqrt()).round().max(3.0) as i32;
    (0..count).map(|_| lattice_shape(rng, size, kinds)).collect()
}

fn lattice_shape(rng: &mut Rng, size: i32, kinds: &[ShapeKind]) -> Shape {
    let at = integer_point(rng, 0, size);
    let offset = small_offset(rng, |offset| offset.length() > 0.0);
    match pick(rng, kinds) {
        ShapeKind::Point => Shape::Point { at },
        ShapeKind::Circle => Shape::Circle { center: at, radius: pick(rng, &[0.5, 1.0, 1.0, 2.0, 2.5]) },
        ShapeKind::Segment => Shape::Segment { from: at, to: at + offset },
        ShapeKind::Arc => {
            let equally_long = small_offset(rng, |other| other != offset && other.dot(other) == offset.dot(offset));
            Shape::Arc { center: at, from: at + offset, to: at + equally_long }
        }
    }
}

/// Draws vectors of small whole numbers until one `fits`.
fn small_offset(rng: &mut Rng, fits: impl Fn(Vec2) -> bool) -> Vec2 {
    loop {
        let offset = integer_point(rng, -2, 2).to_vec2();
        if fits(offset) {
            return offset;
        }
    }
}

/// In general position, with about as many crossings as shapes.
fn scattered(rng: &mut Rng, count: usize, kinds: &[ShapeKind]) -> Vec<Shape> {
    let size = 100.0 * (count as f64).sqrt();
    (0..count).map(|_| scattered_shape(rng, size, kinds)).collect()
}

fn scattered_shape(rng: &mut Rng, size: f64, kinds: &[ShapeKind]) -> Shape {
    let at = Point::new(rng.f64() * size, rng.f64() * size);
    let radius = 5.0 + 65.0 * rng.f64();
    match pick(rng, kinds) {
        ShapeKind::Point => Shape::Point { at },
        ShapeKind::Circle => Shape::Circle { center: at, radius },
        ShapeKind::Segment => Shape::Segment { from: at, to: on_circle(at, 2.0 * radius, rng.f64() * TAU) },
        ShapeKind::Arc => random_arc(rng, at, radius, 6.0),
    }
}

/// The side of a square that holds one shape of a disjoint family.
const SQUARE_SIDE: i32 = 1_000_000;

/// One shape in each square of a grid, in random order. The segments have whole numbers, as other libraries require.
fn disjoint(rng: &mut Rng, count: usize, kind: ShapeKind) -> Vec<Shape> {
    let columns = (count as f64).sqrt().ceil() as usize;
    let mut squares: Vec<usize> = (0..columns * columns).collect();
    rng.shuffle(&mut squares);
    let corner =
        |square: usize| Vec2::new((square % columns) as f64, (square / columns) as f64) * f64::from(SQUARE_SIDE);
    squares[..count].iter().map(|&square| shape_in_square(rng, corner(square), kind)).collect()
}

/// Strictly inside the square with this lower left corner.
fn shape_in_square(rng: &mut Rng, corner: Vec2, kind: ShapeKind) -> Shape {
    let radius = rng.i32(20_000..400_000);
    let center = integer_point(rng, radius + 1, SQUARE_SIDE - radius - 1) + corner;
    match kind {
        ShapeKind::Point => Shape::Point { at: center },
        ShapeKind::Circle => Shape::Circle { center, radius: radius.into() },
        ShapeKind::Arc => random_arc(rng, center, radius.into(), 3.0),
        ShapeKind::Segment => {
            let from = integer_point(rng, 1, SQUARE_SIDE - 1) + corner;
            let to = integer_point(rng, 1, SQUARE_SIDE - 1) + corner;
            Shape::Segment { from, to }
        }
    }
}

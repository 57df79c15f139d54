//! Makes the scenes of each family.
//!
//! Numbers are whole wherever a family allows it, so that a tie is exact in binary too and every format holds it. A
//! family has as few hazards as possible besides its own, so that the families that fail point to the cause.

pub mod curves;
pub mod magnitudes;
pub mod points;

use beachline::{Point, Shape};

use super::hazards::{Hazard, Hazards, hazards_of};
use crate::random::Random;

/// Random coordinates are at most this far from zero.
const REACH: i32 = 500;
/// So often a random choice is made again if it does not fit. Nearly every first or second one does.
const ATTEMPTS: usize = 200;
pub const QUARTER_TURNS: [usize; 4] = [0, 1, 2, 3];

/// Makes the scenes of one family.
pub type Generator = fn(&mut Random) -> Vec<Vec<Shape>>;

fn point(x: f64, y: f64) -> Shape {
    Shape::Point { at: Point::new(x, y) }
}

fn random_place(random: &mut Random) -> Point {
    Point::new(random.whole(-REACH..=REACH), random.whole(-REACH..=REACH))
}

fn random_point(random: &mut Random) -> Shape {
    Shape::Point { at: random_place(random) }
}

/// So many points in general position.
pub fn scattered(random: &mut Random, count: usize) -> Vec<Shape> {
    with_more(random, Vec::new(), count, random_point)
}

/// Adds `count` shapes that neither bring a hazard nor take one away, and shuffles all.
fn with_more(random: &mut Random, mut shapes: Vec<Shape>, count: usize, make: fn(&mut Random) -> Shape) -> Vec<Shape> {
    let hazards = hazards_of(&shapes).ok();
    let wanted = shapes.len() + count;
    for _ in 0..count * ATTEMPTS {
        if shapes.len() == wanted {
            break;
        }
        shapes.push(make(random));
        if hazards_of(&shapes).ok() != hazards {
            shapes.pop();
        }
    }
    random.shuffled(shapes)
}

/// The first scene of `make` that has this hazard and no other.
fn with_only(hazard: Hazard, random: &mut Random, make: impl Fn(&mut Random) -> Vec<Shape>) -> Vec<Shape> {
    let mut shapes = make(random);
    for _ in 0..ATTEMPTS {
        if hazards_of(&shapes).is_ok_and(|hazards| hazards == Hazards::from([hazard])) {
            break;
        }
        shapes = make(random);
    }
    shapes
}

fn mapped(shapes: &[Shape], map: impl Fn(Point) -> Point) -> Vec<Shape> {
    // Adding zero turns −0, which would surprise a reader, into 0.
    shapes.iter().map(|shape| shape.map_points(&map).map_numbers(|_, number| number + 0.0)).collect()
}

/// Turned counter-clockwise about the origin, which is exact.
pub fn turned(shapes: &[Shape], quarter_turns: usize) -> Vec<Shape> {
    mapped(shapes, |place| (0..quarter_turns).fold(place, |Point { x, y }, _| Point::new(-y, x)))
}

/// With the decimal point of each number moved to the right. Multiplying would round, and leave long tails of digits.
fn times_power_of_ten(shapes: &[Shape], exponent: i32) -> Vec<Shape> {
    let shifted = |_, number: f64| format!("{number}e{exponent}").parse().unwrap_or(number);
    shapes.iter().map(|shape| shape.map_numbers(shifted)).collect()
}

/// The points with whole coordinates from (0, 0) on, row by row.
fn lattice(columns: u8, rows: u8) -> Vec<Shape> {
    (0..rows).flat_map(|row| (0..columns).map(move |column| point(column.into(), row.into()))).collect()
}

#[cfg(test)]
mod tests {
    use super::super::families::{self, GENERAL};
    use super::*;

    #[test]
    fn every_scene_has_the_hazard_of_its_family_and_general_ones_have_none() {
        for seed in 0..5 {
            for family in families::chosen(true) {
                for shapes in family.scenes(seed) {
                    let hazards = hazards_of(&shapes).unwrap();
                    let is_as_promised = match family.hazard {
                        // A tie in decimals is a near one for a program that reads them as binary numbers.
                        Some(Hazard::NearTie) => !hazards.is_empty(),
                        Some(hazard) => hazards.contains(&hazard),
                        None => !family.is(&GENERAL) || hazards.is_empty(),
                    };
                    assert!(is_as_promised, "{} with seed {seed}: {hazards:?} in {shapes:?}", family.key);
                }
            }
        }
    }
}

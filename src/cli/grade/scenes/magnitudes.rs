//! Scenes of points that are hard for their numbers: near ties, and scenes that are far away, very large or very small.
//!
//! They are fair to a program that computes in doubles. In each, rounding the input to binary moves no vertex by as
//! much as the tolerance, and a product of six coordinates neither overflows nor underflows.

use beachline::{Point, Shape, Vec2};

use super::{Generator, lattice, mapped, points, scattered, times_power_of_ten};
use crate::random::Random;

/// The sine and the cosine of 30°.
const SINE: f64 = 0.5;
const COSINE: f64 = 0.866_025_403_784_438_6;

/// A near tie is missed by a few of these, in a scene of a size of some hundreds.
const NUDGES: [f64; 3] = [1e-6, 1e-7, 1e-10];

/// The families whose ties are narrowly missed.
const TIED: [Generator; 4] = [points::top_row, points::equal_heights, points::under_breakpoint, points::cocircular];

pub fn near_ties(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for family in TIED {
        let tied = family(random);
        let chosen = random.some_of(tied, NUDGES.len());
        for (shapes, nudge) in chosen.iter().zip(NUDGES) {
            scenes.push(nudged(random, shapes, nudge));
        }
    }
    let turn = |Point { x, y }| Point::new(COSINE * x - SINE * y, SINE * x + COSINE * y);
    let diagonal = |Point { x, y }| Point::new(x - y + 1.0, x + y + 3.0);
    scenes.push(times_power_of_ten(&mapped(&lattice(4, 4), diagonal), -1));
    scenes.push(nudged(random, &times_power_of_ten(&lattice(4, 4), 2), NUDGES[1]));
    scenes.push(mapped(&lattice(6, 6), turn));
    scenes.sort_by_key(Vec::len);
    scenes
}

/// Each number is moved by up to nine times `nudge`, which is a power of ten.
fn nudged(random: &mut Random, shapes: &[Shape], nudge: f64) -> Vec<Shape> {
    let nudges_in_one = (1.0 / nudge).round();
    let mut moved = Vec::new();
    for shape in shapes {
        let steps = [random.whole(-9..=9), random.whole(-9..=9)];
        // The sum is of whole numbers, and so exact. The one division then gives the double nearest to a short decimal.
        moved.push(shape.map_numbers(|place, number| (number * nudges_in_one + steps[place]) / nudges_in_one));
    }
    moved
}

pub fn far(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for distance in [5e4, 1e7, 1e9] {
        for (count, direction) in [(6, Vec2::new(1.0, 1.0)), (15, Vec2::new(-1.0, 0.5))] {
            scenes.push(mapped(&scattered(random, count), |place| place + direction * distance));
        }
    }
    scenes
}

pub fn large(random: &mut Random) -> Vec<Vec<Shape>> {
    [3, 6, 12, 30].map(|exponent| times_power_of_ten(&scattered(random, 10), exponent)).into()
}

pub fn small(random: &mut Random) -> Vec<Vec<Shape>> {
    [-4, -6, -9, -14, -30].map(|exponent| times_power_of_ten(&scattered(random, 10), exponent)).into()
}

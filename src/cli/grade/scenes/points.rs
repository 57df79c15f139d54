//! Scenes of points, in general position and with exact ties.
//!
//! Only [`few`] has fewer than four different points, so that a program which needs four fails nowhere else.

use beachline::{Point, Shape};

use super::{
    QUARTER_TURNS, REACH, lattice, mapped, point, random_place, random_point, scattered, times_power_of_ten, turned,
    with_more, with_only,
};
use crate::cli::grade::hazards::Hazard;
use crate::random::Random;

/// A circle of this radius has 60 points with whole coordinates.
const RICH_RADIUS: i32 = 325;

/// The points of a rough ring are up to this far inside a circle.
const RING_WIDTH: f64 = 5.0;

/// A site that splits the arc next to the right one mostly does no harm: a circle event soon leaves the same beach line
/// and the same vertex. It shows only if that arc was about to vanish, as nearly all are on a rough ring.
pub fn general(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::from([4, 5, 6, 8, 12, 20, 40].map(|count| scattered(random, count)));
    scenes.push(times_power_of_ten(&scattered(random, 30), -2));
    scenes.extend([12, 24, 40, 40, 40, 40].map(|count| with_more(random, Vec::new(), count, point_on_rough_ring)));
    scenes
}

pub fn few(random: &mut Random) -> Vec<Vec<Shape>> {
    [1, 2, 2, 3, 3, 3].map(|count| scattered(random, count)).into()
}

pub fn top_row(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for quarter_turns in QUARTER_TURNS {
        // A point below each of the pair shows whether the two arcs are where they belong.
        let pair = with_only(Hazard::TopRow, random, |random| {
            let mut shapes = row_at(random, REACH.into(), &[-300.0, 300.0]);
            shapes.extend([-300.0, 300.0].map(|x| point(x + random.whole(-90..=90), random.whole(0..=400))));
            shapes
        });
        let reversed: Vec<Shape> = pair.iter().rev().copied().collect();
        let row = row_at(random, REACH.into(), &[-400.0, -130.0, 130.0, 400.0]);
        let row = with_more(random, row, 5, random_point);
        scenes.extend([pair, reversed, row].map(|shapes| turned(&shapes, quarter_turns)));
    }
    by_size(scenes)
}

pub fn equal_heights(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for quarter_turns in QUARTER_TURNS {
        for more in [0, 6] {
            let pair_between = with_only(Hazard::EqualHeights, random, |random| {
                let mut shapes = row_at(random, 0.0, &[-150.0, 150.0]);
                shapes.push(point(random.whole(-400..=400), random.whole(300..=REACH)));
                shapes.push(point(random.whole(-250..=-20), random.whole(-200..=-50)));
                shapes.push(point(random.whole(20..=250), random.whole(-400..=-200)));
                shapes
            });
            scenes.push(turned(&with_more(random, pair_between, more, random_point), quarter_turns));
        }
    }
    by_size(scenes)
}

pub fn under_breakpoint(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for quarter_turns in QUARTER_TURNS {
        for more in [1, 2, 5] {
            let triple = with_only(Hazard::UnderBreakpoint, random, |random| {
                let mut shapes = random.some_of(on_circle_off_axes(), 2);
                shapes.push(point(0.0, (-RICH_RADIUS).into()));
                shapes
            });
            scenes.push(turned(&with_more(random, triple, more, random_point), quarter_turns));
        }
    }
    by_size(scenes)
}

pub fn collinear(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for (across, up) in [(20.0, 30.0), (-30.0, 10.0), (0.0, 30.0), (30.0, 0.0)] {
        for (count, more) in [(4, 0), (5, 3)] {
            let steps = random.some_of((-8..=8).map(f64::from).collect(), count);
            let row = steps.into_iter().map(|step| point(7.0 + step * across, 11.0 + step * up)).collect();
            scenes.push(with_more(random, row, more, random_point));
        }
    }
    by_size(scenes)
}

pub fn cocircular(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for (count, more) in [(4, 0), (4, 0), (4, 0), (5, 0), (6, 0), (4, 4), (7, 5)] {
        let ring = with_only(Hazard::Cocircular, random, |random| random.some_of(on_circle_off_axes(), count));
        let shift = random_place(random).to_vec2();
        scenes.push(mapped(&with_more(random, ring, more, random_point), |place| place + shift));
    }
    scenes.push(random.some_of(on_circle_off_axes(), 24));
    scenes
}

pub fn grids(random: &mut Random) -> Vec<Vec<Shape>> {
    let staggered = |Point { x, y }| Point::new(2.0 * x + y % 2.0, 2.0 * y);
    let diagonal = |Point { x, y }| Point::new(x - y, x + y);
    let slanted = |Point { x, y }| Point::new(4.0 * x - 3.0 * y, 3.0 * x + 4.0 * y);
    let scenes = [
        lattice(2, 2),
        lattice(3, 3),
        mapped(&lattice(3, 3), diagonal),
        random.some_of(lattice(5, 5), 10),
        mapped(&lattice(4, 4), staggered),
        mapped(&lattice(4, 4), slanted),
        random.some_of(lattice(7, 7), 25),
        lattice(7, 6),
    ];
    scenes.map(|shapes| random.shuffled(times_power_of_ten(&shapes, 1))).into()
}

pub fn duplicates(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::new();
    for (count, repeated, copies) in [(4, 1, 1), (4, 4, 1), (6, 2, 2), (12, 12, 1)] {
        let mut shapes = scattered(random, count);
        shapes.extend(shapes[..repeated].repeat(copies));
        scenes.push(random.shuffled(shapes));
    }
    scenes
}

fn point_on_rough_ring(random: &mut Random) -> Shape {
    let radius = f64::from(REACH);
    loop {
        let Point { x, y } = random_place(random);
        if (radius - RING_WIDTH..=radius).contains(&(x * x + y * y).sqrt()) {
            return point(x, y);
        }
    }
}

/// Points at one height, each near one of `places`.
fn row_at(random: &mut Random, height: f64, places: &[f64]) -> Vec<Shape> {
    places.iter().map(|x| point(x + random.whole(-90..=90), height)).collect()
}

/// The points with whole coordinates on a circle around the origin, but for the four on the axes.
fn on_circle_off_axes() -> Vec<Shape> {
    let mut quadrant = Vec::new();
    for x in 1..RICH_RADIUS {
        let y_squared = RICH_RADIUS.pow(2) - x.pow(2);
        let y = y_squared.isqrt();
        if y.pow(2) == y_squared {
            quadrant.push(point(x.into(), y.into()));
        }
    }
    QUARTER_TURNS.into_iter().flat_map(|quarter_turns| turned(&quadrant, quarter_turns)).collect()
}

fn by_size(mut scenes: Vec<Vec<Shape>>) -> Vec<Vec<Shape>> {
    scenes.sort_by_key(Vec::len);
    scenes
}

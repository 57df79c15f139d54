//! Scenes of segments, circles and arcs. Most have one kind of shape, so that the plainer formats hold them.

use beachline::{Point, Shape, Vec2};

use super::{random_place, random_point, with_more};
use crate::random::Random;

/// Directions whose lengths are all 5, in counter-clockwise order.
const SPOKES: [(f64, f64); 8] =
    [(4.0, 3.0), (3.0, 4.0), (-3.0, 4.0), (-4.0, 3.0), (-4.0, -3.0), (-3.0, -4.0), (3.0, -4.0), (4.0, -3.0)];

/// Round shapes stand one to a square of this side, in a block of three by three, and so lie apart.
const PLOT_SIDE: f64 = 330.0;

pub fn segments(random: &mut Random) -> Vec<Vec<Shape>> {
    let mut scenes = Vec::from([2, 3, 5, 10].map(|count| with_more(random, Vec::new(), count, random_segment)));
    let few = with_more(random, Vec::new(), 4, random_segment);
    scenes.push(with_more(random, few, 4, random_point));
    scenes
}

pub fn polygons(random: &mut Random) -> Vec<Vec<Shape>> {
    let rectangle = [(0.0, 0.0), (500.0, 0.0), (500.0, 200.0), (0.0, 200.0)];
    let ell = [(0.0, 0.0), (400.0, 0.0), (400.0, 100.0), (100.0, 100.0), (100.0, 300.0), (0.0, 300.0)];
    let mut scenes = vec![outline(&rectangle.map(Point::from)), outline(&ell.map(Point::from))];
    for _ in 0..3 {
        let star = SPOKES.map(|(x, y)| Point::default() + Vec2::new(x, y) * random.whole(30..=100));
        scenes.push(outline(&star));
    }
    scenes
}

pub fn circles(random: &mut Random) -> Vec<Vec<Shape>> {
    [2, 3, 4, 6, 9].map(|count| on_plots(random, count, circle_at)).into()
}

pub fn arcs(random: &mut Random) -> Vec<Vec<Shape>> {
    [1, 2, 3, 5, 8].map(|count| on_plots(random, count, arc_at)).into()
}

pub fn crossings(random: &mut Random) -> Vec<Vec<Shape>> {
    let circle = |x, y, radius| Shape::Circle { center: Point::new(x, y), radius };
    let cross = vec![segment((-200.0, -100.0), (300.0, 200.0)), segment((-100.0, 250.0), (150.0, -300.0))];
    let tee = vec![segment((-200.0, -100.0), (200.0, 100.0)), segment((0.0, 0.0), (-70.0, 300.0))];
    let lens = vec![circle(0.0, 0.0, 200.0), circle(230.0, 60.0, 150.0)];
    let touching = vec![circle(0.0, 0.0, 200.0), circle(300.0, 400.0, 300.0)];
    let overlap = vec![segment((0.0, 0.0), (300.0, 150.0)), segment((100.0, 50.0), (400.0, 200.0)), tee[1]];
    let mut tangle = cross.clone();
    tangle.extend((0..4).map(|_| random_segment(random)));
    let mixed = [&tangle[..], &lens[..]].concat();
    vec![cross, tee, lens, touching, overlap, tangle, mixed]
}

fn segment(from: (f64, f64), to: (f64, f64)) -> Shape {
    Shape::Segment { from: from.into(), to: to.into() }
}

fn random_segment(random: &mut Random) -> Shape {
    let from = random_place(random);
    Shape::Segment { from, to: from + Vec2::new(random.whole(30..=300), random.whole(-300..=300)) }
}

fn outline(corners: &[Point]) -> Vec<Shape> {
    let next_corners = corners.iter().cycle().skip(1);
    corners.iter().zip(next_corners).map(|(&from, &to)| Shape::Segment { from, to }).collect()
}

/// `make` is given a place near the middle of each of `count` plots.
fn on_plots(random: &mut Random, count: usize, make: fn(&mut Random, Point) -> Shape) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for plot in random.some_of((0..9).collect(), count) {
        let middle = Point::new(f64::from(plot % 3 - 1) * PLOT_SIDE, f64::from(plot / 3 - 1) * PLOT_SIDE);
        let center = middle + Vec2::new(random.whole(-50..=50), random.whole(-50..=50));
        shapes.push(make(random, center));
    }
    shapes
}

fn circle_at(random: &mut Random, center: Point) -> Shape {
    Shape::Circle { center, radius: random.whole(15..=110) }
}

fn arc_at(random: &mut Random, center: Point) -> Shape {
    let scale = random.whole(8..=22);
    let spokes = random.shuffled(SPOKES.to_vec());
    let [from, to] = [spokes[0], spokes[1]].map(|(x, y)| center + Vec2::new(x, y) * scale);
    Shape::Arc { center, from, to }
}

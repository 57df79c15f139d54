//! Scenes made from a seed. The same seed gives the same scene.

use std::f64::consts::TAU;

use beachline::{Point, Scene, Shape, Vec2};
use fastrand::Rng;

pub const MOST_GENERATED: usize = 100_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Family {
    #[default]
    Points,
    Circles,
    Arcs,
    Mixed,
    Grid,
    Ring,
    Nested,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recipe {
    pub family: Family,
    pub count: usize,
    pub seed: u32,
}

impl Default for Recipe {
    fn default() -> Self {
        Self { family: Family::default(), count: 20, seed: 1 }
    }
}

impl Family {
    pub const ALL: [Self; 7] =
        [Self::Points, Self::Circles, Self::Arcs, Self::Mixed, Self::Grid, Self::Ring, Self::Nested];

    pub fn name(self) -> &'static str {
        match self {
            Self::Points => "Random points",
            Self::Circles => "Random circles",
            Self::Arcs => "Random arcs",
            Self::Mixed => "Random shapes",
            Self::Grid => "A grid",
            Self::Ring => "A ring",
            Self::Nested => "Nested circles",
        }
    }

    pub fn is_random(self) -> bool {
        !matches!(self, Self::Grid | Self::Ring)
    }
}

fn tidy(value: f64) -> f64 {
    (value * 1e3).round() / 1e3 + 0.0
}

fn tidy_point(point: Point) -> Point {
    Point::new(tidy(point.x), tidy(point.y))
}

impl Recipe {
    pub fn scene(self) -> Scene {
        let (count, mut rng) = (self.count.clamp(1, MOST_GENERATED), Rng::with_seed(self.seed.into()));
        let mut scatter = |kinds: &[u8]| (0..count).map(|_| scattered(&mut rng, kinds, count)).collect();
        let shapes: Vec<Shape> = match self.family {
            Family::Points => scatter(&[0]),
            Family::Circles => scatter(&[1]),
            Family::Arcs => scatter(&[2]),
            Family::Mixed => scatter(&[0, 1, 2, 3]),
            Family::Grid => {
                let columns = (count as f64).sqrt().ceil() as usize;
                (0..count)
                    .map(|i| Shape::Point { at: Point::new((i % columns) as f64, 0.0 - (i / columns) as f64) })
                    .collect()
            }
            // As near to one circle as `f64` comes, which is the usual test of a program's nerves.
            Family::Ring => {
                let spoke = |index: usize| Vec2::from_angle(TAU * index as f64 / count as f64) * 5.0;
                (0..count).map(|index| Shape::Point { at: Point::default() + spoke(index) }).collect()
            }
            Family::Nested => nested(&mut rng, count),
        };
        let mut scene = Scene::new(shapes);
        let seed = if self.family.is_random() { format!(", seed {}", self.seed) } else { String::new() };
        scene.title = format!("{} ({count}{seed})", self.family.name());
        scene
    }
}

/// One of `count` shapes that together fill a frame of four by three.
fn scattered(rng: &mut Rng, kinds: &[u8], count: usize) -> Shape {
    let size = 2.0 * (count as f64).sqrt();
    let center = Point::new(rng.f64() * size * 4.0 / 3.0, rng.f64() * size);
    let (radius, start) = (0.25 + 1.1 * rng.f64(), rng.f64() * TAU);
    let on_circle = |angle: f64| center + Vec2::from_angle(angle) * radius;
    match kinds[rng.u32(0..kinds.len() as u32) as usize] {
        0 => Shape::Point { at: center },
        1 => Shape::Circle { center, radius: tidy(radius) },
        2 => Shape::Arc { center, from: on_circle(start), to: on_circle(start + 0.8 + 4.0 * rng.f64()) },
        _ => Shape::Segment { from: on_circle(start), to: on_circle(start + TAU / 2.0) },
    }
    .map_points(tidy_point)
}

/// Each circle holds up to three smaller ones, which do not cross.
fn nested(rng: &mut Rng, count: usize) -> Vec<Shape> {
    let mut circles = vec![(Point::default(), 4.0 * (count as f64).sqrt())];
    let mut parent = 0;
    while circles.len() < count {
        let ((center, radius), turn) = (circles[parent], rng.f64() * TAU);
        for child in 0..3.min(count - circles.len()) {
            let offset = Vec2::from_angle(turn + TAU * child as f64 / 3.0) * (0.52 * radius);
            circles.push((center + offset, radius * (0.3 + 0.12 * rng.f64())));
        }
        parent += 1;
    }
    circles
        .into_iter()
        .map(|(center, radius)| Shape::Circle { center: tidy_point(center), radius: tidy(radius) })
        .collect()
}

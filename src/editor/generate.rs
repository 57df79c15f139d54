//! Scenes made from a seed. The same seed gives the same scene.

use std::f64::consts::TAU;

use beachline::{Circle, Point, Scene, Shape, Vec2};
use fastrand::Rng;

pub const MOST_GENERATED: usize = 100_000;

/// Scattered shapes fill a frame of four by three, whose height is this many times the root of their count. So they
/// are equally dense, however many they are.
const SCATTER_SPACING: f64 = 2.0;
const SCATTERED_RADIUS: Spread = Spread { least: 0.25, width: 1.1 };
/// The angle that a scattered arc turns through, in radians.
const SCATTERED_TURN: Spread = Spread { least: 0.8, width: 4.0 };

const RING_RADIUS: f64 = 5.0;

/// The outermost of the nested circles has this many times the root of their count as its radius.
const NESTED_SPACING: f64 = 4.0;
const CHILDREN: usize = 3;
/// A child's distance from the centre of its parent, and its radius, as shares of the parent's radius. The largest
/// child reaches to 0.94, and its radius is less than 0.52 sin 60°, so no two circles cross.
const CHILD_DISTANCE: f64 = 0.52;
const CHILD_RADIUS: Spread = Spread { least: 0.3, width: 0.12 };

/// The kinds of scene that can be generated.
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

/// All that decides a generated scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GeneratorSettings {
    pub family: Family,
    /// The number of shapes. It is brought into the range from 1 to [`MOST_GENERATED`].
    pub count: usize,
    pub seed: u32,
}

impl Default for GeneratorSettings {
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

    /// Whether the seed makes a difference.
    pub fn is_random(self) -> bool {
        !matches!(self, Self::Grid | Self::Ring)
    }
}

impl GeneratorSettings {
    pub fn scene(self) -> Scene {
        use ScatteredKind::{Arc, Circle, Point, Segment};

        let count = self.count.clamp(1, MOST_GENERATED);
        let rng = &mut Rng::with_seed(self.seed.into());
        let shapes = match self.family {
            Family::Points => scattered(rng, &[Point], count),
            Family::Circles => scattered(rng, &[Circle], count),
            Family::Arcs => scattered(rng, &[Arc], count),
            Family::Mixed => scattered(rng, &[Point, Circle, Arc, Segment], count),
            Family::Grid => grid(count),
            Family::Ring => ring(count),
            Family::Nested => nested(rng, count),
        };
        let mut scene = Scene::new(shapes);
        let seed = if self.family.is_random() { format!(", seed {}", self.seed) } else { String::new() };
        scene.title = format!("{} ({count}{seed})", self.family.name());
        scene
    }
}

/// The numbers from `least` to `least + width`.
struct Spread {
    least: f64,
    width: f64,
}

impl Spread {
    fn sample(&self, rng: &mut Rng) -> f64 {
        self.least + self.width * rng.f64()
    }
}

#[derive(Clone, Copy)]
enum ScatteredKind {
    Point,
    Circle,
    Arc,
    Segment,
}

/// Shapes of the given kinds at random places. They may cross.
fn scattered(rng: &mut Rng, kinds: &[ScatteredKind], count: usize) -> Vec<Shape> {
    let height = SCATTER_SPACING * (count as f64).sqrt();
    (0..count).map(|_| scattered_shape(rng, kinds, height)).collect()
}

/// Picks a random circle, and makes a shape of its centre, itself, a piece of it or a diameter.
fn scattered_shape(rng: &mut Rng, kinds: &[ScatteredKind], frame_height: f64) -> Shape {
    let center = Point::new(rng.f64() * frame_height * 4.0 / 3.0, rng.f64() * frame_height);
    let radius = SCATTERED_RADIUS.sample(rng);
    let start = rng.f64() * TAU;
    let kind = kinds[rng.u32(0..kinds.len() as u32) as usize];
    let on_circle = |angle: f64| center + Vec2::from_angle(angle) * radius;
    let shape = match kind {
        ScatteredKind::Point => Shape::Point { at: center },
        ScatteredKind::Circle => Shape::Circle { center, radius: to_thousandths(radius) },
        ScatteredKind::Arc => {
            let end = start + SCATTERED_TURN.least + SCATTERED_TURN.width * rng.f64();
            Shape::Arc { center, from: on_circle(start), to: on_circle(end) }
        }
        ScatteredKind::Segment => Shape::Segment { from: on_circle(start), to: on_circle(start + TAU / 2.0) },
    };
    shape.map_points(point_to_thousandths)
}

/// Points at whole coordinates that fill a square, row by row from the top.
fn grid(count: usize) -> Vec<Shape> {
    let columns = (count as f64).sqrt().ceil() as usize;
    let point = |index: usize| {
        let column = (index % columns) as f64;
        let row = (index / columns) as f64;
        // Negating would give the first row a y of −0.
        Shape::Point { at: Point::new(column, 0.0 - row) }
    };
    (0..count).map(point).collect()
}

/// Points that are as near to one circle as `f64` comes, which is the usual test of a program's robustness.
fn ring(count: usize) -> Vec<Shape> {
    let point = |index: usize| {
        let direction = Vec2::from_angle(TAU * index as f64 / count as f64);
        Shape::Point { at: Point::default() + direction * RING_RADIUS }
    };
    (0..count).map(point).collect()
}

/// Circles that each hold up to three smaller ones, level by level.
fn nested(rng: &mut Rng, count: usize) -> Vec<Shape> {
    let mut circles = vec![Circle { center: Point::default(), radius: NESTED_SPACING * (count as f64).sqrt() }];
    let mut next_parent = 0;
    while circles.len() < count {
        let parent = circles[next_parent];
        next_parent += 1;
        let first_angle = rng.f64() * TAU;
        for child in 0..CHILDREN.min(count - circles.len()) {
            let direction = Vec2::from_angle(first_angle + TAU * child as f64 / CHILDREN as f64);
            circles.push(Circle {
                center: parent.center + direction * (CHILD_DISTANCE * parent.radius),
                radius: parent.radius * CHILD_RADIUS.sample(rng),
            });
        }
    }
    let shape = |circle: Circle| Shape::Circle {
        center: point_to_thousandths(circle.center),
        radius: to_thousandths(circle.radius),
    };
    circles.into_iter().map(shape).collect()
}

/// Random numbers are rounded, so that a saved scene is easy to read.
fn to_thousandths(value: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (value * 1e3).round() / 1e3 + 0.0
}

fn point_to_thousandths(point: Point) -> Point {
    Point::new(to_thousandths(point.x), to_thousandths(point.y))
}

//! Logs of other programs, held against the textbook sweep. This file has what those tests share.

mod bugs;
mod habits;
mod reader;
mod reports;
#[allow(dead_code)]
#[path = "../../examples/student/main.rs"]
mod student;

use std::sync::Arc;

use beachline::arrangement::LEVEL;
use beachline::debug::{Claim, KnownBug, Log, LogComparison, LogDifference};
use beachline::{Arrangement, Point, Shape, Timeline};
use fastrand::Rng;

#[derive(Clone, Copy, Debug)]
enum Family {
    Random,
    /// With duplicates.
    Lattice,
    Cocircular,
    /// Ties in decimals, which are near ties in `f64`.
    Tenths,
    /// Near ties in both.
    TurnedLattice,
    FarTenths,
}

const FAMILIES: [Family; 6] =
    [Family::Random, Family::Lattice, Family::Cocircular, Family::Tenths, Family::TurnedLattice, Family::FarTenths];

impl Family {
    fn scene(self, seed: u64) -> Vec<Point> {
        let mut rng = Rng::with_seed(seed);
        (0..rng.usize(2..20)).map(|_| self.point(&mut rng)).collect()
    }

    fn point(self, rng: &mut Rng) -> Point {
        let [x, y] = [(); 2].map(|()| f64::from(rng.u8(..6)));
        match self {
            Self::Random => Point::new(100.0 * rng.f64(), 100.0 * rng.f64()),
            Self::Lattice => Point::new(x, y),
            Self::Cocircular => {
                let (x, y) = rng.choice([(0.0, 25.0), (7.0, 24.0), (15.0, 20.0), (3.0, 4.0), (0.0, 5.0)]).unwrap();
                let (x, y) = if rng.bool() { (x, y) } else { (y, x) };
                Point::new(if rng.bool() { x } else { -x }, if rng.bool() { y } else { -y })
            }
            Self::Tenths => Point::new(x / 10.0, y / 10.0),
            Self::TurnedLattice => {
                let (sin, cos) = 30f64.to_radians().sin_cos();
                Point::new(x * cos - y * sin, x * sin + y * cos)
            }
            Self::FarTenths => Point::new((x + 1e5) / 10.0, (y - 1e5) / 10.0),
        }
    }
}

fn points(coordinates: &[(f64, f64)]) -> Vec<Point> {
    coordinates.iter().copied().map(Point::from).collect()
}

fn shapes_of(points: &[Point]) -> Vec<Shape> {
    points.iter().map(|&at| Shape::Point { at }).collect()
}

/// What the program in `examples/student` prints.
fn student_output(points: &[Point], switches: &str) -> String {
    let options = student::options::Options::parse(switches.split_whitespace()).unwrap();
    let input: String = points.iter().map(|at| format!("{:?} {:?}\n", at.x, at.y)).collect();
    student::run(&options, &input).unwrap()
}

fn student_log(points: &[Point], switches: &str) -> String {
    student_output(points, &format!("--log {switches}"))
}

fn has_right_diagram(points: &[Point], switches: &str) -> bool {
    let claim = Claim::parse(&student_output(points, switches)).unwrap();
    claim.compare(&Timeline::new(shapes_of(points)).unwrap(), None).unwrap().differences.is_empty()
}

fn compare_at(points: &[Point], log: &str, degrees: f64) -> LogComparison {
    let sites = Arc::new(Arrangement::new(shapes_of(points), LEVEL).unwrap());
    Log::parse(log).unwrap().compare(&sites, degrees).unwrap()
}

fn difference(points: &[Point], log: &str) -> Option<LogDifference> {
    compare_at(points, log, 0.0).difference
}

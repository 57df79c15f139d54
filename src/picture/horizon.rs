//! A straight line across the screen, and what is on either side of it.

use beachline::{Point, Vec2};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Horizon {
    pub through: Point,
    /// A unit vector at right angles to it.
    pub down: Vec2,
}

impl Horizon {
    /// Negative above it.
    pub fn depth(self, at: Point) -> f64 {
        (at - self.through).dot(self.down)
    }

    pub fn flipped(self) -> Self {
        Self { down: -self.down, ..self }
    }

    /// Whether it runs from left to right, with the top of the screen above it.
    pub fn is_level(self) -> bool {
        self.down.y > 0.0 && self.down.x.abs() < 1e-6
    }

    fn crossing(self, a: Point, b: Point) -> Option<Point> {
        let (from, to) = (self.depth(a), self.depth(b));
        ((from <= 0.0) != (to <= 0.0)).then(|| a.lerp(b, from / (from - to)))
    }

    /// The parts of a polyline above it.
    pub fn paths_above(self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut paths = vec![Vec::new()];
        for (place, &point) in points.iter().enumerate() {
            let last = paths.len() - 1;
            paths[last].extend((self.depth(point) <= 0.0).then_some(point));
            if let Some(crossing) = points.get(place + 1).and_then(|&next| self.crossing(point, next)) {
                paths[last].push(crossing);
                paths.extend((self.depth(point) <= 0.0).then(Vec::new));
            }
        }
        paths.retain(|path| path.len() > 1);
        paths
    }

    /// The part of a polygon above it. Where that is in pieces, they are joined along this line.
    pub fn polygon_above(self, corners: &[Point]) -> Vec<Point> {
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        sides.flat_map(|(&a, &b)| [(self.depth(a) <= 0.0).then_some(a), self.crossing(a, b)]).flatten().collect()
    }
}

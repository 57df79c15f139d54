//! Axis-aligned rectangles, and clipping to them.

use super::{Point, Vec2};

/// An axis-aligned rectangle that includes its border.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    /// The lower left corner.
    pub min: Point,
    /// The upper right corner.
    pub max: Point,
}

impl Rect {
    /// The rectangle with these opposite corners, in any order.
    pub fn new(a: Point, b: Point) -> Self {
        Self { min: a, max: a }.including(b)
    }

    /// The smallest rectangle around some points; `None` without any.
    pub fn of_points(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self::new(point, point)).reduce(Self::union)
    }

    /// The square that reaches `half` from `center` along each axis.
    pub fn around(center: Point, half: f64) -> Self {
        Self { min: center, max: center }.inflated(half)
    }

    /// The smallest rectangle that also holds `point`.
    pub fn including(self, point: Point) -> Self {
        self.union(Self { min: point, max: point })
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// Grown by `margin` on every side.
    pub fn inflated(self, margin: f64) -> Self {
        let by = Vec2::new(margin, margin);
        Self { min: self.min - by, max: self.max + by }
    }

    /// The extent along x.
    pub fn width(self) -> f64 {
        self.max.x - self.min.x
    }

    /// The extent along y.
    pub fn height(self) -> f64 {
        self.max.y - self.min.y
    }

    /// The longer side.
    pub fn size(self) -> f64 {
        self.width().max(self.height())
    }

    /// Counter-clockwise from `min`.
    pub fn corners(self) -> [Point; 4] {
        [self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y)]
    }

    /// The middle.
    pub fn center(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    /// Whether `point` is inside or on the border.
    pub fn contains(self, point: Point) -> bool {
        (self.min.x..=self.max.x).contains(&point.x) && (self.min.y..=self.max.y).contains(&point.y)
    }

    /// Whether the two share a point.
    pub fn overlaps(self, other: Self) -> bool {
        self.min.x <= other.max.x && other.min.x <= self.max.x && self.min.y <= other.max.y && other.min.y <= self.max.y
    }

    /// The nearest point of the rectangle.
    pub fn clamp(self, point: Point) -> Point {
        Point::new(point.x.max(self.min.x).min(self.max.x), point.y.max(self.min.y).min(self.max.y))
    }

    /// The parts of `polyline` inside the rectangle.
    pub fn clip(self, polyline: &[Point]) -> Vec<Vec<Point>> {
        let mut paths: Vec<Vec<Point>> = Vec::new();
        for pair in polyline.windows(2) {
            let Some([from, to]) = self.clip_chord(pair[0], pair[1]) else { continue };
            match paths.last_mut() {
                Some(path) if path.last() == Some(&from) => path.push(to),
                _ => paths.push(vec![from, to]),
            }
        }
        paths
    }

    /// The ends of the part of a segment that is inside, by the method of Liang and Barsky. An end that is inside
    /// already stays the very same point.
    fn clip_chord(self, a: Point, b: Point) -> Option<[Point; 2]> {
        if self.contains(a) && self.contains(b) {
            return Some([a, b]);
        }
        if !self.overlaps(Self::new(a, b)) {
            return None;
        }
        // The segment is inside for the shares of its length at which both of its coordinates are in range.
        let mut enter = 0.0_f64;
        let mut leave = 1.0_f64;
        let mut keep_in_range = |start: f64, end: f64, range: [f64; 2]| {
            // A coordinate that does not change is in range, since the boxes overlap.
            if start != end {
                let [at_low, at_high] = range.map(|limit| (limit - start) / (end - start));
                enter = enter.max(at_low.min(at_high));
                leave = leave.min(at_low.max(at_high));
            }
        };
        keep_in_range(a.x, b.x, [self.min.x, self.max.x]);
        keep_in_range(a.y, b.y, [self.min.y, self.max.y]);

        let cut = |end: Point, share: f64| if self.contains(end) { end } else { self.clamp(a.lerp(b, share)) };
        (enter < leave).then(|| [cut(a, enter), cut(b, leave)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_polyline_that_leaves_and_returns_is_cut_in_two() {
        let rect = Rect::new(Point::new(0.0, 0.0), Point::new(4.0, 2.0));
        let paths = rect.clip(&[(0.0, 0.0), (2.0, 4.0), (4.0, 0.0), (9.0, -5.0)].map(Point::from));
        assert_eq!(paths, [[(0.0, 0.0), (1.0, 2.0)].map(Point::from), [(3.0, 2.0), (4.0, 0.0)].map(Point::from)]);
    }
}

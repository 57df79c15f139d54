//! From where the pointer is to the number that a person would have typed.

use beachline::geometry::SMALLEST;
use beachline::{Point, Shape, Vec2};

/// How near the pointer has to be to a thing, in pixels.
pub const REACH: f64 = 8.0;

#[derive(Clone, Copy, Debug)]
pub struct Snap {
    /// The length of a pixel.
    pub pixel: f64,
    /// Whether to keep to a grid that is coarse enough to see.
    pub to_grid: bool,
}

/// The number with `places` decimal places that is nearest to `value`. Negative places round to tens, hundreds, ….
fn rounded(value: f64, places: i32) -> f64 {
    let rounded = match usize::try_from(places) {
        Ok(places) => format!("{value:.places$}"),
        Err(_) => format!("{}e{}", (value * 10_f64.powi(places)).round(), -places),
    };
    rounded.parse().ok().filter(|rounded: &f64| rounded.abs() >= SMALLEST).unwrap_or(0.0)
}

fn places(value: f64) -> i32 {
    value.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32)
}

/// `shape` moved by `by` as decimals add, so that 0.1 moved by 0.2 is 0.3, and shapes that touch still do.
pub fn shifted(shape: Shape, by: Vec2) -> Shape {
    let add = |a: f64, b: f64| if b == 0.0 { a } else { rounded(a + b, places(a).max(places(b))) };
    shape.map_points(|point| Point::new(add(point.x, by.x), add(point.y, by.y)))
}

/// The points at which other shapes can be joined to this one.
fn ends(shape: &Shape) -> Vec<Point> {
    match *shape {
        Shape::Point { at } => vec![at],
        Shape::Circle { .. } => Vec::new(),
        Shape::Segment { from, to } | Shape::Arc { from, to, .. } => vec![from, to],
    }
}

impl Snap {
    pub fn reach(self) -> f64 {
        REACH * self.pixel
    }

    /// The decimal places that can be told apart on screen.
    pub fn places(self) -> i32 {
        -self.pixel.log10().floor() as i32
    }

    /// The spacing of the grid: one or five times a power of ten, and at least a dozen pixels.
    fn spacing(self) -> f64 {
        let least = 12.0 * self.pixel;
        let power = 10_f64.powf(least.log10().ceil());
        if power / 2.0 >= least { power / 2.0 } else { power }
    }

    /// The spacing of the grid, as a tidy decimal.
    pub fn step(self) -> f64 {
        self.tidy(self.spacing())
    }

    /// With no more digits than the screen shows.
    pub fn tidy(self, value: f64) -> f64 {
        rounded(value, self.places())
    }

    pub fn length(self, value: f64) -> f64 {
        self.tidy(if self.to_grid { (value / self.spacing()).round() * self.spacing() } else { value })
    }

    pub fn offset(self, offset: Vec2) -> Vec2 {
        Vec2::new(self.length(offset.x), self.length(offset.y))
    }

    /// An end of one of `shapes` if the pointer is on it, so that outlines close exactly; or else a tidy point.
    pub fn point<'a>(self, at: Point, shapes: impl Iterator<Item = &'a Shape>) -> Point {
        nearest_end(at, self.reach(), shapes).unwrap_or_else(|| Point::default() + self.offset(at.to_vec2()))
    }
}

pub fn nearest_end<'a>(at: Point, reach: f64, shapes: impl Iterator<Item = &'a Shape>) -> Option<Point> {
    let near = shapes.flat_map(ends).filter(|end| end.distance(at) <= reach);
    near.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moving_adds_decimals() {
        let moved = shifted(Shape::Point { at: Point::new(0.1, 1.1) }, Vec2::new(0.2, -1.1));
        assert_eq!(moved, Shape::Point { at: Point::new(0.3, 0.0) });
    }

    #[test]
    fn numbers_have_the_digits_that_the_screen_shows() {
        assert_eq!(Snap { pixel: 0.013, to_grid: false }.length(7.123_456), 7.12);
        assert_eq!(Snap { pixel: 0.013, to_grid: true }.length(7.3), 7.5);
        assert_eq!(Snap { pixel: 300.0, to_grid: false }.length(-71_234.5), -71_200.0);
    }
}

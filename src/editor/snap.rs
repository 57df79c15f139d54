//! From where the pointer is to the number that a person would have typed.

use beachline::{Point, Shape, Vec2};

use super::decimals::rounded;

/// How near the mouse has to be to a thing, in pixels.
const REACH: f64 = 8.0;
/// The lines of the grid that is snapped to are at least this many pixels apart.
const LEAST_GRID_GAP: f64 = 12.0;

/// How places are snapped at the current zoom.
#[derive(Clone, Copy, Debug)]
pub struct Snap {
    /// The length of a pixel.
    pub pixel: f64,
    /// Whether to keep to a grid that is coarse enough to see.
    pub to_grid: bool,
    /// Whether to snap to degenerate cases, such as a tangent or a fourth point on a circle.
    pub to_cases: bool,
    /// How many times as far as the mouse the pointer reaches, and may slip during a click. A finger's is over 1.
    pub bluntness: f64,
}

impl Snap {
    /// For the mouse, and only to short decimals.
    pub fn plain(pixel: f64) -> Self {
        Self { pixel, to_grid: false, to_cases: false, bluntness: 1.0 }
    }

    /// How near the pointer has to be to a thing, as a length in the scene.
    pub fn reach(self) -> f64 {
        REACH * self.bluntness * self.pixel
    }

    /// The decimal places that can be told apart on screen.
    pub fn places(self) -> i32 {
        -self.pixel.log10().floor() as i32
    }

    /// The spacing of the grid: one or five times a power of ten, up to rounding.
    fn spacing(self) -> f64 {
        let least = LEAST_GRID_GAP * self.pixel;
        let power = 10_f64.powf(least.log10().ceil());
        if power / 2.0 >= least { power / 2.0 } else { power }
    }

    /// The spacing of the grid, as a short decimal.
    pub fn step(self) -> f64 {
        self.tidy(self.spacing())
    }

    /// `value` with no more digits than the screen shows.
    pub fn tidy(self, value: f64) -> f64 {
        rounded(value, self.places())
    }

    /// A length or a coordinate as a short decimal, and on the grid if that is on.
    pub fn length(self, value: f64) -> f64 {
        if !self.to_grid {
            return self.tidy(value);
        }
        let spacing = self.spacing();
        self.tidy((value / spacing).round() * spacing)
    }

    /// [`Snap::length`] for both coordinates.
    pub fn offset(self, offset: Vec2) -> Vec2 {
        Vec2::new(self.length(offset.x), self.length(offset.y))
    }
}

/// The points at which other shapes can be joined to this one.
pub fn ends(shape: &Shape) -> Vec<Point> {
    match *shape {
        Shape::Point { at } => vec![at],
        Shape::Circle { .. } => Vec::new(),
        Shape::Segment { from, to } | Shape::Arc { from, to, .. } => vec![from, to],
    }
}

/// The end of one of `shapes` that is nearest to `at`, if any is within `reach`.
pub fn nearest_end<'a>(at: Point, reach: f64, shapes: impl Iterator<Item = &'a Shape>) -> Option<Point> {
    let near = shapes.flat_map(ends).filter(|end| end.distance(at) <= reach);
    near.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_the_digits_that_the_screen_shows() {
        assert_eq!(Snap::plain(0.013).length(7.123_456), 7.12);
        assert_eq!(Snap { to_grid: true, ..Snap::plain(0.013) }.length(7.3), 7.5);
        assert_eq!(Snap::plain(300.0).length(-71_234.5), -71_200.0);
    }
}

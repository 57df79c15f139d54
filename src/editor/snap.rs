//! From where the pointer is to the number that a person would have typed.

use beachline::geometry::SMALLEST;
use beachline::{Point, Shape, Vec2};

use super::exact_snap::{SnapTarget, Snapped};

/// How near the pointer has to be to a thing, in pixels.
pub const REACH: f64 = 8.0;

#[derive(Clone, Copy, Debug)]
pub struct Snap {
    /// The length of a pixel.
    pub pixel: f64,
    /// Whether to keep to a grid that is coarse enough to see.
    pub to_grid: bool,
    /// Whether to be drawn to degenerate cases.
    pub to_cases: bool,
}

/// How far a nudge moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stride {
    /// The smallest step that the screen shows, or that of the grid.
    #[default]
    Visible,
    /// Ten to the minus this.
    Places(u8),
    /// Each number goes to the next `f64`.
    LastPlace,
}

impl Stride {
    pub fn name(self) -> String {
        match self {
            Self::Visible => "a visible step".to_owned(),
            Self::Places(places) => format!("1e−{places}"),
            Self::LastPlace => "1 in the last place".to_owned(),
        }
    }

    /// `direction` is one unit along an axis.
    pub fn nudged(self, shape: Shape, direction: Vec2, snap: Snap) -> Shape {
        // Zero has no last place, and goes to the smallest number that a scene may have.
        let next = |number: f64, way: f64| match number {
            _ if way == 0.0 => number,
            0.0 => way * SMALLEST,
            _ => Some(if way > 0.0 { number.next_up() } else { number.next_down() })
                .filter(|next| next.abs() >= SMALLEST)
                .unwrap_or(0.0),
        };
        match self {
            Self::LastPlace => shape.map_points(|at| Point::new(next(at.x, direction.x), next(at.y, direction.y))),
            Self::Places(places) => shifted(shape, direction * rounded(0.1_f64.powi(places.into()), places.into())),
            Self::Visible if snap.to_grid => shifted(shape, direction * snap.step()),
            Self::Visible => shifted(shape, direction * snap.tidy(snap.step() / 10.0).max(snap.tidy(snap.pixel))),
        }
    }
}

/// The number with `places` decimal places that is nearest to `value`. Negative places round to tens, hundreds, ….
pub(super) fn rounded(value: f64, places: i32) -> f64 {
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
pub(super) fn ends(shape: &Shape) -> Vec<Point> {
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

    /// The shapes that may attract something, apart from the one at `except`.
    pub(super) fn attractors(self, shapes: &[Shape], except: Option<usize>) -> Vec<(usize, Shape)> {
        shapes.iter().copied().enumerate().filter(|&(index, _)| self.to_cases && Some(index) != except).collect()
    }

    /// An end of one of `shapes` if the pointer is on it, so that outlines close exactly; or else a case that it is drawn
    /// to, or a tidy point. `start` is the other end, if this is to be the end of a segment.
    pub fn point(
        self,
        at: Point,
        start: Option<Point>,
        shapes: &[Shape],
        except: Option<usize>,
    ) -> (Point, Option<SnapTarget>) {
        let others = shapes.iter().enumerate().filter(|&(index, _)| Some(index) != except).map(|(_, shape)| shape);
        let snap_target = SnapTarget { what: "At an end".to_owned(), is_exact: true, guide: None };
        let end = nearest_end(at, self.reach(), others).map(|value| Snapped { value, snap_target });
        let caught = end.or_else(|| self.catch_point(at, start, &self.attractors(shapes, except)));
        caught.map_or((Point::default() + self.offset(at.to_vec2()), None), |Snapped { value, snap_target }| {
            (value, self.to_cases.then_some(snap_target))
        })
    }

    /// The circle round `center` that reaches to the pointer.
    pub(super) fn circle(
        self,
        center: Point,
        at: Point,
        shapes: &[Shape],
        except: Option<usize>,
    ) -> (Shape, Option<SnapTarget>) {
        let caught = self.catch_radius(center, center.distance(at), &self.attractors(shapes, except));
        let radius = caught.as_ref().map_or(self.length(center.distance(at)), |caught| caught.value);
        (Shape::Circle { center, radius }, caught.map(|caught| caught.snap_target))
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
        assert_eq!(Snap { pixel: 0.013, to_grid: false, to_cases: false }.length(7.123_456), 7.12);
        assert_eq!(Snap { pixel: 0.013, to_grid: true, to_cases: false }.length(7.3), 7.5);
        assert_eq!(Snap { pixel: 300.0, to_grid: false, to_cases: false }.length(-71_234.5), -71_200.0);
    }
}

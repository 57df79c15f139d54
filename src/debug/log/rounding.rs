//! How far a correct program in floating point may be from the exact height of an event.
//!
//! Points here are as the sweep sees them: y is the height, and x grows to the right along the line.

use crate::geometry::{Point, Rect};

/// A formula of a few operations is off by no more than this many roundings.
const ROUNDINGS: f64 = 8.0;
/// What a careless formula or `f32` adds is forgiven up to this share of the scene's size, as it is for a vertex.
const FORGIVEN_SHARE: f64 = 1e-5;
/// Infinity begins this many times the scene's size below it, as it does for a vertex.
const HORIZON_SIZES: f64 = 1e5;

/// The heights from `low` to `high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct HeightRange {
    pub low: f64,
    pub high: f64,
}

impl HeightRange {
    pub fn around(height: f64, error: f64) -> Self {
        Self { low: height - error, high: height + error }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low <= other.high && other.low <= self.high
    }

    pub fn is_above(self, other: Self) -> bool {
        self.low > other.high
    }
}

/// The circle through the sites of three neighbouring arcs.
#[derive(Clone, Copy, Debug)]
pub(super) struct RoundedCircle {
    /// The height of its centre.
    pub center: f64,
    pub radius: f64,
    /// How far a height on it may be off.
    pub error: f64,
    /// Whether the sites turn clockwise, so that the middle arc shrinks.
    pub converges: bool,
}

impl RoundedCircle {
    pub fn bottom(self) -> HeightRange {
        HeightRange::around(self.center - self.radius, self.error)
    }
}

pub(super) struct Rounding {
    /// That of the narrowest numbers that the program may be using.
    epsilon: f64,
    /// See [`FORGIVEN_SHARE`].
    forgiven_share: f64,
    pub scene_size: f64,
    /// All heights below this count as one. Rounding alone makes and removes circle events down there, for sites that are
    /// all but collinear.
    pub horizon: f64,
}

impl Rounding {
    pub fn new(bounds: Rect, may_be_single_precision: bool) -> Self {
        let epsilon = if may_be_single_precision { f64::from(f32::EPSILON) } else { f64::EPSILON };
        // A single point has no size, and no circle event.
        let horizon = if bounds.size() > 0.0 { bounds.min.y - HORIZON_SIZES * bounds.size() } else { f64::MIN };
        Self { epsilon, forgiven_share: FORGIVEN_SHARE, scene_size: bounds.size(), horizon }
    }

    /// Allows all that careless formulas lose in `f64`, however much that is.
    pub fn forgive_careless_formulas(&mut self) {
        self.epsilon = f64::EPSILON;
        self.forgiven_share = 1.0;
    }

    /// How far a site may be from where the input has it.
    pub fn of_site(&self, at: Point) -> f64 {
        let magnitude = at.to_vec2().length();
        self.error(magnitude, magnitude, 0.0)
    }

    /// `None` if the sites are collinear in `f64`.
    pub fn circle(&self, sites: [Point; 3]) -> Option<RoundedCircle> {
        let [left, middle, right] = sites;
        // In units of the longest side, so that no product overflows.
        let side = longest_side(sites);
        let u = (left - middle) * side.recip();
        let v = (right - middle) * side.recip();
        let turn = u.cross(v);
        let to_center = (u.perp() * v.dot(v) - v.perp() * u.dot(u)) * (side / (2.0 * turn));
        let radius = to_center.length();
        if !radius.is_finite() {
            return None;
        }

        // Moving a site by one rounding changes the area of the triangle, and with it the radius, by this many roundings.
        let magnitude = sites.iter().map(|site| site.to_vec2().length()).fold(0.0, f64::max);
        let amplification = magnitude / (side * turn.abs());
        let unavoidable = magnitude + radius * (1.0 + amplification);
        // The usual formula measures from the origin, so that the distance from there is amplified too.
        let careless = (magnitude + radius) * (1.0 + amplification);
        let error = self.error(unavoidable, careless, radius);
        Some(RoundedCircle { center: middle.y + to_center.y, radius, error, converges: turn > 0.0 })
    }

    /// Whether three different sites are on a line, in this order, as far as rounding can tell.
    pub fn are_collinear(&self, sites: [Point; 3]) -> bool {
        let [left, middle, right] = sites;
        let is_between = (left - middle).dot(right - middle) < 0.0;
        let distance_from_line = (right - left).unit().cross(middle - left).abs();
        is_between && sites.iter().any(|&site| distance_from_line <= self.of_site(site))
    }

    /// The first two arguments are the lengths of which the error is a rounding: in the best program, and in a poor one.
    fn error(&self, unavoidable: f64, careless: f64, radius: f64) -> f64 {
        let forgiven = (ROUNDINGS * self.epsilon * careless).min(self.forgiven_share * (self.scene_size + radius));
        forgiven.max(ROUNDINGS * f64::EPSILON * unavoidable)
    }
}

fn longest_side([a, b, c]: [Point; 3]) -> f64 {
    a.distance(b).max(b.distance(c)).max(c.distance(a))
}

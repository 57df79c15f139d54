//! All the arithmetic of the sweep, behind one trait. `exact.rs` is always right, and `floating.rs` is what a first
//! program has.

mod exact;
mod floating;
mod surd;

use std::cmp::Ordering;
use std::fmt;

pub(super) use exact::Exact;
pub(super) use floating::Floating;

use crate::arrangement::SiteId;
use crate::geometry::{Circle, Point};

/// The numbers in which the textbook sweep computes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Arithmetic {
    /// Integers of any length. Every decision is right.
    #[default]
    Exact,
    /// Double precision.
    F64 {
        /// Two numbers that differ by at most this count as equal.
        epsilon: f64,
    },
    /// Single precision. The sites are rounded to it too.
    F32 {
        /// Two numbers that differ by at most this count as equal.
        epsilon: f64,
    },
}

impl Arithmetic {
    /// "exact", "f64" or "f32".
    pub fn key(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::F64 { .. } => "f64",
            Self::F32 { .. } => "f32",
        }
    }

    /// Zero if it has none.
    pub fn epsilon(self) -> f64 {
        match self {
            Self::Exact => 0.0,
            Self::F64 { epsilon } | Self::F32 { epsilon } => epsilon,
        }
    }
}

/// Such as "f32", or "f64 with ε = 1e-9".
impl fmt::Display for Arithmetic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.key())?;
        match self.epsilon() {
            0.0 => Ok(()),
            epsilon @ 0.01..1000.0 => write!(formatter, " with ε = {epsilon}"),
            epsilon => write!(formatter, " with ε = {epsilon:e}"),
        }
    }
}

pub(super) trait Predicates {
    /// Where an event happens: at the lowest point of a circle. A site is a circle without a radius.
    type Place;

    fn site_place(&self, site: SiteId) -> Self::Place;

    /// The circle event of three arcs in a row. `None` unless their sites turn clockwise, which is when the breakpoints
    /// of the middle arc converge.
    fn circle_place(&self, triple: [SiteId; 3]) -> Option<Self::Place>;

    /// `Greater` if `a` is higher.
    fn compare_heights(&self, a: &Self::Place, b: &Self::Place) -> Ordering;

    /// `Less` if `a` is further left.
    fn compare_x(&self, a: &Self::Place, b: &Self::Place) -> Ordering;

    /// `Less` if `a` comes first: it is higher, or as high and further left.
    fn compare_places(&self, a: &Self::Place, b: &Self::Place) -> Ordering {
        self.compare_heights(b, a).then_with(|| self.compare_x(a, b))
    }

    /// With the sweep line at `site`: `Less` if that is left of the breakpoint between the arcs of these two sites, and
    /// `Equal` if it is straight under it.
    fn side_of_breakpoint(&self, site: SiteId, left_and_right: [SiteId; 2]) -> Ordering;

    // These three give coordinates for the edge list and for pictures. No decision rests on them.

    fn position(&self, site: SiteId) -> Point;

    fn circle(&self, place: &Self::Place) -> Circle;

    fn height(&self, place: &Self::Place) -> f64;
}

/// By how much each decision holds, as a length in the scene. The sweep has no use for these; a person has.
pub(super) trait Margins: Predicates {
    /// How much higher `a` is than `b`.
    fn height_margin(&self, a: &Self::Place, b: &Self::Place) -> f64;

    /// How far the breakpoint is to the right of `site`. Neither of its own sites may be lower than `site`.
    fn breakpoint_margin(&self, site: SiteId, left_and_right: [SiteId; 2]) -> f64;

    /// How far the middle site is from the line through the other two, which differ. It is positive if they converge.
    fn turn_margin(&self, triple: [SiteId; 3]) -> f64;
}

//! A cheap guess at the wave above a point, in plain `f64`.
//!
//! Nothing rests on it: the two breakpoints of the guessed wave are then put to the exact predicate, and a wrong guess
//! only costs an exact search.

use super::solver::OrientedSite;
use super::sweep_state::{Track, Wave};
use crate::arrangement::{Arrangement, Landmark, Side};
use crate::geometry::Vec2;
use crate::number::{Approx, Vector};

/// A side as the solver's row, in coordinates along and across the sweep line. Its wave stands
/// `(square·(x² + y²)/2 + x·linear.x + y·linear.y + constant) / (divisor − square·y)` above a point of the line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Row {
    square: f64,
    linear: Vec2,
    constant: f64,
    divisor: f64,
}

/// Along and across the sweep line.
#[inline(always)]
fn turned(sites: &Arrangement, vector: Vec2) -> Vec2 {
    let up = plain(sites.figures.precision.up());
    Vec2::new(vector.cross(up), vector.dot(up))
}

#[inline(always)]
fn plain(vector: Vector<Approx>) -> Vec2 {
    Vec2::new(vector.x.value, vector.y.value)
}

/// From the middle of the scene, so that one far from the origin keeps its digits.
#[inline(always)]
fn placed(sites: &Arrangement, point: Vector<Approx>) -> Vec2 {
    turned(sites, plain(point) - sites.figures.middle.to_vec2())
}

impl Row {
    #[inline]
    pub fn of(sites: &Arrangement, side: Side) -> Self {
        match OrientedSite::of(sites.figures.precision.fast(), sites, side) {
            OrientedSite::Round { center, radius, outward } => {
                let (center, radius, sign) = (placed(sites, center), radius.value, f64::from(outward as i8));
                let constant = sign * (center.dot(center) - radius * radius) / 2.0;
                Self { square: sign, linear: center * -sign, constant, divisor: sign * (center.y + radius) }
            }
            OrientedSite::Flat { through, normal } => {
                let linear = turned(sites, plain(normal));
                Self { square: 0.0, linear, constant: -linear.dot(placed(sites, through)), divisor: 1.0 - linear.y }
            }
        }
    }
}

/// The point whose wave is sought.
pub(super) struct Probe {
    at: Vec2,
    half_square: f64,
}

impl Probe {
    #[inline]
    pub fn new(sites: &Arrangement, mark: Landmark) -> Self {
        let at = placed(sites, sites.figures.place(sites.figures.precision.fast(), mark));
        Self { at, half_square: at.dot(at) / 2.0 }
    }

    /// The reasoning of the exact predicate, without its error bounds and without a branch.
    #[inline(always)]
    pub fn seems_west_of_breakpoint(&self, west: &Wave, east: &Wave) -> bool {
        let profile = |row: &Row| {
            let level = row.square * self.half_square + (row.linear.dot(self.at) + row.constant);
            (row.square, row.square * self.at.x + row.linear.x, level, row.divisor - row.square * self.at.y)
        };
        let (w, e) = (profile(&west.row), profile(&east.row));
        let (square, slope, level) = (w.0 * e.3 - e.0 * w.3, w.1 * e.3 - e.1 * w.3, w.2 * e.3 - e.2 * w.3);
        // Beyond its own curve a wave dips below the line, which reverses the comparison.
        let is_flipped = west.track == Track::Curve;
        let (is_above, is_rising) = ((level > 0.0) != is_flipped, (slope > 0.0) != is_flipped);
        (is_rising & !is_above) | (!is_rising & ((square > 0.0) != is_flipped))
    }
}

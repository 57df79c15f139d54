//! A cheap guess at the wave above a point, in plain `f64`.
//!
//! Nothing rests on it: the two breakpoints of the guessed wave are then put to the exact predicate, and a wrong guess
//! only costs an exact search. The reasoning is that of `predicates/locate.rs`, without the error bounds.
//!
//! All coordinates here are *sweep coordinates*: x runs along the sweep line to the right, and y is the height.

use super::oriented_site::OrientedSite;
use crate::arrangement::{Arrangement, Landmark, Side};
use crate::geometry::Vec2;
use crate::number::{Approx, Vector};

/// The equation of a wave, for every position of the sweep line.
///
/// Straight above a point p of the sweep line, the wave stands at the height
///
/// ```text
/// (square·|p|²/2 + linear·p + constant) / (divisor − square·p.y)
/// ```
///
/// This is [`OrientedSite::reach`] from p upwards, multiplied out so that all that does not depend on p is computed
/// once. The signs are chosen to make the denominator positive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RoughWave {
    /// 1 for a point or the outside of a circle, −1 for the inside, and 0 for a line.
    square: f64,
    linear: Vec2,
    constant: f64,
    divisor: f64,
}

impl RoughWave {
    #[inline]
    pub fn of(sites: &Arrangement, side: Side) -> Self {
        match OrientedSite::of(sites.figures.precision.fast(), sites, side) {
            // sign·(|p − center|² − radius²)/2, over sign·(center.y + radius − p.y)
            OrientedSite::Round { center, radius, outward } => {
                let center = position_in_sweep(sites, center);
                let radius = radius.value;
                let sign = f64::from(outward as i8);
                Self {
                    square: sign,
                    linear: center * -sign,
                    constant: sign * (center.dot(center) - radius * radius) / 2.0,
                    divisor: sign * (center.y + radius),
                }
            }
            // normal·(p − through), over 1 − normal.y
            OrientedSite::Flat { through, normal } => {
                let normal = direction_in_sweep(sites, without_bounds(normal));
                let through = position_in_sweep(sites, through);
                Self { square: 0.0, linear: normal, constant: -normal.dot(through), divisor: 1.0 - normal.y }
            }
        }
    }
}

/// A wave above the sweep line as it stands: at the distance x to the right of a [`RoughPoint`], its height is
/// `(square·x²/2 + slope·x + level) / divisor`.
struct RoughProfile {
    square: f64,
    slope: f64,
    level: f64,
    divisor: f64,
}

/// The point on the sweep line whose wave is sought.
pub(super) struct RoughPoint {
    at: Vec2,
    /// |at|²/2
    half_square: f64,
}

impl RoughPoint {
    #[inline]
    pub fn new(sites: &Arrangement, landmark: Landmark) -> Self {
        let figures = &sites.figures;
        let at = position_in_sweep(sites, figures.place(figures.precision.fast(), landmark));
        Self { at, half_square: at.dot(at) / 2.0 }
    }

    /// Whether this point seems to be left of the breakpoint between two neighbouring waves. `is_on_curve` says whether
    /// that breakpoint runs down a curve, of which the waves are the two sides.
    #[inline(always)]
    pub fn seems_left_of_breakpoint(&self, left: &RoughWave, right: &RoughWave, is_on_curve: bool) -> bool {
        let left = self.profile_of(left);
        let right = self.profile_of(right);

        // The left wave's height less the right wave's, times both divisors, is a quadratic in x.
        let square = left.square * right.divisor - right.square * left.divisor;
        let slope = left.slope * right.divisor - right.slope * left.divisor;
        let level = left.level * right.divisor - right.level * left.divisor;

        // The breakpoint is the root at which it rises. On a curve it is the root at which it falls, because each of
        // the two waves dips below the sweep line beyond the curve. So there all signs are reversed.
        let is_positive = |coefficient: f64| (coefficient > 0.0) != is_on_curve;
        let opens_upwards = is_positive(square);
        let rises_here = is_positive(slope);
        let is_positive_here = is_positive(level);

        // Where it rises, the root is still ahead if the value is negative. Where it falls, the rising part is ahead if
        // the parabola opens upwards. `&` and `|` avoid branches, which a search would mispredict half of the time.
        (rises_here & !is_positive_here) | (!rises_here & opens_upwards)
    }

    #[inline(always)]
    fn profile_of(&self, wave: &RoughWave) -> RoughProfile {
        RoughProfile {
            square: wave.square,
            slope: wave.square * self.at.x + wave.linear.x,
            level: wave.square * self.half_square + (wave.linear.dot(self.at) + wave.constant),
            divisor: wave.divisor - wave.square * self.at.y,
        }
    }
}

/// A point in sweep coordinates. Their origin is the middle of the scene, so that a distant scene keeps its digits.
#[inline(always)]
fn position_in_sweep(sites: &Arrangement, point: Vector<Approx>) -> Vec2 {
    direction_in_sweep(sites, without_bounds(point) - sites.figures.middle.to_vec2())
}

/// A vector in sweep coordinates.
#[inline(always)]
fn direction_in_sweep(sites: &Arrangement, vector: Vec2) -> Vec2 {
    let up = without_bounds(sites.figures.precision.up());
    Vec2::new(vector.cross(up), vector.dot(up))
}

#[inline(always)]
fn without_bounds(vector: Vector<Approx>) -> Vec2 {
    Vec2::new(vector.x.value, vector.y.value)
}

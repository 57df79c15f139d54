//! The sweep line between two events, and the places of the breakpoints then. Only drawing needs these.

use super::disc::Disc;
use super::oriented_site::{OrientedSite, Ray, curve_side};
use super::solver::ApolloniusCircle;
use super::wave::{Track, Wave};
use crate::arrangement::{Arrangement, Side};
use crate::number::{Number, Tier, Vector};

/// The sweep line, `depth` below an event and above the next.
///
/// It is not given by a height, because two events may be closer together than `f64` heights can tell apart.
#[derive(Clone, Copy)]
pub(super) struct SweepLine {
    pub last_event: Disc,
    pub depth: f64,
}

impl SweepLine {
    /// The upper side of the line, as one more site. A wave is the bisector of this and its own side.
    pub fn upper_side<T: Tier>(self, tier: T, sites: &Arrangement) -> OrientedSite<T::N> {
        OrientedSite::Flat { through: self.point_on_it(tier, sites), normal: tier.up() }
    }

    /// Where the breakpoint is between the wave `left` and its neighbour, a wave of `right`.
    pub fn breakpoint<T: Tier>(self, tier: T, sites: &Arrangement, left: &Wave, right: Side) -> Vector<T::N> {
        match left.track {
            Track::Curve => self.crossing(tier, sites, left.side),
            Track::Normal(_, point) => {
                let normal = Ray::normal(tier, sites, point, curve_side(sites, left.side, right));
                normal.circle_touching(tier, self.upper_side(tier, sites)).center
            }
            // The centre of the circle that touches both sides and the line. The solver wants a round side first.
            Track::Conic(_) | Track::End => {
                let line = self.upper_side(tier, sites);
                let left = OrientedSite::of(tier, sites, left.side);
                let right = OrientedSite::of(tier, sites, right);
                let clockwise = match left {
                    OrientedSite::Round { .. } => [left, right, line],
                    OrientedSite::Flat { .. } => [right, line, left],
                };
                ApolloniusCircle::solve(tier, clockwise).center
            }
        }
    }

    /// Where the line crosses a curve, with the side `left` to the left of that place.
    fn crossing<T: Tier>(self, tier: T, sites: &Arrangement, left: Side) -> Vector<T::N> {
        let up = tier.up();
        let on_line = self.point_on_it(tier, sites);
        match OrientedSite::of(tier, sites, left) {
            // Walk along the segment until the height is that of the line.
            OrientedSite::Flat { through, normal } => {
                let direction = normal.perp();
                through + direction * ((on_line - through).dot(up) / direction.dot(up))
            }
            // The line cuts a chord from the circle, whose half-length follows from Pythagoras. The outside is on the
            // left at the left end of that chord, which is where `up.perp()` points.
            OrientedSite::Round { center, radius, outward } => {
                let rise = (on_line - center).dot(up);
                let half_chord = ((radius - rise) * (radius + rise)).sqrt();
                center + up * rise + up.perp() * half_chord.signed(outward)
            }
        }
    }

    /// The point of the line that is straight below the last event.
    fn point_on_it<T: Tier>(self, tier: T, sites: &Arrangement) -> Vector<T::N> {
        let event = self.last_event.exact_circle(tier, sites);
        event.center - tier.up() * (event.radius + tier.length(self.depth))
    }
}

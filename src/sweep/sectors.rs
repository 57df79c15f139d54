//! The waves and edges that start at a point in which curves end.
//!
//! Those curves, the point's *branches*, divide the plane around it into *sectors*. What starts in a sector depends
//! only on its angle. With the curves s and t and the point p, and `|` for a conic and `!` for a normal:
//!
//! ```text
//! under 180°      s | t          the bisector of the two curves
//! exactly 180°    s ! t          their common normal
//! over 180°       s ! p ! t      the normal of each; between the two, p itself is nearest
//! ```

use smallvec::SmallVec;

use super::observer::SweepObserver;
use super::predicate_observer::PredicateObserver;
use super::sweeper::{PlannedWave, Sweeper, only_side_of};
use super::wave::Track;
use crate::arrangement::{Branch, Side, SiteId};
use crate::number::Sign;

/// The waves just below a point, from left to right, each with the breakpoint at its right end.
///
/// So the rightmost wave is not listed: its right end is not at the point.
pub(super) type WavePlan = SmallVec<[PlannedWave; 8]>;

#[derive(Clone, Copy)]
enum SectorAngle {
    Under180,
    Exactly180,
    Over180,
}

/// The side of a branch that faces left along the sweep line.
#[inline]
fn left_of(branch: Branch) -> Side {
    branch.west
}

/// The side of a branch that faces right along the sweep line.
#[inline]
fn right_of(branch: Branch) -> Side {
    branch.west.opposite()
}

impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// Plans the waves below a point that has at least one branch, and starts the edges between them.
    ///
    /// The branches that arrive from above and those that leave below each come from left to right.
    pub fn plan_waves_below(&mut self, point: SiteId, arriving: &[Branch], leaving: &[Branch]) -> WavePlan {
        let mut plan = WavePlan::new();
        match (arriving, leaving) {
            ([], &[branch]) => self.plan_free_start(&mut plan, point, branch),
            (&[branch], []) => self.plan_free_end(&mut plan, point, branch),
            // All curves come from above, so the one sector below them is over 180°.
            (&[first, .., last], []) => {
                self.plan_sector(&mut plan, point, left_of(first), right_of(last), SectorAngle::Over180);
            }
            _ => self.plan_leaving_curves(&mut plan, point, arriving, leaving),
        }
        plan
    }

    /// A curve s starts at p. The normal through p is one edge, which grows both ways.
    ///
    /// ```text
    /// p ! s : s ! p
    ///   e       e'
    /// ```
    fn plan_free_start(&mut self, plan: &mut WavePlan, point: SiteId, branch: Branch) {
        let half_edge = self.start_edge(only_side_of(point), left_of(branch), Some(point));
        plan.push(PlannedWave { side: only_side_of(point), track: Track::Normal(half_edge, point) });
        plan.push(PlannedWave::left_of_curve(left_of(branch)));
        plan.push(PlannedWave { side: right_of(branch), track: Track::Normal(half_edge.twin(), point) });
    }

    /// A curve s ends at p. Here too the normal is one edge.
    ///
    /// ```text
    /// s ! p ! s
    ///   e   e'
    /// ```
    fn plan_free_end(&mut self, plan: &mut WavePlan, point: SiteId, branch: Branch) {
        let half_edge = self.start_edge(left_of(branch), only_side_of(point), Some(point));
        plan.push(PlannedWave { side: left_of(branch), track: Track::Normal(half_edge, point) });
        plan.push(PlannedWave { side: only_side_of(point), track: Track::Normal(half_edge.twin(), point) });
    }

    /// Plans the curves that leave `point`, with the sectors to their left, between them and to their right.
    ///
    /// If no curve arrives, the sector above is over 180°. Its wave of the point is then in two parts, one on either
    /// side, and a normal separates each from the outermost curve.
    fn plan_leaving_curves(&mut self, plan: &mut WavePlan, point: SiteId, arriving: &[Branch], leaving: &[Branch]) {
        let Some((&first, others)) = leaving.split_first() else { return };

        match arriving.first() {
            Some(&above) => {
                let angle = self.sector_angle(point, first, above);
                self.plan_sector(plan, point, left_of(above), left_of(first), angle);
            }
            None => self.plan_normal(plan, point, only_side_of(point), left_of(first)),
        }
        plan.push(PlannedWave::left_of_curve(left_of(first)));

        // These all leave below the sweep line, so no sector between them reaches 180°.
        let mut last = first;
        for &branch in others {
            self.plan_sector(plan, point, right_of(last), left_of(branch), SectorAngle::Under180);
            plan.push(PlannedWave::left_of_curve(left_of(branch)));
            last = branch;
        }

        match arriving.last() {
            Some(&above) => {
                let angle = self.sector_angle(point, above, last);
                self.plan_sector(plan, point, right_of(last), right_of(above), angle);
            }
            None => self.plan_normal(plan, point, right_of(last), only_side_of(point)),
        }
    }

    /// The angle of the sector that runs clockwise around `point` from one branch to the next, where one branch arrives
    /// and the other leaves.
    fn sector_angle(&self, point: SiteId, from: Branch, to: Branch) -> SectorAngle {
        // Both curves are taken in their downward direction. If that is the same, they form a straight angle.
        match self.sites.turn(point, from, to) {
            Sign::Positive => SectorAngle::Under180,
            Sign::Zero => SectorAngle::Exactly180,
            Sign::Negative => SectorAngle::Over180,
        }
    }

    /// Plans the wave of `left` and all that separates it from the wave of `right`, by the table at the top of this
    /// file.
    fn plan_sector(&mut self, plan: &mut WavePlan, point: SiteId, left: Side, right: Side, angle: SectorAngle) {
        match angle {
            SectorAngle::Under180 => {
                let half_edge = self.start_edge(left, right, None);
                plan.push(PlannedWave { side: left, track: Track::Conic(half_edge) });
            }
            SectorAngle::Exactly180 => self.plan_normal(plan, point, left, right),
            SectorAngle::Over180 => {
                self.plan_normal(plan, point, left, only_side_of(point));
                self.plan_normal(plan, point, only_side_of(point), right);
            }
        }
    }

    /// Plans the wave of `left`, and starts the normal from `point` that separates it from the wave of `right`.
    fn plan_normal(&mut self, plan: &mut WavePlan, point: SiteId, left: Side, right: Side) {
        let half_edge = self.start_edge(left, right, Some(point));
        plan.push(PlannedWave { side: left, track: Track::Normal(half_edge, point) });
    }
}

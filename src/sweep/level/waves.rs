//! The waves that exist only through the tilt.
//!
//! Take two top points of equal height. The tilted line meets the left one first, so the right one splits its wave. But
//! the edge between them runs straight up, and for a level line the breakpoint at its upper end is at infinity:
//!
//! ```text
//! tilted    p1 | p2 | p1
//! level     p1 | p2
//! ```
//!
//! The same happens on a normal that points straight up, at the end of a level segment or at the top of an arc. So a
//! wave is the tilt's if the breakpoint before it is one that a level line does not have there.

use super::LevelLine;
use crate::arrangement::{Side, SiteId, SiteKind};
use crate::number::{Number, Sign, Tier, measure};
use crate::sweep::disc::Disc;
use crate::sweep::ids::WaveId;
use crate::sweep::oriented_site::{OrientedSite, Ray, curve_side};
use crate::sweep::state::State;
use crate::sweep::step::Step;
use crate::sweep::wave::{Track, Wave};

/// Where a level line has a breakpoint of the tilted one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LevelPlace {
    Same,
    /// Its edge runs straight up.
    Nowhere,
    /// Its edge misses running straight up by less than the tilt, so it is far out at the beach line's other end.
    OtherEnd,
}

/// The beach line without the tilt.
impl State<'_> {
    /// The waves that exist only because the sweep line is tilted, from left to right. A level line that has met the same
    /// sites does not have them.
    ///
    /// For two top points of equal height, that is the last wave of `p1 p2 p1`.
    pub fn waves_of_tilt(self) -> Vec<WaveId> {
        let line = LevelLine::of(self.sites);
        let waves: Vec<&Wave> = self.waves().collect();
        let are_of_tilt = line.find_waves_of_tilt(&waves);
        waves.iter().zip(are_of_tilt).filter(|&(_, is_of_tilt)| is_of_tilt).map(|(wave, _)| wave.id).collect()
    }

    /// The owners of the waves that a level line has once it has met the same sites, from left to right.
    ///
    /// These are the waves without [those of the tilt](Self::waves_of_tilt). If the top sites differ in height by less
    /// than the tilt makes up, a level line also has waves of its own, far out at the other end.
    pub fn level_beach_line(self) -> Vec<Side> {
        let line = LevelLine::of(self.sites);
        let waves: Vec<&Wave> = self.waves().collect();
        let are_of_tilt = line.find_waves_of_tilt(&waves);
        let kept = waves.iter().zip(&are_of_tilt).filter(|&(_, is_of_tilt)| !is_of_tilt);
        let kept: Vec<Side> = kept.map(|(wave, _)| wave.side).collect();

        let tilt = line.tilt();
        let moves = |pair: &&[&Wave]| line.place_of_breakpoint(pair[0], pair[1].side, tilt) == LevelPlace::OtherEnd;
        if tilt == Sign::Negative {
            let first_kept = are_of_tilt.iter().position(|is_of_tilt| !is_of_tilt).unwrap_or(0);
            let moved = waves.windows(2).take(first_kept).filter(moves);
            kept.into_iter().chain(moved.map(|pair| pair[1].side)).collect()
        } else {
            let last_kept = are_of_tilt.iter().rposition(|is_of_tilt| !is_of_tilt).unwrap_or(0);
            let moved = waves.windows(2).skip(last_kept).filter(moves);
            moved.map(|pair| pair[0].side).chain(kept).collect()
        }
    }
}

impl LevelLine<'_> {
    /// Whether a step may have made waves of the tilt. It looks only at the step, and not at the whole beach line.
    pub(crate) fn may_add_waves_of_tilt(self, step: &Step) -> bool {
        let tilt = self.tilt();
        if tilt == Sign::Zero || step.waves_added.is_empty() {
            return false;
        }
        let site = step.sites[0];
        let splits_its_equal =
            step.split.is_some_and(|split| self.place_of_conic(split.side, Side::new(site, false)) != LevelPlace::Same);
        let mut sides = self.sites.branches(site).iter().flat_map(|branch| [branch.west, branch.west.opposite()]);
        splits_its_equal || sides.any(|curve| self.place_of_normal(site, curve, tilt) != LevelPlace::Same)
    }

    /// For each wave, whether it exists only through the tilt.
    fn find_waves_of_tilt(self, waves: &[&Wave]) -> Vec<bool> {
        let tilt = self.tilt();
        if tilt == Sign::Zero {
            return vec![false; waves.len()];
        }
        let mut are_of_tilt: Vec<bool> = waves.iter().map(|wave| self.is_above_level_segment(wave.side)).collect();
        for (left, pair) in waves.windows(2).enumerate() {
            if self.place_of_breakpoint(pair[0], pair[1].side, tilt) != LevelPlace::Same {
                // The breakpoint is infinitely far towards the end of the line that lags, and so is the wave beyond it.
                let beyond = if tilt == Sign::Positive { left + 1 } else { left };
                are_of_tilt[beyond] = true;
            }
        }
        are_of_tilt
    }

    /// A level line meets all of a level segment at once, so the upper side of that never has a wave.
    pub(super) fn is_above_level_segment(self, side: Side) -> bool {
        self.sites.kind(side.site()) == SiteKind::Segment
            && measure!(&self.sites.figures.precision, |tier| match OrientedSite::of(tier, self.sites, side) {
                OrientedSite::Flat { normal, .. } => Ok(self.height(tier, normal).sign()? == Sign::Positive
                    && self.rightward(tier, normal).sign()? == Sign::Zero),
                OrientedSite::Round { .. } => Ok(false),
            })
    }

    fn place_of_breakpoint(self, left: &Wave, right: Side, tilt: Sign) -> LevelPlace {
        match left.track {
            Track::Normal(_, point) => self.place_of_normal(point, curve_side(self.sites, left.side, right), tilt),
            Track::Conic(_) => {
                let [Some(left_top), Some(right_top)] = [left.side, right].map(|side| self.top_of(side)) else {
                    return LevelPlace::Same;
                };
                // Of the two breakpoints between such waves, the far one has them in the opposite order to their sites.
                let is_far_one = self.order_along([left_top, right_top]) == Sign::Positive;
                if is_far_one { self.place_of_conic(left.side, right) } else { LevelPlace::Same }
            }
            Track::Curve | Track::End => LevelPlace::Same,
        }
    }

    /// That of the far breakpoint between two sides. It depends on which of them is higher.
    fn place_of_conic(self, a: Side, b: Side) -> LevelPlace {
        let (Some(a), Some(b)) = (self.top_of(a), self.top_of(b)) else { return LevelPlace::Same };
        let sites = self.sites;
        let tilted_order = measure!(&sites.figures.precision, |tier| a.lead(b, tier, sites, tier.up()).sign());
        match self.order_in_time([a, b]) {
            order if order == tilted_order => LevelPlace::Same,
            Sign::Zero => LevelPlace::Nowhere,
            _ => LevelPlace::OtherEnd,
        }
    }

    /// The top of a point or of the outside of a circle, whose waves are parabolas that open upwards.
    fn top_of(self, side: Side) -> Option<Disc> {
        match self.sites.support(side) {
            None => Some(Disc::Point(side.site())),
            Some(support) if self.sites.figures.is_line(support) || side.is_left() => None,
            Some(circle) => Some(Disc::Top(circle)),
        }
    }

    /// It differs only if the normal points between the two lines' ways up.
    fn place_of_normal(self, point: SiteId, curve: Side, tilt: Sign) -> LevelPlace {
        measure!(&self.sites.figures.precision, |tier| {
            let direction = Ray::normal(tier, self.sites, point, curve).direction;
            if direction.cross(tier.up()).sign()? != tilt {
                return Ok(LevelPlace::Same);
            }
            Ok(match self.up(tier).cross(direction).sign()? {
                Sign::Zero => LevelPlace::Nowhere,
                turn if turn == tilt => LevelPlace::OtherEnd,
                _ => LevelPlace::Same,
            })
        })
    }
}

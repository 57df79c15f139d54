//! The events that are steps of their own only because the sweep line is tilted.

use super::LevelLine;
use crate::arrangement::{Side, SiteId};
use crate::number::Sign;
use crate::sweep::disc::Disc;
use crate::sweep::event_kind::EventKind;
use crate::sweep::state::State;
use crate::sweep::step::Step;

/// What a level line does in one event together with a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SharedMoment {
    /// It meets all of this level segment. The step is at one of its ends, or a circle event that touches it from above.
    LevelSegment(SiteId),
    /// It meets this end of a curve. The step is a top, a merge or a circle event in that very place.
    End(SiteId),
}

impl State<'_> {
    /// `step` is the one that led to this state.
    pub(crate) fn moment_shared_with(self, step: &Step) -> Option<SharedMoment> {
        let line = LevelLine::of(self.sites);
        if self.sites.are_points() || line.tilt() == Sign::Zero {
            return None;
        }
        let event = self.sweep.now?.disc;
        let ends_of = |site: SiteId| self.sites.ends(site).into_iter().flatten();
        let is_as_high = |point: SiteId| line.order_in_time([event, Disc::Point(point)]) == Sign::Zero;

        let mut involved = step.sites.iter().copied();
        if let Some(segment) = involved.find(|&site| line.is_level_segment(site) && ends_of(site).any(is_as_high)) {
            return Some(SharedMoment::LevelSegment(segment));
        }
        if !matches!(step.kind, EventKind::Top | EventKind::Merge | EventKind::Circle) {
            return None;
        }
        let is_in_same_place =
            |&end: &SiteId| is_as_high(end) && line.order_along([event, Disc::Point(end)]) == Sign::Zero;
        step.sites.iter().flat_map(|&site| ends_of(site)).find(is_in_same_place).map(SharedMoment::End)
    }

    /// Whether the sweep line crosses a level segment, which only a tilted one can.
    pub(crate) fn is_within_level_segment(self) -> bool {
        let line = LevelLine::of(self.sites);
        self.sweep.wave_left_of_curve.keys().any(|side| line.is_level_segment(side.site()))
    }
}

impl LevelLine<'_> {
    fn is_level_segment(self, site: SiteId) -> bool {
        [false, true].into_iter().any(|is_left| self.is_above_level_segment(Side::new(site, is_left)))
    }
}

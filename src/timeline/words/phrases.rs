//! What the sentences call the sites and the waves of a step.

use super::Narrator;
use crate::arrangement::{SiteId, SiteKind};
use crate::sweep::Wave;

impl Narrator<'_> {
    /// The point, or the curve of a top or a merge.
    pub(super) fn subject(&self) -> String {
        self.names.site(self.step.sites[0])
    }

    /// Those that end in the point.
    pub(super) fn curves(&self) -> String {
        self.names.list(self.step.sites[1..].iter().copied())
    }

    /// The sites of the two waves that meet in a circle event.
    pub(super) fn outer_sites(&self) -> [SiteId; 2] {
        [self.step.sites[0], self.step.sites[self.step.sites.len() - 1]]
    }

    /// "the wave of p1", or "the inside wave of c1".
    pub(super) fn wave(&self, wave: &Wave) -> String {
        let is_round = matches!(self.state.sites().kind(wave.site()), SiteKind::Arc | SiteKind::Circle);
        let side = if is_round && wave.side().is_left() { "inside " } else { "" };
        format!("the {side}wave of {}", self.names.site(wave.site()))
    }

    /// The same for one, or "the waves of p1 and s2".
    pub(super) fn waves(&self, waves: &[Wave]) -> String {
        match waves {
            [only] => self.wave(only),
            _ => format!("the waves of {}", self.names.list(waves.iter().map(Wave::site))),
        }
    }

    /// "the wave of p1", or "4 waves of s1a and s1".
    pub(super) fn new_waves(&self) -> String {
        match &self.added_waves()[..] {
            [only] => self.wave(only),
            several => format!("{} waves of {}", several.len(), self.names.list(several.iter().map(Wave::site))),
        }
    }

    /// A wave that was split is not among them: if one piece goes, the other stays.
    pub(super) fn removed_waves(&self) -> Vec<Wave> {
        let split = self.step.split.map(|wave| wave.id());
        self.step.waves_removed.iter().filter(|wave| Some(wave.id()) != split).copied().collect()
    }

    /// From left to right, without the left piece of a wave that was split.
    pub(super) fn added_waves(&self) -> Vec<Wave> {
        // All waves of the first step are new, also one that it splits.
        let split = if self.step.number == 1 { None } else { self.step.split };
        let added = match (&self.step.waves_added[..], split) {
            ([first, others @ ..], Some(split)) if first.side() == split.side() => others,
            (all, _) => all,
        };
        // They are listed in the order of their ids.
        let is_added = |wave: &&Wave| added.binary_search_by_key(&wave.id(), Wave::id).is_ok();
        self.state.waves().filter(is_added).copied().collect()
    }
}

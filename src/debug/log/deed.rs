//! Picks the split or removal of a wrong log that is worth telling.

use super::change::Change;
use super::convention::InterpretedLog;
use super::judge::Fault;
use crate::arrangement::SiteId;

/// One event of theirs.
pub(super) struct Deed {
    /// Among the beach lines of the log, the one that the event leaves.
    pub line: usize,
    pub before: Vec<SiteId>,
    /// In `before`, that of the arc which is split or removed.
    pub place: usize,
    /// The site that splits the arc. `None` if the arc is removed.
    pub newcomer: Option<SiteId>,
}

impl Deed {
    /// A log is judged only once all events of a height are done, so the wrong one need not be the last. It is the
    /// removal of an arc that we keep, or else the last event of one of the `differing` sites.
    pub fn behind(fault: &Fault, theirs: &InterpretedLog<'_>, differing: &[SiteId]) -> Option<Self> {
        if fault.stops_early {
            return None;
        }
        let first = fault.agreed.line.map_or(0, |line| line + 1);
        if first == fault.line {
            return Self::at(fault.line, theirs);
        }
        let deeds = || (first..=fault.line).filter_map(|line| Self::at(line, theirs));
        let loses_an_arc = deeds().find(|deed| deed.removes_one_of(&fault.ours));
        loses_an_arc.or_else(|| deeds().rfind(|deed| differing.contains(&deed.site())))
    }

    /// `None` unless the change from the line before is a single split or removal.
    fn at(line: usize, theirs: &InterpretedLog<'_>) -> Option<Self> {
        let before = theirs.arcs(line.checked_sub(1)?)?;
        let after = theirs.arcs(line)?;
        match Change::between(&before, &after) {
            Change::Split(new) => Some(Self { line, before, place: new - 1, newcomer: Some(after[new]) }),
            Change::Removed(place) => Some(Self { line, before, place, newcomer: None }),
            Change::None | Change::Inserted(_) | Change::Other => None,
        }
    }

    /// The site whose arc comes or goes.
    fn site(&self) -> SiteId {
        self.newcomer.unwrap_or(self.before[self.place])
    }

    /// Whether other removals could have led to `wanted`, and none can after this one.
    fn removes_one_of(&self, wanted: &[SiteId]) -> bool {
        let after = self.before[..self.place].iter().chain(&self.before[self.place + 1..]);
        self.newcomer.is_none() && has_in_order(self.before.iter(), wanted) && !has_in_order(after, wanted)
    }
}

fn has_in_order<'a>(mut arcs: impl Iterator<Item = &'a SiteId>, wanted: &[SiteId]) -> bool {
    wanted.iter().all(|site| arcs.any(|arc| arc == site))
}

//! Finds the known bug behind a wrong line, by following their events one by one.
//!
//! Each change from one line to the next is held against the rules of the sweep, on their own beach line. So the order
//! in which they break ties does not matter. All of this is in plain `f64`: it names a fault, and never decides whether
//! there is one.

mod crossings;
mod follower;

use std::cmp::Reverse;

use self::follower::Follower;
use super::KnownBug;
use super::convention::InterpretedLog;
use super::judge::Fault;
use super::reference::ReferenceSweep;
use super::rounding::HeightRange;
use crate::arrangement::SiteId;

/// So many later findings are asked, when the first one fits several bugs.
const MOST_WITNESSES: usize = 50;

/// Something in their log that breaks a rule. Lines are counted among the beach lines of the log, from zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Misstep {
    /// The site has been inserted a second time.
    SecondCopy(SiteId),
    /// A site of the top row has two arcs.
    SplitInTopRow(SiteId),
    /// The first of these neighbours in the top row belongs on the right.
    TopRowOutOfOrder([SiteId; 2]),
    /// The site went into an arc that is above it only by the other crossing of two parabolas.
    WrongArc { site: SiteId, split: SiteId },
    /// The beach line changed at the height of a false alarm.
    HandledFalseAlarm(FalseAlarm),
    /// The log ends where the first false alarm of its kind comes up, as if the program crashed on it.
    EndsAtFalseAlarm(FalseAlarm),
    /// The middle arc was removed, though it was growing.
    DivergingTriple([SiteId; 3]),
    /// The middle arc was removed at the centre or the top of its circle.
    EarlyEvent([SiteId; 3]),
    /// The middle arc stayed beyond its circle event.
    MissedEvent { triple: [SiteId; 3], formed_at: usize, was_due_at_once: bool },
    /// The log ends with the last site, though circle events are due.
    EndsWithLastSite,
    /// A change that is no event, and fits no known bug.
    Unexplained,
}

/// The circle event of a triple that another event has broken up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct FalseAlarm {
    pub triple: [SiteId; 3],
    height: HeightRange,
    /// The line of that other event.
    pub since: usize,
    by_site_event: bool,
}

/// What following a whole log has shown, in the order of the log.
struct Audit {
    findings: Vec<Finding>,
    false_alarms: Vec<FalseAlarm>,
}

#[derive(Clone, Copy)]
struct Finding {
    misstep: Misstep,
    moment: Moment,
}

/// In the order of time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Moment {
    line: usize,
    /// Whether it is between this line and the next, rather than in the event that led to this line.
    is_after: bool,
}

/// The first misstep since the log was last right, and the bug that it points to.
pub(super) fn diagnose(
    theirs: &InterpretedLog<'_>,
    ours: &ReferenceSweep,
    fault: &Fault,
) -> Option<(Misstep, KnownBug)> {
    let audit = Follower::new(theirs, &ours.input).follow();
    let crash = audit.crash_on_false_alarm(fault, theirs, ours).map(Misstep::EndsAtFalseAlarm);
    let misstep = match audit.first_finding_of(fault, theirs) {
        // A crash leaves circle events undone too, so those prove nothing where a false alarm was to come first.
        Some(Finding { misstep: Misstep::MissedEvent { .. }, .. })
            if audit.ends_before_false_alarm(fault, theirs, ours) =>
        {
            crash?
        }
        Some(finding) => audit.likeliest_reading(finding, theirs)?,
        None => crash?,
    };
    Some((misstep, audit.bug_behind(misstep)?))
}

impl Audit {
    fn first_finding_of(&self, fault: &Fault, theirs: &InterpretedLog<'_>) -> Option<Finding> {
        let since = fault.agreed.line.map(|line| Moment { line, is_after: true });
        // A line can look wrong only because the next one has jumped back up, before its height was done.
        let next = fault.line + 1;
        let next_rises = theirs.heights.get(next).is_some_and(|next| next.value > theirs.heights[fault.line].value);
        let until = Moment { line: if next_rises { next } else { fault.line }, is_after: true };
        self.findings.iter().copied().find(|finding| Some(finding.moment) >= since && finding.moment <= until)
    }

    /// Where heights coincide, as they do on a grid, a change can be read in several ways. The one is taken whose bug is
    /// most often the only reading of the changes that follow.
    fn likeliest_reading(&self, finding: Finding, theirs: &InterpretedLog<'_>) -> Option<Misstep> {
        let later = self.findings.iter().filter(|other| other.moment > finding.moment).take(MOST_WITNESSES);
        let certain_bugs: Vec<KnownBug> = later
            .filter_map(|&other| match self.readings(other, theirs)[..] {
                [only] => self.bug_behind(only),
                _ => None,
            })
            .collect();
        self.readings(finding, theirs).into_iter().min_by_key(|&reading| {
            let bug = self.bug_behind(reading);
            Reverse(certain_bugs.iter().filter(|&&certain| Some(certain) == bug).count())
        })
    }

    /// What a finding may be, the likelier first. An arc that vanishes for no good reason may do so for a false alarm.
    fn readings(&self, finding: Finding, theirs: &InterpretedLog<'_>) -> Vec<Misstep> {
        let Finding { misstep, moment } = finding;
        if moment.is_after || !matches!(misstep, Misstep::Unexplained | Misstep::DivergingTriple(_)) {
            return vec![misstep];
        }
        let height = theirs.heights[moment.line].range;
        let comes_up = |alarm: &&FalseAlarm| alarm.since < moment.line && alarm.height.overlaps(height);
        let of_kind = |by_site_event: bool| {
            let mut alarms = self.false_alarms.iter().filter(comes_up);
            alarms.find(|alarm| alarm.by_site_event == by_site_event).copied().map(Misstep::HandledFalseAlarm)
        };
        let own = (misstep != Misstep::Unexplained).then_some(misstep);
        [own, of_kind(true), of_kind(false)].into_iter().flatten().collect()
    }

    /// The first false alarm of its kind, if it comes up where the log ends. A program that has got past another of the
    /// same kind knows how to skip them.
    fn crash_on_false_alarm(
        &self,
        fault: &Fault,
        theirs: &InterpretedLog<'_>,
        ours: &ReferenceSweep,
    ) -> Option<FalseAlarm> {
        let gap = gap_after_end(fault, theirs, ours)?;
        let first_of_kind = |by_site_event: bool| {
            highest(self.false_alarms.iter().copied().filter(|alarm| alarm.by_site_event == by_site_event))
        };
        let in_gap = || [true, false].into_iter().filter_map(first_of_kind).filter(|alarm| alarm.height.overlaps(gap));
        // One that is as high as the last line may have been skipped already.
        highest(in_gap().filter(|alarm| alarm.height.high < gap.high)).or_else(|| highest(in_gap()))
    }

    /// Whether a false alarm is certainly next after the end of the log.
    fn ends_before_false_alarm(&self, fault: &Fault, theirs: &InterpretedLog<'_>, ours: &ReferenceSweep) -> bool {
        gap_after_end(fault, theirs, ours).is_some_and(|gap| {
            self.false_alarms.iter().any(|alarm| gap.low < alarm.height.low && alarm.height.high < gap.high)
        })
    }

    fn bug_behind(&self, misstep: Misstep) -> Option<KnownBug> {
        let misses_a_later_event =
            |finding: &Finding| matches!(finding.misstep, Misstep::MissedEvent { was_due_at_once: false, .. });
        Some(match misstep {
            Misstep::SecondCopy(_) => KnownBug::Duplicates,
            Misstep::SplitInTopRow(_) => KnownBug::TopRow,
            Misstep::TopRowOutOfOrder(_) => KnownBug::UnsortedTopRow,
            Misstep::WrongArc { .. } => KnownBug::WrongRoot,
            Misstep::HandledFalseAlarm(alarm) | Misstep::EndsAtFalseAlarm(alarm) => {
                if alarm.by_site_event {
                    KnownBug::FalseAlarm
                } else {
                    KnownBug::NeighbourEvents
                }
            }
            Misstep::DivergingTriple(_) => KnownBug::NoConvergenceTest,
            Misstep::EarlyEvent(_) => KnownBug::CentreKey,
            // A triple that is never tested may happen to be due at once. The rest of the log tells the two bugs apart.
            Misstep::MissedEvent { .. } if self.findings.iter().any(misses_a_later_event) => KnownBug::UntestedTriple,
            Misstep::MissedEvent { .. } => KnownBug::EventOnLine,
            Misstep::EndsWithLastSite => KnownBug::LeftoverEvents,
            Misstep::Unexplained => return None,
        })
    }
}

/// From the last line of the log down to the first event that it lacks. `None` if the fault is in an earlier line.
fn gap_after_end(fault: &Fault, theirs: &InterpretedLog<'_>, ours: &ReferenceSweep) -> Option<HeightRange> {
    if fault.line + 1 < theirs.heights.len() {
        return None;
    }
    let lacking = ours.levels[..fault.levels_due].last()?.height;
    let end = theirs.heights[fault.line].value;
    Some(HeightRange { low: lacking.min(end), high: lacking.max(end) })
}

fn highest(alarms: impl Iterator<Item = FalseAlarm>) -> Option<FalseAlarm> {
    alarms.max_by(|a, b| a.height.high.total_cmp(&b.height.high))
}

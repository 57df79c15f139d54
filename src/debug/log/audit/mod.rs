//! Finds the known bug behind a wrong line, by following their events one by one.
//!
//! Each change from one line to the next is held against the rules of the sweep, on their own beach line. So the order
//! in which they break ties does not matter. All of this is in plain `f64`: it names a fault, and never decides whether
//! there is one.

mod change;
mod follower;

use self::follower::Follower;
use super::KnownBug;
use super::convention::InterpretedLog;
use super::judge::Fault;
use super::reference::SweptSites;
use crate::arrangement::SiteId;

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
    /// An arc was removed at the circle event of a triple that a site event or a circle event had broken up.
    StaleEvent { triple: [SiteId; 3], broken_at: usize, by_site_event: bool },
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
pub(super) fn diagnose(theirs: &InterpretedLog<'_>, input: &SweptSites, fault: &Fault) -> Option<(Misstep, KnownBug)> {
    let findings = Follower::new(theirs, input).follow();

    let since = fault.agreed.line.map(|line| Moment { line, is_after: true });
    // A line can look wrong only because the next one, which belongs to its height, has jumped back up.
    let next_line = fault.line + 1;
    let next_rises = theirs.heights.get(next_line).is_some_and(|next| next.value > theirs.heights[fault.line].value);
    let until = Moment { line: if next_rises { next_line } else { fault.line }, is_after: true };
    let misstep = findings.iter().find(|finding| Some(finding.moment) >= since && finding.moment <= until)?.misstep;

    let misses_later_events =
        findings.iter().any(|finding| matches!(finding.misstep, Misstep::MissedEvent { was_due_at_once: false, .. }));
    let bug = match misstep {
        Misstep::SecondCopy(_) => KnownBug::Duplicates,
        Misstep::SplitInTopRow(_) => KnownBug::TopRow,
        Misstep::TopRowOutOfOrder(_) => KnownBug::UnsortedTopRow,
        Misstep::WrongArc { .. } => KnownBug::WrongRoot,
        Misstep::StaleEvent { by_site_event: true, .. } => KnownBug::FalseAlarm,
        Misstep::StaleEvent { by_site_event: false, .. } => KnownBug::NeighbourEvents,
        Misstep::DivergingTriple(_) => KnownBug::NoConvergenceTest,
        Misstep::EarlyEvent(_) => KnownBug::CentreKey,
        // A triple that is never tested may happen to be due at once. The rest of the log tells the two bugs apart.
        Misstep::MissedEvent { .. } if misses_later_events => KnownBug::UntestedTriple,
        Misstep::MissedEvent { .. } => KnownBug::EventOnLine,
        Misstep::EndsWithLastSite => KnownBug::LeftoverEvents,
        Misstep::Unexplained => return None,
    };
    Some((misstep, bug))
}

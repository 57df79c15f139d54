//! The situations in a correct sweep that bring each classic bug into play.

use std::collections::BTreeSet;

use beachline::debug::KnownBug;
use beachline::{EventKind, Shape, State, Step, Timeline};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Situation {
    SiteCancelsEvent,
    CircleCancelsEvent,
    /// A circle event is cancelled only after the sweep line has passed the centre of its circle.
    CancelledBelowCentre,
    SiteSplitsInnerArc,
    SiteQueuesOnLeft,
    SiteQueuesOnRight,
    CircleQueuesEvent,
}

impl Situation {
    pub const ALL: [Self; 7] = [
        Self::SiteCancelsEvent,
        Self::CircleCancelsEvent,
        Self::CancelledBelowCentre,
        Self::SiteSplitsInnerArc,
        Self::SiteQueuesOnLeft,
        Self::SiteQueuesOnRight,
        Self::CircleQueuesEvent,
    ];

    /// The bug that does harm only in this situation.
    pub fn bug(self) -> KnownBug {
        match self {
            Self::SiteCancelsEvent => KnownBug::FalseAlarm,
            Self::CircleCancelsEvent => KnownBug::NeighbourEvents,
            Self::CancelledBelowCentre => KnownBug::CentreKey,
            Self::SiteSplitsInnerArc => KnownBug::WrongRoot,
            Self::SiteQueuesOnLeft | Self::SiteQueuesOnRight | Self::CircleQueuesEvent => KnownBug::UntestedTriple,
        }
    }

    /// Whether the bug hardly ever goes unpunished in it. An event that is never queued is a vertex lost, unless it would
    /// have been a false alarm.
    pub fn is_nearly_always_fatal(self) -> bool {
        matches!(self, Self::SiteQueuesOnLeft | Self::SiteQueuesOnRight)
    }

    /// To follow "scenes in which".
    pub fn description(self) -> &'static str {
        match self {
            Self::SiteCancelsEvent => "a site makes a circle event a false alarm",
            Self::CircleCancelsEvent => "one circle event makes another a false alarm",
            Self::CancelledBelowCentre => "a false alarm is found only after the line has passed its circle's centre",
            Self::SiteSplitsInnerArc => "a site lands between two breakpoints",
            Self::SiteQueuesOnLeft | Self::SiteQueuesOnRight => "a site gives a circle event on one particular side",
            Self::CircleQueuesEvent => "one circle event gives rise to another",
        }
    }
}

/// Those that come up when a line sweeps down over points in general position.
pub fn situations_in(points: &[Shape]) -> Result<BTreeSet<Situation>, beachline::Error> {
    let mut timeline = Timeline::new(points)?;
    let mut found = BTreeSet::new();
    for position in 1..=timeline.len() {
        timeline.seek(position)?;
        if let Some(step) = timeline.last_step() {
            found.extend(Situation::ALL.into_iter().filter(|&situation| arises(situation, step, timeline.state())));
        }
    }
    Ok(found)
}

fn arises(situation: Situation, step: &Step, after: State<'_>) -> bool {
    let is_circle_event = step.kind == EventKind::Circle;
    let site = step.sites[0];
    let mut queued_neighbours = step.queued.iter().filter_map(|event| event.neighbours);
    match situation {
        Situation::SiteCancelsEvent => !is_circle_event && !step.cancelled.is_empty(),
        Situation::CircleCancelsEvent => is_circle_event && !step.cancelled.is_empty(),
        Situation::CancelledBelowCentre => {
            step.cancelled.iter().filter_map(|event| event.circle).any(|circle| circle.center.y > step.at.y)
        }
        Situation::SiteSplitsInnerArc => {
            // A piece of the split arc lies on each side of the new one, and a further arc beyond each piece.
            let place = after.waves().position(|wave| wave.site() == site);
            !is_circle_event && place.is_some_and(|place| place >= 2 && place + 2 < after.wave_count())
        }
        Situation::SiteQueuesOnLeft => !is_circle_event && queued_neighbours.any(|[_, right]| right == site),
        Situation::SiteQueuesOnRight => !is_circle_event && queued_neighbours.any(|[left, _]| left == site),
        Situation::CircleQueuesEvent => is_circle_event && !step.queued.is_empty(),
    }
}

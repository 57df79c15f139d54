//! The report of one step.

use super::event::Event;
use super::event_kind::EventKind;
use super::event_loop::StepEvents;
use super::grouping::{kind_of_group, main_event};
use super::ids::{TraceId, VertexId, WaveId};
use super::observer::SweepObserver;
use super::partial_diagram::{HalfEdgeId, Junction};
use super::sweep_state::{CircleEvent, SweepState};
use super::wave::Wave;
use crate::Error;
use crate::arrangement::{Arrangement, Side, SiteId};
use crate::collections::QueueEntry;
use crate::geometry::{Circle, Point};

/// What happened in one step of a sweep.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// Counted from 1.
    pub number: usize,
    /// What the sweep line reached.
    pub kind: EventKind,
    /// Where the sweep line met it. For a circle event, that is the bottom of the circle.
    pub at: Point,
    /// The height of the sweep line.
    pub height: f64,
    /// For a circle event, the sites that touch the circle, from left to right. For a point, the point and then the
    /// curves that end in it. For a top or a merge, the curve.
    pub sites: Vec<SiteId>,
    /// The circle of a circle event, a top or a merge.
    pub circle: Option<Circle>,
    /// The wave that was split to make room for new ones. It lives on as the right part; the left part is the first of
    /// the added waves.
    pub split: Option<Wave>,
    /// The waves that the search for that wave visited, from the root of the tree as it was.
    pub search_path: Vec<WaveId>,
    /// The waves that left the beach line.
    pub waves_removed: Vec<Wave>,
    /// The waves that joined it.
    pub waves_added: Vec<Wave>,
    /// The vertices that were made.
    pub vertices: Vec<VertexId>,
    /// The edges that began to grow.
    pub edges_started: Vec<TraceId>,
    /// The edges of which an end stopped growing.
    pub edges_ended: Vec<TraceId>,
    /// The circle events that were queued.
    pub queued: Vec<Event>,
    /// The circle events that turned out to be false alarms.
    pub cancelled: Vec<Event>,
}

impl Step {
    /// Whether the event had to search for its place on the beach line, with no curve or wave to lead it there.
    pub(crate) fn searches_beach_line(&self) -> bool {
        // The first event finds nothing to split.
        self.split.is_some() || self.number == 1
    }

    /// [`split`](Self::split), if a person sees that wave being split.
    ///
    /// Where an arc ends at its very top or bottom, a step is several events. The first step may then split a wave of
    /// its own. A later one may split a wave just beside a curve that arrives, and remove one of the pieces at once.
    pub fn seen_split(&self) -> Option<Wave> {
        let removes_wave_of_curve = || self.waves_removed.iter().any(|wave| self.sites[1..].contains(&wave.site()));
        let is_hidden = match self.kind {
            _ if self.number == 1 => true,
            EventKind::End => true,
            EventKind::Joint | EventKind::Cross => self.split.is_some() && removes_wave_of_curve(),
            _ => false,
        };
        if is_hidden { None } else { self.split }
    }
}

impl SweepState {
    /// [`SweepState::step`] with a report.
    pub fn explained_step(
        &mut self,
        sites: &Arrangement,
        observer: &mut impl SweepObserver,
    ) -> Result<Option<Step>, Error> {
        let before = self.counts;
        let mut changes = StepChanges::default();
        let Some(events) = self.step(sites, &mut (observer, &mut changes), ())? else { return Ok(None) };
        let Some(now) = self.now else { return Ok(None) };

        let mut involved = Vec::new();
        let (at, circle) = match &events {
            StepEvents::Fixed(group) => {
                let event = Event::of_fixed(sites, group.clone());
                involved.push(event.site);
                involved.extend(sites.curves_at(event.site));
                (event.at, event.circle)
            }
            StepEvents::Circle([left, _, right]) => {
                involved.push(left.site());
                involved.extend(changes.waves_removed.iter().map(Wave::site));
                involved.push(right.site());
                (now.disc.bottom(sites), Some(now.disc.shown(sites)))
            }
        };
        // Both ends of one edge may have stopped.
        changes.edges_ended.sort_unstable();
        changes.edges_ended.dedup();

        Ok(Some(Step {
            number: self.counts.steps,
            kind: events.kind(sites),
            at,
            height: now.rounded_height(sites),
            sites: involved,
            circle,
            split: changes.split,
            search_path: changes.search_path,
            waves_removed: changes.waves_removed,
            waves_added: changes.waves_added,
            vertices: (before.vertices..self.counts.vertices).map(VertexId).collect(),
            edges_started: (before.edges..self.counts.edges).map(TraceId).collect(),
            edges_ended: changes.edges_ended,
            queued: changes.queued.iter().map(|entry| Event::of_circle(sites, entry)).collect(),
            cancelled: changes.cancelled.iter().map(|entry| Event::of_circle(sites, entry)).collect(),
        }))
    }
}

impl StepEvents {
    /// The name under which the step is shown.
    pub fn kind(&self, sites: &Arrangement) -> EventKind {
        match self {
            Self::Fixed(group) => kind_of_group(sites, group.clone()),
            Self::Circle(_) => EventKind::Circle,
        }
    }

    /// The three sites of a circle event, or the one site of a fixed event three times.
    pub fn three_sites(&self, sites: &Arrangement) -> [SiteId; 3] {
        match self {
            Self::Fixed(group) => [main_event(sites, group.clone()).site; 3],
            Self::Circle(sides) => sides.map(Side::site),
        }
    }
}

/// Collects the net changes of a step. A step may be several events, and what comes and goes within it is left out.
#[derive(Default)]
struct StepChanges {
    split: Option<Wave>,
    search_path: Vec<WaveId>,
    waves_removed: Vec<Wave>,
    /// In the order in which they were made, and so sorted by id.
    waves_added: Vec<Wave>,
    edges_ended: Vec<TraceId>,
    /// Sorted by id, for the same reason.
    queued: Vec<QueueEntry<CircleEvent>>,
    cancelled: Vec<QueueEntry<CircleEvent>>,
}

impl SweepObserver for StepChanges {
    fn edges_met(&mut self, _junction: Junction, ended: &[HalfEdgeId], _started: &[HalfEdgeId]) {
        self.edges_ended.extend(ended.iter().map(|half_edge| half_edge.trace()));
    }

    fn wave_split(&mut self, wave: &Wave, search_path: impl Fn() -> Vec<WaveId>) {
        // Only the first split of a step is sure to be of a wave that was there before it.
        if self.split.is_none() {
            self.split = Some(*wave);
            self.search_path = search_path();
        }
    }

    fn wave_added(&mut self, wave: &Wave) {
        self.waves_added.push(*wave);
    }

    fn wave_removed(&mut self, wave: &Wave) {
        if let Ok(index) = self.waves_added.binary_search_by_key(&wave.id, Wave::id) {
            self.waves_added.remove(index);
        } else {
            self.waves_removed.push(*wave);
        }
        // Its circle event may have been queued and have fired within this step.
        self.queued.retain(|entry| entry.event.wave != wave.id);
    }

    fn circle_event_queued(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.queued.push(*entry);
    }

    fn circle_event_cancelled(&mut self, entry: &QueueEntry<CircleEvent>) {
        if let Ok(index) = self.queued.binary_search_by_key(&entry.event.id, |queued| queued.event.id) {
            self.queued.remove(index);
        } else {
            self.cancelled.push(*entry);
        }
    }
}

//! The report of one step.

use super::observer::SweepObserver;
use super::partial_diagram::{HalfEdgeId, Junction};
use super::sweep_state::{CircleEvent, Fired, SweepState, Wave};
use super::{Event, EventKind, TraceId, VertexId, WaveId};
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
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
    /// For a circle event, the sites that touch the circle, from west to east. For a point, the point and then the
    /// curves that end in it. For a top or a merge, the curve.
    pub sites: Vec<SiteId>,
    /// The circle of a circle event, a top or a merge.
    pub circle: Option<Circle>,
    /// The wave that new waves were dropped into. It lives on east of them; its west part is the first added wave.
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

/// Lists the net changes: what comes and goes within one step is left out.
#[derive(Default)]
struct Witness {
    split: Option<Wave>,
    search_path: Vec<WaveId>,
    removed: Vec<Wave>,
    added: Vec<Wave>,
    ended: Vec<TraceId>,
    queued: Vec<QueueEntry<CircleEvent>>,
    cancelled: Vec<QueueEntry<CircleEvent>>,
}

impl SweepObserver for Witness {
    fn junction(&mut self, _junction: Junction, ended: &[HalfEdgeId], _started: &[HalfEdgeId]) {
        self.ended.extend(ended.iter().map(|half| half.trace()));
    }

    fn wave_split(&mut self, wave: &Wave, path: impl Fn() -> Vec<WaveId>) {
        if self.split.is_none() {
            (self.split, self.search_path) = (Some(*wave), path());
        }
    }

    fn wave_added(&mut self, wave: &Wave) {
        self.added.push(*wave);
    }

    fn wave_removed(&mut self, wave: &Wave) {
        match self.added.binary_search_by_key(&wave.id, |added| added.id) {
            Ok(place) => drop(self.added.remove(place)),
            Err(_) => self.removed.push(*wave),
        }
        self.queued.retain(|entry| entry.event.wave != wave.id);
    }

    fn queued(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.queued.push(*entry);
    }

    fn cancelled(&mut self, entry: &QueueEntry<CircleEvent>) {
        match self.queued.binary_search_by_key(&entry.event.id, |queued| queued.event.id) {
            Ok(place) => drop(self.queued.remove(place)),
            Err(_) => self.cancelled.push(*entry),
        }
    }
}

impl SweepState {
    /// [`SweepState::step`] with a report.
    pub fn explained_step(&mut self, sites: &Arrangement, log: &mut impl SweepObserver) -> Result<Option<Step>, Error> {
        let (before, mut witness) = (self.counts, Witness::default());
        let Some(fired) = self.step(sites, &mut (log, &mut witness), ())? else { return Ok(None) };
        let Some(now) = self.now else { return Ok(None) };
        let (at, circle, involved) = match fired {
            Fired::Stops(ref group) => {
                let event = Event::of_stops(sites, group.clone());
                (event.at, event.circle, [event.site].into_iter().chain(sites.curves_at(event.site)).collect())
            }
            Fired::Circle([west, _, east]) => {
                let vanished = witness.removed.iter().map(|wave| wave.site());
                let touching = [west.site()].into_iter().chain(vanished).chain([east.site()]);
                (now.disc.bottom(sites), Some(now.disc.shown(sites)), touching.collect())
            }
        };
        witness.ended.sort_unstable();
        witness.ended.dedup();
        let events = |entries: &[QueueEntry<CircleEvent>]| entries.iter().map(|e| Event::of_circle(sites, e)).collect();
        Ok(Some(Step {
            number: self.counts.steps,
            kind: fired.summary(sites).0,
            at,
            height: now.rounded_height(sites),
            sites: involved,
            circle,
            split: witness.split,
            search_path: witness.search_path,
            waves_removed: witness.removed,
            waves_added: witness.added,
            vertices: (before.vertices..self.counts.vertices).map(VertexId).collect(),
            edges_started: (before.edges..self.counts.edges).map(TraceId).collect(),
            edges_ended: witness.ended,
            queued: events(&witness.queued),
            cancelled: events(&witness.cancelled),
        }))
    }
}

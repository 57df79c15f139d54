//! Runs the sweep to its end, and keeps what each step reports.

use std::ops::ControlFlow;

use super::edge_list::EdgeList;
use super::predicates::Predicates;
use super::queue::Subject;
use super::report::{CoincidingVertices, EventRecord, StepReport};
use super::sweep::Sweep;
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Point, Rect};
use crate::sweep::{EventId, EventKind, VertexId};
use crate::timeline::{Fate, Tick};

const STEPS_PER_PROGRESS_REPORT: usize = 512;

/// A run has a step for each site, and nearly two more for its vertices.
const STEPS_PER_SITE: f64 = 3.0;

/// All that a run leaves behind. Its coordinates are the sweep's own, in which the line moves down.
pub(super) struct History {
    /// The sites as the run's arithmetic has them.
    pub positions: Vec<Point>,
    pub steps: Vec<RecordedStep>,
    pub ticks: Vec<Tick>,
    /// By id. The first ones are the sites.
    pub events: Vec<RecordedEvent>,
    /// The site of each arc, by id.
    pub arc_sites: Vec<SiteId>,
    /// For each vertex of a circle event, the first one in its place.
    pub first_vertex_in_place: Vec<VertexId>,
    /// With the bounding box.
    pub edge_list: EdgeList,
    pub bounding_box: Option<Rect>,
}

pub(super) struct RecordedStep {
    pub event: EventId,
    pub report: StepReport,
    /// The edges up to and including this step.
    pub edges: u32,
}

pub(super) struct RecordedEvent {
    pub record: EventRecord,
    /// The step that queued it; 0 for a site.
    pub queued_at: usize,
    pub fate: Fate,
}

impl History {
    /// Fails only if `progress` cancels it.
    pub fn record<P: Predicates>(
        predicates: &P,
        sites: &Arrangement,
        mut progress: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let site_event = |site: SiteId| EventRecord::new(predicates, Subject::Site(site), &predicates.site_place(site));
        let mut history = Self {
            positions: sites.ids().map(|site| predicates.position(site)).collect(),
            steps: Vec::new(),
            ticks: Vec::new(),
            events: sites.ids().map(|site| RecordedEvent::new(site_event(site), 0)).collect(),
            arc_sites: Vec::new(),
            first_vertex_in_place: Vec::new(),
            edge_list: EdgeList::new(0),
            bounding_box: None,
        };

        let mut sweep = Sweep::new(predicates, sites.ids());
        let mut coinciding = CoincidingVertices::default();
        while let Some((event, report)) = sweep.step() {
            coinciding.note(&report);
            history.arc_sites.extend(report.added_arcs.iter().map(|&arc| sweep.beach_line.site(arc)));
            history.add_step(RecordedStep { event, report, edges: sweep.edge_list.half_edges.len() as u32 / 2 });

            let steps = history.steps.len();
            let share_done = steps as f64 / (STEPS_PER_SITE * sites.len() as f64);
            if steps.is_multiple_of(STEPS_PER_PROGRESS_REPORT) && progress(share_done).is_break() {
                return Err(Error::Cancelled);
            }
        }
        history.first_vertex_in_place = coinciding.first_in_place;
        history.bounding_box = sweep.cut_open_edges();
        history.edge_list = sweep.edge_list;
        Ok(history)
    }

    fn add_step(&mut self, mut step: RecordedStep) {
        let number = self.steps.len() + 1;
        self.events[step.event.index()].fate = Fate::Fires(number);
        for false_alarm in &step.report.false_alarms {
            self.events[false_alarm.index()].fate = Fate::Cancelled(number);
        }
        let queued = std::mem::take(&mut step.report.queued);
        self.events.extend(queued.into_iter().map(|record| RecordedEvent::new(record, number)));
        self.ticks.push(self.tick_of(&step));
        self.steps.push(step);
    }

    /// For a step whose events have been noted, and that is not in the lists yet.
    fn tick_of(&self, step: &RecordedStep) -> Tick {
        let record = &self.events[step.event.index()].record;
        let (kind, sites) = match record.subject {
            Subject::Site(site) => (EventKind::Site, [site; 3]),
            Subject::Circle { triple, .. } => (EventKind::Circle, triple),
        };
        let before = self.ticks.last();
        let steps = self.ticks.len() as u32 + 1;
        let vertices = before.map_or(0, |tick| tick.vertices) + u32::from(kind == EventKind::Circle);
        let false_alarms = before.map_or(0, |tick| tick.false_alarms) + step.report.false_alarms.len() as u32;
        // Ticks are searched by height, but an inexact run may put an event above the line, or nowhere.
        let ceiling = before.map_or(f64::MAX, |tick| tick.height);
        Tick {
            kind,
            height: record.lowest.y.min(ceiling).max(f64::MIN),
            waves: self.arc_sites.len() as u32 - vertices,
            queued: self.events.len() as u32 - steps - false_alarms,
            false_alarms,
            sites,
            vertices,
            fixed_events: steps - vertices,
        }
    }
}

impl RecordedEvent {
    /// Its fate is filled in when it leaves the queue, as every event does before the run ends.
    fn new(record: EventRecord, queued_at: usize) -> Self {
        Self { record, queued_at, fate: Fate::Fires(0) }
    }
}

//! The textbook sweep at one step, with what is worked out once for that step.

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use beachline::sweep::{BeachLine, Event, Wave};
use beachline::textbook::{Arithmetic, Direction, EdgeListView, Handler, Recording, Replay, StepWords, Verdict};
use beachline::{Error, Step, Timeline};

use crate::picture::{Phase, SceneStyle, SweepFrame};
use crate::playback::line_path::{LinePath, LinePose, extent_of};
use crate::playback::place::Place;
use crate::playback::steppable::Progress;

#[derive(Clone)]
pub struct TextbookSweep {
    /// The general sweep of the same sites, which stays at its start.
    pub(super) timeline: Timeline,
    pub(super) style: Arc<SceneStyle>,
    pub(super) replay: Replay,
    /// Only an inexact run has one.
    pub(super) verdict: Option<Arc<Verdict>>,
    /// For each step of the general sweep, ours. Few scenes ever ask for them.
    pub(super) counterparts: Arc<OnceLock<Vec<usize>>>,
    pub(super) most_waves: usize,

    pub(super) place: Place,
    pub(super) phase: Option<Phase>,
    pub(super) last_step: Option<Step>,
    pub(super) words: Option<StepWords>,
    /// The events that are due after the last step, next first; and those of them that are circle events.
    pub(super) due: Vec<Event>,
    pub(super) pending: Vec<Event>,

    /// One step back, while a phase is shown in which the beach line has not changed yet.
    before: Option<Replay>,
    /// What the strip and the queue list in this phase.
    pub(super) waves: Vec<Wave>,
    pub(super) queue: RefCell<Vec<Event>>,
    /// As it was last drawn, and to what tolerance.
    pub(super) curves: BeachLine,
    curves_tolerance: Option<f64>,
}

impl TextbookSweep {
    pub fn new(
        timeline: Timeline,
        style: Arc<SceneStyle>,
        direction: Direction,
        arithmetic: Arithmetic,
        progress: Progress<'_>,
    ) -> Result<Self, Error> {
        let mut record =
            |arithmetic| Recording::with_progress(timeline.shared_sites(), direction, arithmetic, &mut *progress);
        let recording = record(arithmetic)?;
        let mut verdict = None;
        if arithmetic != Arithmetic::Exact {
            verdict = Some(Arc::new(recording.verdict(&record(Arithmetic::Exact)?, &style.names)));
        }
        let mut sweep = Self {
            timeline,
            style,
            most_waves: recording.ticks().iter().map(|tick| tick.waves as usize).max().unwrap_or(0),
            replay: Replay::new(Arc::new(recording)),
            verdict,
            counterparts: Arc::default(),
            place: Place::default(),
            phase: None,
            last_step: None,
            words: None,
            due: Vec::new(),
            pending: Vec::new(),
            before: None,
            waves: Vec::new(),
            queue: RefCell::default(),
            curves: BeachLine::default(),
            curves_tolerance: None,
        };
        sweep.read_step();
        Ok(sweep)
    }

    pub fn recording(&self) -> &Arc<Recording> {
        self.replay.recording()
    }

    /// How an inexact run compares with the exact one.
    pub fn verdict(&self) -> Option<&Verdict> {
        self.verdict.as_deref()
    }

    /// The edge list as far as the step, or its phase, has filled it.
    pub fn edge_list(&self) -> EdgeListView<'_> {
        self.recording().edge_list_after(self.edge_list_position())
    }

    /// The edge list without what the step has written; or in the finished diagram, without the bounding box.
    pub fn edge_list_before(&self) -> EdgeListView<'_> {
        let position = if self.place.is_finished() { self.position() } else { self.position().saturating_sub(1) };
        self.recording().edge_list_after(position)
    }

    fn edge_list_position(&self) -> usize {
        if self.place.is_finished() {
            self.position() + 1
        } else if self.has_done(Phase::Edges) {
            self.position()
        } else {
            self.position() - 1
        }
    }

    pub(super) fn position(&self) -> usize {
        self.replay.position()
    }

    pub(super) fn extent(&self) -> f64 {
        extent_of(self.timeline.sites())
    }

    /// One for each line of the last step's pseudocode.
    pub(super) fn handler_phases(&self) -> &'static [Phase] {
        use Phase::{Edges, FalseAlarms, Locate, Neighbours, Splice};
        match self.words.as_ref().map(|words| words.handler) {
            None => &[],
            Some(Handler::TopRow) => &[Locate, Splice, Edges],
            Some(Handler::Site) => &[Locate, FalseAlarms, Splice, Edges, Neighbours],
            Some(Handler::Circle) => &[Locate, Splice, FalseAlarms, Edges, Neighbours],
        }
    }

    /// The place of a phase in the last step's pseudocode.
    pub(super) fn line_of(&self, phase: Phase) -> Option<usize> {
        self.handler_phases().iter().position(|&own| own == phase)
    }

    /// Whether the handler has come as far as `phase`. A step as a whole has done all, and a phase that the handler lacks
    /// leaves nothing to wait for.
    fn has_done(&self, phase: Phase) -> bool {
        let shown_line = self.phase.and_then(|shown| self.line_of(shown));
        match (self.line_of(phase), shown_line) {
            (Some(line), Some(shown_line)) => line <= shown_line,
            _ => true,
        }
    }

    pub(super) fn move_to(&mut self, place: Place) {
        if place.cursor != self.place.cursor {
            self.curves_tolerance = None;
            if self.phase.is_some() {
                self.show_phase(None);
            }
        }
        if place.position() != self.position() {
            self.replay.seek(place.position());
            self.read_step();
        }
        self.place = place;
    }

    fn read_step(&mut self) {
        let recording = self.replay.recording();
        let position = self.replay.position();
        self.last_step = recording.step(position);
        self.words = recording.words(position, &self.style.names);
        self.due = recording.queue_after(position);
        self.pending = self.due.iter().filter(|event| event.circle.is_some()).copied().collect();
        self.show_phase(None);
    }

    /// A phase that the step does not have shows the step as a whole.
    pub(super) fn show_phase(&mut self, phase: Option<Phase>) {
        self.phase = phase.filter(|&phase| self.line_of(phase).is_some());
        self.before = (!self.has_done(Phase::Splice)).then(|| {
            let mut before = Replay::new(self.recording().clone());
            before.seek(self.position() - 1);
            before
        });
        self.waves = self.listed_replay().waves();
        self.queue = RefCell::new(self.queue_in_phase());
        self.curves_tolerance = None;
    }

    /// What the strip and the tree show.
    pub(super) fn listed_replay(&self) -> &Replay {
        self.before.as_ref().unwrap_or(&self.replay)
    }

    /// A deleted event is still listed, struck out, during the step that deletes it.
    fn queue_in_phase(&self) -> Vec<Event> {
        let mut queue = self.due.clone();
        let Some(step) = &self.last_step else { return queue };
        if !self.has_done(Phase::Neighbours) {
            queue.retain(|event| step.queued.iter().all(|queued| queued.id != event.id));
        }
        for &cancelled in &step.cancelled {
            let row = queue
                .iter()
                .position(|event| self.recording().compare_rounded(&cancelled, event).is_lt())
                .unwrap_or(queue.len());
            queue.insert(row, cancelled);
            queue[row].is_false_alarm = self.has_done(Phase::FalseAlarms);
        }
        queue
    }

    /// The step of this run that stands for one of the general sweep. Both are counted from 1.
    pub(super) fn counterpart_of(&self, general_step: usize) -> usize {
        let counterparts = self.counterparts.get_or_init(|| self.recording().counterparts(&self.timeline));
        general_step.checked_sub(1).and_then(|index| counterparts.get(index)).copied().unwrap_or(general_step)
    }

    /// Measures the beach line, unless that has been done well enough for this place.
    pub(super) fn measure(&mut self, tolerance: f64) {
        if self.curves_tolerance.is_none_or(|measured| measured > tolerance) {
            // In the finished diagram the box has cut all edges, and nothing grows.
            let is_finished = self.place.is_finished();
            self.curves = if is_finished {
                BeachLine::default()
            } else {
                self.replay.beach_line_below(self.pose().depth, tolerance)
            };
            self.curves_tolerance = Some(tolerance);
        }
    }

    fn pose(&self) -> LinePose {
        let path = LinePath { ticks: self.recording().ticks(), extent: self.extent() };
        let shows_change = self.phase.is_some() && self.has_done(Phase::Splice);
        path.pose(self.place, None, shows_change)
    }

    /// What the canvas draws, once it has been [measured](Self::measure).
    pub(super) fn frame(&self) -> SweepFrame<'_> {
        let pose = self.pose();
        SweepFrame {
            records: self,
            style: &self.style,
            beach: &self.curves,
            height: pose.height,
            freshness: pose.freshness,
            phase: self.phase,
            pending: &self.pending,
        }
    }
}

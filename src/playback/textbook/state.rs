//! The textbook sweep at one step, with what is worked out once for that step.

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use beachline::sweep::{BeachLine, Event, Wave};
use beachline::textbook::{Arithmetic, Direction, EdgeListView, Handler, Recording, Replay, StepWords, Verdict};
use beachline::{Error, Step, Timeline};

use crate::picture::{Phase, SceneStyle, SweepFrame};
use crate::playback::gone_waves::GoneWaves;
use crate::playback::line_path::{LinePath, LinePose, extent_of};
use crate::playback::place::Place;
use crate::playback::steppable::Progress;
use crate::playback::sweep_run::SweepRun;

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
    gone: GoneWaves,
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
            gone: GoneWaves::default(),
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
        } else if self.done().edges {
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
        self.before = (!self.done().splice).then(|| one_step_back(&self.replay));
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
        if !self.done().neighbours {
            queue.retain(|event| step.queued.iter().all(|queued| queued.id != event.id));
        }
        for &cancelled in &step.cancelled {
            let row = queue
                .iter()
                .position(|event| self.recording().compare_rounded(&cancelled, event).is_lt())
                .unwrap_or(queue.len());
            queue.insert(row, cancelled);
            queue[row].is_false_alarm = self.done().false_alarms;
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
        let path = LinePath { ticks: self.replay.recording().ticks(), extent: self.extent() };
        self.gone.update(self.last_step.as_ref(), path, tolerance, |depth| {
            one_step_back(&self.replay).beach_line_below(depth, tolerance)
        });
        if self.curves_tolerance.is_none_or(|measured| measured > tolerance) {
            self.curves = match &self.before {
                // In the finished diagram the box has cut all edges, and nothing grows.
                _ if self.place.is_finished() => BeachLine::default(),
                Some(before) => before.beach_line_below(path.leg(before.position()).length, tolerance),
                None => self.replay.beach_line_below(self.pose().depth, tolerance),
            };
            self.curves_tolerance = Some(tolerance);
        }
    }

    pub(super) fn pose(&self) -> LinePose {
        self.line_path().pose(self.place, None, self.done().splice)
    }

    /// What the canvas draws, once it has been [measured](Self::measure).
    pub(super) fn measured_frame(&self) -> SweepFrame<'_> {
        let pose = self.pose();
        SweepFrame {
            records: self,
            style: &self.style,
            wave_word: self.wave_word(),
            beach: &self.curves,
            gone: &self.gone.curves,
            height: pose.height,
            has_room: self.line_path().has_room(self.position()),
            freshness: pose.freshness,
            is_near_rest: pose.is_near_rest,
            phase: self.phase,
            done: self.done(),
            pending: &self.pending,
        }
    }
}

fn one_step_back(replay: &Replay) -> Replay {
    let mut before = Replay::new(replay.recording().clone());
    before.seek(replay.position().saturating_sub(1));
    before
}

//! The general sweep at one step, with what is worked out once for that step.

use std::cell::{Ref, RefCell};
use std::sync::Arc;

use beachline::sweep::{BeachLine, Event, Wave, WaveId};
use beachline::timeline::{Explanation, Fate};
use beachline::{Error, State, Timeline};

use crate::picture::{Done, Phase, SceneStyle, SweepFrame};
use crate::playback::gone_waves::GoneWaves;
use crate::playback::line_path::{LinePath, LinePose, extent_of};
use crate::playback::place::Place;
use crate::playback::sweep_run::SweepRun;

#[derive(Clone)]
pub struct GeneralSweep {
    pub(super) timeline: Timeline,
    pub(super) style: Arc<SceneStyle>,
    pub(super) place: Place,
    pub(super) phase: Option<Phase>,
    pub(super) most_waves: usize,
    /// Of the last step.
    pub(super) explanation: Option<Explanation>,
    /// Those of [`Self::listed_state`].
    pub(super) waves: Vec<Wave>,
    pub(super) waves_of_tilt: Vec<WaveId>,
    /// The circle events that are due, next first.
    pub(super) pending: Vec<Event>,
    /// The distance to the next event, with more digits than the ticks have.
    gap: Option<f64>,
    /// One step back, while a phase before the last is shown.
    before: Option<Timeline>,
    queue: RefCell<QueueStart>,
    beach_line: Option<MeasuredBeachLine>,
    gone: GoneWaves,
}

/// As much of the queue as has been asked for. The whole of it may be a million events.
#[derive(Clone, Default)]
struct QueueStart {
    events: Vec<Event>,
    is_whole: bool,
}

#[derive(Clone)]
struct MeasuredBeachLine {
    curves: BeachLine,
    tolerance: f64,
}

impl GeneralSweep {
    /// `timeline` stands at its start.
    pub fn new(timeline: Timeline, style: Arc<SceneStyle>) -> Self {
        let most_waves = timeline.ticks().iter().map(|tick| tick.waves as usize).max().unwrap_or(0);
        Self {
            timeline,
            style,
            place: Place::default(),
            phase: None,
            most_waves,
            explanation: None,
            waves: Vec::new(),
            waves_of_tilt: Vec::new(),
            pending: Vec::new(),
            gap: None,
            before: None,
            queue: RefCell::default(),
            beach_line: None,
            gone: GoneWaves::default(),
        }
    }

    pub(super) fn extent(&self) -> f64 {
        extent_of(self.timeline.sites())
    }

    pub(super) fn move_to(&mut self, place: Place) -> Result<(), Error> {
        if place.cursor != self.place.cursor {
            self.beach_line = None;
            if self.phase.is_some() {
                self.show_phase(None);
            }
        }
        if place.position() != self.timeline.position() {
            self.timeline.seek(place.position())?;
            self.read_step();
        }
        self.place = place;
        Ok(())
    }

    fn read_step(&mut self) {
        let state = self.timeline.state();
        self.explanation = self.timeline.last_step().map(|step| Explanation::of(step, state, &self.style.names));
        self.pending = state.pending_circles().collect();
        self.pending.sort_unstable_by(|a, b| b.height.total_cmp(&a.height));
        self.gap = state.gap();
        self.queue = RefCell::default();
        self.list_waves();
    }

    fn list_waves(&mut self) {
        self.waves = self.listed_state().waves().copied().collect();
        self.waves_of_tilt = self.listed_state().waves_of_tilt();
    }

    pub(super) fn show_phase(&mut self, phase: Option<Phase>) {
        self.phase = phase;
        self.before = if self.done() == Done::ALL { None } else { one_step_back(&self.timeline) };
        self.list_waves();
        self.queue = RefCell::default();
        self.beach_line = None;
    }

    /// The state that the canvas, the strip and the tree show: until the splice, the one from before the event.
    pub(super) fn listed_state(&self) -> State<'_> {
        self.state_once(self.done().splice)
    }

    /// The state after the step once a part of it `is_done`, and until then the one from before.
    pub(super) fn state_once(&self, is_done: bool) -> State<'_> {
        match &self.before {
            Some(before) if !is_done => before.state(),
            _ => self.timeline.state(),
        }
    }

    pub(super) fn queue_start(&self, wanted: usize) -> Ref<'_, [Event]> {
        let is_enough = {
            let known = self.queue.borrow();
            known.is_whole || known.events.len() >= wanted
        };
        if !is_enough {
            // Twice as many are fetched, so that scrolling does not fetch again in each frame.
            self.queue.replace(self.fetch_queue(2 * wanted));
        }
        Ref::map(self.queue.borrow(), |queue| queue.events.as_slice())
    }

    fn fetch_queue(&self, count: usize) -> QueueStart {
        let done = self.done();
        // It is the queue after the step, without what the step has yet to do.
        let to_come = self.timeline.last_step().filter(|_| !done.neighbours).map_or(&[][..], |step| &step.queued);
        let listed = self.timeline.state().queue().filter(|event| to_come.iter().all(|other| other.id != event.id));
        let mut events: Vec<Event> = listed.take(count).collect();
        let cancelled_now = Fate::Cancelled(self.timeline.position());
        for event in &mut events {
            event.is_false_alarm &= done.false_alarms || self.timeline.fate(event.id) != cancelled_now;
        }
        QueueStart { is_whole: events.len() < count, events }
    }

    /// The beach line as it was last drawn.
    pub(super) fn drawn_beach_line(&self) -> Option<&BeachLine> {
        self.beach_line.as_ref().map(|measured| &measured.curves)
    }

    pub(super) fn pose(&self) -> LinePose {
        let mut pose = self.line_path().pose(self.place, self.gap, self.done().splice);
        // A tick's height has only ten digits, which a deep zoom would show. The event's own place has all.
        if let (Some(height), Some(step)) = (&mut pose.height, self.timeline.last_step()) {
            *height = step.at.to_vec2().dot(self.timeline.sites().up()) - pose.depth;
        }
        pose
    }

    /// What the canvas draws, with its curves within `tolerance`.
    pub(super) fn frame(&mut self, tolerance: f64) -> SweepFrame<'_> {
        let LinePose { depth, height, freshness, is_near_rest } = self.pose();
        let wave_word = self.wave_word();
        let done = self.done();
        let path = LinePath { ticks: self.timeline.ticks(), extent: self.extent() };
        self.gone.update(self.timeline.last_step(), path, tolerance, |depth| {
            let before = one_step_back(&self.timeline);
            before.map(|before| before.state().beach_line_below(depth, tolerance)).unwrap_or_default()
        });

        // A state keeps its line above its next event. So from before the step, any great depth ends at this event.
        let depth = if done.splice { depth } else { f64::MAX };
        let measured = match self.beach_line.take() {
            Some(measured) if measured.tolerance <= tolerance => measured,
            _ => MeasuredBeachLine { curves: self.listed_state().beach_line_below(depth, tolerance), tolerance },
        };
        SweepFrame {
            records: &self.timeline,
            style: &self.style,
            wave_word,
            beach: &self.beach_line.insert(measured).curves,
            gone: &self.gone.curves,
            height,
            has_room: path.has_room(self.place.position()),
            freshness,
            is_near_rest,
            phase: self.phase,
            done,
            pending: &self.pending,
        }
    }
}

fn one_step_back(timeline: &Timeline) -> Option<Timeline> {
    let mut before = timeline.clone();
    before.seek(before.position().saturating_sub(1)).ok()?;
    Some(before)
}

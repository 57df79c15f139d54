//! A computed run of an algorithm, with all that the window and the exports show of its current step. No egui.
//!
//! A *cursor* is a place in the sweep: its whole part is the number of steps taken, and its fraction says how far the
//! line has moved on towards the next. One more than the number of steps is the finished diagram.

mod drawing;
mod setup;
pub mod show;
mod tale;
mod telling;
pub mod uses;

use std::cell::{Ref, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use beachline::scene::Caption;
use beachline::sweep::{BeachLine, Event, Wave};
use beachline::timeline::{Explanation, Fate, Phase, Pin};
use beachline::{Error, EventKind, Rect, State, Timeline};
pub use drawing::Extras;
pub use setup::{Progress, Setup};
pub use tale::Tale;
pub use telling::Words;

use crate::picture::{Hues, SceneStyle, SweepFrame};

/// As shares of the scene's size: how far above the first event the line starts, and how far it runs on after the last.
const RUN_IN: f64 = 0.06;
const RUN_OUT: f64 = 3.0;

/// Where the sweep line is to stand in a new sweep.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SeekTarget {
    Start,
    /// At a circle event about half way, where there is most to see.
    Midway,
    Height(f64),
    Cursor(f64),
    Finished,
}

#[derive(Clone)]
pub struct Playback {
    /// Tells it from every other stage, but not from its own copies.
    pub serial: u64,
    pub setup: Setup,
    /// With a tale, it stands at its end and only gives the finished diagram.
    pub timeline: Timeline,
    /// The algorithm that is stepped through, if it is not the sweep.
    pub tale: Option<Tale>,
    /// The internal error that cut the sweep short.
    pub failure: Option<Error>,
    pub style: Arc<SceneStyle>,
    /// Of the document that it was computed from.
    pub revision: u64,
    pub cursor: f64,
    /// The line of the handler that is being shown. Any move of the cursor ends it.
    pub phase: Option<Phase>,
    pub most_waves: u32,
    /// The pins of the scene's captions, each with its step if it has one.
    captions: Vec<(Pin, Option<usize>)>,
    pub explanation: Option<Explanation>,
    pub waves: Vec<Wave>,
    /// The circle events that are due, next first.
    pub pending: Vec<Event>,
    /// As much of the queue as has been asked for, and whether that is all.
    queue: RefCell<(Vec<Event>, bool)>,
    /// With the tolerance that it was measured to.
    beach: Option<(f64, BeachLine)>,
    gap: Option<f64>,
    /// One step back, while a phase before the last is shown.
    before: Option<Timeline>,
}

impl Playback {
    fn new(timeline: Timeline, hues: &Hues) -> Self {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let style = Arc::new(SceneStyle::new(&timeline, hues));
        let most_waves = timeline.ticks().iter().map(|tick| tick.waves).max().unwrap_or_default();
        let (waves, pending, queue, captions) = Default::default();
        Self {
            serial: MADE.fetch_add(1, Ordering::Relaxed),
            setup: Setup::default(),
            timeline,
            tale: None,
            failure: None,
            style,
            revision: 0,
            cursor: 0.0,
            phase: None,
            most_waves,
            captions,
            explanation: None,
            waves,
            pending,
            queue,
            beach: None,
            gap: None,
            before: None,
        }
    }

    pub fn empty() -> Self {
        Self::new(Timeline::default(), &Hues::default())
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub fn style(&self) -> &Arc<SceneStyle> {
        &self.style
    }

    /// Whether there is something to see between two steps.
    pub fn has_moving_line(&self) -> bool {
        self.tale.as_ref().is_none_or(|tale| tale.nesting.is_some())
    }

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.tale.as_ref().map_or(self.timeline.len(), |tale| tale.story.beats().len())
    }

    /// The number of steps taken.
    pub fn position(&self) -> usize {
        self.tale.as_ref().map_or(self.timeline.position(), |tale| tale.position)
    }

    /// The cursor of the finished diagram; or of the last good step, if there is none.
    pub fn end(&self) -> f64 {
        self.len() as f64 + f64::from(!self.timeline.is_empty() && self.failure.is_none())
    }

    pub fn is_finished(&self) -> bool {
        self.cursor >= self.end() && self.failure.is_none()
    }

    pub fn extent(&self) -> f64 {
        self.timeline.sites().bounds().map(Rect::size).filter(|&size| size > 0.0).unwrap_or(8.0)
    }

    /// The height of the sweep line after `position` steps, and how far it then moves before the next.
    pub fn leg(&self, position: usize) -> (f64, f64) {
        let height = |index: usize| self.timeline.ticks().get(index).map(|tick| tick.height);
        match (position.checked_sub(1).and_then(height), height(position)) {
            (Some(from), Some(to)) => (from, (from - to).min(f64::MAX)),
            (Some(last), None) => (last, RUN_OUT * self.extent()),
            (None, first) => (first.unwrap_or_default() + RUN_IN * self.extent(), RUN_IN * self.extent()),
        }
    }

    /// The line covers a short gap at an even pace, and a long one ever faster, so that no event is long in coming.
    fn depth(&self, gap: f64, fraction: f64) -> f64 {
        let unit = self.extent() / 4.0;
        unit * (fraction * (gap / unit).min(f64::MAX).ln_1p()).exp_m1()
    }

    /// The height of the sweep line at `cursor`; `None` for the finished diagram.
    fn height(&self, cursor: f64) -> Option<f64> {
        let (top, gap) = self.leg(cursor as usize);
        (self.tale.is_none() && (cursor < self.end() || self.failure.is_some()))
            .then(|| top - self.depth(gap, cursor.fract()))
    }

    /// The height of the sweep line now, to about ten digits.
    pub fn line_height(&self) -> f64 {
        self.height(self.cursor).unwrap_or_default()
    }

    /// The beach line as it was last drawn.
    pub fn beach(&self) -> Option<&BeachLine> {
        self.beach.as_ref().map(|(_, beach)| beach)
    }

    /// What keeps the line where it is through an edit.
    pub fn seek_target(&self, cursor: f64) -> SeekTarget {
        match self.height(cursor) {
            _ if cursor == 0.0 => SeekTarget::Start,
            Some(height) => SeekTarget::Height(height),
            None if cursor < self.end() => SeekTarget::Cursor(cursor),
            None => SeekTarget::Finished,
        }
    }

    pub fn cursor_for(&self, seek_target: SeekTarget) -> f64 {
        let ticks = self.timeline.ticks();
        match seek_target {
            SeekTarget::Start => 0.0,
            SeekTarget::Finished => self.end(),
            SeekTarget::Cursor(cursor) => cursor.min(self.end()),
            _ if self.tale.is_some() => 0.0,
            SeekTarget::Midway => {
                let Some(bounds) = self.timeline.sites().bounds() else { return 0.0 };
                // A flat scene has all its events at about one height, and shows most from a little below.
                let span = bounds.height().max(self.extent() / 2.0);
                let [middle, low] = [0.5, 0.8].map(|share| bounds.max.y - share * span);
                let candidates = self.timeline.position_at(middle)..self.timeline.position_at(low);
                let circles = candidates.filter(|&index| ticks[index].kind == EventKind::Circle);
                // A little past half way there are waves of many sites, and still some shapes ahead.
                let ideal = bounds.max.y - 0.62 * span;
                let best = circles
                    .min_by(|&a, &b| (ticks[a].height - ideal).abs().total_cmp(&(ticks[b].height - ideal).abs()));
                best.map_or_else(|| self.cursor_for(SeekTarget::Height(middle)), |index| index as f64 + 1.0)
            }
            SeekTarget::Height(height) => {
                let position = self.timeline.position_at(height);
                let ((top, gap), unit) = (self.leg(position), self.extent() / 4.0);
                let fraction = ((top - height).max(0.0) / unit).ln_1p() / (gap / unit).ln_1p();
                (position as f64 + fraction.min(1.0 - 1e-9)).min(self.end())
            }
        }
    }

    pub fn set_phase(&mut self, phase: Option<Phase>) {
        self.queue.take();
        let before = phase.is_some_and(|phase| phase < Phase::Neighbours).then(|| self.timeline.clone());
        self.before =
            before.and_then(|mut before| before.seek(before.position().saturating_sub(1)).is_ok().then_some(before));
        (self.phase, self.beach) = (phase, None);
        self.waves = self.listed().waves().copied().collect();
    }

    /// The state that the strip and the tree show: in the first phase of an event, the one that is being searched.
    pub fn listed(&self) -> State<'_> {
        self.before.as_ref().filter(|_| self.phase == Some(Phase::Locate)).unwrap_or(&self.timeline).state()
    }

    /// Captions are about the sweep from top to bottom.
    pub fn takes_captions(&self) -> bool {
        self.tale.is_none() && self.setup.degrees == 0.0
    }

    /// Finds the steps of the scene's captions, unless they are known.
    pub fn locate(&mut self, captions: &[Caption]) {
        let captions = if self.takes_captions() { captions } else { &[] };
        if !captions.iter().map(|caption| &caption.pin).eq(self.captions.iter().map(|(pin, _)| pin)) {
            self.captions =
                captions.iter().map(|caption| (caption.pin.clone(), self.timeline.find(&caption.pin))).collect();
        }
    }

    /// The index of the caption of a step.
    pub fn caption_at(&self, step: usize) -> Option<usize> {
        self.captions.iter().position(|&(_, own)| own == Some(step))
    }

    pub fn step_of_caption(&self, index: usize) -> Option<usize> {
        self.captions.get(index)?.1
    }

    /// How many captions have no step in this sweep.
    pub fn lost_captions(&self) -> usize {
        self.captions.iter().filter(|(_, step)| step.is_none()).count()
    }

    pub fn go_to(&mut self, cursor: f64) -> Result<(), Error> {
        if cursor != self.cursor {
            (self.cursor, self.beach) = (cursor, None);
            if self.phase.is_some() {
                self.set_phase(None);
            }
        }
        let mut position = (cursor as usize).min(self.len());
        if let Some(tale) = &mut self.tale {
            tale.seek(std::mem::replace(&mut position, self.timeline.len()));
        }
        if position != self.timeline.position() {
            self.timeline.seek(position)?;
            let state = self.timeline.state();
            self.explanation = self.timeline.last_step().map(|step| Explanation::of(step, state, &self.style.names));
            self.waves = state.waves().copied().collect();
            self.pending = state.pending_circles().collect();
            self.pending.sort_unstable_by(|a, b| b.height.total_cmp(&a.height));
            self.gap = state.gap();
            self.queue.take();
        }
        Ok(())
    }

    /// At least the first `wanted` events of the queue, and whether there are no more.
    pub fn queue(&self, wanted: usize) -> Ref<'_, (Vec<Event>, bool)> {
        let is_short = |(events, is_all): &(Vec<Event>, bool)| !is_all && events.len() < wanted;
        if is_short(&self.queue.borrow()) {
            // Until its last phase, a step has neither queued nor cancelled anything.
            let is_ahead = |event: &Event| self.timeline.fate(event.id) != Fate::Fires(self.timeline.position());
            let queue = self.before.as_ref().unwrap_or(&self.timeline).state().queue();
            let events: Vec<Event> = queue.filter(is_ahead).take(2 * wanted).collect();
            let is_all = events.len() < 2 * wanted;
            self.queue.replace((events, is_all));
        }
        self.queue.borrow()
    }

    /// What the canvas draws, with its curves within `tolerance`.
    pub fn moment(&mut self, tolerance: f64) -> SweepFrame<'_> {
        let position = self.timeline.position();
        // At the event itself the new waves and edges have no width, so the later phases are shown a little below it.
        let ahead =
            (0.04 * self.extent() / self.leg(position).1).min(0.5) * f64::from(self.phase > Some(Phase::Locate));
        let (height, fraction) = (self.height(self.cursor + ahead), self.cursor + ahead - position as f64);
        let depth = self.depth(self.gap.unwrap_or(self.leg(position).1), fraction);
        let depth = if height.is_some() { depth } else { 1e4 * self.extent() };
        // A tick's height has ten digits, which a deep zoom would show.
        let reached = self.timeline.last_step().map(|step| step.at.to_vec2().dot(self.timeline.sites().up()));
        let height = height.map(|rounded| reached.map_or(rounded, |exact| exact - depth));
        self.beach.take_if(|(kept, _)| *kept > tolerance);
        let (_, beach) =
            self.beach.get_or_insert_with(|| (tolerance, self.timeline.state().beach_line_below(depth, tolerance)));
        let freshness = if height.is_some() { (1.0 - 3.0 * (fraction - ahead)).max(0.0) } else { 0.0 };
        SweepFrame {
            timeline: &self.timeline,
            style: &self.style,
            beach,
            height,
            freshness,
            phase: self.phase,
            pending: &self.pending,
        }
    }
}

//! A whole sweep that can be looked at after any step, in any order.
//!
//! ```
//! use beachline::{Point, Shape, Timeline};
//!
//! let points = [(0.0, 2.0), (-1.0, 1.0), (2.0, 0.0)].map(|at| Shape::Point { at: Point::from(at) });
//! let mut timeline = Timeline::new(points)?;
//! timeline.seek(timeline.len())?;
//! assert_eq!(timeline.state().vertices().len(), 1);
//! timeline.seek(2)?;
//! assert_eq!(timeline.state().wave_count(), 3);
//! # Ok::<(), beachline::Error>(())
//! ```

mod ledger;
mod names;
mod pin;
mod words;

use std::ops::ControlFlow;
use std::sync::Arc;

pub use ledger::{Fate, Tick};
pub use names::Names;
pub use pin::Pin;
pub use words::{Explanation, Phase};

use self::ledger::Ledger;
use crate::Error;
use crate::arrangement::{Arrangement, LEVEL};
use crate::diagram::Diagram;
use crate::geometry::Shape;
use crate::sweep::{EventId, PartialDiagram, State, Step, Sweep, SweepState, VertexId};

/// Checkpoints hold this many waves and events for each step, or up to the larger number where steps are so dear that
/// a seek would be slow. Either way, the history is linear in the number of steps.
const SLOTS_PER_STEP: usize = 3;
const MOST_SLOTS_PER_STEP: usize = 48;
const FEWEST_STEPS_BETWEEN: usize = 64;
/// The arithmetic that a seek should not exceed, counted in `f64` predicates. It is about four milliseconds.
const MOST_WORK_BETWEEN: u64 = 30_000;

fn work(sites: &Arrangement) -> u64 {
    let effort = sites.effort();
    effort.predicates + 8 * effort.beyond_f64 + 60 * effort.wide
}

/// The history of one sweep, and a position in it.
///
/// Seeking restores a checkpoint and runs the engine on from there, so each state is the engine's own. The history is
/// linear in the number of steps, and clones share it.
#[derive(Clone)]
pub struct Timeline {
    history: Arc<History>,
    machine: SweepState,
    last_step: Option<Step>,
}

struct History {
    sites: Arc<Arrangement>,
    draft: PartialDiagram,
    ticks: Vec<Tick>,
    ledger: Ledger,
    checkpoints: Vec<SweepState>,
    end: SweepState,
}

impl Default for Timeline {
    /// The sweep of no shapes.
    fn default() -> Self {
        Self::new([]).expect("nothing in an empty scene can be refused")
    }
}

impl Timeline {
    /// Sweeps `shapes` from top to bottom, and stands before the first step.
    pub fn new(shapes: impl AsRef<[Shape]>) -> Result<Self, Error> {
        Self::over(Arrangement::new(shapes, LEVEL)?)
    }

    /// The same in the direction that `sites` was prepared for.
    pub fn over(sites: impl Into<Arc<Arrangement>>) -> Result<Self, Error> {
        Self::with_progress(sites, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` now and then what share of the work is done. It may cancel the work.
    pub fn with_progress(
        sites: impl Into<Arc<Arrangement>>,
        mut progress: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let mut is_cancelled = false;
        let timeline = Self::until(sites, |state| {
            is_cancelled = state.steps() % 1024 == 1 && progress(state.progress()).is_break();
            is_cancelled
        })?;
        if is_cancelled { Err(Error::Cancelled) } else { Ok(timeline) }
    }

    /// The first part of a sweep: it ends with the first state that `is_last` picks.
    pub fn until(
        sites: impl Into<Arc<Arrangement>>,
        mut is_last: impl FnMut(State<'_>) -> bool,
    ) -> Result<Self, Error> {
        let sites: Arc<Arrangement> = sites.into();
        let (mut machine, mut draft) = (SweepState::default(), PartialDiagram::for_sites(sites.len()));
        let (mut ticks, mut checkpoints) = (Vec::<Tick>::new(), vec![SweepState::default()]);
        let (mut since, mut work_before) = (0, work(&sites));
        let mut ledger = Ledger { step: 1, first_id: sites.fixed_events.len(), ..Ledger::default() };
        while !is_last(State::new(&sites, &machine, &draft))
            && let Some(fired) = machine.step(&sites, &mut (&mut draft, &mut ledger), ())?
        {
            let state = State::new(&sites, &machine, &draft);
            let height = state.height().unwrap_or_default();
            let height = ticks.last().map_or(height, |last| height.min(last.height));
            let ((kind, involved), fixed_events) = (fired.summary(&sites), machine.counts.fixed_events as u32);
            let (waves, queued) =
                (state.wave_count() as u32, sites.fixed_events.len() as u32 - fixed_events + ledger.pending);
            let (false_alarms, vertices) = (ledger.false_alarms, machine.counts.vertices);
            ticks.push(Tick { kind, height, waves, queued, false_alarms, sites: involved, vertices, fixed_events });
            ledger.step += 1;
            since += 1;
            let slots = if work(&sites).saturating_sub(work_before) < MOST_WORK_BETWEEN {
                SLOTS_PER_STEP
            } else {
                MOST_SLOTS_PER_STEP
            };
            if since >= FEWEST_STEPS_BETWEEN && since * slots >= machine.footprint() {
                checkpoints.push(machine.clone());
                (since, work_before) = (0, work(&sites));
            }
        }
        let history = Arc::new(History { sites, draft, ticks, ledger, checkpoints, end: machine });
        Ok(Self { history, machine: SweepState::default(), last_step: None })
    }

    /// The sites that are swept.
    pub fn sites(&self) -> &Arrangement {
        &self.history.sites
    }

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.history.ticks.len()
    }

    /// Whether there are no steps, which is so only without shapes.
    pub fn is_empty(&self) -> bool {
        self.history.ticks.is_empty()
    }

    /// All steps, first to last.
    pub fn ticks(&self) -> &[Tick] {
        &self.history.ticks
    }

    /// The number of steps behind the current state.
    pub fn position(&self) -> usize {
        self.machine.counts.steps
    }

    /// The number of steps that are behind a sweep line at `height`.
    pub fn position_at(&self, height: f64) -> usize {
        self.history.ticks.partition_point(|tick| tick.height >= height)
    }

    /// What becomes of an event of this sweep.
    pub fn fate(&self, event: EventId) -> Fate {
        let History { ledger, ticks, .. } = &*self.history;
        match event.index().checked_sub(ledger.first_id).map(|index| ledger.fates[index]) {
            // Only a sweep that was cut short leaves events in the queue.
            Some((0, _)) => Fate::Fires(ticks.len() + 1),
            Some((step, true)) => Fate::Cancelled(step as usize),
            Some((step, false)) => Fate::Fires(step as usize),
            None => Fate::Fires(ticks.partition_point(|tick| tick.fixed_events <= event.0) + 1),
        }
    }

    /// Goes to the state after `position` steps, or to the end if there are fewer.
    pub fn seek(&mut self, position: usize) -> Result<(), Error> {
        let position = position.min(self.len());
        if position == self.position() {
            return Ok(());
        }
        // The last step is always taken anew, for its report.
        let earlier = self.history.checkpoints.partition_point(|checkpoint| checkpoint.counts.steps < position);
        let checkpoint = &self.history.checkpoints[earlier.saturating_sub(1)];
        if !(checkpoint.counts.steps..position).contains(&self.position()) {
            self.machine.clone_from(checkpoint);
        }
        for _ in self.position() + 1..position {
            self.machine.step(&self.history.sites, &mut (), ())?;
        }
        self.last_step = if position > 0 { self.machine.explained_step(&self.history.sites, &mut ())? } else { None };
        Ok(())
    }

    /// The state at the current position.
    pub fn state(&self) -> State<'_> {
        State::new(&self.history.sites, &self.machine, &self.history.draft)
    }

    /// The step that led to the current state; `None` at the start.
    pub fn last_step(&self) -> Option<&Step> {
        self.last_step.as_ref()
    }

    /// The step that makes a vertex, counted from 1.
    pub fn step_of_vertex(&self, vertex: VertexId) -> usize {
        self.ticks().partition_point(|tick| tick.vertices <= vertex.0) + 1
    }

    /// For each site, the step at which the sweep line first reaches it.
    pub fn steps_of_sites(&self) -> Vec<usize> {
        let (sites, mut step) = (self.sites(), 0);
        let mut steps = vec![usize::MAX; sites.len()];
        for (stop, index) in sites.fixed_events.iter().zip(0..) {
            step += self.ticks()[step..].iter().take_while(|tick| tick.fixed_events <= index).count();
            for site in sites.curves_at(stop.site).chain([stop.site]) {
                steps[site.index()] = steps[site.index()].min(step + 1);
            }
        }
        steps
    }

    /// The finished diagram. Its vertices have the ids that they have here.
    pub fn diagram(&self) -> Result<Diagram, Error> {
        let History { sites, draft, end, .. } = &*self.history;
        Diagram::from_sweep(Sweep { sites: sites.clone(), machine: end.clone(), draft: draft.clone() })
    }

    /// The machine after `position` steps, to run on from there.
    pub(crate) fn machine_at(&self, position: usize) -> Result<SweepState, Error> {
        let mut copy = self.clone();
        copy.seek(position)?;
        Ok(copy.machine)
    }

    /// The state after the last step, wherever the position is.
    pub fn final_state(&self) -> State<'_> {
        State::new(&self.history.sites, &self.history.end, &self.history.draft)
    }
}

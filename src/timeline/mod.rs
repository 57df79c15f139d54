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

mod names;
mod words;

use std::ops::ControlFlow;
use std::sync::Arc;

pub use names::Names;
pub use words::Explanation;

use crate::Error;
use crate::arrangement::{Arrangement, LEVEL};
use crate::geometry::Shape;
use crate::sweep::{Draft, EventKind, Machine, State, Step};

/// A checkpoint is taken once the steps since the last one, times this, reach the size of the beach line and the queue.
/// So all checkpoints together hold at most this many waves and events for each step.
const SLOTS_PER_STEP: usize = 4;
const FEWEST_STEPS_BETWEEN: usize = 32;

/// One step, as a mark on a timeline.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tick {
    /// What the sweep line reached.
    pub kind: EventKind,
    /// The height of the sweep line. Heights never rise from one tick to the next, but may round to the same number.
    pub height: f64,
}

/// The history of one sweep, and a position in it.
///
/// Seeking restores a checkpoint and runs the engine on from there, so each state is the engine's own. The history is
/// linear in the number of steps.
#[derive(Clone)]
pub struct Timeline {
    sites: Arc<Arrangement>,
    /// Of the whole sweep.
    draft: Draft,
    ticks: Vec<Tick>,
    checkpoints: Vec<Machine>,
    end: Machine,
    machine: Machine,
    last_step: Option<Step>,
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
        let sites: Arc<Arrangement> = sites.into();
        let (mut machine, mut draft) = (Machine::default(), Draft::for_sites(sites.len()));
        let (mut ticks, mut checkpoints) = (Vec::<Tick>::new(), vec![Machine::default()]);
        let mut since = 0;
        while let Some(fired) = machine.step(&sites, &mut draft)? {
            let state = State::new(&sites, &machine, &draft);
            if ticks.len().is_multiple_of(1024) && progress(state.progress()).is_break() {
                return Err(Error::Cancelled);
            }
            let height = state.height().unwrap_or_default();
            let height = ticks.last().map_or(height, |last| height.min(last.height));
            ticks.push(Tick { kind: fired.kind(&sites), height });
            since += 1;
            if since >= FEWEST_STEPS_BETWEEN && since * SLOTS_PER_STEP >= machine.footprint() {
                checkpoints.push(machine.clone());
                since = 0;
            }
        }
        Ok(Self { sites, draft, ticks, checkpoints, end: machine, machine: Machine::default(), last_step: None })
    }

    /// The sites that are swept.
    pub fn sites(&self) -> &Arrangement {
        &self.sites
    }

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.ticks.len()
    }

    /// Whether there are no steps, which is so only without shapes.
    pub fn is_empty(&self) -> bool {
        self.ticks.is_empty()
    }

    /// All steps, first to last.
    pub fn ticks(&self) -> &[Tick] {
        &self.ticks
    }

    /// The number of steps behind the current state.
    pub fn position(&self) -> usize {
        self.machine.counts.steps
    }

    /// The number of steps that are behind a sweep line at `height`.
    pub fn position_at(&self, height: f64) -> usize {
        self.ticks.partition_point(|tick| tick.height >= height)
    }

    /// Goes to the state after `position` steps, or to the end if there are fewer.
    pub fn seek(&mut self, position: usize) -> Result<(), Error> {
        let position = position.min(self.len());
        if position == self.position() {
            return Ok(());
        }
        // The last step is always taken anew, for its report.
        let earlier = self.checkpoints.partition_point(|checkpoint| checkpoint.counts.steps < position);
        let checkpoint = &self.checkpoints[earlier.saturating_sub(1)];
        if !(checkpoint.counts.steps..position).contains(&self.position()) {
            self.machine.clone_from(checkpoint);
        }
        for _ in self.position() + 1..position {
            self.machine.step(&self.sites, &mut ())?;
        }
        self.last_step = if position > 0 { self.machine.explained_step(&self.sites, &mut ())? } else { None };
        Ok(())
    }

    /// The state at the current position.
    pub fn state(&self) -> State<'_> {
        State::new(&self.sites, &self.machine, &self.draft)
    }

    /// The step that led to the current state; `None` at the start.
    pub fn last_step(&self) -> Option<&Step> {
        self.last_step.as_ref()
    }

    /// The state after the last step, wherever the position is.
    pub fn final_state(&self) -> State<'_> {
        State::new(&self.sites, &self.end, &self.draft)
    }
}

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

mod checkpoints;
mod explanation;
mod fates;
mod history;
mod names;
mod pin;
mod queue_words;
mod released_words;
mod site_name;
mod tilt_words;
mod words;

use std::ops::ControlFlow;
use std::sync::Arc;

pub use explanation::{Explanation, Phase};
pub use fates::Fate;
pub use history::Tick;
pub use names::Names;
pub use pin::Pin;
pub(crate) use pin::PinnedSteps;
pub(crate) use queue_words::{QueueWords, Vocabulary};
pub use site_name::SiteName;
pub use words::Narration;
pub(crate) use words::search_outcome;

use self::history::History;
use crate::Error;
use crate::arrangement::{Arrangement, LEVEL};
use crate::diagram::Diagram;
use crate::geometry::Shape;
use crate::sweep::{EventId, State, Step, Sweep, SweepState, VertexId};

/// Progress is reported this seldom so that it costs nothing, which is still many times a second.
const STEPS_PER_PROGRESS_REPORT: usize = 1024;

/// The history of one sweep, and a position in it.
///
/// Seeking restores a checkpoint and runs the engine on from there, so each state is the engine's own. The history is
/// linear in the number of steps, and clones share it.
#[derive(Clone)]
pub struct Timeline {
    history: Arc<History>,
    /// The state at the current position.
    current: SweepState,
    /// The report of the step that led there.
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
        let mut is_cancelled = false;
        let timeline = Self::until(sites, |state| {
            let is_report_due = state.steps() % STEPS_PER_PROGRESS_REPORT == 1;
            is_cancelled = is_report_due && progress(state.progress()).is_break();
            is_cancelled
        })?;
        if is_cancelled { Err(Error::Cancelled) } else { Ok(timeline) }
    }

    /// The first part of a sweep: it ends with the first state that `is_last` picks.
    pub fn until(sites: impl Into<Arc<Arrangement>>, is_last: impl FnMut(State<'_>) -> bool) -> Result<Self, Error> {
        let history = Arc::new(History::record(sites.into(), is_last)?);
        Ok(Self { history, current: SweepState::default(), last_step: None })
    }

    /// The sites that are swept.
    pub fn sites(&self) -> &Arrangement {
        &self.history.sites
    }

    /// The same sites, to share with another algorithm.
    pub fn shared_sites(&self) -> Arc<Arrangement> {
        self.history.sites.clone()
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
        self.current.counts.steps
    }

    /// The number of steps that are behind a sweep line at `height`.
    pub fn position_at(&self, height: f64) -> usize {
        self.history.ticks.partition_point(|tick| tick.height >= height)
    }

    /// What becomes of an event of this sweep.
    pub fn fate(&self, event: EventId) -> Fate {
        if let Some(fate) = self.history.circle_events.fate(event) {
            return fate;
        }
        // A fixed event always happens, and its id is its index among the fixed events.
        let steps_before = self.ticks().partition_point(|tick| tick.fixed_events <= event.0);
        Fate::Fires(steps_before + 1)
    }

    /// Goes to the state after `position` steps, or to the end if there are fewer.
    pub fn seek(&mut self, position: usize) -> Result<(), Error> {
        let position = position.min(self.len());
        if position == self.position() {
            return Ok(());
        }
        // The sweep only runs forward. It starts from the checkpoint, unless it is between that and the goal already.
        let checkpoint = self.history.checkpoints.last_before(position);
        if !(checkpoint.counts.steps..position).contains(&self.position()) {
            self.current.clone_from(checkpoint);
        }
        // The history has the diagram, so no observer is needed. Only the last step is taken with a report.
        let sites = &self.history.sites;
        for _ in self.position() + 1..position {
            self.current.step(sites, &mut (), ())?;
        }
        self.last_step = if position > 0 { self.current.explained_step(sites, &mut ())? } else { None };
        Ok(())
    }

    /// The state at the current position.
    pub fn state(&self) -> State<'_> {
        State::new(&self.history.sites, &self.current, &self.history.diagram)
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
        let sites = self.sites();
        let mut first_steps = vec![usize::MAX; sites.len()];
        let mut steps_before = 0;
        for (index, event) in sites.fixed_events.iter().enumerate() {
            while self.ticks().get(steps_before).is_some_and(|tick| tick.fixed_events as usize <= index) {
                steps_before += 1;
            }
            // The event of a point also reaches the curves that end there.
            for site in sites.curves_at(event.site).chain([event.site]) {
                let first_step = &mut first_steps[site.index()];
                *first_step = (*first_step).min(steps_before + 1);
            }
        }
        first_steps
    }

    /// The finished diagram. Its vertices have the ids that they have here.
    pub fn diagram(&self) -> Result<Diagram, Error> {
        let History { sites, diagram, end, .. } = &*self.history;
        Diagram::from_sweep(Sweep { sites: sites.clone(), state: end.clone(), diagram: diagram.clone() })
    }

    /// A copy of the sweep's state after `position` steps, to run on from there.
    pub(crate) fn sweep_state_at(&self, position: usize) -> Result<SweepState, Error> {
        let mut copy = self.clone();
        copy.seek(position)?;
        Ok(copy.current)
    }

    /// The state after the last step, wherever the position is.
    pub fn final_state(&self) -> State<'_> {
        self.history.final_state()
    }
}

//! Fortune's sweep over points, segments, circles and arcs, as a state machine.
//!
//! [`Sweep`] goes one event at a time and says what happened; [`State`] looks at it in between.
//!
//! ```
//! use beachline::{EventKind, Point, Shape, Sweep};
//!
//! let circle = |x, radius| Shape::Circle { center: Point::new(x, 0.0), radius };
//! let mut sweep = Sweep::new([circle(0.0, 2.0), circle(2.0, 1.0)])?;
//! let mut kinds = Vec::new();
//! while let Some(step) = sweep.step()? {
//!     kinds.push(step.kind);
//! }
//! use EventKind::{Cross, Merge, Top};
//! assert_eq!(kinds, [Top, Top, Cross, Cross, Merge, Merge]);
//! assert_eq!(sweep.state().vertices().len(), 2);
//! # Ok::<(), beachline::Error>(())
//! ```

mod beach_line;
mod bisector;
mod disc;
mod event;
mod guess;
mod handlers;
mod integer_predicates;
mod observer;
mod partial_diagram;
mod predicate_observer;
mod predicates;
mod solver;
mod state;
mod step;
mod sweep_state;

use std::ops::ControlFlow;
use std::sync::Arc;

pub use beach_line::{BeachLine, Border, Outline};
pub(crate) use bisector::{edge_conic, edge_kind, turning_clearances};
pub(crate) use disc::Disc;
pub use event::{Event, EventKind};
pub(crate) use observer::SweepObserver;
pub(crate) use partial_diagram::{HalfEdgeId, Junction, PartialDiagram, PartialEdge};
pub(crate) use predicate_observer::{PredicateObserver, Question};
pub use state::{State, Trace, TraceEnd, TreeNode};
pub use step::Step;
pub use sweep_state::Wave;
pub(crate) use sweep_state::{CircleEvent, SweepState};

use crate::Error;
use crate::arrangement::{Arrangement, LEVEL};
use crate::collections::id_type;
use crate::geometry::Shape;

/// A stored vertex is within this share of the sum of its coordinates' and its radius's magnitudes.
pub(crate) const VERTEX_ACCURACY: f64 = 1.0 / (1_u64 << 40) as f64;

id_type! {
    /// Names a wave. Waves are numbered as they are made.
    pub WaveId
}

id_type! {
    /// Names an event of the queue: first those known from the start, then circle events as they are queued.
    pub EventId
}

id_type! {
    /// Names a vertex. Vertices are numbered as the sweep finds them, and keep their ids in the finished diagram.
    pub VertexId
}

id_type! {
    /// Names a [`Trace`]. Traces are numbered as they start.
    pub TraceId
}

/// A sweep in progress.
#[derive(Clone)]
pub struct Sweep {
    pub(crate) sites: Arc<Arrangement>,
    pub(crate) machine: SweepState,
    pub(crate) draft: PartialDiagram,
}

impl Sweep {
    /// A sweep from top to bottom that has not met anything yet.
    pub fn new(shapes: impl AsRef<[Shape]>) -> Result<Self, Error> {
        Arrangement::new(shapes, LEVEL).map(Self::over)
    }

    /// A sweep in the direction that `sites` was prepared for.
    pub fn over(sites: impl Into<Arc<Arrangement>>) -> Self {
        let sites = sites.into();
        Self { draft: PartialDiagram::for_sites(sites.len()), sites, machine: SweepState::default() }
    }

    /// Handles the next event and says what happened, or gives `None` at the end.
    ///
    /// Events with the same circle are one step. So is an arc's end together with the top or bottom that only the tilt
    /// keeps a hair away from it.
    pub fn step(&mut self) -> Result<Option<Step>, Error> {
        self.machine.explained_step(&self.sites, &mut self.draft)
    }

    /// Takes all remaining steps. Nobody will look at the queue, so it does not keep its false alarms.
    pub(crate) fn run_out(&mut self, progress: &mut dyn FnMut(f64) -> ControlFlow<()>) -> Result<(), Error> {
        while self.machine.advance(&self.sites, &mut self.draft, ())?.is_some() {
            self.machine.counts.steps += 1;
            self.machine.queue.purge();
            if self.machine.counts.steps.is_multiple_of(4096) && progress(self.state().progress()).is_break() {
                return Err(Error::Cancelled);
            }
        }
        Ok(())
    }

    /// The beach line, the queue and the partial diagram after the last step.
    pub fn state(&self) -> State<'_> {
        State::new(&self.sites, &self.machine, &self.draft)
    }
}

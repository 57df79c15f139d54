//! Fortune's sweep over points, segments, circles and arcs, one event at a time.
//!
//! [`Sweep`] handles the next event and says what happened; [`State`] looks at it in between.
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
//!
//! # The textbook's terms, and ours
//!
//! "The textbook" is de Berg, Cheong, van Kreveld and Overmars, *Computational Geometry: Algorithms and Applications*.
//! Its chapter 7 presents Fortune's algorithm for points.
//!
//! | Fortune's algorithm for points | Here |
//! | --- | --- |
//! | beach line, or wavefront | The *beach line*. |
//! | arc of the beach line | A [`Wave`]. "Arc" always means a piece of a circle in the input. |
//! | site of an arc | A [`Side`](crate::arrangement::Side) of a site: a curve has waves on both of its sides. |
//! | breakpoint | The right end of a wave. What it runs along is that wave's *track*. |
//! | site event | A *fixed event*, known before the sweep starts: a point, or the top or bottom of a circle. |
//! | circle event | The same. Those that share a circle are handled as one, and make one vertex. |
//! | false alarm | The same: a circle event that is cancelled because its wave got a new neighbour. |
//! | status structure T | A balanced tree with a wave and its right breakpoint in every node. See [`TreeNode`]. |
//! | event queue Q | Two sources read as one: a sorted list of fixed events, and a queue of circle events. |
//! | edge list D | The *partial diagram*. An edge of it, finished or not, is a [`Trace`]. |
//!
//! The sweep line moves from top to bottom, so the beach line is above it, and an earlier event has a greater
//! *height*. "Left" and "right" on the beach line are as seen in that picture, however the sweep is turned.
//!
//! The textbook assumes general position. Here the sweep line is tilted instead, by an angle that no input can line up
//! with. So no segment is parallel to it, no site is exactly under a breakpoint, and two events tie only if they have
//! the same circle.
//!
//! # The textbook's pseudocode, and our functions
//!
//! | Step | Function | File |
//! | --- | --- | --- |
//! | Put the site events into Q, sorted. | `split`, before this sweep starts | `arrangement/splitter.rs` |
//! | Repeat until Q is empty: | `run_to_end` | `event_loop.rs` |
//! | Take the highest event, and call its handler. | `handle_next_event` | `event_loop.rs` |
//! | **Site event** | `handle_point` | `handlers.rs` |
//! | Search T for the arc above the site. | `wave_above` | `predicates/locate.rs` |
//! | Split that arc, with the new arc in between. | `split_wave` | `handlers.rs` |
//! | Start an edge in D. | `start_edge` | `sweeper.rs` |
//! | **Circle event** | `handle_circle` | `handlers.rs` |
//! | Take the vanishing arc out of T. | `remove_waves_between` | `sweeper.rs` |
//! | Add a vertex to D, where two edges end and one starts. | `add_vertex`, `start_edge` | `sweeper.rs` |
//! | **After either event** | | |
//! | Drop false alarms, and queue new circle events. | `update_circle_event` | `sweeper.rs` |
//! | Test whether two breakpoints converge. | `find_collapse` | `predicates/collapse.rs` |
//! | **At the end** | | |
//! | Close the unbounded cells (here without a box). | `link_at_infinity` | `diagram/finish.rs` |
//!
//! # Reading the source
//!
//! The first step of the pseudocode is not in this folder. An earlier sweep, in `arrangement/splitter.rs`, cuts the
//! shapes where they meet. It passes the fixed events from top to bottom, and `arrangement/subdivision.rs` lists them
//! in that order. From there, read:
//!
//! 1. `wave.rs` and `sweep_state.rs`: the beach line and the queue. The two heaps that make up the queue of circle
//!    events are in `collections/event_queue.rs`.
//! 2. `event_loop.rs`: the loop, which takes the next event and calls its handler.
//! 3. `handlers.rs`: the four handlers. Their steps are in `sweeper.rs`, and `sectors.rs` says which waves start where
//!    curves end.
//! 4. `partial_diagram.rs`: the half-edges, which the handlers write through `observer.rs`.
//! 5. `predicates/`: the three questions that all of the above ask in place of doing arithmetic. `guess.rs` and
//!    `integer_predicates.rs` are short cuts for them, and `predicate_observer.rs` lets a caller record them.
//! 6. `disc.rs`, `oriented_site.rs` and `solver.rs`: the formulas behind the predicates.
//!
//! The other files have no effect on which vertices and edges the sweep finds. `grouping.rs` sets how many events one
//! call of [`Sweep::step`] handles. `state.rs`, `step.rs`, `event.rs` and `event_kind.rs` describe a sweep to its user,
//! and `beach_line.rs`, `outline.rs`, `bisector.rs`, `conic.rs` and `sweep_line.rs` give its curves. `level/`
//! works out what a sweep line without the tilt would see.

mod beach_line;
mod bisector;
mod conic;
mod disc;
mod event;
mod event_kind;
mod event_loop;
mod grouping;
mod guess;
mod handlers;
mod ids;
mod integer_predicates;
mod level;
mod observer;
mod oriented_site;
mod outline;
mod partial_diagram;
mod predicate_observer;
mod predicates;
mod sectors;
mod solver;
mod state;
mod step;
mod sweep_line;
mod sweep_state;
mod sweeper;
mod wave;

use std::sync::Arc;

pub use beach_line::BeachLine;
pub(crate) use bisector::{edge_conic, edge_kind, turning_clearances};
pub(crate) use disc::{Disc, VERTEX_ACCURACY};
pub use event::Event;
pub use event_kind::EventKind;
pub(crate) use event_loop::StepEvents;
pub use ids::{EventId, TraceId, VertexId, WaveId};
pub(crate) use level::{LevelLine, Margin, SharedMoment};
pub(crate) use observer::SweepObserver;
pub use outline::{Border, Outline};
pub(crate) use partial_diagram::{HalfEdgeId, Junction, PartialDiagram, PartialEdge};
pub(crate) use predicate_observer::{PredicateObserver, Question};
pub use state::{State, Trace, TraceEnd, TreeNode};
pub use step::Step;
pub(crate) use sweep_state::{CircleEvent, SweepState};
pub use wave::Wave;

use crate::Error;
use crate::arrangement::{Arrangement, LEVEL};
use crate::geometry::Shape;

/// A sweep in progress.
#[derive(Clone)]
pub struct Sweep {
    pub(crate) sites: Arc<Arrangement>,
    pub(crate) state: SweepState,
    pub(crate) diagram: PartialDiagram,
}

impl Sweep {
    /// A sweep from top to bottom that has not met anything yet.
    pub fn new(shapes: impl AsRef<[Shape]>) -> Result<Self, Error> {
        Arrangement::new(shapes, LEVEL).map(Self::over)
    }

    /// A sweep in the direction that `sites` was prepared for.
    pub fn over(sites: impl Into<Arc<Arrangement>>) -> Self {
        let sites = sites.into();
        Self { diagram: PartialDiagram::for_sites(sites.len()), sites, state: SweepState::default() }
    }

    /// Handles the next event and says what happened, or gives `None` at the end.
    ///
    /// Events with the same circle are one step. So are the end of an arc and the top or bottom of its circle, if only
    /// the tilt of the sweep line keeps them apart.
    pub fn step(&mut self) -> Result<Option<Step>, Error> {
        self.state.explained_step(&self.sites, &mut self.diagram)
    }

    /// The beach line, the queue and the partial diagram after the last step.
    pub fn state(&self) -> State<'_> {
        State::new(&self.sites, &self.state, &self.diagram)
    }
}

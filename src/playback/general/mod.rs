//! The general sweep, for points, segments, circles and arcs, as a run.

mod counters;
mod facts;
mod inspect;
mod program;
mod run;
mod state;
mod tree;

pub use state::GeneralSweep;

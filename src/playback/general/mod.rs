//! The general sweep, for points, segments, circles and arcs, as a run.

mod counters;
mod facts;
mod inspect;
mod run;
mod state;
mod tree;

pub use state::GeneralSweep;

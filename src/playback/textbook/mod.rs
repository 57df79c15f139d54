//! The textbook sweep, for points, as a run.

mod facts;
mod inspect;
mod program;
mod records;
mod run;
mod state;
mod tree;

pub use state::TextbookSweep;

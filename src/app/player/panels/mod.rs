//! The panels that show where a run stands.

// For every run.
pub mod drawn;
pub mod pseudocode;
pub mod step;
mod timeline;
pub mod transport;
mod uncomputed;

// For a sweep.
pub mod counters;
pub mod queue;
pub mod strip;

// For the textbook sweep.
pub mod edge_list;
pub mod textbook_offer;

// For the other kinds of run.
pub mod nesting;
pub mod story;

//! Holds another program's log of beach lines ("theirs") against the textbook sweep ("ours").

mod known_bug;
mod report;

pub use known_bug::KnownBug;
pub use report::{LogComparison, LogDifference, LoggedArc};

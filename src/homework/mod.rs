//! Questions about a sweep, assignments made of them, and worksheets. The window and the command line share these.
//!
//! ```text
//! Playback ──► Survey ──► a Moment for each step ──► kinds/ ──► plan ──► Questions
//!
//! a scene or a seed ──► Exercise ─┬─► Assignment ──► Homework, with a student's answers ◄──► its file
//!                                 └─► worksheet/
//! ```
//!
//! A file holds answers, but no questions: those are made again when it is read. So what decides the questions, their
//! choices and the scene of a seed must never change within one version of the file. Their words may.

mod assignment;
mod exercise;
pub mod file;
mod kinds;
mod moment;
pub mod plan;
mod question;
mod seeded;
mod survey;
#[cfg(test)]
mod tests;
pub mod worksheet;

pub use assignment::{Assignment, Homework, checked_name};
pub use exercise::{Exercise, checked_seed};
pub use question::{Choice, Kind, Question};

//! Playing a run: computing it, moving through it, and the panels that show its step.

pub mod command;
mod motion;
mod operations_dialog;
pub mod panels;
pub mod state;
mod stepping;

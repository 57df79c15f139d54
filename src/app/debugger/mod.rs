//! The debugger: degeneracies, the predicates of a step, the inspector, other programs, and the verifier.

pub mod command;
pub mod compare;
pub mod marks;
pub mod panels;
mod run_until;
pub mod state;

//! The debugger: degeneracies, the predicates of a step, the inspector, another program's result, and the verifier.

pub mod command;
pub mod marks;
pub mod panels;
mod run_until;
pub mod state;
mod their_result;

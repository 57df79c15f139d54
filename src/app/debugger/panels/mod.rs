//! The debugger's drawer, and a file for each of its pages.

mod arithmetic;
mod compare;
mod decisions;
mod degeneracies;
pub mod drawer;
mod inspector;
mod verify;

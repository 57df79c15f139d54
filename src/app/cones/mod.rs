//! The view of the cones, which takes the place of the canvas while it is on.

pub mod command;
mod eye;
mod header;
pub mod painting;
pub mod state;

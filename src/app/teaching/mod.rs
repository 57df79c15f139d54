//! For a class: the lessons, predict mode, assignments and worksheets.

pub mod command;
mod dialogs;
mod gallery;
mod gate;
mod growth;
pub mod growth_panel;
mod hand_in;
pub mod lessons;
pub mod next_lesson;
pub mod predict_panel;
pub mod quiz;
mod session;
pub mod sheets;
pub mod state;
mod thumbnail;
pub mod tour;
pub mod welcome;

//! For a class: the lessons and predict mode.

pub mod command;
mod gallery;
pub mod growth;
pub mod growth_panel;
pub mod lessons;
pub mod predict_panel;
pub mod quiz;
pub mod state;
mod thumbnail;
pub mod tour;
pub mod welcome;

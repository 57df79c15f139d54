//! For a class: the lessons and predict mode.

pub mod command;
mod gallery;
pub mod lessons;
pub mod predict_panel;
pub mod quiz;
pub mod state;

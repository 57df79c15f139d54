//! For a class: the lessons, predict mode and the presentation.

pub mod command;
mod gallery;
pub mod lessons;
pub mod predict_panel;
pub mod presenter_bar;
pub mod quiz;
pub mod state;

//! Writing pictures and drawings from the window.

pub mod command;
mod picture_dialog;
mod progress_dialog;
pub mod state;

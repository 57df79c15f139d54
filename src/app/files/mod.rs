//! Opening, saving and closing, such that unsaved work is never dropped without asking.

mod address;
pub mod appearance;
pub mod command;
mod generator_dialog;
mod import_dialog;
pub mod opening;
mod questions;
mod recovery;
pub mod state;
pub mod tab_copy;

//! Asking for the name of a file: in the system's dialog, or typed.

pub mod command;
pub mod purpose;
pub mod state;
mod typed_dialog;
mod waiting_dialog;

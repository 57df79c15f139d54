//! Copying a link to what the window shows, and opening one. The format is in `crate::link`.

pub mod command;
mod copy_dialog;
pub mod opening;
pub mod snapshot;
pub mod state;
mod waiting_dialog;

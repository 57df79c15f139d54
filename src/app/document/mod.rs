//! Editing the open scene by keys, menus and fields. The pointer's gestures come through the canvas.

pub mod clipboard;
pub mod command;
pub mod notes_panel;
pub mod shape_panel;
pub mod state;

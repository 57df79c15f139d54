//! The drawer that switches the overlays. The window calls them the uses of the diagram.

pub mod command;
pub mod panel;
pub mod state;

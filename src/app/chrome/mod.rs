//! What surrounds the scene: the title, menus, toolbar, status line, command palette and help sheet.

pub mod command;
mod help;
pub mod menu;
mod palette;
pub mod state;
pub mod status;
pub mod toolbar;

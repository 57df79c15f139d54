//! What surrounds the scene: the title, menus, toolbar, status line, command palette and help sheet.

pub mod command;
mod help;
pub mod menu;
mod palette;
mod pocket_menu;
pub mod state;
pub mod status;
pub mod tool_sheet;
pub mod toolbar;
pub mod top_bar;

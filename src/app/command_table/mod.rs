//! The commands that have a name. This one table feeds the menus, the toolbar, the keys, the palette and the help sheet.

mod dispatch;
mod entry;
mod lookup;
mod rows;
mod shortcuts;
#[cfg(test)]
mod tests;

pub use dispatch::command_for;
#[cfg(target_family = "wasm")]
pub use dispatch::is_shortcut;
pub use entry::{Entry, Group, is_taken_as_input};
pub use lookup::{all, entries, entry_of, key_of, with_keys};

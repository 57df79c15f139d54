//! The window in a browser.
//!
//! A browser gives no threads that share memory, so the whole `App` runs in a worker, where long work cannot freeze
//! the tab. The page runs a second instance of the same module, which only takes input and paints:
//!
//! ```text
//!          page                                   worker
//! eframe ──▶ relay ────── wire::Input ──────▶ egui and the App
//! eframe ◀── screen ◀──── wire::Output ────── meshes, textures and requests
//! ```
//!
//! The scripts in `web/site/` start both, and carry the messages.

mod keeper;
mod page;
mod relay;
mod screen;
mod tab;
mod widget_list;
mod wire;
mod worker;

//! The window.
//!
//! Each feature has a folder, with its state, its commands, its panels and its dialogs. A frame goes one way:
//!
//! ```text
//! state of the features ──ViewState──▶ panels and dialogs ──Command──▶ App ──▶ the feature that owns the command
//! ```
//!
//! A feature changes only its own state. When it needs something of another, it asks for it by a command, through the
//! [`Shell`](shell::Shell). There are two exceptions. `files` ends gestures and marks the document as saved. And a drag on
//! the canvas changes a shape, the sweep line or an overlay at once, so that it follows the pointer within the frame.

// The features.
mod canvas;
mod chrome;
mod cones;
mod debugger;
mod document;
mod exporting;
mod files;
mod links;
mod overlay_drawer;
mod paths;
mod player;
mod presentation;
mod teaching;

// What joins them.
#[cfg(target_family = "wasm")]
mod browser;
mod command;
mod command_table;
#[cfg(not(target_family = "wasm"))]
mod launch;
mod layout;
mod requests;
mod root;
mod sheets;
mod shell;
mod staging;
mod view_state;

// What they are built from.
mod derived;
mod dialog;
mod fonts;
mod form;
#[cfg(any(target_family = "wasm", test))]
mod input_queue;
mod keyboard;
mod landmarks;
mod messages;
mod paint;
mod platform;
mod settings;
mod theme;
mod touch;
mod widgets;

#[cfg(not(target_family = "wasm"))]
pub mod frame_times;
#[cfg(test)]
mod tests;

#[cfg(not(target_family = "wasm"))]
pub use launch::run;

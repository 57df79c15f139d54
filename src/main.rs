//! The `beachline` program: a window, and subcommands that need none.

#![cfg_attr(
    not(feature = "gui"),
    allow(dead_code, unused_imports, reason = "the playback, the overlays and the picture also serve the window")
)]
#![cfg_attr(
    target_family = "wasm",
    allow(dead_code, unused_imports, reason = "the exports, the homework and the platform also serve the desktop")
)]

#[cfg(feature = "gui")]
mod app;
#[cfg(not(target_family = "wasm"))]
mod cli;
#[cfg(feature = "gui")]
mod cones;
#[cfg(feature = "gui")]
mod editor;
mod export;
mod homework;
mod lesson_scenes;
mod link;
mod overlays;
mod panels;
mod picture;
mod playback;
mod random;
#[cfg(not(target_family = "wasm"))]
mod signals;
#[cfg(not(target_family = "wasm"))]
mod subprocess;
mod type_face;
mod words;

#[cfg(not(target_family = "wasm"))]
fn main() -> std::process::ExitCode {
    signals::clean_up_on_termination();
    let code = cli::run();
    signals::clean_up_for_exit();
    code
}

/// A browser calls into `app/browser/` instead.
#[cfg(target_family = "wasm")]
fn main() {}

//! The `beachline` program: a window, and subcommands that need none.

#![cfg_attr(
    not(feature = "gui"),
    allow(dead_code, unused_imports, reason = "the playback, the overlays and the picture also serve the window")
)]

#[cfg(feature = "gui")]
mod app;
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
mod signals;
mod subprocess;
mod type_face;
mod words;

fn main() -> std::process::ExitCode {
    signals::clean_up_on_termination();
    let code = cli::run();
    signals::clean_up_for_exit();
    code
}

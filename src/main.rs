//! The `beachline` program: a window, and subcommands that need none.

#![cfg_attr(
    not(feature = "gui"),
    allow(dead_code, unused_imports, reason = "the stage and the picture also serve the window")
)]

#[cfg(feature = "gui")]
mod app;
mod cli;
#[cfg(feature = "gui")]
mod editor;
mod export;
mod picture;
mod stage;
mod words;

fn main() -> std::process::ExitCode {
    cli::run()
}

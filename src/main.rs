//! The `beachline` program: a window, and subcommands that need none.

#[cfg(feature = "gui")]
mod app;
mod cli;
#[cfg(feature = "gui")]
mod editor;
#[cfg(feature = "gui")]
mod picture;

fn main() -> std::process::ExitCode {
    cli::run()
}

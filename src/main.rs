//! The `beachline` program: a window, and subcommands that need none.

mod cli;

fn main() -> std::process::ExitCode {
    cli::run()
}

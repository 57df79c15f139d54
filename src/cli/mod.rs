//! The command line. Results go to stdout; warnings, errors and progress go to stderr.

mod check;
mod compute;
mod convert;
mod extras;
mod input;
mod progress;
mod render;
mod shrink;
mod trace;

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Context as _;
use beachline::scene::Import;
use clap::{CommandFactory as _, Parser, Subcommand};

const BAD_INPUT: u8 = 2;

/// Step through the sweep that builds the Voronoi diagram of points, segments, circles and arcs.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// A scene to open in the window
    file: Option<PathBuf>,
    #[command(flatten)]
    drawing: input::Drawing,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Print the diagram of a scene as JSON
    Compute(compute::Options),
    /// Print one line of JSON for each step of the sweep, as the window shows them
    Trace(trace::Options),
    /// Verify the diagram of a scene, or another program's; exit 1 if it has a fault
    Check(check::Options),
    /// Find a small scene on which another program still fails
    Shrink(shrink::Options),
    /// Write a scene, its offsets or its medial axis in another format
    Convert(convert::Options),
    /// Draw a step, the finished diagram or the whole sweep as PNG, SVG, TikZ, GIF or HTML
    Render(render::Options),
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
}

pub fn run() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|error| {
        // Only a subcommand has more words after it, so a first word that is no file is a mistyped one.
        let is_mistyped = std::env::args_os()
            .nth(1)
            .is_some_and(|word| !word.to_string_lossy().starts_with('-') && !Path::new(&word).exists());
        let commands = Command::augment_subcommands(clap::Command::new("beachline"));
        is_mistyped.then(|| commands.try_get_matches().err()).flatten().unwrap_or(error).exit()
    });
    let outcome = match arguments.command {
        Some(Command::Compute(options)) => compute::run(&options),
        Some(Command::Trace(options)) => trace::run(&options),
        Some(Command::Check(options)) => check::run(&options),
        Some(Command::Shrink(options)) => shrink::run(&options),
        Some(Command::Convert(options)) => convert::run(&options),
        Some(Command::Render(options)) => render::run(&options),
        Some(Command::Completions { shell }) => print_completions(shell),
        None => open_window(arguments.file, arguments.drawing.import()),
    };
    outcome.unwrap_or_else(|error| {
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        let _ = writeln!(io::stderr(), "error: {error:#}");
        ExitCode::from(BAD_INPUT)
    })
}

fn print_completions(shell: clap_complete::Shell) -> anyhow::Result<ExitCode> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "beachline", &mut script);
    output(None, |out| out.write_all(&script)).map(|()| ExitCode::SUCCESS)
}

#[cfg(feature = "gui")]
fn open_window(file: Option<PathBuf>, import: Import) -> anyhow::Result<ExitCode> {
    crate::app::run(file, import).map(|()| ExitCode::SUCCESS)
}

#[cfg(not(feature = "gui"))]
fn open_window(_file: Option<PathBuf>, _import: Import) -> anyhow::Result<ExitCode> {
    anyhow::bail!("this build has no window; see `beachline --help` for the subcommands")
}

/// Lets `write` fill the file at `path`, or stdout without one.
fn output(path: Option<&Path>, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> anyhow::Result<()> {
    match path {
        Some(path) => {
            beachline::scene::write_atomically(path, write).with_context(|| format!("cannot write {}", path.display()))
        }
        None => {
            let mut out = BufWriter::new(io::stdout().lock());
            write(&mut out).and_then(|()| out.flush()).context("cannot write the result")
        }
    }
}

fn write_json(out: &mut dyn Write, value: &impl serde::Serialize) -> io::Result<()> {
    out.write_all(&serde_json::to_vec(value)?)
}

//! The command line. Results go to stdout; warnings, errors and progress go to stderr.

mod arithmetic;
mod check;
mod compute;
#[cfg_attr(unix, path = "console/unix.rs")]
#[cfg_attr(windows, path = "console/windows.rs")]
mod console;
mod convert;
mod grade;
mod homework;
mod input;
mod link;
mod output;
mod progress;
mod render;
mod runner;
#[cfg_attr(unix, path = "shell/unix.rs")]
#[cfg_attr(windows, path = "shell/windows.rs")]
mod shell;
mod shrink;
#[cfg(feature = "gui")]
mod time_frames;
mod trace;
mod values;

use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use beachline::scene::Import;
use clap::{CommandFactory as _, Parser, Subcommand};

const BAD_INPUT: u8 = 2;

/// Step through the sweep that builds the Voronoi diagram of points, segments, circles and arcs.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// A scene, a homework file or a link to open in the window
    file: Option<PathBuf>,
    /// The step to open it at, counted from 1; 0 is the start
    #[arg(long, value_name = "N", requires = "file")]
    step: Option<usize>,
    #[command(flatten)]
    import_options: input::ImportOptions,
    #[command(subcommand)]
    command: Option<SubcommandChoice>,
}

#[derive(Subcommand)]
enum SubcommandChoice {
    /// Print the diagram of a scene as JSON
    Compute(compute::Options),
    /// Print one line of JSON for each step of a sweep
    Trace(trace::Options),
    /// Verify the diagram of a scene, or another program's; exit 1 if it has a fault
    Check(check::Options),
    /// Run another program on families of scenes, and write a report; exit 1 if it fails on one
    Grade(grade::Options),
    /// Find a small scene on which another program still fails
    Shrink(shrink::Options),
    /// Write a scene, its offsets or its medial axis in another format
    Convert(convert::Options),
    /// Draw a step, the finished diagram or the whole sweep as PNG, SVG, TikZ, GIF or HTML
    Render(render::Options),
    /// Print a link that opens a scene in a browser, or the HTML that embeds it in a page
    Link(link::Options),
    /// Write an assignment from a scene or a seed, for students to open in the window
    Assign(homework::assign::Options),
    /// Print a table of the marks of homework that was handed in
    Mark(homework::mark::Options),
    /// Write a worksheet to print, or its solution sheet, from a scene or a seed
    Worksheet(homework::worksheet::Options),
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
}

pub fn run() -> ExitCode {
    match dispatch() {
        Ok(code) => code,
        // Whoever reads the output has seen enough, as `head` does.
        Err(error) if is_broken_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error:#}");
            ExitCode::from(BAD_INPUT)
        }
    }
}

fn dispatch() -> anyhow::Result<ExitCode> {
    #[cfg(feature = "gui")]
    if let Some(options) = time_frames::Options::if_asked_for() {
        return time_frames::run(&options);
    }
    let arguments = Arguments::try_parse().unwrap_or_else(|error| {
        console::prepare_for_printing();
        mistyped_subcommand().unwrap_or(error).exit()
    });
    if arguments.command.is_some() {
        console::prepare_for_printing();
    }
    match arguments.command {
        Some(SubcommandChoice::Compute(options)) => compute::run(&options),
        Some(SubcommandChoice::Trace(options)) => trace::run(&options),
        Some(SubcommandChoice::Check(options)) => check::run(&options),
        Some(SubcommandChoice::Grade(options)) => grade::run(&options),
        Some(SubcommandChoice::Shrink(options)) => shrink::run(&options),
        Some(SubcommandChoice::Convert(options)) => convert::run(&options),
        Some(SubcommandChoice::Render(options)) => render::run(&options),
        Some(SubcommandChoice::Link(options)) => link::run(&options),
        Some(SubcommandChoice::Assign(options)) => homework::assign::run(&options),
        Some(SubcommandChoice::Mark(options)) => homework::mark::run(&options),
        Some(SubcommandChoice::Worksheet(options)) => homework::worksheet::run(&options),
        Some(SubcommandChoice::Completions { shell }) => print_completions(shell),
        None => open_window(arguments.file, arguments.step, arguments.import_options.import()),
    }
}

/// clap takes an unknown first word for a file to open, and then complains about the second word. If there is no such
/// file, the first word was meant as a subcommand, and this is the error that suggests the right one.
fn mistyped_subcommand() -> Option<clap::Error> {
    let first_word = std::env::args_os().nth(1)?;
    if first_word.to_string_lossy().starts_with('-') || Path::new(&first_word).exists() {
        return None;
    }
    SubcommandChoice::augment_subcommands(clap::Command::new("beachline")).try_get_matches().err()
}

fn is_broken_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn print_completions(shell: clap_complete::Shell) -> anyhow::Result<ExitCode> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "beachline", &mut script);
    output::write(None, |out| out.write_all(&script))?;
    Ok(ExitCode::SUCCESS)
}

#[cfg(feature = "gui")]
fn open_window(file: Option<PathBuf>, step: Option<usize>, import: Import) -> anyhow::Result<ExitCode> {
    console::prepare_for_window();
    crate::app::run(file, step, import).inspect_err(console::show_if_unheard)?;
    Ok(ExitCode::SUCCESS)
}

#[cfg(not(feature = "gui"))]
fn open_window(_file: Option<PathBuf>, _step: Option<usize>, _import: Import) -> anyhow::Result<ExitCode> {
    anyhow::bail!("this build has no window; see `beachline --help` for the subcommands")
}

//! `beachline shrink`: finds a small scene on which another program still fails.

mod search;
mod trial;

use std::ffi::OsString;
use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{bail, ensure};
use beachline::scene::Format;
use beachline::{Scene, Shape};

use self::trial::{PLACEHOLDER, TestedCommand, Trials};
use super::input::Input;
use super::output;
use crate::words::counted;

#[derive(clap::Args)]
pub struct Options {
    /// Where the smallest scene goes, in the format that its name says; it is written again after each success
    #[arg(short, long, value_name = "OUT.ron")]
    output: PathBuf,
    /// A run that takes longer than this is stopped, and counts as a failure
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds)]
    timeout: Duration,
    /// Also count it as a failure if what the command prints is not the diagram, as `check --against` judges it
    #[arg(long)]
    compare: bool,
    /// The program and its arguments, in which {} stands for a scene file; no shell is involved
    #[arg(index = 2, last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
    #[command(flatten)]
    input: Input,
}

fn parse_seconds(text: &str) -> Result<Duration, String> {
    match text.parse() {
        Ok(seconds @ 0.001..=1e6) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err("it must be a number from 0.001 to 1000000".to_owned()),
    }
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let has_placeholder = options.command.iter().any(|word| word.to_string_lossy().contains(PLACEHOLDER));
    ensure!(has_placeholder, "the command has no {PLACEHOLDER}, so it would never see a scene");
    let loaded = options.input.load()?;
    options.input.check_output(&options.output)?;

    // The command gets its scenes in the format of the input, where that can hold them.
    let format = if loaded.format.write(&loaded.scene).is_ok() { loaded.format } else { Format::Ron };
    let command = TestedCommand { words: &options.command, timeout: options.timeout, compare: options.compare };
    let mut trials = Trials::new(command, format)?;
    let mut still_fails = |shapes: &[Shape]| save_if_failing(shapes, &mut trials, &options.output);

    let shapes = loaded.scene.shapes;
    if !still_fails(&shapes)? {
        let hint = if options.compare { "" } else { "; if it prints a wrong diagram, add --compare" };
        bail!("the command does not fail on {}, so there is nothing to shrink{hint}", options.input.name());
    }
    let before = shapes.len();
    let smallest = search::shrink(shapes, still_fails)?;
    let after = smallest.len();

    let is_all_zeros = smallest.iter().flat_map(Shape::numbers).all(|number| number == 0.0);
    if before > 1 && after == 1 && is_all_zeros {
        options.input.warn("the command fails even on one point at the origin, so it may fail on anything");
    }
    let runs = trials.runs();
    let path = options.output.display();
    output::write(None, |out| writeln!(out, "{after} of {before} shapes are left after {runs} runs: {path}"))?;
    Ok(ExitCode::SUCCESS)
}

/// Whether `shapes` are valid and the command fails on them. If so, they are written to `output` at once, so that an
/// interrupted run keeps its best scene.
fn save_if_failing(shapes: &[Shape], trials: &mut Trials<'_>, output: &Path) -> anyhow::Result<bool> {
    if shapes.iter().any(|shape| shape.validate().is_err()) {
        return Ok(false);
    }
    let scene = Scene::new(shapes);
    let Some(failure) = trials.failure_on(&scene)? else { return Ok(false) };

    let text = Format::of_path(output).unwrap_or(Format::Ron).write(&scene)?;
    output::write(Some(output), |out| out.write_all(text.as_bytes()))?;

    let digit_count = shapes.iter().flat_map(Shape::numbers).map(search::significant_digits).sum();
    let size = format!("{} and {}", counted(shapes.len(), "shape"), counted(digit_count, "digit"));
    let _ = writeln!(io::stderr(), "run {}: still fails with {size} ({failure})", trials.runs());
    Ok(true)
}

//! `beachline shrink`: finds a small scene on which another program still fails.

pub mod search;
mod trial;

use std::ffi::OsString;
use std::io::{self, Write as _};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{bail, ensure};
use beachline::scene::{Dialect, Format};
use beachline::{Scene, Shape};

use self::trial::Trials;
use super::input::Input;
use super::output;
use super::runner::{Limits, PLACEHOLDER, Runner, check_placeholder_arrived, has_placeholder};
use super::values::parse_seconds;
use crate::words::counted;

/// No larger result could be read.
const MOST_PRINTED_BYTES: u64 = 1024 * 1024 * 1024;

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
    /// The program and its arguments, in which {} stands for a scene, written as the input is; no shell is involved
    #[arg(index = 2, last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
    #[command(flatten)]
    input: Input,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    check_placeholder_arrived(&options.command)?;
    ensure!(has_placeholder(&options.command), "the command has no {PLACEHOLDER}, so it would never see a scene");
    let original = options.input.read_bytes()?;
    let loaded = options.input.load_bytes(original.clone())?;
    options.input.check_output(&options.output)?;

    let extension = options.input.file.extension().unwrap_or(loaded.format.extension().as_ref());
    let trials = Trials {
        runner: Runner::new(&options.command, extension)?,
        limits: Limits { timeout: options.timeout, printed_bytes: MOST_PRINTED_BYTES },
        compare: options.compare,
    };
    let mut shrinking = Shrinking { options, trials, dialect: Dialect::of(original.clone(), &loaded) };
    let shapes = loaded.scene.shapes;
    shrinking.begin(&original, &shapes)?;
    let before = shapes.len();
    let smallest = search::shrink(shapes, |shapes| shrinking.save_if_failing(shapes))?;
    let after = smallest.len();

    let is_all_zeros = smallest.iter().flat_map(Shape::numbers).all(|number| number == 0.0);
    if before > 1 && after == 1 && is_all_zeros {
        options.input.warn("the command fails even on one point at the origin, so it may fail on anything");
    }
    let runs = shrinking.trials.runner.runs();
    let path = options.output.display();
    output::write(None, |out| writeln!(out, "{after} of {before} shapes are left after {runs} runs: {path}"))?;
    Ok(ExitCode::SUCCESS)
}

struct Shrinking<'a> {
    options: &'a Options,
    trials: Trials<'a>,
    /// That of the input. The command may understand no other.
    dialect: Dialect,
}

impl Shrinking<'_> {
    /// Makes sure that the command fails on the input, both as it is and as a candidate would have it. The two differ
    /// for scene files and drawings, which are written anew.
    fn begin(&mut self, original: &[u8], shapes: &[Shape]) -> anyhow::Result<()> {
        let name = self.options.input.name();
        let is_rewritten = self.dialect.write(shapes).as_deref() != Some(original);
        let fails_as_it_is = is_rewritten && self.trials.failure_on(original, shapes)?.is_some();
        if (fails_as_it_is || !is_rewritten) && self.save_if_failing(shapes)? {
            return Ok(());
        }
        ensure!(!fails_as_it_is, "the command fails on {name}, but not on the same shapes as `convert` writes them");
        let hint = if self.options.compare { "" } else { "; if it prints a wrong diagram, add --compare" };
        bail!("the command does not fail on {name}, so there is nothing to shrink{hint}")
    }

    /// Whether `shapes` are valid and the command fails on them. If so, they are written to the output at once, so that
    /// an interrupted run keeps its best scene.
    fn save_if_failing(&mut self, shapes: &[Shape]) -> anyhow::Result<bool> {
        if shapes.iter().any(|shape| shape.validate().is_err()) {
            return Ok(false);
        }
        let Some(candidate) = self.dialect.write(shapes) else { return Ok(false) };
        let Some(failure) = self.trials.failure_on(&candidate, shapes)? else { return Ok(false) };
        self.save(shapes, candidate)?;

        let digit_count = shapes.iter().flat_map(Shape::numbers).map(search::significant_digits).sum();
        let size = format!("{} and {}", counted(shapes.len(), "shape"), counted(digit_count, "digit"));
        let _ = writeln!(io::stderr(), "run {}: still fails with {size} ({failure})", self.trials.runner.runs());
        Ok(true)
    }

    /// An output whose name ends as the input's does is the very file on which the command failed.
    fn save(&self, shapes: &[Shape], candidate: Vec<u8>) -> anyhow::Result<()> {
        let path = &self.options.output;
        let ends_like_input = match (path.extension(), self.options.input.file.extension()) {
            (Some(of_output), Some(of_input)) => of_output.eq_ignore_ascii_case(of_input),
            _ => false,
        };
        let format = Format::of_path(path).unwrap_or(Format::Ron);
        let bytes = if ends_like_input { candidate } else { format.write(&Scene::new(shapes))?.into_bytes() };
        output::write(Some(path), |out| out.write_all(&bytes))
    }
}

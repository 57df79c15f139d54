//! `beachline trace`

use std::io;
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::Context as _;
use beachline::algorithms::Algorithm;
use beachline::arrangement::{OBLIQUE, angle_of_degrees};
use beachline::json::{write_step, write_step_with_beach, write_textbook_step};
use beachline::textbook::{Arithmetic, Recording, Replay};
use beachline::timeline::Names;
use beachline::{Scene, Sweep};

use super::arithmetic::{ArithmeticOptions, report_verdict, textbook_direction};
use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use super::values::{algorithm_parser, parse_number};

const STEPS_BETWEEN_REPORTS: usize = 256;

#[derive(clap::Args)]
pub struct Options {
    /// Which sweep; textbook has a level line, and takes only points
    #[arg(long, default_value = "sweep", value_parser = algorithm_parser(Algorithm::is_fortunes_sweep))]
    algorithm: Algorithm,
    /// Add the sites of the beach line after each step, from left to right
    #[arg(long)]
    beach: bool,
    /// Turn the sweep line counter-clockwise, as the window's control does
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: f64,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    arithmetic: ArithmeticOptions,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let arithmetic = options.arithmetic.for_algorithm(options.algorithm)?;
    let scene = options.input.load()?.scene;
    options.algorithm.check(&scene.shapes).with_context(|| options.input.refusal(options.algorithm))?;
    if options.algorithm == Algorithm::Textbook {
        trace_textbook_sweep(options, &scene, arithmetic)?;
    } else {
        trace_general_sweep(options, &scene)?;
    }
    Ok(ExitCode::SUCCESS)
}

fn trace_general_sweep(options: &Options, scene: &Scene) -> anyhow::Result<()> {
    let mut progress = ProgressDisplay::new();
    let mut sweep = Sweep::over(progress.sites(scene, angle_of_degrees(options.sweep_angle))?);
    let mut progress = progress.beside_output(None);
    let names = Names::new(sweep.state().sites());
    let write = if options.beach { write_step_with_beach } else { write_step };
    output::write(None, |out| {
        while let Some(step) = sweep.step().map_err(io::Error::other)? {
            write(out, &step, sweep.state(), &names)?;
            if step.number % STEPS_BETWEEN_REPORTS == 0
                && let Some(progress) = &mut progress
            {
                progress.report("sweeping", sweep.state().progress());
            }
        }
        Ok(())
    })
}

fn trace_textbook_sweep(options: &Options, scene: &Scene, arithmetic: Arithmetic) -> anyhow::Result<()> {
    let direction = textbook_direction(options.sweep_angle)?;
    let mut progress = ProgressDisplay::new();
    let sites = Arc::new(progress.sites(scene, OBLIQUE)?);
    let names = Names::new(&sites);
    let mut record = |arithmetic: Arithmetic| {
        Recording::with_progress(sites.clone(), direction, arithmetic, |share| progress.go_on("sweeping", share))
    };
    let recording = Arc::new(record(arithmetic)?);
    let is_exact = arithmetic == Arithmetic::Exact;
    let verdict = if is_exact { None } else { Some(recording.verdict(&record(Arithmetic::Exact)?, &names)) };

    let mut progress = progress.beside_output(None);
    let mut replay = Replay::new(recording.clone());
    output::write(None, |out| {
        for step in 1..=recording.len() {
            replay.seek(step);
            write_textbook_step(out, &replay, &names, options.beach)?;
            if step % STEPS_BETWEEN_REPORTS == 0
                && let Some(progress) = &mut progress
            {
                progress.report("writing", step as f64 / recording.len() as f64);
            }
        }
        Ok(())
    })?;
    drop(progress);
    if let Some(verdict) = &verdict {
        report_verdict(verdict, &options.input);
    }
    Ok(())
}

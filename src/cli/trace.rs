//! `beachline trace`

use std::io;
use std::process::ExitCode;

use beachline::Sweep;
use beachline::arrangement::angle_of_degrees;
use beachline::json::write_step;
use beachline::timeline::Names;

use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use super::values::parse_number;

const STEPS_BETWEEN_REPORTS: usize = 256;

#[derive(clap::Args)]
pub struct Options {
    /// Turn the sweep line counter-clockwise, as the window's control does
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: f64,
    #[command(flatten)]
    input: Input,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let scene = options.input.load()?.scene;
    let mut progress = ProgressDisplay::new();
    let mut sweep = Sweep::over(progress.sites(&scene, angle_of_degrees(options.sweep_angle))?);
    let mut progress = progress.beside_output(None);
    let names = Names::new(sweep.state().sites());
    output::write(None, |out| {
        while let Some(step) = sweep.step().map_err(io::Error::other)? {
            write_step(out, &step, sweep.state(), &names)?;
            if step.number % STEPS_BETWEEN_REPORTS == 0
                && let Some(progress) = &mut progress
            {
                progress.report("sweeping", sweep.state().progress());
            }
        }
        Ok(())
    })?;
    Ok(ExitCode::SUCCESS)
}

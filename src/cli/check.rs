//! `beachline check`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Context as _;
use beachline::arrangement::{LEVEL, OBLIQUE};
use beachline::debug::{Claim, Comparison};

use super::input::{Input, parse_positive};
use super::progress::Progress;

const MOST_LISTED: usize = 100;

#[derive(clap::Args)]
pub struct Options {
    /// Check this result of another program instead: the JSON of `compute`, or lines of `x y` and `x1 y1 x2 y2`
    #[arg(long, value_name = "DIAGRAM.json")]
    against: Option<PathBuf>,
    /// With --against: how far apart two places may be and still be the same [default: 1e-5 of the scene's size]
    #[arg(long, value_name = "T", requires = "against", allow_hyphen_values = true, value_parser = parse_positive)]
    tolerance: Option<f64>,
    #[command(flatten)]
    input: Input,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let (scene, mut progress) = (options.input.load()?.scene, Progress::new());
    let (faults, summary): (Vec<String>, String) = if let Some(path) = &options.against {
        let claim = Claim::load(path).with_context(|| path.display().to_string())?;
        let Comparison { differences, scope, .. } =
            claim.compare(&progress.timeline(&scene, LEVEL)?, options.tolerance)?;
        let summary = match differences.first() {
            Some(first) => {
                format!(
                    "{}, the first at step {}; compared were {scope}",
                    crate::words::counted(differences.len(), "difference"),
                    first.step
                )
            }
            None => format!("{} has the right {scope}", path.display()),
        };
        (differences.iter().map(ToString::to_string).collect(), summary)
    } else {
        let diagram = progress.diagram(&scene, OBLIQUE)?;
        let faults = diagram.verify_with_progress(|share| progress.report("verifying", share));
        let (sites, vertices, edges) = (diagram.sites().len(), diagram.vertices().len(), diagram.edges().len());
        (faults.iter().map(ToString::to_string).collect(), format!("{sites} sites, {vertices} vertices, {edges} edges"))
    };
    drop(progress);
    let written = super::output(None, |out| {
        faults.iter().take(MOST_LISTED).try_for_each(|fault| writeln!(out, "{fault}"))?;
        writeln!(out, "{}: {summary}", if faults.is_empty() { "ok" } else { "failed" })
    });
    // A reader that hangs up early must not turn a failed check into a success.
    if faults.is_empty() { written.map(|()| ExitCode::SUCCESS) } else { Ok(ExitCode::FAILURE) }
}

//! `beachline check`

use std::path::PathBuf;
use std::process::ExitCode;

use beachline::arrangement::OBLIQUE;

use super::progress::Progress;

#[derive(clap::Args)]
pub struct Options {
    /// The scene
    file: PathBuf,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let scene = super::load(&options.file)?;
    let mut progress = Progress::new();
    let diagram = progress.diagram(&scene, OBLIQUE)?;
    let faults = diagram.verify_with_progress(|share| progress.report("verifying", share));
    drop(progress);
    let (sites, vertices, edges) = (diagram.sites().len(), diagram.vertices().len(), diagram.edges().len());
    let verdict = if faults.is_empty() { "ok" } else { "failed" };
    super::output(None, |out| {
        faults.iter().try_for_each(|fault| writeln!(out, "{fault}"))?;
        writeln!(out, "{verdict}: {sites} sites, {vertices} vertices, {edges} edges")
    })?;
    Ok(if faults.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

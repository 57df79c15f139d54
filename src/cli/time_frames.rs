//! `beachline time-frames`, which serves `cargo bench --bench frame`. It is hidden, and no part of the released contract.

use std::path::PathBuf;
use std::process::ExitCode;

use super::output;
use crate::app::frame_times;

#[derive(clap::Args)]
pub struct Options {
    action: Action,
    scene: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Action {
    Drag,
    Play,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let times = match options.action {
        Action::Drag => frame_times::while_dragging(&options.scene)?,
        Action::Play => frame_times::while_playing(&options.scene)?,
    };
    let json = serde_json::to_string(&times)?;
    output::write(None, |out| writeln!(out, "{json}"))?;
    Ok(ExitCode::SUCCESS)
}

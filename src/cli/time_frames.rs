//! `beachline time-frames`, which serves `cargo bench --bench frame`. It is hidden, and no part of the released contract.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use super::output;
use crate::app::frame_times;

#[derive(Parser)]
pub struct Options {
    action: Action,
    scene: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Action {
    Drag,
    Play,
}

impl Options {
    /// It is parsed apart from the other subcommands, since clap offers even a hidden one in completions.
    pub fn if_asked_for() -> Option<Self> {
        let is_asked_for = std::env::args_os().nth(1)? == "time-frames";
        is_asked_for.then(|| Self::parse_from(std::env::args_os().skip(1)))
    }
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

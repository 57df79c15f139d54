//! `beachline worksheet`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::ensure;

use super::source::Source;
use crate::cli::output;
use crate::export::PictureFormat;
use crate::homework::worksheet::{self, Sheet};

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    source: Source,
    /// The file to write, whose name ends in .html
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Write the solution sheet instead
    #[arg(long)]
    solution: bool,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let path = &options.output;
    let is_html = PictureFormat::of_path(path) == Some(PictureFormat::Html);
    ensure!(is_html, "{}: the name must end in .html; a browser prints that file, also to PDF", path.display());
    let sheet = if options.solution { Sheet::Solution } else { Sheet::Worksheet };
    let html = options.source.make(path, |exercise| worksheet::html(&exercise, sheet))?;
    output::write(Some(path), |out| out.write_all(html.as_bytes()))?;
    Ok(ExitCode::SUCCESS)
}

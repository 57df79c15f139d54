//! `beachline grade`: runs another program on families of scenes, and says where and why it fails.
//!
//! ```text
//! families.rs, scenes/ ──► examiner.rs ──► grading.rs ──► diagnosis/ ──► terminal.rs, report/
//!   what is asked           one run         one family     the causes     what is said
//! ```

mod diagnosis;
mod digits;
mod examiner;
mod families;
mod folder;
mod grading;
mod hazards;
mod input_format;
mod lessons;
mod logs;
mod report;
mod scenes;
mod summary;
mod terminal;
mod trial;

use std::ffi::OsString;
use std::io::{self, Write as _};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use self::examiner::Examiner;
use self::folder::Folder;
use self::grading::FamilyResult;
use self::input_format::{InputFormat, format_parser};
use self::summary::Grade;
use super::progress::ProgressDisplay;
use super::runner::check_placeholder_arrived;
use super::values::parse_seconds;

#[derive(clap::Args)]
pub struct Options {
    /// Where report.html goes, with the smallest failing scene of each family; it is made if need be
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,
    /// Also grade on segments, circles and arcs, as far as the format holds them; `ron` holds all
    #[arg(long)]
    shapes: bool,
    /// How the command gets its scenes
    #[arg(long, default_value = "plain", value_parser = format_parser())]
    format: InputFormat,
    /// A run that takes longer than this is stopped
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = parse_seconds)]
    timeout: Duration,
    /// The same seed gives the same scenes
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// The program and its arguments. {} stands for a scene file, and without it the scene is the standard input. The
    /// program prints its diagram as `check --against` reads it. No shell is involved
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    check_placeholder_arrived(&options.command)?;
    let mut progress = ProgressDisplay::new();
    let mut examiner = Examiner::new(&options.command, options.format, options.timeout)?;
    let folder = Folder::create(&options.output, options.format)?;

    let families = families::chosen(options.shapes);
    let mut results: Vec<FamilyResult> = Vec::new();
    for (index, &family) in families.iter().enumerate() {
        let mut report = |activity, share| progress.report(activity, (index as f64 + share) / families.len() as f64);
        let result = grading::grade(family, options.seed, &results, &mut examiner, &mut report)?;
        folder.save_failure(&result)?;
        progress.suspend(|| say(&terminal::family_lines(&result)));
        results.push(result);
    }

    let findings =
        diagnosis::diagnose(&results, &mut examiner, &mut |share| progress.report("finding the cause", share))?;
    let grade = Grade { options, results, findings, digits: examiner.digits() };
    let report_path = folder.save_report(&report::page(&grade)?)?;
    drop(progress);
    say(&terminal::closing_lines(&grade, &report_path));
    Ok(if grade.failed().next().is_some() { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

/// A reader that hangs up early must neither stop the report from being written nor change the exit code.
fn say(lines: &str) {
    let _ = io::stdout().write_all(lines.as_bytes());
}

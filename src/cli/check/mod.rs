//! `beachline check`

mod log;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Context as _;
use beachline::Scene;
use beachline::arrangement::{LEVEL, OBLIQUE};
use beachline::debug::{Claim, Comparison, ProgramOutput};
use beachline::scene::{decode_text, read_file};

pub use self::log::describe as describe_log_difference;
use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use super::values::{parse_number, parse_positive};
use crate::words::counted;

const MOST_LISTED: usize = 100;
const PASSED_OVER_LOG: &str = "The file also has a log of beach lines, which was passed over; --log checks that.";

#[derive(clap::Args)]
pub struct Options {
    /// Check this result of another program instead: the JSON of `compute`, or lines of `x y` and `x1 y1 x2 y2`
    #[arg(long, value_name = "DIAGRAM.json")]
    against: Option<PathBuf>,
    /// With --against: how far apart two places may be and still be the same [default: 1e-5 of the scene's size]
    #[arg(long, value_name = "T", requires = "against", allow_hyphen_values = true, value_parser = parse_positive)]
    tolerance: Option<f64>,
    /// Check another program's log instead: lines such as `y=0.79: 1 4 2`, with the beach line after each event as
    /// rows of the input; `-` is standard input
    #[arg(long, value_name = "LOG", conflicts_with_all = ["against", "tolerance"])]
    log: Option<PathBuf>,
    /// With --log: the line of that program moves down at 0, right at 90, up at 180 and left at 270 [default: 0]
    #[arg(long, value_name = "DEGREES", requires = "log", conflicts_with = "against", allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: Option<f64>,
    #[command(flatten)]
    input: Input,
}

struct Report {
    faults: Vec<String>,
    notes: Vec<String>,
    summary: String,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let scene = options.input.load()?.scene;
    let report = match (&options.against, &options.log) {
        (Some(path), _) => compare(&scene, path, options.tolerance)?,
        (None, Some(path)) => log::compare(&scene, &options.input.name(), path, options.sweep_angle.unwrap_or(0.0))?,
        (None, None) => verify(&scene)?,
    };
    let written = output::write(None, |out| report.write(out));
    // A reader that hangs up early must not turn a failed check into a success.
    if !report.faults.is_empty() {
        return Ok(ExitCode::FAILURE);
    }
    written?;
    Ok(ExitCode::SUCCESS)
}

/// Holds our own diagram against the shapes.
fn verify(scene: &Scene) -> anyhow::Result<Report> {
    let mut progress = ProgressDisplay::new();
    let diagram = progress.diagram(scene, OBLIQUE)?;
    let faults = diagram.verify_with_progress(|share| progress.report("verifying", share));
    let summary = format!(
        "{} sites, {} vertices, {} edges",
        diagram.sites().len(),
        diagram.vertices().len(),
        diagram.edges().len()
    );
    Ok(Report { faults: faults.iter().map(ToString::to_string).collect(), notes: Vec::new(), summary })
}

/// Holds another program's result against ours. The sweep is the window's, so that the steps are those shown there.
fn compare(scene: &Scene, result: &Path, tolerance: Option<f64>) -> anyhow::Result<Report> {
    let name = || result.display().to_string();
    let text = decode_text(read_file(result).with_context(name)?);
    let diagram = ProgramOutput::split(&text).diagram;
    let has_log = diagram != text;
    let claim = Claim::parse(&diagram).with_context(name)?;
    let timeline = ProgressDisplay::new().timeline(scene, LEVEL)?;
    let Comparison { differences, scope, .. } = claim.compare(&timeline, tolerance)?;
    // Nothing but a log is the right answer for a scene without vertices.
    if has_log && diagram.trim().is_empty() && !differences.is_empty() {
        anyhow::bail!("{} has a log of beach lines, but no diagram; check it with --log", name());
    }
    let notes = if has_log { vec![PASSED_OVER_LOG.to_owned()] } else { Vec::new() };
    let summary = match differences.first() {
        Some(first) => {
            let count = counted(differences.len(), "difference");
            format!("{count}, the first at step {}; compared were {scope}", first.step)
        }
        None => format!("{} has the right {scope}", result.display()),
    };
    Ok(Report { faults: differences.iter().map(ToString::to_string).collect(), notes, summary })
}

impl Report {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        for fault in self.faults.iter().take(MOST_LISTED) {
            writeln!(out, "{fault}")?;
        }
        for note in &self.notes {
            writeln!(out, "note: {note}")?;
        }
        let verdict = if self.faults.is_empty() { "ok" } else { "failed" };
        writeln!(out, "{verdict}: {}", self.summary)
    }
}

//! `beachline convert`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Context as _;
use beachline::arrangement::OBLIQUE;
use beachline::scene::Format;

use super::input::{Input, parse_distance, parse_number};
use super::progress::Progress;
use crate::playback::uses::{DEFAULT_PRUNING, axis_contours, loose_ends, offset_contours};

#[derive(clap::Args)]
pub struct Options {
    /// The file to write; its extension chooses the format
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Write the offset at this distance instead of the shapes
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = parse_distance)]
    offset: Option<f64>,
    /// With --offset: the loops at D, 2D, 3D and so on inside closed outlines
    #[arg(long, requires = "offset")]
    pocket: bool,
    /// Write the medial axis instead of the shapes, as polylines
    #[arg(long, conflicts_with = "offset")]
    medial_axis: bool,
    /// With --medial-axis: leave out edges that see their two sites under less than this angle
    #[arg(long, value_name = "DEGREES", default_value_t = DEFAULT_PRUNING, requires = "medial_axis", value_parser = parse_number)]
    prune: f64,
    #[command(flatten)]
    input: Input,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let (path, extensions) = (&options.output, Format::ALL.iter().map(|format| format!(".{}", format.extension())));
    let unknown =
        || format!("{}: the name must end in one of {}", path.display(), extensions.collect::<Vec<_>>().join(", "));
    let (format, scene) = (Format::of_path(path).with_context(unknown)?, options.input.load()?.scene);
    options.input.spare(path)?;
    let text = if options.offset.is_some() || options.medial_axis {
        let diagram = Progress::new().diagram(&scene, OBLIQUE)?;
        if let Some((_, words)) = loose_ends(&diagram).filter(|_| options.pocket || options.medial_axis) {
            options.input.warn(&format!("{words}; --weld can close a gap"));
        }
        let contours = match options.offset {
            Some(distance) => offset_contours(&diagram, distance, options.pocket).map_err(anyhow::Error::msg)?,
            None => axis_contours(&diagram, options.prune),
        };
        anyhow::ensure!(
            !contours.is_empty(),
            "{}: there is nothing to write: no closed outline has an axis, or room for that distance",
            options.input.name()
        );
        format.write_contours(&contours)
    } else {
        if format != Format::Ron && !(scene.title.is_empty() && scene.notes.is_empty() && scene.captions.is_empty()) {
            options.input.warn("only .ron keeps the title, notes and captions");
        }
        format.write(&scene)
    };
    let text = text.with_context(|| options.input.name())?;
    super::output(Some(path), |out| out.write_all(text.as_bytes()))?;
    Ok(ExitCode::SUCCESS)
}

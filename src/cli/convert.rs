//! `beachline convert`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Context as _;
use beachline::arrangement::OBLIQUE;
use beachline::scene::Format;
use beachline::{Contour, Scene};

use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use super::values::{parse_distance, parse_number};
use crate::overlays::contours::{ContourRequest, LooseEnds};
use crate::overlays::definition::DEFAULT_PRUNING;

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
    let format = options.format()?;
    let scene = options.input.load()?.scene;
    options.input.check_output(&options.output)?;
    let text = match options.contour_request() {
        Some(request) => format.write_contours(&contours(&options.input, &scene, request)?),
        None => {
            let has_words = !scene.title.is_empty() || !scene.notes.is_empty() || !scene.captions.is_empty();
            if has_words && format != Format::Ron {
                options.input.warn("only .ron keeps the title, notes and captions");
            }
            format.write(&scene)
        }
    };
    let text = text.with_context(|| options.input.name())?;
    output::write(Some(&options.output), |out| out.write_all(text.as_bytes()))?;
    Ok(ExitCode::SUCCESS)
}

impl Options {
    fn format(&self) -> anyhow::Result<Format> {
        Format::of_path(&self.output).with_context(|| {
            let endings: Vec<String> = Format::ALL.iter().map(|format| format!(".{}", format.extension())).collect();
            format!("{}: the name must end in one of {}", self.output.display(), endings.join(", "))
        })
    }

    /// What is to be written instead of the shapes.
    fn contour_request(&self) -> Option<ContourRequest> {
        match self.offset {
            Some(distance) => Some(ContourRequest::offsets(distance, self.pocket)),
            None if self.medial_axis => Some(ContourRequest::MedialAxis { pruning: self.prune }),
            None => None,
        }
    }
}

fn contours(input: &Input, scene: &Scene, request: ContourRequest) -> anyhow::Result<Vec<Contour>> {
    let diagram = ProgressDisplay::new().diagram(scene, OBLIQUE)?;
    if request.needs_closed_outlines()
        && let Some(loose_ends) = LooseEnds::of(&diagram)
    {
        input.warn_of_loose_ends(&loose_ends);
    }
    request.contours_to_write(&diagram).map_err(anyhow::Error::msg).with_context(|| input.name())
}

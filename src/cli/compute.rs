//! `beachline compute`

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::Context as _;
use beachline::algorithms::Algorithm;
use beachline::arrangement::{OBLIQUE, angle_of_degrees};
use beachline::json::DiagramJson;
use beachline::{Diagram, Rect, Shape};
use serde::Serialize;
use serde_json::Value;

use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use super::values::{algorithm_parser, overlay_parser, parse_bounds, parse_distance, parse_number, parse_positive};
use crate::overlays::{self, definition::Overlay};

#[derive(clap::Args)]
pub struct Options {
    /// Clip the edges' paths to this rectangle [default: the scene, with a margin of half its size]
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true, value_parser = parse_bounds)]
    bounds: Option<Rect>,
    /// How far a path may be from its true curve [default: 1e-4 of the bounds' longer side]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = parse_positive)]
    tolerance: Option<f64>,
    /// Turn the sweep line counter-clockwise; the diagram is the same at any angle [default: 28.6]
    #[arg(long, value_name = "DEGREES", allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: Option<f64>,
    /// How to compute it; all give the same diagram, but only sweep takes curves
    #[arg(long, default_value = "sweep", value_parser = algorithm_parser(Algorithm::builds_diagram))]
    algorithm: Algorithm,
    /// Add what is read from the diagram, as a list with commas
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = overlay_parser(|overlay| overlay.json.is_some()))]
    with: Vec<&'static Overlay>,
    /// Add the boundary of all that lies within this distance of the shapes
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = parse_distance)]
    offset: Option<f64>,
    /// Print only the numbers of sites, vertices and edges, and the seconds taken
    #[arg(long)]
    summary: bool,
    /// Write to this file instead of stdout
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Summary {
    sites: usize,
    vertices: usize,
    edges: usize,
    seconds: f64,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let scene = options.input.load()?.scene;
    if let Some(path) = &options.output {
        options.input.check_output(path)?;
    }
    options.algorithm.check(&scene.shapes).with_context(|| options.input.refusal(options.algorithm))?;

    let mut progress = ProgressDisplay::new();
    let angle = options.sweep_angle.map_or(OBLIQUE, angle_of_degrees);
    let started = Instant::now();
    let diagram = progress.diagram_by(options.algorithm, &scene, angle)?;
    let seconds = started.elapsed().as_secs_f64();

    let progress = progress.beside_output(options.output.as_deref());
    if options.summary {
        write_summary(options, &diagram, seconds)?;
    } else {
        write_diagram(options, &diagram, progress)?;
    }
    Ok(ExitCode::SUCCESS)
}

fn write_summary(options: &Options, diagram: &Diagram, seconds: f64) -> anyhow::Result<()> {
    let summary = Summary {
        sites: diagram.sites().len(),
        vertices: diagram.vertices().len(),
        edges: diagram.edges().len(),
        seconds,
    };
    let line = serde_json::to_string(&summary)?;
    output::write(options.output.as_deref(), |out| writeln!(out, "{line}"))
}

fn write_diagram(options: &Options, diagram: &Diagram, mut progress: Option<ProgressDisplay>) -> anyhow::Result<()> {
    let mut json = DiagramJson::new(diagram);
    json.bounds = options.bounds.unwrap_or(json.bounds);
    json.tolerance = options.tolerance;
    json.offset = options.offset;
    json.check()?;
    json.extras = read_overlays(&options.with, diagram).with_context(|| options.input.name())?;

    let report = |share: f64| {
        if let Some(progress) = &mut progress {
            progress.report("writing", share);
        }
    };
    output::write(options.output.as_deref(), |out| json.write(out, report))
}

/// A key and a value for each wanted overlay: once, however often it is named, and in the order of the table.
fn read_overlays(wanted: &[&Overlay], diagram: &Diagram) -> anyhow::Result<Vec<(String, Value)>> {
    let mut members = Vec::new();
    for overlay in overlays::ALL.iter().filter(|overlay| wanted.contains(overlay)) {
        let Some(to_json) = overlay.json else { continue };
        let refusal = || format!("--with={} does not apply", overlay.key);
        if overlay.needs_points {
            Shape::check_all_points(diagram.sites().shapes()).with_context(refusal)?;
        }
        members.push((overlay.key.replace('-', "_"), to_json(diagram).with_context(refusal)?));
    }
    Ok(members)
}

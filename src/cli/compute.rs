//! `beachline compute`

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::Context as _;
use beachline::algorithms::Algorithm;
use beachline::arrangement::{OBLIQUE, angle_of_degrees};
use beachline::sweep::VertexId;
use beachline::{ConicKind, Diagram, Point, Rect, Site, SiteId};
use serde::Serialize;

use super::extras::{self, Extra};
use super::input::{Input, algorithm_parser, parse_bounds, parse_distance, parse_number, parse_positive};
use super::progress::Progress;
use super::write_json;

/// As shares of the longer side of the bounds.
const DEFAULT_TOLERANCE: f64 = 1e-4;
const FINEST_TOLERANCE: f64 = 1e-10;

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
    /// How to compute it; all give the same diagram, but divide and half-planes take only points
    #[arg(long, default_value = "sweep", value_parser = algorithm_parser(3))]
    algorithm: Algorithm,
    /// Add what is read from the diagram, as a list with commas
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    with: Vec<Extra>,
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

#[derive(Serialize)]
struct SiteRow {
    #[serde(flatten)]
    site: Site,
    shapes: Vec<usize>,
}

#[derive(Serialize)]
struct VertexRow {
    at: Point,
    radius: f64,
}

#[derive(Serialize)]
struct EdgeRow {
    sites: [SiteId; 2],
    curve: ConicKind,
    from: Option<VertexId>,
    to: Option<VertexId>,
    paths: Vec<Vec<Point>>,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let scene = options.input.load()?.scene;
    options.output.iter().try_for_each(|path| options.input.spare(path))?;
    options.algorithm.check(&scene.shapes).with_context(|| options.input.refusal(options.algorithm))?;
    let mut progress = Progress::new();
    let started = Instant::now();
    let diagram =
        progress.diagram_by(options.algorithm, &scene, options.sweep_angle.map_or(OBLIQUE, angle_of_degrees))?;
    let seconds = started.elapsed().as_secs_f64();

    let path = options.output.as_deref();
    let progress = progress.beside_output(path);
    if options.summary {
        let (sites, vertices, edges) = (diagram.sites().len(), diagram.vertices().len(), diagram.edges().len());
        let summary = Summary { sites, vertices, edges, seconds };
        super::output(path, |out| write_json(out, &summary).and_then(|()| writeln!(out)))?;
        return Ok(ExitCode::SUCCESS);
    }
    let bounds = options.bounds.unwrap_or_else(|| default_bounds(diagram.sites().bounds()));
    let tolerance = options.tolerance.unwrap_or(DEFAULT_TOLERANCE * bounds.size());
    anyhow::ensure!(
        tolerance >= FINEST_TOLERANCE * bounds.size(),
        "the tolerance {tolerance:e} is too fine: it must be at least {FINEST_TOLERANCE:e} of the bounds' longer side"
    );
    let wanted: std::collections::BTreeSet<Extra> = options.with.iter().copied().collect();
    let added: Vec<(String, serde_json::Value)> = wanted
        .into_iter()
        .map(|extra| extra.of(&diagram))
        .collect::<anyhow::Result<_>>()
        .with_context(|| options.input.name())?;
    super::output(path, |out| {
        write_diagram(out, &diagram, bounds, tolerance, progress)?;
        added.iter().try_for_each(|(key, value)| write!(out, ",\n  \"{key}\": {value}"))?;
        if let Some(distance) = options.offset {
            write_list(out, ",\n  \"offset\"", extras::offset(&diagram, distance).into_iter())?;
        }
        out.write_all(b"\n}\n")
    })?;
    Ok(ExitCode::SUCCESS)
}

fn default_bounds(scene: Option<Rect>) -> Rect {
    let scene = scene.unwrap_or(Rect::around(Point::default(), 0.0));
    let size = if scene.size() > 0.0 { scene.size() } else { 1.0 };
    scene.inflated((size / 2.0).max(scene.center().to_vec2().length() * 1e-12))
}

fn write_diagram(
    out: &mut dyn Write,
    diagram: &Diagram,
    bounds: Rect,
    tolerance: f64,
    mut progress: Option<Progress>,
) -> io::Result<()> {
    let sites = diagram.sites();
    let site_rows = sites.ids().map(|id| SiteRow { site: sites.site(id), shapes: sites.shapes_of(id) });
    write_list(out, "{\n  \"sites\"", site_rows)?;
    let circles: Vec<_> = diagram.vertices().map(|vertex| vertex.precise_circle()).collect();
    write_list(out, ",\n  \"vertices\"", circles.iter().map(|c| VertexRow { at: c.center, radius: c.radius }))?;
    let edge_rows = diagram.edges().map(|edge| {
        if let Some(progress) = progress.as_mut().filter(|_| edge.id().index() % 1024 == 0) {
            progress.report("writing", edge.id().index() as f64 / diagram.edges().len() as f64);
        }
        let (curve, [from, to]) = (edge.curve(0.0), [edge.from(), edge.to()].map(|end| end.map(|vertex| vertex.id())));
        let ends = [from, to].map(|end| end.map(|vertex| circles[vertex.index()].center));
        EdgeRow {
            sites: edge.sites(),
            curve: curve.kind,
            from,
            to,
            paths: curve.paths_between(ends, bounds, 0.9 * tolerance),
        }
    });
    write_list(out, ",\n  \"edges\"", edge_rows)
}

/// One row a line.
fn write_list(out: &mut dyn Write, key: &str, rows: impl Iterator<Item = impl Serialize>) -> io::Result<()> {
    write!(out, "{key}: [")?;
    for (index, row) in rows.enumerate() {
        out.write_all(if index == 0 { b"\n    " } else { b",\n    " })?;
        write_json(out, &row)?;
    }
    out.write_all(b"\n  ]")
}

//! `beachline compute`

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use beachline::arrangement::{LEVEL, OBLIQUE};
use beachline::sweep::VertexId;
use beachline::{ConicKind, Diagram, Point, Rect, Site, SiteId};
use serde::Serialize;

use super::progress::Progress;
use super::write_json;

/// As shares of the longer side of the bounds.
const DEFAULT_TOLERANCE: f64 = 1e-4;
const FINEST_TOLERANCE: f64 = 1e-10;

#[derive(clap::Args)]
pub struct Options {
    /// The scene
    file: PathBuf,
    /// Clip the edges' paths to this rectangle [default: the scene, with a margin of half its size]
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true, value_parser = parse_bounds)]
    bounds: Option<Rect>,
    /// How far a path may be from its true curve [default: 1e-4 of the bounds' longer side]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = parse_tolerance)]
    tolerance: Option<f64>,
    /// Turn the sweep line counter-clockwise; the diagram is the same at any angle [default: 28.6]
    #[arg(long, value_name = "DEGREES", allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: Option<f64>,
    /// Print only the numbers of sites, vertices and edges, and the seconds taken
    #[arg(long)]
    summary: bool,
    /// Write to this file instead of stdout
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

fn parse_number(text: &str) -> Result<f64, String> {
    text.trim().parse().ok().filter(|n: &f64| n.is_finite()).ok_or_else(|| format!("`{text}` is not a finite number"))
}

fn parse_tolerance(text: &str) -> Result<f64, String> {
    Some(parse_number(text)?).filter(|&tolerance| tolerance > 0.0).ok_or_else(|| "it must be above zero".to_owned())
}

fn parse_bounds(text: &str) -> Result<Rect, String> {
    match text.split(',').map(parse_number).collect::<Result<Vec<f64>, String>>()?[..] {
        ref all if all.iter().any(|number| number.abs() > 1e150) => Err("no number may be above 1e150".to_owned()),
        [x0, y0, x1, y1] if x0 < x1 && y0 < y1 => Ok(Rect::new(Point::new(x0, y0), Point::new(x1, y1))),
        [_, _, _, _] => Err("X0 must be below X1, and Y0 below Y1".to_owned()),
        _ => Err("it must be four numbers with commas between them".to_owned()),
    }
}

/// The engine takes any angle but zero, for which a tilt too small to see stands in.
fn radians(degrees: f64) -> f64 {
    Some((degrees % 360.0).to_radians()).filter(|&angle| angle != 0.0).unwrap_or(LEVEL)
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
    let scene = super::load(&options.file)?;
    let mut progress = Progress::new();
    let started = Instant::now();
    let diagram = progress.diagram(&scene, options.sweep_angle.map_or(OBLIQUE, radians))?;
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
    super::output(path, |out| write_diagram(out, &diagram, bounds, tolerance, progress))?;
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
    write_list(out, ",\n  \"edges\"", edge_rows)?;
    out.write_all(b"\n}\n")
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

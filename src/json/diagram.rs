//! A finished diagram as one JSON object, with one site, vertex or edge on each line.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::Value;

use crate::arrangement::{Site, SiteId};
use crate::diagram::{Diagram, Edge, Offsets};
use crate::geometry::{Circle, ConicKind, Contour, Piece, Point, Rect, Shape};
use crate::sweep::VertexId;

/// As shares of the longer side of the bounds. A tolerance finer than the second would give millions of points an edge.
const DEFAULT_TOLERANCE: f64 = 1e-4;
const FINEST_TOLERANCE: f64 = 1e-10;

/// Flattening gets this share of the tolerance. The rest is left for the rounding of the points.
const FLATTENING_SHARE: f64 = 0.9;

/// The default bounds reach at least this share of the scene's distance from the origin, so that rounding cannot
/// make them empty.
const LEAST_MARGIN: f64 = 1e-12;

const EDGES_BETWEEN_REPORTS: usize = 1024;

/// A diagram, and what its JSON is to hold.
#[non_exhaustive]
pub struct DiagramJson<'a> {
    diagram: &'a Diagram,
    /// The edges' paths are clipped to this rectangle. At first it is the scene, with a margin of half its size.
    pub bounds: Rect,
    /// How far a path may be from its true curve; `None` for 1e-4 of the longer side of the bounds.
    pub tolerance: Option<f64>,
    /// More keys, with their values.
    pub extras: Vec<(String, Value)>,
    /// Adds the key `offset`: the boundary of all that lies within this distance of the shapes.
    pub offset: Option<f64>,
}

#[derive(Serialize)]
struct SiteJson {
    #[serde(flatten)]
    site: Site,
    shapes: Vec<usize>,
}

#[derive(Serialize)]
struct VertexJson {
    at: Point,
    radius: f64,
}

#[derive(Serialize)]
struct EdgeJson {
    sites: [SiteId; 2],
    curve: ConicKind,
    from: Option<VertexId>,
    to: Option<VertexId>,
    paths: Vec<Vec<Point>>,
}

#[derive(Serialize)]
struct PieceJson {
    #[serde(flatten)]
    site: Site,
    /// Whether the loop follows it from `to` to `from`.
    reversed: bool,
}

impl<'a> DiagramJson<'a> {
    /// The sites, vertices and edges, and nothing more.
    pub fn new(diagram: &'a Diagram) -> Self {
        let bounds = default_bounds(diagram.sites().bounds());
        Self { diagram, bounds, tolerance: None, extras: Vec::new(), offset: None }
    }

    /// Says why it cannot be written, if the tolerance is too fine for the bounds.
    pub fn check(&self) -> io::Result<()> {
        let tolerance = self.chosen_tolerance();
        if tolerance >= FINEST_TOLERANCE * self.bounds.size() {
            return Ok(());
        }
        let message = format!(
            "the tolerance {tolerance:e} is too fine: it must be at least {FINEST_TOLERANCE:e} of the bounds' longer side"
        );
        Err(io::Error::new(io::ErrorKind::InvalidInput, message))
    }

    /// Writes the object, and tells `progress` now and then what share of the edges is done.
    pub fn write(&self, out: &mut dyn Write, mut progress: impl FnMut(f64)) -> io::Result<()> {
        self.check()?;
        let sites = self.diagram.sites();
        out.write_all(b"{\n  \"sites\": ")?;
        write_list(out, sites.ids().map(|id| SiteJson { site: sites.site(id), shapes: sites.shapes_of(id) }))?;

        let circles: Vec<Circle> = self.diagram.vertices().map(|vertex| vertex.precise_circle()).collect();
        write_key(out, "vertices")?;
        write_list(out, circles.iter().map(|circle| VertexJson { at: circle.center, radius: circle.radius }))?;

        let edge_count = self.diagram.edges().len();
        let edges = self.diagram.edges().enumerate().map(|(index, edge)| {
            if index % EDGES_BETWEEN_REPORTS == 0 {
                progress(index as f64 / edge_count as f64);
            }
            self.edge_json(edge, &circles)
        });
        write_key(out, "edges")?;
        write_list(out, edges)?;

        for (key, value) in &self.extras {
            write_key(out, key)?;
            write!(out, "{value}")?;
        }
        if let Some(distance) = self.offset {
            write_key(out, "offset")?;
            write_list(out, Offsets::new(self.diagram).at(distance).iter().map(contour_json))?;
        }
        out.write_all(b"\n}\n")
    }

    fn chosen_tolerance(&self) -> f64 {
        self.tolerance.unwrap_or(DEFAULT_TOLERANCE * self.bounds.size())
    }

    /// `circles` are those of all vertices. A path ends at the very numbers that are written for its vertex.
    fn edge_json(&self, edge: Edge<'_>, circles: &[Circle]) -> EdgeJson {
        let curve = edge.curve(0.0);
        let from = edge.from().map(|vertex| vertex.id());
        let to = edge.to().map(|vertex| vertex.id());
        let ends = [from, to].map(|end| end.map(|vertex| circles[vertex.index()].center));
        let paths = curve.paths_between(ends, self.bounds, FLATTENING_SHARE * self.chosen_tolerance());
        EdgeJson { sites: edge.sites(), curve: curve.kind, from, to, paths }
    }
}

fn default_bounds(scene: Option<Rect>) -> Rect {
    let scene = scene.unwrap_or(Rect::around(Point::default(), 0.0));
    let size = if scene.size() > 0.0 { scene.size() } else { 1.0 };
    let least_margin = scene.center().to_vec2().length() * LEAST_MARGIN;
    scene.inflated((size / 2.0).max(least_margin))
}

fn contour_json(contour: &Contour) -> Vec<PieceJson> {
    contour.pieces.iter().map(piece_json).collect()
}

/// A piece is written as a site is, so an arc has its radius too.
fn piece_json(piece: &Piece) -> PieceJson {
    let site = match piece.shape {
        Shape::Point { at } => Site::Point { at },
        Shape::Segment { from, to } => Site::Segment { from, to },
        Shape::Circle { center, radius } => Site::Circle { center, radius },
        Shape::Arc { center, from, to } => Site::Arc { center, radius: center.distance(from), from, to },
    };
    PieceJson { site, reversed: piece.is_reversed }
}

/// Starts any member of the object but the first.
fn write_key(out: &mut dyn Write, key: &str) -> io::Result<()> {
    write!(out, ",\n  {}: ", Value::from(key))
}

fn write_list(out: &mut dyn Write, rows: impl Iterator<Item = impl Serialize>) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, row) in rows.enumerate() {
        out.write_all(if index == 0 { b"\n    " } else { b",\n    " })?;
        out.write_all(&serde_json::to_vec(&row)?)?;
    }
    out.write_all(b"\n  ]")
}

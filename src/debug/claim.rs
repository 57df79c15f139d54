//! Another program's result, read from a file.

use std::path::Path;

use serde::Deserialize;

use crate::arrangement::Site;
use crate::geometry::{ConicKind, Point};
use crate::scene::{ReadError, read_text};

/// What another program says the diagram is.
///
/// It is the JSON of `beachline compute`; or JSON with `vertices` as `[x, y]` and `edges` as lists of such points, either
/// of which may be left out or be the whole file; or plain lines of `x y` for a vertex and `x1 y1 x2 y2` for an edge.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Claim {
    /// Each with its radius, if it has one. `None` if the file says nothing of vertices.
    pub(super) vertices: Option<Vec<(Point, Option<f64>)>>,
    pub(super) edges: Option<Vec<ClaimedEdge>>,
    /// The lines with a NaN or an infinity.
    pub(super) broken: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct ClaimedEdge {
    pub paths: Vec<Vec<Point>>,
    /// Its vertices, with `None` for infinity, if the file says where the edge ends.
    pub ends: Option<[Option<Point>; 2]>,
    pub kind: Option<ConicKind>,
    pub sites: Option<[Site; 2]>,
}

#[derive(Default, Deserialize)]
struct File {
    sites: Option<Vec<Site>>,
    vertices: Option<Vec<VertexRow>>,
    edges: Option<Vec<EdgeRow>>,
    #[serde(skip)]
    broken: Vec<usize>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a vertex is [x, y], or an object with `at`")]
enum VertexRow {
    Bare(Point),
    Full { at: Point, radius: Option<f64> },
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "an edge is a list of [x, y], or [x1, y1, x2, y2], or an object as `compute` writes it")]
enum EdgeRow {
    Bare(Vec<Point>),
    Flat([f64; 4]),
    Full(FullEdge),
}

#[derive(Deserialize)]
struct FullEdge {
    sites: Option<[usize; 2]>,
    curve: Option<ConicKind>,
    #[serde(deserialize_with = "Option::deserialize")]
    from: Option<usize>,
    #[serde(deserialize_with = "Option::deserialize")]
    to: Option<usize>,
    #[serde(default)]
    paths: Vec<Vec<Point>>,
}

impl Claim {
    /// Reads a file, in any of the encodings that a scene may have.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        Self::parse(&read_text(path.as_ref())?.0)
    }

    /// Reads the text of such a file.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let text = text.trim_start_matches('\u{feff}');
        let opening: String = text.chars().filter(|letter| !letter.is_whitespace()).take(3).collect();
        let file = match opening.as_bytes() {
            [b'{', ..] => serde_json::from_str(text).map_err(ReadError::of_json)?,
            b"[[[" => File { edges: Some(serde_json::from_str(text).map_err(ReadError::of_json)?), ..File::default() },
            [b'[', ..] => match serde_json::from_str(text) {
                Ok(vertices) => File { vertices: Some(vertices), ..File::default() },
                Err(error) => File {
                    edges: Some(serde_json::from_str(text).map_err(|_| ReadError::of_json(error))?),
                    ..File::default()
                },
            },
            _ => read_lines(text)?,
        };
        Self::of_file(file).map_err(ReadError::Whole)
    }

    fn of_file(File { sites, vertices, edges, broken }: File) -> Result<Self, String> {
        if vertices.is_none() && edges.is_none() {
            return Err("it has neither `vertices` nor `edges`".to_owned());
        }
        let vertex = |row: VertexRow| match row {
            VertexRow::Bare(at) => (at, None),
            VertexRow::Full { at, radius } => (at, radius),
        };
        let vertices: Option<Vec<(Point, Option<f64>)>> = vertices.map(|rows| rows.into_iter().map(vertex).collect());
        let edge = |(index, row): (usize, EdgeRow)| {
            let lacks =
                |what: &str, number: usize| format!("edge {index} names {what} {number}, which is not in the file");
            let bare = |path: Vec<Point>| Ok(ClaimedEdge { paths: vec![path], ..ClaimedEdge::default() });
            let FullEdge { sites: pair, curve, from, to, paths } = match row {
                EdgeRow::Bare(path) if path.len() < 2 => return Err(format!("edge {index} has fewer than two points")),
                EdgeRow::Bare(path) => return bare(path),
                EdgeRow::Flat([x1, y1, x2, y2]) => return bare(vec![Point::new(x1, y1), Point::new(x2, y2)]),
                EdgeRow::Full(edge) => edge,
            };
            let end = |end: Option<usize>| {
                let found = |end: usize| vertices.as_deref().unwrap_or_default().get(end).map(|&(at, _)| at);
                end.map(|end| found(end).ok_or_else(|| lacks("vertex", end))).transpose()
            };
            let site = |sites: &[Site], site: usize| sites.get(site).copied().ok_or_else(|| lacks("site", site));
            let sites = match pair.zip(sites.as_deref()) {
                Some(([a, b], sites)) => Some([site(sites, a)?, site(sites, b)?]),
                None => None,
            };
            Ok(ClaimedEdge { paths, ends: Some([end(from)?, end(to)?]), kind: curve, sites })
        };
        let edges = edges.map(|rows| rows.into_iter().enumerate().map(edge).collect()).transpose()?;
        Ok(Self { vertices, edges, broken })
    }

    /// Its vertices.
    pub fn vertices(&self) -> impl Iterator<Item = Point> {
        self.vertices.iter().flatten().map(|&(at, _)| at)
    }

    /// Its edges, as polylines.
    pub fn paths(&self) -> impl Iterator<Item = &[Point]> {
        self.edges.iter().flatten().flat_map(|edge| edge.paths.iter().map(Vec::as_slice))
    }
}

fn read_lines(text: &str) -> Result<File, ReadError> {
    let mut file = File::default();
    for (line, number) in text.lines().zip(1..) {
        let words = line
            .split('#')
            .next()
            .unwrap_or_default()
            .split(|letter: char| letter.is_whitespace() || ",;()".contains(letter));
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let parsed = || words.iter().filter_map(|word| word.parse::<f64>().ok());
        if parsed().any(|number| !number.is_finite()) {
            file.broken.push(number);
            continue;
        }
        let is_header =
            number == 1 && words.first().is_some_and(|word| word.starts_with(['x', 'X'])) && parsed().next().is_none();
        let numbers: Result<Vec<f64>, _> =
            words.iter().filter(|_| !is_header).copied().map(crate::scene::parse_number).collect();
        match numbers.map_err(|cause| ReadError::at_line(number, cause))?[..] {
            [] => {}
            [x, y] => file.vertices.get_or_insert_default().push(VertexRow::Bare(Point::new(x, y))),
            [x1, y1, x2, y2] => file.edges.get_or_insert_default().push(EdgeRow::Flat([x1, y1, x2, y2])),
            _ => return Err(ReadError::at_line(number, "a line is `x y` for a vertex, or `x1 y1 x2 y2` for an edge")),
        }
    }
    // A program that finds no vertices prints nothing.
    Ok(if file.edges.is_none() { File { vertices: file.vertices.or(Some(Vec::new())), ..file } } else { file })
}

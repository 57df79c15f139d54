//! Reads another program's result from JSON or from plain lines.

use std::path::Path;

use serde::Deserialize;

use super::claim::{Claim, ClaimedEdge, ClaimedVertex};
use crate::arrangement::Site;
use crate::geometry::{ConicKind, Point};
use crate::scene::{ReadError, parse_number, read_text};

const BYTE_ORDER_MARK: char = '\u{feff}';

/// A result as it is written, before its indices are looked up.
#[derive(Default, Deserialize)]
struct ClaimFile {
    sites: Option<Vec<Site>>,
    vertices: Option<Vec<VertexRow>>,
    edges: Option<Vec<EdgeRow>>,
    #[serde(skip)]
    lines_not_finite: Vec<usize>,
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

/// An edge as `compute` writes it. Its numbers are indices into the file's sites and vertices.
#[derive(Deserialize)]
struct FullEdge {
    sites: Option<[usize; 2]>,
    curve: Option<ConicKind>,
    // An end may be `null`, for infinity. With `deserialize_with`, it may not be left out.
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
        let (text, _) = read_text(path.as_ref())?;
        Self::parse(&text)
    }

    /// Reads the text of such a file. An empty text says that there are no vertices.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let text = text.trim_start_matches(BYTE_ORDER_MARK);
        let opening: String = text.chars().filter(|letter| !letter.is_whitespace()).take(3).collect();
        let file = match opening.as_bytes() {
            [b'{', ..] => serde_json::from_str(text).map_err(ReadError::of_json)?,
            // Only edges are lists of lists.
            b"[[[" => read_edge_list(text).map_err(ReadError::of_json)?,
            [b'[', ..] => read_vertex_or_edge_list(text).map_err(ReadError::of_json)?,
            _ => read_lines(text)?,
        };
        file.into_claim().map_err(ReadError::Whole)
    }
}

fn read_edge_list(text: &str) -> serde_json::Result<ClaimFile> {
    let edges = serde_json::from_str(text)?;
    Ok(ClaimFile { edges: Some(edges), ..ClaimFile::default() })
}

/// If the list is neither, the error says why it is no list of vertices.
fn read_vertex_or_edge_list(text: &str) -> serde_json::Result<ClaimFile> {
    match serde_json::from_str(text) {
        Ok(vertices) => Ok(ClaimFile { vertices: Some(vertices), ..ClaimFile::default() }),
        Err(not_vertices) => read_edge_list(text).map_err(|_| not_vertices),
    }
}

fn read_lines(text: &str) -> Result<ClaimFile, ReadError> {
    let mut file = ClaimFile::default();
    for (line, line_number) in text.lines().zip(1..) {
        let words = words_of(line);
        // That is a fault in their result, to be listed with the others, and no reason to refuse the file.
        if words.iter().any(|word| word.parse::<f64>().is_ok_and(|number| !number.is_finite())) {
            file.lines_not_finite.push(line_number);
            continue;
        }
        if line_number == 1 && is_header(&words) {
            continue;
        }
        let numbers: Result<Vec<f64>, _> = words.into_iter().map(parse_number).collect();
        let numbers = numbers.map_err(|cause| ReadError::at_line(line_number, cause))?;
        match numbers[..] {
            [] => {}
            [x, y] => file.vertices.get_or_insert_default().push(VertexRow::Bare(Point::new(x, y))),
            [x1, y1, x2, y2] => file.edges.get_or_insert_default().push(EdgeRow::Flat([x1, y1, x2, y2])),
            _ => {
                let expected = "a line is `x y` for a vertex, or `x1 y1 x2 y2` for an edge";
                return Err(ReadError::at_line(line_number, expected));
            }
        }
    }
    // A program that finds no vertices prints nothing.
    if file.vertices.is_none() && file.edges.is_none() {
        file.vertices = Some(Vec::new());
    }
    Ok(file)
}

/// What stands before any `#`, split at spaces and at the punctuation that programs print around numbers.
fn words_of(line: &str) -> Vec<&str> {
    let content = line.split_once('#').map_or(line, |(content, _comment)| content);
    let is_separator = |letter: char| letter.is_whitespace() || ",;()".contains(letter);
    content.split(is_separator).filter(|word| !word.is_empty()).collect()
}

/// Whether the words are names of columns, such as `x,y`.
fn is_header(words: &[&str]) -> bool {
    let starts_with_x = words.first().is_some_and(|word| word.starts_with(['x', 'X']));
    starts_with_x && words.iter().all(|word| word.parse::<f64>().is_err())
}

impl ClaimFile {
    fn into_claim(self) -> Result<Claim, String> {
        if self.vertices.is_none() && self.edges.is_none() {
            return Err("it has neither `vertices` nor `edges`".to_owned());
        }
        let vertices: Option<Vec<ClaimedVertex>> =
            self.vertices.map(|rows| rows.into_iter().map(VertexRow::into_vertex).collect());
        let mut claim = Claim { vertices, edges: None, lines_not_finite: self.lines_not_finite };
        if let Some(rows) = self.edges {
            let vertices = claim.vertices.as_deref().unwrap_or_default();
            let mut edges = Vec::new();
            for (index, row) in rows.into_iter().enumerate() {
                let edge = row.into_edge(self.sites.as_deref(), vertices);
                edges.push(edge.map_err(|fault| format!("edge {index} {fault}"))?);
            }
            claim.edges = Some(edges);
        }
        Ok(claim)
    }
}

impl VertexRow {
    fn into_vertex(self) -> ClaimedVertex {
        match self {
            Self::Bare(at) => ClaimedVertex { at, radius: None },
            Self::Full { at, radius } => ClaimedVertex { at, radius },
        }
    }
}

impl EdgeRow {
    /// An error is the rest of a sentence that starts with the edge's name.
    fn into_edge(self, sites: Option<&[Site]>, vertices: &[ClaimedVertex]) -> Result<ClaimedEdge, String> {
        match self {
            Self::Bare(path) if path.len() < 2 => Err("has fewer than two points".to_owned()),
            Self::Bare(path) => Ok(ClaimedEdge::bare(path)),
            Self::Flat([x1, y1, x2, y2]) => Ok(ClaimedEdge::bare(vec![Point::new(x1, y1), Point::new(x2, y2)])),
            Self::Full(edge) => edge.into_edge(sites, vertices),
        }
    }
}

impl FullEdge {
    /// In a file with no list of sites, the edge's sites are ignored.
    fn into_edge(self, sites: Option<&[Site]>, vertices: &[ClaimedVertex]) -> Result<ClaimedEdge, String> {
        let sites = match (self.sites, sites) {
            (Some([a, b]), Some(sites)) => Some([look_up(sites, "site", a)?, look_up(sites, "site", b)?]),
            _ => None,
        };
        let position_of = |end: Option<usize>| match end {
            Some(index) => look_up(vertices, "vertex", index).map(|vertex| Some(vertex.at)),
            None => Ok(None),
        };
        let ends = [position_of(self.from)?, position_of(self.to)?];
        Ok(ClaimedEdge { paths: self.paths, ends: Some(ends), kind: self.curve, sites })
    }
}

fn look_up<T: Copy>(list: &[T], what: &str, index: usize) -> Result<T, String> {
    list.get(index).copied().ok_or_else(|| format!("names {what} {index}, which is not in the file"))
}

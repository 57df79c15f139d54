//! Another program's result.

use crate::arrangement::Site;
use crate::geometry::{ConicKind, Point};

/// What another program says the diagram is.
///
/// It is the JSON of `beachline compute`; or JSON with `vertices` as `[x, y]` and `edges` as lists of such points,
/// either of which may be left out or be the whole file; or plain lines of `x y` for a vertex and `x1 y1 x2 y2` for an
/// edge.
#[derive(Clone, Debug, Default, PartialEq)]
#[doc(alias = "ForeignResult", alias = "ExternalDiagram")]
pub struct Claim {
    /// `None` if the file says nothing of vertices.
    pub(super) vertices: Option<Vec<ClaimedVertex>>,
    /// `None` if the file says nothing of edges.
    pub(super) edges: Option<Vec<ClaimedEdge>>,
    /// The numbers of the lines with a NaN or an infinity.
    pub(super) lines_not_finite: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct ClaimedVertex {
    pub at: Point,
    pub radius: Option<f64>,
}

/// An edge, with as much as the file says of it. One that is nothing but a path is called bare.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct ClaimedEdge {
    /// Polylines along it.
    pub paths: Vec<Vec<Point>>,
    /// Its vertices, with `None` for infinity, if the file says where the edge ends.
    pub ends: Option<[Option<Point>; 2]>,
    pub kind: Option<ConicKind>,
    pub sites: Option<[Site; 2]>,
}

impl Claim {
    /// Its vertices.
    pub fn vertices(&self) -> impl Iterator<Item = Point> {
        self.vertices.iter().flatten().map(|vertex| vertex.at)
    }

    /// Its edges, as polylines.
    pub fn paths(&self) -> impl Iterator<Item = &[Point]> {
        self.edges.iter().flatten().flat_map(|edge| edge.paths.iter().map(Vec::as_slice))
    }

    /// The same result, taken to speak of what `usual`, a result of the same program for a larger scene, speaks of.
    ///
    /// Plain lines cannot tell a list that is empty from one that is never printed. So a program that prints only
    /// bounded edges, and finds none, would seem to claim that there are no vertices.
    #[must_use]
    pub fn in_the_manner_of(mut self, usual: &Self) -> Self {
        if usual.vertices().next().is_some() {
            self.vertices.get_or_insert_default();
        } else if usual.vertices.is_none() && self.vertices().next().is_none() {
            self.vertices = None;
        }
        if usual.edges.is_some() {
            self.edges.get_or_insert_default();
        }
        self
    }
}

impl ClaimedEdge {
    pub fn bare(path: Vec<Point>) -> Self {
        Self { paths: vec![path], ..Self::default() }
    }

    pub fn is_bare(&self) -> bool {
        self.ends.is_none()
    }

    /// Its first vertex, the points of its paths and its last vertex, as far as it has them.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        let [from, to] = self.ends.unwrap_or_default();
        let along = self.paths.iter().flatten().copied();
        from.into_iter().chain(along).chain(to)
    }

    /// The first and the last point of each of its paths.
    pub fn tips(&self) -> impl Iterator<Item = Point> {
        self.paths.iter().flat_map(|path| [path.first(), path.last()]).flatten().copied()
    }
}

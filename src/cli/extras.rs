//! What `beachline compute` adds to the diagram for `--with` and `--offset`.

use anyhow::Context as _;
use beachline::algorithms::Nesting;
use beachline::diagram::Offsets;
use beachline::geometry::Piece;
use beachline::{Diagram, Shape, Site};
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum)]
pub enum Extra {
    /// Pairs of sites whose cells share an edge
    Delaunay,
    /// The sites with unbounded cells, counter-clockwise
    Hull,
    /// For each point, its nearest other point
    Nearest,
    /// The Euclidean minimum spanning tree of points
    SpanningTree,
    /// For each shape, the smallest circle that contains it
    Nesting,
    /// The edges inside closed outlines
    MedialAxis,
    /// Delaunay triangles of points
    Triangles,
    /// The two nearest points
    ClosestPair,
    /// The largest empty circle with its centre in the hull
    EmptyCircle,
}

impl Extra {
    /// Its key and its value.
    pub fn of(self, diagram: &Diagram) -> anyhow::Result<(String, Value)> {
        let name =
            clap::ValueEnum::to_possible_value(&self).map(|value| value.get_name().to_owned()).unwrap_or_default();
        let value = self.value(diagram).with_context(|| format!("--with={name} does not apply"))?;
        Ok((name.replace('-', "_"), value))
    }

    fn value(self, diagram: &Diagram) -> Result<Value, beachline::Error> {
        let shapes = diagram.sites().shapes();
        if matches!(self, Self::Nearest | Self::SpanningTree | Self::Triangles | Self::ClosestPair) {
            beachline::algorithms::Algorithm::Divide.check(shapes)?;
        }
        Ok(match self {
            Self::Delaunay => json!(diagram.delaunay()),
            Self::Hull => json!(diagram.hull()),
            Self::Nearest => json!(diagram.nearest_neighbours()),
            Self::SpanningTree => json!(diagram.spanning_tree()),
            Self::Nesting => json!(Nesting::new(shapes)?.parents()),
            Self::MedialAxis => json!(diagram.medial_axis()),
            Self::Triangles => json!(diagram.triangulation()),
            Self::ClosestPair => json!(diagram.closest_pair()),
            Self::EmptyCircle => {
                json!(
                    diagram.largest_empty_circle()?.map(|circle| json!({"at": circle.center, "radius": circle.radius}))
                )
            }
        })
    }
}

#[derive(Serialize)]
pub struct PieceRow {
    #[serde(flatten)]
    site: Site,
    /// Whether the loop follows it from `to` to `from`.
    reversed: bool,
}

pub fn offset(diagram: &Diagram, distance: f64) -> Vec<Vec<PieceRow>> {
    let row = |piece: &Piece| {
        let site = match piece.shape {
            Shape::Point { at } => Site::Point { at },
            Shape::Segment { from, to } => Site::Segment { from, to },
            Shape::Circle { center, radius } => Site::Circle { center, radius },
            Shape::Arc { center, from, to } => Site::Arc { center, radius: center.distance(from), from, to },
        };
        PieceRow { site, reversed: piece.is_reversed }
    };
    Offsets::new(diagram).at(distance).iter().map(|contour| contour.pieces.iter().map(row).collect()).collect()
}

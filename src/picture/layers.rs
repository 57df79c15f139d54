//! Which parts of the picture are shown.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layers {
    pub cells: bool,
    pub edges: bool,
    pub vertices: bool,
    pub beach_line: bool,
    pub pending_events: bool,
    pub labels: bool,
    pub grid: bool,
    /// The rest of the finished diagram, faintly.
    pub ghost: bool,
    /// It is switched with the other uses of the diagram, and like them not remembered.
    #[serde(skip)]
    pub delaunay: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Layer {
    Cells,
    Edges,
    Vertices,
    BeachLine,
    PendingEvents,
    #[value(name = "names", alias = "labels")]
    Labels,
    Grid,
    Ghost,
}

impl Default for Layers {
    fn default() -> Self {
        use Layer::{BeachLine, Cells, Edges, Grid, Labels, PendingEvents, Vertices};
        Self::only(&[Cells, Edges, Vertices, BeachLine, PendingEvents, Labels, Grid])
    }
}

impl Layers {
    pub fn only(shown: &[Layer]) -> Self {
        let has = |layer: Layer| shown.contains(&layer);
        Self {
            cells: has(Layer::Cells),
            edges: has(Layer::Edges),
            vertices: has(Layer::Vertices),
            beach_line: has(Layer::BeachLine),
            pending_events: has(Layer::PendingEvents),
            labels: has(Layer::Labels),
            grid: has(Layer::Grid),
            ghost: has(Layer::Ghost),
            delaunay: false,
        }
    }
}

impl Layer {
    pub fn switch(self, layers: &mut Layers) -> &mut bool {
        match self {
            Self::Cells => &mut layers.cells,
            Self::Edges => &mut layers.edges,
            Self::Vertices => &mut layers.vertices,
            Self::BeachLine => &mut layers.beach_line,
            Self::PendingEvents => &mut layers.pending_events,
            Self::Labels => &mut layers.labels,
            Self::Grid => &mut layers.grid,
            Self::Ghost => &mut layers.ghost,
        }
    }
}

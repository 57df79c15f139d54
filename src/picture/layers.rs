//! Which parts of the picture are shown.

use serde::{Deserialize, Serialize};

/// Which of the lessons' figures are on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Figures {
    pub plain_sweep: bool,
    pub equal_distances: bool,
    pub half_edges: bool,
}

/// The settings file holds this, so a field keeps its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layers {
    pub cells: bool,
    pub edges: bool,
    pub vertices: bool,
    pub beach_line: bool,
    pub breakpoints: bool,
    /// The whole curve of every site that the line has reached. The beach line is their lower envelope.
    pub parabolas: bool,
    pub pending_events: bool,
    pub labels: bool,
    pub grid: bool,
    /// The rest of the finished diagram, faintly.
    pub ghost: bool,
    /// It is switched with the other overlays, and like them not remembered.
    #[serde(skip)]
    pub delaunay: bool,
    /// So are these.
    #[serde(skip)]
    pub figures: Figures,
    /// Leaves out the glows and notes of the last step, while a question is about the next.
    #[serde(skip)]
    pub hides_change: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Cells,
    Edges,
    Vertices,
    BeachLine,
    Breakpoints,
    Parabolas,
    PendingEvents,
    Labels,
    Grid,
    Ghost,
}

impl Default for Layers {
    fn default() -> Self {
        let mut layers = Self::only(&Layer::ALL);
        layers.parabolas = false;
        layers.ghost = false;
        layers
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
            breakpoints: has(Layer::Breakpoints),
            parabolas: has(Layer::Parabolas),
            pending_events: has(Layer::PendingEvents),
            labels: has(Layer::Labels),
            grid: has(Layer::Grid),
            ghost: has(Layer::Ghost),
            delaunay: false,
            figures: Figures::default(),
            hides_change: false,
        }
    }

    pub fn has(mut self, layer: Layer) -> bool {
        *self.field(layer)
    }

    pub fn toggle(&mut self, layer: Layer) {
        let is_shown = self.field(layer);
        *is_shown = !*is_shown;
    }

    fn field(&mut self, layer: Layer) -> &mut bool {
        match layer {
            Layer::Cells => &mut self.cells,
            Layer::Edges => &mut self.edges,
            Layer::Vertices => &mut self.vertices,
            Layer::BeachLine => &mut self.beach_line,
            Layer::Breakpoints => &mut self.breakpoints,
            Layer::Parabolas => &mut self.parabolas,
            Layer::PendingEvents => &mut self.pending_events,
            Layer::Labels => &mut self.labels,
            Layer::Grid => &mut self.grid,
            Layer::Ghost => &mut self.ghost,
        }
    }
}

impl Layer {
    pub const ALL: [Self; 10] = [
        Self::Cells,
        Self::Edges,
        Self::Vertices,
        Self::BeachLine,
        Self::Breakpoints,
        Self::Parabolas,
        Self::PendingEvents,
        Self::Labels,
        Self::Grid,
        Self::Ghost,
    ];

    /// Its name on the command line.
    pub fn key(self) -> &'static str {
        match self {
            Self::Cells => "cells",
            Self::Edges => "edges",
            Self::Vertices => "vertices",
            Self::BeachLine => "beach-line",
            Self::Breakpoints => "breakpoints",
            Self::Parabolas => "parabolas",
            Self::PendingEvents => "pending-events",
            Self::Labels => "names",
            Self::Grid => "grid",
            Self::Ghost => "ghost",
        }
    }

    /// Its name in the window.
    pub fn label(self) -> &'static str {
        match self {
            Self::Cells => "Cells",
            Self::Edges => "Edges",
            Self::Vertices => "Vertices",
            Self::BeachLine => "Beach line",
            Self::Breakpoints => "Breakpoints",
            Self::Parabolas => "Whole parabolas",
            Self::PendingEvents => "Pending circle events",
            Self::Labels => "Names",
            Self::Grid => "Grid",
            Self::Ghost => "Ghost of the finished diagram",
        }
    }
}

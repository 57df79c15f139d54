//! The cells as far as the sweep has come, each as closed loops of edges and waves.

use rustc_hash::FxHashMap;

use super::ids::TraceId;
use super::partial_diagram::HalfEdgeId;
use super::state::State;
use super::wave::{Track, Wave};
use crate::arrangement::SiteId;

/// A closed loop around part of a cell, with the cell on its left.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outline {
    /// The owner of the cell.
    pub site: SiteId,
    /// Each ends where the next starts. From the last wave to the first, that is at infinity, straight up.
    pub borders: Vec<Border>,
}

/// One curve of an [`Outline`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Border {
    /// An edge in its own direction.
    Forward(TraceId),
    /// An edge against its direction.
    Backward(TraceId),
    /// A wave, by its index from the left.
    Wave(usize),
}

impl Border {
    fn of(half_edge: HalfEdgeId) -> Self {
        if half_edge.is_reversed() { Self::Backward(half_edge.trace()) } else { Self::Forward(half_edge.trace()) }
    }
}

impl State<'_> {
    /// The loops of edges and waves around what is known of each cell. A cell with holes has several.
    pub fn outlines(self) -> Vec<Outline> {
        let mut walker = OutlineWalker::new(self);
        let traces = (0..self.sweep.counts.edges).map(TraceId);
        let half_edges = traces.flat_map(|id| [Border::Forward(id), Border::Backward(id)]);
        let waves = (0..self.wave_count()).map(Border::Wave);
        half_edges.chain(waves).filter_map(|first| walker.outline_from(first)).collect()
    }
}

/// Follows borders around their cells, and remembers which it has been on.
struct OutlineWalker<'a> {
    state: State<'a>,
    waves: Vec<&'a Wave>,
    /// See [`State::growing_half_edges`].
    tips: FxHashMap<HalfEdgeId, usize>,
    is_half_edge_visited: Vec<bool>,
    is_wave_visited: Vec<bool>,
}

impl<'a> OutlineWalker<'a> {
    fn new(state: State<'a>) -> Self {
        Self {
            state,
            waves: state.waves().collect(),
            tips: state.growing_half_edges(),
            is_half_edge_visited: vec![false; 2 * state.sweep.counts.edges as usize],
            is_wave_visited: vec![false; state.wave_count()],
        }
    }

    /// The loop that starts with `first`, or `None` if that is part of a loop that was given before.
    fn outline_from(&mut self, first: Border) -> Option<Outline> {
        let mut borders = Vec::new();
        let mut border = first;
        while self.visit(border) {
            borders.push(border);
            border = self.next(border);
        }
        if borders.is_empty() {
            return None;
        }
        Some(Outline { site: self.owner(first), borders })
    }

    /// Marks a border as visited, and says whether this is the first time.
    fn visit(&mut self, border: Border) -> bool {
        let is_visited = match border {
            Border::Forward(id) => &mut self.is_half_edge_visited[2 * id.index()],
            Border::Backward(id) => &mut self.is_half_edge_visited[2 * id.index() + 1],
            Border::Wave(index) => &mut self.is_wave_visited[index],
        };
        !std::mem::replace(is_visited, true)
    }

    fn owner(&self, border: Border) -> SiteId {
        match border {
            Border::Forward(id) => self.state.diagram.edges[id.index()].sites()[0],
            Border::Backward(id) => self.state.diagram.edges[id.index()].sites()[1],
            Border::Wave(index) => self.waves[index].site(),
        }
    }

    /// The border that comes after `border` around the same cell.
    ///
    /// A cell that is still growing is entered down one edge, crossed along a wave, and left up the next edge:
    ///
    /// ```text
    ///     |               ^
    ///   a |     cell      | the twin of b
    ///     v               |
    ///     o ~~~~ wave ~~> o        a and b are the half-edges of the two breakpoints
    /// ```
    fn next(&self, border: Border) -> Border {
        match border {
            Border::Forward(id) => self.after_half_edge(HalfEdgeId::forward(id)),
            Border::Backward(id) => self.after_half_edge(HalfEdgeId::forward(id).twin()),
            Border::Wave(index) => match self.waves[index].track {
                Track::Conic(half_edge) | Track::Normal(half_edge, _) => Border::of(half_edge.twin()),
                // The cell of a curve lies on both of its sides.
                Track::Curve => Border::Wave(index + 1),
                // The first and the last wave have the same owner, and meet at infinity.
                Track::End => Border::Wave(0),
            },
        }
    }

    fn after_half_edge(&self, half_edge: HalfEdgeId) -> Border {
        let diagram = self.state.diagram;
        let far_end = diagram[half_edge.twin()].origin;
        if self.state.has_reached(far_end) {
            return Border::of(diagram[half_edge].next);
        }
        match self.tips.get(&half_edge) {
            Some(&left_wave) => Border::Wave(left_wave + 1),
            // Every open end is a breakpoint. If one were not, this would end the loop.
            None => Border::of(half_edge),
        }
    }
}

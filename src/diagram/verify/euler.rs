//! Euler's relation, which holds only if the half-edges describe a map of the plane.

use std::fmt;

use petgraph::unionfind::UnionFind;

use super::fault::{Faults, Rule};
use super::plain::PlainDiagram;

pub(super) fn check(diagram: &PlainDiagram, faults: &mut Faults) {
    let counts = EulerCounts::of(diagram);
    let EulerCounts { vertices, edges, cells, components, borders } = counts;
    // V − E + F = 1 + C, with the terms moved so that none is negative.
    if vertices + cells != 1 + components + edges {
        faults.report(Rule::Euler, None, format_args!("Euler's relation fails for {counts}"));
    }
    // Taken alone, each component has one face for each of its borders, and V − E + F = 2. This is the sum over all.
    if vertices + borders != 2 * components + edges {
        faults.report(Rule::Euler, None, format_args!("no plane map has {counts}"));
    }
}

#[derive(Clone, Copy)]
struct EulerCounts {
    /// With one at infinity if an edge goes there, and one on each closed loop.
    vertices: usize,
    edges: usize,
    /// At least one, since the plane is a cell even without edges.
    cells: usize,
    /// The connected parts that the vertices and edges form.
    components: usize,
    /// The loops of half-edges. A cell with a hole has two.
    borders: usize,
}

impl EulerCounts {
    fn of(diagram: &PlainDiagram) -> Self {
        let infinity = diagram.vertices.len();
        let mut connected = UnionFind::new(infinity + 1);
        let mut merges = 0;
        let mut closed_loops = 0;
        let mut reaches_infinity = false;
        for edge in 0..diagram.curves.len() {
            if diagram.is_closed_loop(edge) {
                closed_loops += 1;
                continue;
            }
            let [from, to] = diagram.halves_of(edge).map(|half| half.origin.unwrap_or(infinity));
            reaches_infinity |= from == infinity || to == infinity;
            if connected.union(from, to) {
                merges += 1;
            }
        }

        let vertices = diagram.vertices.len() + usize::from(reaches_infinity) + closed_loops;
        let bordered_cells = diagram.has_cell().into_iter().filter(|&has_cell| has_cell).count();
        Self {
            vertices,
            edges: diagram.curves.len(),
            cells: bordered_cells.max(1),
            components: vertices - merges,
            borders: diagram.cycles(|half| diagram.halves[half].next).len(),
        }
    }
}

impl fmt::Display for EulerCounts {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { vertices, edges, cells, components, borders } = self;
        write!(formatter, "{vertices} vertices, {edges} edges, {cells} cells, ")?;
        write!(formatter, "{components} connected parts and {borders} borders")
    }
}

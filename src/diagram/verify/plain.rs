//! A copy of a diagram as plain data, which the checks read and their tests can damage.

use crate::arrangement::Site;
use crate::diagram::{Diagram, HalfEdge};
use crate::geometry::{Circle, Conic, ConicKind, Shape};

/// How well the curves of edges are asked for, as a share of the size of the scene. The checks allow ten times as much.
const CURVE_TOLERANCE: f64 = 1e-12;

/// What a diagram says about itself. Nothing in it is trusted.
#[derive(Clone)]
pub(super) struct PlainDiagram {
    pub shapes: Vec<Shape>,
    pub sites: Vec<PlainSite>,
    pub vertices: Vec<Circle>,
    /// One for each edge.
    pub curves: Vec<Conic>,
    /// Two for each edge: along its curve, and against it.
    pub halves: Vec<PlainHalfEdge>,
    /// The loops that the cells list as their borders.
    pub loops: Vec<PlainLoop>,
}

#[derive(Clone)]
pub(super) struct PlainSite {
    pub geometry: Site,
    /// The shapes that contain it.
    pub shapes: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct PlainHalfEdge {
    /// The owner of the cell on its left.
    pub site: usize,
    /// The vertex where it starts. `None` at infinity, and on a closed loop without a vertex.
    pub origin: Option<usize>,
    /// The next half-edge around the cell.
    pub next: usize,
}

#[derive(Clone, Copy)]
pub(super) struct PlainLoop {
    pub site: usize,
    /// One of its half-edges.
    pub first: usize,
}

/// The other direction of the same edge.
pub(super) fn twin(half: usize) -> usize {
    half ^ 1
}

fn index_of(half: HalfEdge<'_>) -> usize {
    let forward = 2 * half.edge().id().index();
    if half.is_forward() { forward } else { twin(forward) }
}

impl PlainDiagram {
    pub fn of(diagram: &Diagram) -> Self {
        let sites = diagram.sites();
        let tolerance = sites.bounds().map_or(0.0, |bounds| CURVE_TOLERANCE * bounds.size());
        let halves = diagram.edges().flat_map(|edge| [edge.forward(), edge.forward().twin()]);
        let plain_half = |half: HalfEdge<'_>| PlainHalfEdge {
            site: half.cell().site().index(),
            origin: half.origin().map(|vertex| vertex.id().index()),
            next: index_of(half.next()),
        };
        let mut loops = Vec::new();
        for cell in diagram.cells() {
            loops.extend(cell.loops().map(|first| PlainLoop { site: cell.site().index(), first: index_of(first) }));
        }
        Self {
            shapes: sites.shapes().to_vec(),
            sites: sites.ids().map(|id| PlainSite { geometry: sites.site(id), shapes: sites.shapes_of(id) }).collect(),
            vertices: diagram.vertices().map(|vertex| vertex.circle()).collect(),
            curves: diagram.edges().map(|edge| edge.curve(tolerance)).collect(),
            halves: halves.map(plain_half).collect(),
            loops,
        }
    }

    /// Whether all that the sites and the half-edges refer to exists.
    pub fn indices_are_in_range(&self) -> bool {
        let is_site_in_range = |site: &PlainSite| site.shapes.iter().all(|&shape| shape < self.shapes.len());
        let is_half_in_range = |half: &PlainHalfEdge| {
            half.site < self.sites.len()
                && half.next < self.halves.len()
                && half.origin.is_none_or(|vertex| vertex < self.vertices.len())
        };
        self.sites.iter().all(is_site_in_range) && self.halves.iter().all(is_half_in_range)
    }

    /// The half-edge along the curve of `edge`, and the one against it.
    pub fn halves_of(&self, edge: usize) -> [PlainHalfEdge; 2] {
        [self.halves[2 * edge], self.halves[2 * edge + 1]]
    }

    /// Whether `edge` is a whole ellipse without a vertex.
    pub fn is_closed_loop(&self, edge: usize) -> bool {
        self.curves[edge].kind == ConicKind::Ellipse && self.halves[2 * edge].origin.is_none()
    }

    /// For each site, whether any half-edge borders it.
    pub fn has_cell(&self) -> Vec<bool> {
        let mut has_cell = vec![false; self.sites.len()];
        for half in &self.halves {
            has_cell[half.site] = true;
        }
        has_cell
    }

    /// The cycles into which `step` divides the half-edges. If it is no permutation, a walk ends where it meets
    /// another.
    pub fn cycles(&self, step: impl Fn(usize) -> usize) -> Vec<HalfEdgeCycle> {
        let mut cycles = Vec::new();
        let mut seen = vec![false; self.halves.len()];
        for first in 0..self.halves.len() {
            let mut half = first;
            let mut length = 0;
            while !seen[half] {
                seen[half] = true;
                half = step(half);
                length += 1;
            }
            if length > 0 {
                cycles.push(HalfEdgeCycle { first, length });
            }
        }
        cycles
    }
}

/// The half-edges around a cell or around a vertex.
pub(super) struct HalfEdgeCycle {
    pub first: usize,
    pub length: usize,
}

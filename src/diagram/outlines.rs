//! Which shapes form closed outlines, and what lies inside those.

use petgraph::algo::dijkstra;
use petgraph::graph::{NodeIndex, UnGraph};
use rustc_hash::FxHashSet;

use super::Diagram;
use crate::arrangement::{Arrangement, Side, SiteId};
use crate::collections::Groups;
use crate::geometry::Shape;

/// The sides that face the inside of closed outlines.
///
/// A side is inside if the fewest closed shapes that a path to it from infinity has to cross are odd in number. That is
/// the even-odd rule, with open strokes left out.
pub(super) struct Interior {
    is_inside: Vec<bool>,
}

impl Interior {
    pub fn of(diagram: &Diagram) -> Self {
        let mut is_inside = vec![false; 2 * diagram.sites.len()];
        if let Some(outer) = diagram.outer_side() {
            let depths = dijkstra(&side_graph(diagram), node(outer), None, |link| *link.weight());
            for (side, depth) in depths {
                is_inside[side.index()] = depth % 2 == 1;
            }
        }
        Self { is_inside }
    }

    pub fn contains(&self, side: Side) -> bool {
        self.is_inside[node(side).index()]
    }
}

fn node(side: Side) -> NodeIndex {
    NodeIndex::from(side.0)
}

/// A node for each side, and a link for each step from one to another, which costs the closed shapes that it crosses.
fn side_graph(diagram: &Diagram) -> UnGraph<(), usize> {
    let sites = diagram.sites();
    let mut graph = UnGraph::default();
    for _ in 0..2 * sites.len() {
        graph.add_node(());
    }
    // A step over an edge of the diagram crosses no shape.
    for edge in diagram.edges() {
        let [left, right] = edge.sides();
        graph.add_edge(node(left), node(right), 0);
    }
    let is_closed = closed_shapes(sites);
    for curve in sites.ids().skip(sites.point_count()) {
        let crossed = sites.shapes_of(curve).into_iter().filter(|&shape| is_closed[shape]).count();
        graph.add_edge(node(Side::new(curve, false)), node(Side::new(curve, true)), crossed);
    }
    graph
}

/// For each shape, whether it is part of a closed outline: it is not a copy of an earlier one, and it is left when
/// shapes with a loose end are taken away until there are none.
fn closed_shapes(sites: &Arrangement) -> Vec<bool> {
    let mut seen = FxHashSet::default();
    let mut is_closed: Vec<bool> = sites.shapes().iter().map(|&shape| seen.insert(shape_key(shape))).collect();

    // A shape that passes through a point is listed twice there, and one that ends in it once.
    let shapes_at = |point: SiteId| sites.curves_at(point).flat_map(|curve| sites.shapes_of(curve));
    let mut unchecked: Vec<SiteId> = sites.ids().take(sites.point_count()).collect();
    let incidences: Vec<(u32, SiteId)> =
        unchecked.iter().flat_map(|&point| shapes_at(point).map(move |shape| (shape as u32, point))).collect();
    let points_on = Groups::new(is_closed.len(), &incidences);

    while let Some(point) = unchecked.pop() {
        let mut remaining = shapes_at(point).filter(|&shape| is_closed[shape]);
        if let (Some(loose), None) = (remaining.next(), remaining.next()) {
            is_closed[loose] = false;
            // Without it, any of its points may be the loose end of another shape.
            unchecked.extend(&points_on[loose]);
        }
    }
    is_closed
}

/// Equal for copies of a shape, also if a segment is drawn the other way.
fn shape_key(shape: Shape) -> Vec<u64> {
    let shape = match shape {
        Shape::Segment { from, to } if (to.x, to.y) < (from.x, from.y) => Shape::Segment { from: to, to: from },
        _ => shape,
    };
    // Adding zero turns −0 into 0.
    shape.numbers().map(|number| (number + 0.0).to_bits()).collect()
}

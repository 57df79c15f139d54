//! The diagram of points, from the neighbours of each. The algorithms other than the sweep end here.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Diagram;
use super::cyclic::cyclic_pairs;
use super::finish::find_loops;
use crate::Error;
use crate::arrangement::{Arrangement, Side, SiteId};
use crate::number::Sign;
use crate::sweep::{Disc, HalfEdgeId, Junction, PartialDiagram, PartialEdge, SweepObserver as _, VERTEX_ACCURACY};

/// For two neighbouring points, the half-edge between them that borders the cell of the first.
type HalfEdgesByPair = FxHashMap<[SiteId; 2], HalfEdgeId>;

/// A place where the border of a cell passes through a vertex.
struct CellCorner {
    /// The half-edge of that cell that leaves the vertex.
    leaving: HalfEdgeId,
    /// Three points on the circle of the vertex, clockwise.
    points: [SiteId; 3],
}

impl Diagram {
    /// `rings` has, for each point, those whose cells share an edge of some length with its own, counter-clockwise.
    pub(crate) fn from_neighbours(sites: Arc<Arrangement>, rings: &[Vec<SiteId>]) -> Result<Self, Error> {
        let mut graph = PartialDiagram::for_sites(sites.len());
        let halves = add_edges(&mut graph, &sites, rings);
        for corner in link_borders(&mut graph, &sites, rings, &halves)? {
            // Each cell around a vertex has a corner there. The first of them makes the vertex.
            if graph[corner.leaving].origin == Junction::OPEN {
                add_vertex(&mut graph, &sites, &corner);
            }
        }
        let loops = find_loops(&graph, &sites);
        Ok(Self { sites, graph, loops })
    }
}

/// Adds one edge for each pair of neighbours.
fn add_edges(graph: &mut PartialDiagram, sites: &Arrangement, rings: &[Vec<SiteId>]) -> HalfEdgesByPair {
    let mut halves = HalfEdgesByPair::default();
    halves.reserve(rings.iter().map(Vec::len).sum());
    for (site, ring) in sites.ids().zip(rings) {
        for &neighbour in ring.iter().filter(|&&neighbour| site < neighbour) {
            let forward = HalfEdgeId(2 * graph.edges.len() as u32);
            graph.edge_started(PartialEdge::new(Side::new(neighbour, false), Side::new(site, false), None));
            halves.insert([site, neighbour], forward);
            halves.insert([neighbour, site], forward.twin());
        }
    }
    halves
}

/// Links the half-edges around each cell, and lists the corners where they meet in a vertex.
///
/// ```text
///       after
///    <---------+
///     leaving  ^
///              | arriving    before
///      site    |
/// ```
fn link_borders(
    graph: &mut PartialDiagram,
    sites: &Arrangement,
    rings: &[Vec<SiteId>],
    halves: &HalfEdgesByPair,
) -> Result<Vec<CellCorner>, Error> {
    let half_between = |pair: [SiteId; 2]| halves.get(&pair).copied().ok_or(Error::Internal("two cells disagree"));
    let mut corners = Vec::new();
    for (site, ring) in sites.ids().zip(rings) {
        for (before, after) in cyclic_pairs(ring) {
            let arriving = half_between([site, before])?;
            let leaving = half_between([site, after])?;
            graph[arriving].next = leaving;
            // Between neighbours that are half a turn or more apart, the border passes through infinity instead.
            if before != after && sites.orientation([site, before, after]) == Sign::Positive {
                corners.push(CellCorner { leaving, points: [site, after, before] });
            }
        }
    }
    Ok(corners)
}

/// Adds the vertex at `corner`, and makes it the origin of all half-edges that leave it.
fn add_vertex(graph: &mut PartialDiagram, sites: &Arrangement, corner: &CellCorner) {
    let index = graph.vertices.len();
    let disc = Disc::Three(corner.points.map(|point| Side::new(point, false)));
    graph.vertex_added(disc, || disc.circle(sites, VERTEX_ACCURACY));
    graph.vertices[index].leaving = corner.leaving;

    let mut leaving = corner.leaving;
    while graph[leaving].origin == Junction::OPEN {
        graph[leaving].origin = Junction::of_vertex(index as u32);
        leaving = graph[leaving.twin()].next;
    }
}

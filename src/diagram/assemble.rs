//! The diagram of points, from the neighbours of each. The algorithms other than the sweep end here.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Diagram;
use super::finish::find_loops;
use crate::Error;
use crate::arrangement::{Arrangement, Side, SiteId};
use crate::number::Sign;
use crate::sweep::{Disc, HalfEdgeId, Junction, PartialDiagram, PartialEdge, SweepObserver as _, VERTEX_ACCURACY};

impl Diagram {
    /// `rings` has, for each point, those whose cells share an edge of some length with its own, counter-clockwise.
    pub(crate) fn from_neighbours(sites: Arc<Arrangement>, rings: &[Vec<SiteId>]) -> Result<Self, Error> {
        let mut parts = PartialDiagram::for_sites(sites.len());
        let mut halves: FxHashMap<[SiteId; 2], HalfEdgeId> = FxHashMap::default();
        halves.reserve(rings.iter().map(Vec::len).sum());
        for (site, ring) in sites.ids().zip(rings) {
            for &other in ring.iter().filter(|&&other| site < other) {
                let half = HalfEdgeId(2 * parts.edges.len() as u32);
                parts.edge(PartialEdge::new(Side::new(other, false), Side::new(site, false), None));
                halves.extend([([site, other], half), ([other, site], half.twin())]);
            }
        }
        let half = |pair: [SiteId; 2]| halves.get(&pair).copied().ok_or(Error::Internal("two cells disagree"));
        let mut corners = Vec::new();
        for (site, ring) in sites.ids().zip(rings) {
            for (&before, &after) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                let (arriving, leaving) = (half([site, before])?, half([site, after])?);
                parts[arriving].next = leaving;
                if before != after && sites.orientation([site, before, after]) == Sign::Positive {
                    corners.push((leaving, [site, after, before]));
                }
            }
        }
        for (first, points) in corners {
            if parts[first].origin == Junction::OPEN {
                let (disc, id) = (Disc::Three(points.map(|point| Side::new(point, false))), parts.vertices.len());
                parts.vertex(disc, || disc.circle(&sites, VERTEX_ACCURACY));
                parts.vertices[id].leaving = first;
                let mut leaving = first;
                while parts[leaving].origin == Junction::OPEN {
                    parts[leaving].origin = Junction::of_vertex(id as u32);
                    leaving = parts[leaving.twin()].next;
                }
            }
        }
        Ok(Self { loops: find_loops(&parts, &sites), sites, parts })
    }
}

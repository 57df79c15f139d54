//! Where an offset crosses the edges of the diagram.
//!
//! Along an edge, the clearance changes between rising and falling only at an apex of the conic. So the ends and the
//! apexes cut the edge into stretches that the offset crosses once or not at all. The clearance at each cut is compared
//! with the distance exactly, which settles how many crossings there are. Only their places are found in `f64`.

use std::f64::consts::PI;

use crate::arrangement::Arrangement;
use crate::diagram::rounded::RoundedDiagram;
use crate::diagram::{Edge, HalfEdge, Vertex};
use crate::geometry::{Conic, ConicKind, Point, bisect};
use crate::number::{Number, Sign, Tier, measure};
use crate::sweep::{Disc, HalfEdgeId, turning_clearances};

/// All crossings of the offset at one distance.
pub(super) struct Crossings<'a> {
    pub rounded: &'a RoundedDiagram<'a>,
    pub distance: f64,
    edges: Vec<EdgeCrossings>,
}

struct EdgeCrossings {
    /// Whether the clearance at the start of the edge is more than the distance.
    starts_beyond: bool,
    /// In the edge's own direction.
    crossings: Vec<OffsetCrossing>,
}

/// A point of an edge whose clearance is the distance.
#[derive(Clone, Copy)]
pub(super) struct OffsetCrossing {
    /// The parameter on the edge's conic.
    pub t: f64,
    pub at: Point,
    /// Whether the clearance rises there, in the edge's own direction.
    rises: bool,
}

/// Names a crossing as it is seen from one of the two cells.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct CrossingId {
    /// The half-edge that borders that cell.
    pub half: HalfEdgeId,
    /// Counts the crossings of the edge in the edge's own direction.
    index: usize,
}

impl CrossingId {
    /// The same crossing, seen from the other cell.
    pub fn twin(self) -> Self {
        Self { half: self.half.twin(), index: self.index }
    }

    /// Whether `other` lies further along the same half-edge.
    pub fn precedes_on_half_edge(self, other: Self) -> bool {
        self.half == other.half && (self.index < other.index) != self.half.is_reversed()
    }
}

/// An end or an apex of an edge. From one to the next, the clearance only rises or only falls.
#[derive(Clone, Copy)]
struct Extremum {
    t: f64,
    /// `None` at infinity.
    at: Option<Point>,
    /// The sign of the clearance minus the distance.
    excess: Sign,
}

impl Extremum {
    /// The apex of `curve` at the parameter `t`. `apex_excess` has the excess at the parameters 0 and π.
    fn at_apex(curve: &Conic, t: f64, [excess_at_zero, excess_at_pi]: [Sign; 2]) -> Self {
        // An ellipse passes one apex at each even multiple of π, and the other at each odd one. Other conics have only
        // the apex at zero.
        let half_turns = (t / PI).round() as i32;
        let excess = if half_turns % 2 == 0 { excess_at_zero } else { excess_at_pi };
        Self { t, at: Some(curve.point(t)), excess }
    }

    /// A clearance of exactly the distance counts as within it.
    fn is_beyond(self) -> bool {
        self.excess == Sign::Positive
    }
}

impl<'a> Crossings<'a> {
    pub fn find(rounded: &'a RoundedDiagram<'a>, distance: f64) -> Self {
        let diagram = rounded.diagram;
        let vertex_excess: Vec<Sign> =
            diagram.graph.vertices.iter().map(|vertex| radius_excess(&diagram.sites, vertex.disc, distance)).collect();

        let mut found = Self { rounded, distance, edges: Vec::new() };
        for edge in diagram.edges() {
            let extrema = found.extrema(edge, &vertex_excess);
            let crossings = extrema.windows(2).filter_map(|pair| found.between(edge, pair[0], pair[1])).collect();
            found.edges.push(EdgeCrossings { starts_beyond: extrema[0].is_beyond(), crossings });
        }
        found
    }

    pub fn get(&self, id: CrossingId) -> OffsetCrossing {
        self.edges[id.half.edge()].crossings[id.index]
    }

    /// The crossings of a half-edge, in its direction.
    pub fn along(&self, half: HalfEdge<'_>) -> impl Iterator<Item = CrossingId> + use<> {
        let half = half.id;
        let count = self.edges[half.edge()].crossings.len();
        (0..count).map(move |nth| CrossingId { half, index: if half.is_reversed() { count - 1 - nth } else { nth } })
    }

    /// Whether the clearance rises at a crossing, in the direction of its half-edge.
    pub fn rises(&self, id: CrossingId) -> bool {
        self.get(id).rises != id.half.is_reversed()
    }

    /// Whether the clearance is more than the distance all along `edge`.
    pub fn is_wholly_beyond(&self, edge: Edge<'_>) -> bool {
        let edge = &self.edges[edge.id().index()];
        edge.starts_beyond && edge.crossings.is_empty()
    }

    /// The start, the apexes and the end of `edge`, in that order.
    fn extrema(&self, edge: Edge<'_>, vertex_excess: &[Sign]) -> Vec<Extremum> {
        let curve = self.rounded.curve(edge.id());
        // This is `None` for the line between two segments, where the clearance has no turning point.
        let apex_excess = turning_clearances(&self.rounded.diagram.sites, edge.record(), self.distance);

        let mut extrema = vec![self.end_extremum(curve, curve.start, edge.from(), vertex_excess, apex_excess)];
        if let Some(apex_excess) = apex_excess {
            extrema.extend(curve.apexes().map(|t| Extremum::at_apex(curve, t, apex_excess)));
        }
        extrema.push(self.end_extremum(curve, curve.end, edge.to(), vertex_excess, apex_excess));
        extrema
    }

    /// The end of an edge that is at the parameter `t` of its `curve`, and at `vertex` if it has one there.
    fn end_extremum(
        &self,
        curve: &Conic,
        t: f64,
        vertex: Option<Vertex<'_>>,
        vertex_excess: &[Sign],
        apex_excess: Option<[Sign; 2]>,
    ) -> Extremum {
        if let Some(vertex) = vertex {
            let center = self.rounded.circle(vertex.id()).center;
            Extremum { t, at: Some(center), excess: vertex_excess[vertex.id().index()] }
        } else if curve.kind == ConicKind::Ellipse
            && let Some(apex_excess) = apex_excess
        {
            // An ellipse without a vertex is a closed loop, which starts and ends at the apex with parameter zero.
            Extremum { t, ..Extremum::at_apex(curve, 0.0, apex_excess) }
        } else {
            // Any other end without a vertex is at infinity, which counts as beyond every distance.
            Extremum { t, at: None, excess: Sign::Positive }
        }
    }

    /// The crossing between two consecutive extrema of `edge`, if one of them is beyond the distance and one is not.
    fn between(&self, edge: Edge<'_>, first: Extremum, second: Extremum) -> Option<OffsetCrossing> {
        if first.is_beyond() == second.is_beyond() {
            return None;
        }
        let rises = second.is_beyond();
        let (within, beyond) = if rises { (first, second) } else { (second, first) };
        if within.excess == Sign::Zero {
            return Some(OffsetCrossing { t: within.t, at: within.at?, rises });
        }

        // Either site gives the clearance. Points have the lowest ids, and the distance to a point is the simplest.
        let [left, right] = edge.sites();
        let site = self.rounded.site(edge.normal_at().unwrap_or(left.min(right)));
        let curve = self.rounded.curve(edge.id());

        // Bisection needs finite ends. Past this parameter, the curve is further than the distance from every shape.
        let bounds = self.rounded.diagram.sites.bounds()?;
        let limit = curve.escape(bounds.center(), bounds.size() + self.distance);
        let is_within = |t: f64| site.distance(curve.point(t)) <= self.distance;
        let t = bisect(within.t.clamp(-limit, limit), beyond.t.clamp(-limit, limit), is_within);
        Some(OffsetCrossing { t, at: curve.point(t), rises })
    }
}

/// The exact sign of the radius of `disc` minus `distance`.
fn radius_excess(sites: &Arrangement, disc: Disc, distance: f64) -> Sign {
    measure!(&sites.figures.precision, |tier| (disc.exact_circle(tier, sites).radius - tier.decimal_length(distance))
        .sign())
}

//! The parabolas and the edges of a run, to draw. They follow its records, right or wrong.

use rustc_hash::FxHashMap;

use super::edge_list::{HalfEdgeId, direction_between};
use super::predicates::Arithmetic;
use super::recording::Recording;
use super::replay::Replay;
use crate::geometry::{Conic, ConicKind, Point, Vec2};
use crate::sweep::{BeachLine, TraceId};

/// The parabola of a site on the sweep line is a ray, which no formula for a parabola gives. So a site is drawn as if it
/// were at least this share of the scene's size above the line.
const LEAST_DEPTH: f64 = 1e-9;

/// The points that are as far from a site as from the sweep line.
#[derive(Clone, Copy)]
struct Parabola {
    site: Point,
    /// From the site down to the line. It is positive.
    depth: f64,
}

impl Parabola {
    /// Where it hands over to its right neighbour.
    ///
    /// With the depths p and q, and the other site at (v, w) from this one, the way t to the right solves
    /// `w·t² + 2pv·t − p(v² + qw) = 0`. Of the two forms of its root, the one that subtracts nothing is used.
    fn breakpoint_with(self, right: Self) -> Point {
        let way = right.site - self.site;
        let root = (right.depth / self.depth).sqrt() * way.length();
        let offset = if way.x > 0.0 || way.y == 0.0 {
            (way.x * way.x + right.depth * way.y) / (way.x + root.copysign(way.x))
        } else {
            (root - way.x) * (self.depth / way.y)
        };
        // The flatter of the two gives the better height.
        let y = if self.depth >= right.depth { self.height_at(offset) } else { right.height_at(offset - way.x) };
        Point::new(self.site.x + offset, y)
    }

    /// `offset` is the way to the right of the site.
    fn height_at(self, offset: f64) -> f64 {
        self.site.y + (offset * (offset / self.depth) - self.depth) / 2.0
    }

    /// An inexact run may keep an arc whose ends have passed each other. That is drawn between them all the same.
    fn piece(self, left_x: f64, right_x: f64) -> Conic {
        let [left, right] = [left_x, right_x].map(|x| (x - self.site.x) / self.depth);
        let axis = Vec2::new(0.0, self.depth / 2.0);
        let across = Vec2::new(self.depth, 0.0);
        let apex = self.site - axis;
        Conic { kind: ConicKind::Parabola, apex, axis, across, start: left.min(right), end: left.max(right) }
    }
}

impl Replay {
    /// The beach line when the sweep line is `depth` below the last event, and the edges that it is tracing.
    ///
    /// Near the scene, the curves are within `tolerance` of the true ones, as far as `f64` allows. One that an inexact
    /// run has put nowhere is left out.
    pub fn beach_line_below(&self, depth: f64, tolerance: f64) -> BeachLine {
        let recording = self.recording();
        let parabolas = self.parabolas(depth, tolerance);
        let breakpoints: Vec<Point> = parabolas.windows(2).map(|pair| pair[0].breakpoint_with(pair[1])).collect();

        let mut curves = BeachLine::default();
        for (index, (wave, parabola)) in self.waves().into_iter().zip(parabolas).enumerate() {
            let left_x = breakpoints[..index].last().map_or(f64::NEG_INFINITY, |at| at.x);
            let right_x = breakpoints.get(index).map_or(f64::INFINITY, |at| at.x);
            if let Some(curve) = recording.curve_in_scene(parabola.piece(left_x, right_x)) {
                curves.waves.push((wave, curve));
            }
        }

        let tips: FxHashMap<HalfEdgeId, Point> = self.beach_line.traced_half_edges().zip(breakpoints).collect();
        let mut growing: Vec<TraceId> = tips.keys().map(|half| half.edge()).collect();
        growing.sort_unstable();
        growing.dedup();
        for edge in growing {
            // A half-edge starts where its twin ends.
            let origin = |half: HalfEdgeId| tips.get(&half.twin()).copied().or_else(|| recording.vertex_before(half));
            if let Some(curve) = recording.edge_between(edge, HalfEdgeId::halves_of(edge).map(origin)) {
                curves.growing.push((edge, curve));
            }
        }
        curves
    }

    /// One for each arc.
    fn parabolas(&self, depth: f64, tolerance: f64) -> Vec<Parabola> {
        let recording = self.recording();
        let Some(tick) = recording.ticks()[..self.position()].last() else { return Vec::new() };
        let extent = recording.sites.bounds().map(|bounds| bounds.size()).filter(|&size| size > 0.0).unwrap_or(1.0);
        let mut least_depth = LEAST_DEPTH * extent;
        if tolerance > 0.0 {
            least_depth = least_depth.min(tolerance);
        }
        let parabola_of = |arc| {
            let site = recording.history.positions[self.beach_line.site(arc).index()];
            Parabola { site, depth: (site.y - tick.height).max(0.0) + depth.max(least_depth) }
        };
        self.beach_line.arcs().map(parabola_of).collect()
    }
}

impl Recording {
    /// An edge from its first half's origin to its second's. `None` if an inexact run has put it nowhere.
    ///
    /// An end that is not at a circle event is at infinity, unless `is_boxed` cuts it at the bounding box.
    pub fn finished_edge(&self, edge: TraceId, is_boxed: bool) -> Option<Conic> {
        let edge_list = &self.history.edge_list;
        let boxed_origin = |half: HalfEdgeId| Some(edge_list.vertices[edge_list.half_edge(half).origin?.index()].at);
        let halves = HalfEdgeId::halves_of(edge);
        let ends = if is_boxed { halves.map(boxed_origin) } else { halves.map(|half| self.vertex_before(half)) };
        self.edge_between(edge, ends)
    }

    /// Where a half-edge starts, if that is at a circle event.
    fn vertex_before(&self, half: HalfEdgeId) -> Option<Point> {
        let edge_list = &self.history.edge_list;
        let vertex = edge_list.half_edge(half).origin?;
        let is_of_box = self.ticks().last().is_none_or(|last| vertex.0 >= last.vertices);
        if is_of_box { None } else { Some(edge_list.vertices[vertex.index()].at) }
    }

    /// `None` is an end at infinity.
    fn edge_between(&self, edge: TraceId, [from, to]: [Option<Point>; 2]) -> Option<Conic> {
        let Some(sites) = self.sites_of(edge) else { return self.curve_in_scene(Conic::segment(from?, to?)) };
        let [left_site, right_site] = sites.map(|site| self.history.positions[site.index()]);
        let midpoint = left_site.lerp(right_site, 0.5);

        // In an inexact run a vertex need not be on the bisector, so the edge is drawn from vertex to vertex. It is
        // measured from the nearer one, since the other may be so far away that it has no digits left for the scene.
        if self.arithmetic != Arithmetic::Exact
            && let (Some(from), Some(to)) = (from, to)
        {
            let from_start = Conic::segment(from, to);
            let from_end = Conic { apex: to, start: -1.0, end: 0.0, ..from_start };
            let nearer = if from.distance(midpoint) <= to.distance(midpoint) { from_start } else { from_end };
            return self.curve_in_scene(nearer);
        }
        // Measured from between the sites, an edge keeps its digits there however far its ends are.
        let direction = direction_between(left_site, right_site).unit();
        let start = from.map_or(f64::NEG_INFINITY, |at| (at - midpoint).dot(direction));
        let end = to.map_or(f64::INFINITY, |at| (at - midpoint).dot(direction));
        let axis = Vec2::default();
        self.curve_in_scene(Conic {
            kind: ConicKind::Line,
            apex: midpoint,
            axis,
            across: direction,
            start,
            end: end.max(start),
        })
    }

    fn curve_in_scene(&self, curve: Conic) -> Option<Conic> {
        let is_somewhere = curve.apex.is_finite()
            && (curve.axis.length() + curve.across.length()).is_finite()
            && curve.start < f64::INFINITY
            && curve.end > f64::NEG_INFINITY;
        is_somewhere.then(|| Conic {
            apex: self.direction.point_in_scene(curve.apex),
            axis: self.direction.vector_in_scene(curve.axis),
            across: self.direction.vector_in_scene(curve.across),
            ..curve
        })
    }
}

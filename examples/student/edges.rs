//! The edges that the breakpoints trace.

use super::geometry::Point;

/// A piece of the bisector of two sites.
pub struct Edge {
    left: Point,
    right: Point,
    /// Where the breakpoint ⟨left, right⟩ stopped, and where ⟨right, left⟩ did. `None` is infinity.
    ends: [Option<Point>; 2],
}

/// The end of an edge that a breakpoint is tracing.
#[derive(Clone, Copy)]
pub struct OpenEnd {
    edge: usize,
    end: usize,
}

impl OpenEnd {
    /// The end that grows the other way.
    pub fn opposite(self) -> Self {
        Self { end: 1 - self.end, ..self }
    }
}

#[derive(Default)]
pub struct Edges(Vec<Edge>);

impl Edges {
    /// Adds an edge, and gives the end that the breakpoint ⟨left, right⟩ traces.
    pub fn start(&mut self, left: Point, right: Point, from: Option<Point>) -> OpenEnd {
        self.0.push(Edge { left, right, ends: [None, from] });
        OpenEnd { edge: self.0.len() - 1, end: 0 }
    }

    pub fn finish(&mut self, open: OpenEnd, vertex: Point) {
        self.0[open.edge].ends[open.end] = Some(vertex);
    }

    /// The two ends of each edge. One at infinity is replaced by a point that is at least `reach` from the edge's sites.
    pub fn segments(&self, reach: f64) -> impl Iterator<Item = [Point; 2]> {
        self.0.iter().map(move |edge| edge.segment(reach))
    }
}

impl Edge {
    fn segment(&self, reach: f64) -> [Point; 2] {
        let across = self.right.minus(self.left);
        let middle = Point { x: self.left.x + across.x / 2.0, y: self.left.y + across.y / 2.0 };
        let forward = Point { x: across.y / across.length(), y: -across.x / across.length() };
        let along = |distance: f64| Point { x: middle.x + distance * forward.x, y: middle.y + distance * forward.y };
        let distance_of = |end: Point| (end.x - middle.x) * forward.x + (end.y - middle.y) * forward.y;

        let [to, from] = self.ends;
        let far_behind = to.map_or(0.0, distance_of).min(0.0) - reach;
        let far_ahead = from.map_or(0.0, distance_of).max(0.0) + reach;
        [from.unwrap_or(along(far_behind)), to.unwrap_or(along(far_ahead))]
    }
}

//! The edges of a diagram as a graph of short straight links, closed off by a frame.

use petgraph::graph::{NodeIndex, UnGraph};
use rustc_hash::FxHashMap;

use crate::diagram::cyclic::cyclic_pairs;
use crate::diagram::rounded::RoundedDiagram;
use crate::diagram::{Edge, Vertex};
use crate::geometry::{Circle, Conic, Point, Rect};

/// How far a link may be from the edge that it follows, as a share of the size of the frame.
const TOLERANCE: f64 = 2e-5;

/// A node is on the frame if it is closer to it than this share of its size.
const ON_FRAME: f64 = 1e-9;

/// A roadmap while it is being built.
pub(super) struct RoadNetwork {
    /// Places with their clearance. Between two that are linked, it is nowhere below both.
    pub graph: UnGraph<Circle, ()>,
    /// The start and the goal.
    pub ends: [NodeIndex; 2],
    /// All roads lie inside this.
    pub frame: Rect,
    /// The nodes by the bits of their coordinates, so that edges that end in the same point share a node.
    node_by_position: FxHashMap<[u64; 2], NodeIndex>,
}

impl RoadNetwork {
    /// The roads inside `frame`. The two ends get nodes, but no links.
    pub fn new(rounded: &RoundedDiagram<'_>, frame: Rect, ends: [Circle; 2]) -> Self {
        let mut graph = UnGraph::default();
        let ends = ends.map(|end| graph.add_node(end));
        let mut network = Self { graph, ends, frame, node_by_position: FxHashMap::default() };

        // Vertices go first, so that they keep their precise radii, which are exactly zero where curves meet.
        for vertex in rounded.diagram.vertices() {
            let circle = rounded.circle(vertex.id());
            if frame.contains(circle.center) {
                network.node_at(circle);
            }
        }
        for edge in rounded.diagram.edges() {
            network.add_edge(rounded, edge);
        }
        network.add_frame();
        network
    }

    /// The node at the centre of `circle`, which is added if there is none. One that is there keeps its radius.
    pub fn node_at(&mut self, circle: Circle) -> NodeIndex {
        // Adding zero turns −0 into 0.
        let key = [circle.center.x, circle.center.y].map(|number| (number + 0.0).to_bits());
        *self.node_by_position.entry(key).or_insert_with(|| self.graph.add_node(circle))
    }

    pub fn link(&mut self, a: NodeIndex, b: NodeIndex) {
        self.graph.add_edge(a, b, ());
    }

    /// Adds the parts of `edge` that are inside the frame.
    fn add_edge(&mut self, rounded: &RoundedDiagram<'_>, edge: Edge<'_>) {
        let curve = rounded.curve(edge.id());
        let site = rounded.site(edge.normal_at().unwrap_or(edge.sites()[0]));
        let end_point = |vertex: Option<Vertex<'_>>| match vertex {
            Some(vertex) => Some(rounded.circle(vertex.id()).center),
            // A closed loop without a vertex has to end in the very point where it starts.
            None if curve.start.is_finite() && curve.end.is_finite() => Some(curve.point(curve.start)),
            None => None,
        };

        // With a node at each apex, the clearance only rises or only falls along each link.
        let mut cuts = vec![(curve.start, end_point(edge.from()))];
        cuts.extend(curve.apexes().map(|t| (t, Some(curve.point(t)))));
        cuts.push((curve.end, end_point(edge.to())));

        for pair in cuts.windows(2) {
            let (start, from) = pair[0];
            let (end, to) = pair[1];
            let stretch = Conic { start, end, ..*curve };
            for path in stretch.paths_between([from, to], self.frame, TOLERANCE * self.frame.size()) {
                self.add_path(&path, |at| site.distance(at));
            }
        }
    }

    fn add_path(&mut self, path: &[Point], clearance: impl Fn(Point) -> f64) {
        let nodes: Vec<NodeIndex> =
            path.iter().map(|&center| self.node_at(Circle { center, radius: clearance(center) })).collect();
        for pair in nodes.windows(2) {
            self.link(pair[0], pair[1]);
        }
    }

    /// Links the frame's corners and the places where edges reach it into a ring, which has room for any disc.
    fn add_frame(&mut self) {
        for corner in self.frame.corners() {
            self.node_at(Circle { center: corner, radius: f64::INFINITY });
        }
        let inner = self.frame.inflated(-ON_FRAME * self.frame.size());
        let nodes = self.node_by_position.values().copied();
        let mut ring: Vec<NodeIndex> = nodes.filter(|&node| !inner.contains(self.graph[node].center)).collect();
        let angle = |node: NodeIndex| (self.graph[node].center - self.frame.center()).angle();
        ring.sort_by(|&a, &b| angle(a).total_cmp(&angle(b)));

        for (node, next) in cyclic_pairs(&ring) {
            self.graph[node].radius = f64::INFINITY;
            self.link(node, next);
        }
    }
}

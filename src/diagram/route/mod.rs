//! Routes for a disc between the shapes.
//!
//! A disc that can get from one place to another at all can do so along the edges of the diagram, where it keeps
//! furthest from the shapes. [`network`] turns the edges into a graph, [`retraction`] joins the two places to it, and
//! this file searches it.

mod network;
mod retraction;

use petgraph::algo::astar;
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::unionfind::UnionFind;
use petgraph::visit::{EdgeFiltered, EdgeRef as _};

use self::network::RoadNetwork;
use self::retraction::retract;
use super::Diagram;
use super::rounded::RoundedDiagram;
use crate::arrangement::SiteId;
use crate::geometry::{Circle, Point, Rect};

/// The least room between the shapes and the frame, as a share of the size of the scene.
const SCENE_MARGIN: f64 = 0.08;

/// The least room between the two places and the frame, as a share of the size of the scene.
const END_MARGIN: f64 = 0.02;

/// The diagram as a network of roads, with two places joined to it.
///
/// Each place moves straight away from its nearest site until it meets an edge. Edges that leave for infinity are
/// joined by a frame, which is far enough from the shapes never to be the bottleneck.
///
/// ```
/// # use beachline::{Diagram, Point, Shape, diagram::Roadmap};
/// // A pen with a gate 2 wide.
/// let corners = [(1.0, 5.0), (5.0, 5.0), (5.0, -5.0), (-5.0, -5.0), (-5.0, 5.0), (-1.0, 5.0)].map(Point::from);
/// let fence: Vec<Shape> = corners.windows(2).map(|pair| Shape::Segment { from: pair[0], to: pair[1] }).collect();
/// let roads = Roadmap::new(&Diagram::compute(fence)?, [Point::new(0.0, 0.0), Point::new(9.0, 0.0)]);
/// assert_eq!(roads.widest().unwrap().bottleneck.radius, 1.0);
/// assert!(roads.shortest(0.9).is_some() && roads.shortest(1.1).is_none());
/// # Ok::<(), beachline::Error>(())
/// ```
pub struct Roadmap {
    /// Places with their clearance. Between two that are linked, it is nowhere below both.
    graph: UnGraph<Circle, ()>,
    ends: [NodeIndex; 2],
}

/// A way from one place to another.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Route {
    /// The way, from the first place to the second.
    pub path: Vec<Point>,
    /// Its length.
    pub length: f64,
    /// The largest disc that can follow it, where it is tightest.
    pub bottleneck: Circle,
}

impl Roadmap {
    /// The roads of `diagram`, for a trip between two places.
    pub fn new(diagram: &Diagram, ends: [Point; 2]) -> Self {
        let rounded = RoundedDiagram::new(diagram);
        let nearest = ends.map(|end| nearest_site(&rounded, end));
        let (Some(scene), [Some(start_site), Some(goal_site)]) = (diagram.sites.bounds(), nearest) else {
            return Self::without_shapes(ends);
        };
        let start = Circle { center: ends[0], radius: rounded.site(start_site).distance(ends[0]) };
        let goal = Circle { center: ends[1], radius: rounded.site(goal_site).distance(ends[1]) };

        let mut network = RoadNetwork::new(&rounded, frame_around(scene, start, goal), [start, goal]);
        let [start_node, goal_node] = network.ends;
        let from_start = retract(&mut network, &rounded, start_node, start_site);
        let from_goal = retract(&mut network, &rounded, goal_node, goal_site);
        // If both arrive on the same link, there is no need to go to one of its ends and back.
        if from_start.link.is_some() && from_start.link == from_goal.link {
            network.link(from_start.node, from_goal.node);
        }
        Self { graph: network.graph, ends: network.ends }
    }

    /// With nothing in the way, one straight road takes a disc of any size.
    fn without_shapes(ends: [Point; 2]) -> Self {
        let mut graph = UnGraph::default();
        let ends = ends.map(|center| graph.add_node(Circle { center, radius: f64::INFINITY }));
        graph.add_edge(ends[0], ends[1], ());
        Self { graph, ends }
    }

    /// The shortest of the routes that the largest possible disc can take; `None` if shapes separate the two places.
    pub fn widest(&self) -> Option<Route> {
        // As in Kruskal's algorithm, add the links from the widest down. The one that connects the ends is the
        // bottleneck.
        let mut links: Vec<[NodeIndex; 2]> =
            self.graph.edge_references().map(|link| [link.source(), link.target()]).collect();
        links.sort_by(|&a, &b| self.clearance(b).total_cmp(&self.clearance(a)));

        let [start, goal] = self.ends;
        let mut components = UnionFind::new(self.graph.node_count());
        for [a, b] in links {
            components.union(a, b);
            if components.equiv(start, goal) {
                return self.shortest(self.clearance([a, b]));
            }
        }
        None
    }

    /// The shortest route along the diagram for a disc of this radius; `None` if it does not fit.
    pub fn shortest(&self, radius: f64) -> Option<Route> {
        // Even a point needs some clearance, or it would slip through the vertices where curves meet.
        let needed = radius.max(f64::MIN_POSITIVE);
        let passable =
            EdgeFiltered::from_fn(&self.graph, |link| self.clearance([link.source(), link.target()]) >= needed);

        let [start, goal] = self.ends;
        let position = |node: NodeIndex| self.graph[node].center;
        let (length, nodes) = astar(
            &passable,
            start,
            |node| node == goal,
            |link| position(link.source()).distance(position(link.target())),
            |node| position(node).distance(position(goal)),
        )?;
        let bottleneck = nodes.iter().map(|&node| self.graph[node]).min_by(|a, b| a.radius.total_cmp(&b.radius))?;
        Some(Route { path: nodes.into_iter().map(position).collect(), length, bottleneck })
    }

    /// The radius of the largest disc that can follow a link.
    fn clearance(&self, [a, b]: [NodeIndex; 2]) -> f64 {
        self.graph[a].radius.min(self.graph[b].radius)
    }
}

/// `None` without sites. For two questions, trying all sites is cheaper than building a search structure.
fn nearest_site(rounded: &RoundedDiagram<'_>, point: Point) -> Option<SiteId> {
    let distances = rounded.diagram.sites.ids().map(|site| (site, rounded.site(site).distance(point)));
    distances.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(site, _)| site)
}

/// A rectangle around the scene and both places. Any disc that fits at both places also fits all along its border.
fn frame_around(scene: Rect, start: Circle, goal: Circle) -> Rect {
    let largest_disc = start.radius.min(goal.radius);
    let around_scene = scene.inflated(largest_disc.max(SCENE_MARGIN * scene.size()));
    let around_ends = Rect::new(start.center, goal.center).inflated(END_MARGIN * scene.size());
    around_scene.union(around_ends)
}

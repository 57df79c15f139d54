//! Ways between the shapes. A disc that can get from one place to another can do so along the diagram.

use petgraph::algo::astar;
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::unionfind::UnionFind;
use petgraph::visit::{EdgeFiltered, EdgeRef as _};
use rustc_hash::FxHashMap;

use super::Diagram;
use crate::arrangement::{Site, SiteId};
use crate::geometry::{Circle, Conic, Point, Rect, Shape, bisect};

/// How far a route may be from the edges that it follows, as a share of the size of the scene.
const TOLERANCE: f64 = 2e-5;

/// The diagram as a network of roads, with two places joined to it.
///
/// Each place moves straight away from its nearest site until it meets an edge. Edges that leave for infinity are joined
/// by a frame, which is far enough from the shapes never to be the bottleneck.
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
    known: FxHashMap<[u64; 2], NodeIndex>,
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
        let sites: Vec<Site> = diagram.sites.ids().map(|site| diagram.sites.drawn(site)).collect();
        let nearest = ends.map(|end| {
            let distances = diagram.sites.ids().map(|site| (site, sites[site.index()].distance(end)));
            distances.min_by(|a, b| a.1.total_cmp(&b.1))
        });
        let clearances = nearest.map(|nearest| nearest.map_or(f64::INFINITY, |(_, distance)| distance));
        let mut graph = UnGraph::default();
        let nodes = [0, 1].map(|end| graph.add_node(Circle { center: ends[end], radius: clearances[end] }));
        let mut map = Self { graph, known: FxHashMap::default(), ends: nodes };
        let (Some(scene), [Some((first, _)), Some((second, _))]) = (diagram.sites.bounds(), nearest) else {
            map.graph.add_edge(nodes[0], nodes[1], ());
            return map;
        };
        let margin = clearances[0].min(clearances[1]).max(0.08 * scene.size());
        let frame = scene.inflated(margin).union(Rect::new(ends[0], ends[1]).inflated(0.02 * scene.size()));
        map.add_edges(diagram, &sites, frame);
        map.add_frame(frame);
        let ramps =
            [(nodes[0], first), (nodes[1], second)].map(|(end, site)| map.ramp(diagram, &sites, frame, end, site));
        // On one stretch of road, there is no need to go to its ends and back.
        if let [(a, Some(road)), (b, Some(other))] = ramps
            && road == other
        {
            map.graph.add_edge(a, b, ());
        }
        map
    }

    fn node(&mut self, center: Point, radius: f64) -> NodeIndex {
        let key = [center.x, center.y].map(|number| (number + 0.0).to_bits());
        *self.known.entry(key).or_insert_with(|| self.graph.add_node(Circle { center, radius }))
    }

    fn add_edges(&mut self, diagram: &Diagram, sites: &[Site], frame: Rect) {
        let vertices: Vec<Circle> = diagram.vertices().map(|vertex| vertex.precise_circle()).collect();
        for vertex in vertices.iter().filter(|vertex| frame.contains(vertex.center)) {
            self.node(vertex.center, vertex.radius);
        }
        for edge in diagram.edges() {
            let (curve, site) = (edge.curve(0.0), &sites[edge.normal_at().unwrap_or(edge.sites()[0]).index()]);
            let lap = curve.bounds().map(|_| curve.point(curve.start));
            let [from, to] =
                [edge.from(), edge.to()].map(|end| end.map(|end| vertices[end.id().index()].center).or(lap));
            let mut stations = vec![(curve.start, from)];
            stations.extend(curve.apexes().map(|t| (t, Some(curve.point(t)))).chain([(curve.end, to)]));
            for pair in stations.windows(2) {
                let stretch = Conic { start: pair[0].0, end: pair[1].0, ..curve };
                for path in stretch.paths_between([pair[0].1, pair[1].1], frame, TOLERANCE * frame.size()) {
                    let nodes: Vec<NodeIndex> = path.iter().map(|&at| self.node(at, site.distance(at))).collect();
                    nodes.windows(2).for_each(|link| _ = self.graph.add_edge(link[0], link[1], ()));
                }
            }
        }
    }

    fn add_frame(&mut self, frame: Rect) {
        for corner in frame.corners() {
            self.node(corner, f64::INFINITY);
        }
        let inner = frame.inflated(-1e-9 * frame.size());
        let mut rim: Vec<NodeIndex> =
            self.known.values().copied().filter(|&node| !inner.contains(self.graph[node].center)).collect();
        let angle = |node: &NodeIndex| (self.graph[*node].center - frame.center()).angle();
        rim.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        for (&a, &b) in rim.iter().zip(rim.iter().cycle().skip(1)) {
            self.graph[a].radius = f64::INFINITY;
            self.graph.add_edge(a, b, ());
        }
    }

    /// Joins a place in the cell of `site` to the roads. Gives where, and the ends of the link that it meets there.
    fn ramp(
        &mut self,
        diagram: &Diagram,
        sites: &[Site],
        frame: Rect,
        end: NodeIndex,
        site: SiteId,
    ) -> (NodeIndex, Option<[NodeIndex; 2]>) {
        let (Circle { center: start, radius }, own) = (self.graph[end], &sites[site.index()]);
        let away = (start - own.nearest(start)).unit();
        let hub = own.circle().filter(|circle| circle.center.distance(start) < circle.radius);
        let cells: Vec<SiteId> = [site].into_iter().chain(diagram.sites.ends(site).into_iter().flatten()).collect();
        let rivals: Vec<SiteId> =
            cells.iter().flat_map(|&cell| diagram.cell(cell).border()).map(|half| half.twin().cell().site()).collect();
        // An end and its own curve are equally near all over one of their cells, which rounding must not decide.
        let rounding = 1e-13 * (frame.size() + frame.center().to_vec2().length());
        let is_own = |t: f64| {
            let at = start + away * t;
            frame.contains(at) && rivals.iter().all(|rival| sites[rival.index()].distance(at) + rounding >= radius + t)
        };
        let reach = bisect(0.0, hub.map_or(2.0 * frame.size(), |hub| hub.center.distance(start)), is_own);
        let at = start + away * reach;
        let gap = |[a, b]: [NodeIndex; 2]| {
            Shape::Segment { from: self.graph[a].center, to: self.graph[b].center }.nearest(at).distance(at)
        };
        let links = self.graph.edge_references().filter(|link| !self.ends.contains(&link.source()));
        let near = links.map(|link| [link.source(), link.target()]).map(|link| (gap(link), link));
        // The centre of an empty circle is on no road: its own rim is nearer than any.
        let road =
            near.filter(|&(gap, _)| gap < radius + reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, link)| link);
        let junction = match (road, hub) {
            (None, Some(hub)) => self.node(hub.center, hub.radius),
            _ => self.graph.add_node(Circle { center: at, radius: radius + reach }),
        };
        self.graph.add_edge(end, junction, ());
        road.into_iter().flatten().for_each(|node| _ = self.graph.add_edge(junction, node, ()));
        (junction, road)
    }

    fn width(&self, a: NodeIndex, b: NodeIndex) -> f64 {
        self.graph[a].radius.min(self.graph[b].radius)
    }

    /// The shortest of the routes that the largest possible disc can take; `None` if shapes part the two places.
    pub fn widest(&self) -> Option<Route> {
        let mut links: Vec<_> = self.graph.edge_references().map(|link| (link.source(), link.target())).collect();
        links.sort_by(|a, b| self.width(b.0, b.1).total_cmp(&self.width(a.0, a.1)));
        let mut joined = UnionFind::new(self.graph.node_count());
        let (a, b) =
            links.into_iter().find(|&(a, b)| joined.union(a, b) && joined.equiv(self.ends[0], self.ends[1]))?;
        self.shortest(self.width(a, b))
    }

    /// The shortest route along the diagram for a disc of this radius; `None` if it does not fit.
    pub fn shortest(&self, radius: f64) -> Option<Route> {
        let open = EdgeFiltered::from_fn(&self.graph, |link| {
            self.width(link.source(), link.target()) >= radius.max(f64::MIN_POSITIVE)
        });
        let (place, [start, goal]) = (|node: NodeIndex| self.graph[node].center, self.ends);
        let (length, nodes) = astar(
            &open,
            start,
            |node| node == goal,
            |link| place(link.source()).distance(place(link.target())),
            |node| place(node).distance(place(goal)),
        )?;
        let bottleneck = nodes.iter().map(|&node| self.graph[node]).min_by(|a, b| a.radius.total_cmp(&b.radius))?;
        Some(Route { path: nodes.into_iter().map(place).collect(), length, bottleneck })
    }
}

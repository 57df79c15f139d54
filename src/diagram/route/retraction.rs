//! Joins a place to the roads by moving it straight away from its nearest site, which only ever gains clearance.

use petgraph::graph::NodeIndex;
use petgraph::visit::EdgeRef as _;

use super::network::RoadNetwork;
use crate::arrangement::SiteId;
use crate::diagram::Diagram;
use crate::diagram::rounded::RoundedDiagram;
use crate::geometry::{Circle, Point, Shape, bisect};

/// What rounding may do to a distance, as a share of the coordinates.
const ROUNDING: f64 = 1e-13;

/// Where a place arrives on the roads.
pub(super) struct Retraction {
    pub node: NodeIndex,
    /// The ends of the link that it arrives on. `None` if there is no road, as in an empty circle.
    pub link: Option<[NodeIndex; 2]>,
}

/// Links `end`, which lies in the cell of `site`, to the roads.
///
/// ```text
///   link[0] ------- node ------- link[1]
///                    ^
///                   end
///                    :
///         ========= site =========
/// ```
pub(super) fn retract(
    network: &mut RoadNetwork,
    rounded: &RoundedDiagram<'_>,
    end: NodeIndex,
    site: SiteId,
) -> Retraction {
    let Circle { center: start, radius: clearance } = network.graph[end];
    let frame = network.frame;
    let away = (start - rounded.site(site).nearest(start)).unit();

    // Inside a circle, the way ends at the centre at the latest. Elsewhere it ends at the frame.
    let enclosing = rounded.site(site).circle().filter(|circle| circle.center.distance(start) < circle.radius);
    let furthest = enclosing.map_or(2.0 * frame.size(), |circle| circle.center.distance(start));

    // An end and its own curve are equally near all over one of their cells, and rounding must not stop the way there.
    let slack = ROUNDING * (frame.size() + frame.center().to_vec2().length());
    let neighbours = neighbours_with_ends(rounded.diagram, site);
    let is_in_cell = |moved: f64| {
        let at = start + away * moved;
        let is_no_nearer = |&other: &SiteId| rounded.site(other).distance(at) + slack >= clearance + moved;
        frame.contains(at) && neighbours.iter().all(is_no_nearer)
    };
    let moved = bisect(0.0, furthest, is_in_cell);
    let arrival = Circle { center: start + away * moved, radius: clearance + moved };

    let link = nearest_link(network, arrival);
    let node = match (link, enclosing) {
        // The centre of an empty circle is on no road, but both places may meet there.
        (None, Some(circle)) => network.node_at(circle),
        _ => network.graph.add_node(arrival),
    };
    network.link(end, node);
    if let Some([a, b]) = link {
        network.link(node, a);
        network.link(node, b);
    }
    Retraction { node, link }
}

/// The sites whose cells border that of `site`, or that of one of its ends.
fn neighbours_with_ends(diagram: &Diagram, site: SiteId) -> Vec<SiteId> {
    let cells = match diagram.sites.ends(site) {
        Some([from, to]) => vec![site, from, to],
        None => vec![site],
    };
    let borders = cells.into_iter().flat_map(|cell| diagram.cell(cell).border());
    borders.map(|half| half.twin().cell().site()).collect()
}

/// The road that is nearest to the centre of an empty circle. One that does not enter the circle may lie behind a
/// shape, and does not count. Nor does the link by which the other place was joined.
fn nearest_link(network: &RoadNetwork, empty: Circle) -> Option<[NodeIndex; 2]> {
    let distance_to = |link: [NodeIndex; 2]| {
        let [from, to]: [Point; 2] = link.map(|node| network.graph[node].center);
        Shape::Segment { from, to }.nearest(empty.center).distance(empty.center)
    };
    let links = network.graph.edge_references().map(|link| [link.source(), link.target()]);
    let roads = links.filter(|[source, _]| !network.ends.contains(source));
    let in_reach = roads.map(|link| (link, distance_to(link))).filter(|&(_, distance)| distance < empty.radius);
    in_reach.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(link, _)| link)
}

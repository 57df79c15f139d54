//! The last step: a box around all sites and vertices cuts the edges that never end, which closes every face.

use super::edge_list::{EdgeList, HalfEdgeId, direction_between};
use crate::arrangement::SiteId;
use crate::geometry::{Point, Rect, Vec2};

/// The room around the sites and vertices, as a share of the longer side of their bounds.
const MARGIN: f64 = 0.12;
/// The same for a single site, which has no size: as a share of its distance from the origin, and at least.
const LONE_MARGIN: f64 = 1e-3;
const LEAST_LONE_MARGIN: f64 = 1.0;

/// The sides of the box are numbered counter-clockwise from the bottom, and so are its corners from the bottom left.
/// Side `k` starts at corner `k`.
const SIDES: usize = 4;
const BOTTOM: usize = 0;
const RIGHT: usize = 1;
const TOP: usize = 2;
const LEFT: usize = 3;

/// A vertex that the box is to get.
struct BoxVertex {
    at: Point,
    /// The open edge that ends here; `None` for a corner.
    arriving: Option<HalfEdgeId>,
    /// The cell that lies along the box from here to the next vertex, counter-clockwise.
    face: Option<SiteId>,
}

/// Where an open edge leaves the box.
struct Exit {
    half_edge: HalfEdgeId,
    direction: Vec2,
    at: Point,
    side: usize,
}

/// `open_edges` are the half-edges that run to infinity, counter-clockwise. Gives the box, or `None` without sites.
pub(super) fn close(
    edge_list: &mut EdgeList,
    open_edges: &[HalfEdgeId],
    position: impl Fn(SiteId) -> Point,
) -> Option<Rect> {
    let sites = (0..edge_list.faces.len() as u32).map(|index| position(SiteId(index)));
    let frame = box_around(sites.chain(edge_list.vertices.iter().map(|vertex| vertex.at)))?;
    let exits: Vec<Exit> = open_edges.iter().map(|&open| find_exit(edge_list, open, frame, &position)).collect();
    let border = walk_around(edge_list, frame, &exits);

    // The inner half of piece `k` of the box runs from vertex `k` to the next.
    let pieces: Vec<HalfEdgeId> = border.iter().map(|vertex| edge_list.add_edge(vertex.face, None)).collect();
    for (index, vertex) in border.iter().enumerate() {
        let onwards = pieces[index];
        let backwards = pieces[(index + pieces.len() - 1) % pieces.len()].twin();
        match vertex.arriving {
            Some(arriving) => edge_list.add_vertex_of_star(vertex.at, &[onwards, arriving.twin(), backwards]),
            None => edge_list.add_vertex_of_star(vertex.at, &[onwards, backwards]),
        }
    }
    Some(frame)
}

/// A run in inexact arithmetic may have vertices that are not finite. No box can hold those.
fn box_around(points: impl Iterator<Item = Point>) -> Option<Rect> {
    let bounds = Rect::of_points(points.filter(|at| at.is_finite()))?;
    if bounds.size() > 0.0 {
        return Some(bounds.inflated(MARGIN * bounds.size()));
    }
    Some(bounds.inflated((LONE_MARGIN * bounds.min.to_vec2().length()).max(LEAST_LONE_MARGIN)))
}

fn corners(frame: Rect) -> [Point; SIDES] {
    let Rect { min, max } = frame;
    [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)]
}

/// An edge lies on the bisector of its two sites. Their midpoint is in the box, so the way out is measured from there.
fn find_exit(edge_list: &EdgeList, half_edge: HalfEdgeId, frame: Rect, position: impl Fn(SiteId) -> Point) -> Exit {
    let site_of = |half: HalfEdgeId| edge_list.half_edge(half).face.map(&position).unwrap_or_default();
    let left_site = site_of(half_edge);
    let right_site = site_of(half_edge.twin());
    let midpoint = left_site.lerp(right_site, 0.5);
    let direction = direction_between(left_site, right_site).unit();

    let (wall_x, upright_side) = if direction.x > 0.0 { (frame.max.x, RIGHT) } else { (frame.min.x, LEFT) };
    let (wall_y, level_side) = if direction.y > 0.0 { (frame.max.y, TOP) } else { (frame.min.y, BOTTOM) };
    // A wall that the edge is parallel to is infinitely far away.
    let way_to_x = ((wall_x - midpoint.x) / direction.x).abs();
    let way_to_y = ((wall_y - midpoint.y) / direction.y).abs();
    if way_to_x < way_to_y {
        Exit { half_edge, direction, at: Point::new(wall_x, midpoint.y + way_to_x * direction.y), side: upright_side }
    } else {
        Exit { half_edge, direction, at: Point::new(midpoint.x + way_to_y * direction.x, wall_y), side: level_side }
    }
}

/// The exits, with the corners that lie between them, counter-clockwise.
fn walk_around(edge_list: &EdgeList, frame: Rect, exits: &[Exit]) -> Vec<BoxVertex> {
    let corners = corners(frame);
    if exits.is_empty() {
        let only_site = Some(SiteId(0));
        return corners.into_iter().map(|at| BoxVertex { at, arriving: None, face: only_site }).collect();
    }
    let mut border = Vec::new();
    // Both are counted from the side of the first exit. Each corner is added when the walk first gets past it.
    let mut sides_walked = 0;
    let mut corners_passed = 0;
    for (exit, next_exit) in exits.iter().zip(exits.iter().cycle().skip(1)) {
        let face = edge_list.half_edge(exit.half_edge).face;
        border.push(BoxVertex { at: exit.at, arriving: Some(exit.half_edge), face });
        sides_walked += sides_between(exit, next_exit);
        while corners_passed < SIDES && (corners_passed as isize) < sides_walked {
            corners_passed += 1;
            // An edge that leaves through a corner is that corner's vertex.
            let at = corners[(exits[0].side + corners_passed) % SIDES];
            if at != exit.at && at != next_exit.at {
                border.push(BoxVertex { at, arriving: None, face });
            }
        }
    }
    border
}

/// How many sides further the next exit is, counter-clockwise.
///
/// To be three sides apart, two edges have to differ in direction by more than a right angle. If they do not, they
/// leave at one corner, and rounding has swapped their sides. That is one side back.
fn sides_between(exit: &Exit, next_exit: &Exit) -> isize {
    let forwards = (next_exit.side + SIDES - exit.side) % SIDES;
    let is_swapped = forwards == SIDES - 1 && exit.direction.dot(next_exit.direction) > 0.0;
    if is_swapped { -1 } else { forwards as isize }
}

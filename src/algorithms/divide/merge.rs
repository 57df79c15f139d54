//! Makes one triangulation of two that lie side by side.
//!
//! The links between the two halves are found from the bottom up. The first is the lower bridge of the two convex hulls
//! and the last is the upper bridge. The latest one is called the base, and always points from left to right. Each
//! shares one end with the one before it, so each adds a triangle:
//!
//! ```text
//!       o-----------o      upper bridge
//!      /|        _/ |\
//!     o |     _/    | o
//!      \|  _/       |/
//!       o-----------o      lower bridge
//!     left        right
//! ```

use super::mesh::{Dart, Mesh};
use crate::algorithms::point_set::PointSet;
use crate::arrangement::SiteId;

/// Where to get onto the convex hull of a triangulation. For points in a line, the hull runs there and back.
#[derive(Clone, Copy)]
pub(super) struct HullDarts {
    /// Leaves the leftmost point, and runs counter-clockwise along the hull.
    pub from_leftmost: Dart,
    /// Leaves the rightmost point, and runs clockwise along the hull.
    pub from_rightmost: Dart,
}

/// Merges two triangulations of one mesh. All points of `left` come before those of `right` in the order of x.
///
/// `on_link` is given the left and the right end of each link between the halves, from the bottom up.
pub(super) fn merge(
    points: &PointSet<'_>,
    mesh: &mut Mesh,
    [left, right]: [HullDarts; 2],
    mut on_link: impl FnMut([SiteId; 2]),
) -> HullDarts {
    let bridge = link_lower_bridge(points, mesh, left.from_rightmost, right.from_leftmost);

    // The bridge is a side of the new hull. If it ends at an outermost point, it is the way along the hull from there.
    let mut hull = HullDarts { from_leftmost: left.from_leftmost, from_rightmost: right.from_rightmost };
    if mesh.origin(bridge) == mesh.origin(hull.from_leftmost) {
        hull.from_leftmost = bridge;
    }
    if mesh.destination(bridge) == mesh.origin(hull.from_rightmost) {
        hull.from_rightmost = bridge.twin();
    }

    let mut latest = Some(bridge);
    while let Some(base) = latest {
        on_link([mesh.origin(base), mesh.destination(base)]);
        latest = stitch(points, mesh, base);
    }
    hull
}

/// Walks down the facing sides of two hulls until neither can go lower, and links the two points reached.
///
/// `left` runs clockwise along the left hull, and `right` counter-clockwise along the right one.
fn link_lower_bridge(points: &PointSet<'_>, mesh: &mut Mesh, mut left: Dart, mut right: Dart) -> Dart {
    loop {
        let left_end = mesh.origin(left);
        let right_end = mesh.origin(right);
        if points.turns_left([left_end, mesh.destination(left), right_end]) {
            // The next point of the left hull is below the line through the two ends.
            left = mesh.previous_around_origin(left.twin());
        } else if points.turns_left([mesh.destination(right), right_end, left_end]) {
            // The next point of the right hull is.
            right = mesh.next_around_origin(right.twin());
        } else {
            return mesh.link(mesh.after(left), mesh.before(right));
        }
    }
}

/// Adds the link above `base`, which is the next base. `None` if `base` is the upper bridge.
///
/// Think of a circle through `a` and `b` whose centre moves up their bisector, along the dividing chain. The first
/// point that it reaches makes a Delaunay triangle with them. That point is linked to `a` or to `b`, so each of the
/// two puts up one candidate.
///
/// ```text
///      The left candidate is first.          The right candidate is first.
///
///      l            r                        l            r
///      ^ `-._       ^                        ^       _.-' ^
///      |     `-._   |                        |   _.-'     |
///      |   new   `. |                        | .'   new   |
///      a ---------> b                        a ---------> b
///           base                                  base
/// ```
fn stitch(points: &PointSet<'_>, mesh: &mut Mesh, base: Dart) -> Option<Dart> {
    let a = mesh.origin(base);
    let b = mesh.destination(base);
    let left = find_candidate(points, mesh, [a, b], base, Mesh::next_around_origin);
    let right = find_candidate(points, mesh, [a, b], base.twin(), Mesh::previous_around_origin);

    let first = match (left, right) {
        (None, None) => return None,
        (Some(left), None) => Candidate::Left(left),
        (None, Some(right)) => Candidate::Right(right),
        (Some(left), Some(right)) => {
            // If the four points are on one circle, either would do.
            if points.is_in_circle([a, b, mesh.destination(left)], mesh.destination(right)) {
                Candidate::Right(right)
            } else {
                Candidate::Left(left)
            }
        }
    };
    Some(match first {
        Candidate::Left(left) => mesh.link(mesh.after(left.twin()), mesh.before(base.twin())),
        Candidate::Right(right) => mesh.link(mesh.after(base), mesh.before(right.twin())),
    })
}

/// A dart from the left or the right end of the base, to a point that may be the third corner of the next triangle.
enum Candidate {
    Left(Dart),
    Right(Dart),
}

/// The dart from one end of the base to the neighbour that the rising circle through `a` and `b` reaches first. `None`
/// if that end has no neighbour above the base.
///
/// `from_end` is the dart of the base that leaves this end, and `turn_upwards` goes around the end, away from the base.
/// Links that turn out not to be Delaunay any more are removed.
///
/// ```text
///     following
///        ^      candidate        If `following` is inside the circle through a, b and `candidate`,
///        |     ^                 the link from a to `candidate` goes, and `following` is tried next.
///        |   /
///        | /
///        a ---------> b
/// ```
fn find_candidate(
    points: &PointSet<'_>,
    mesh: &mut Mesh,
    [a, b]: [SiteId; 2],
    from_end: Dart,
    turn_upwards: impl Fn(&Mesh, Dart) -> Dart,
) -> Option<Dart> {
    let is_above_base = |point: SiteId| points.turns_left([a, b, point]);
    loop {
        let dart = turn_upwards(mesh, from_end);
        let candidate = mesh.destination(dart);
        if !is_above_base(candidate) {
            return None;
        }
        let following = mesh.destination(turn_upwards(mesh, dart));
        let is_cut_off = is_above_base(following) && points.is_in_circle([a, b, candidate], following);
        if !is_cut_off {
            return Some(dart);
        }
        mesh.unlink(dart);
    }
}

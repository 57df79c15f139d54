//! Divide and conquer: split the points by x, solve both halves, and stitch them along the dividing chain.
//!
//! Like Guibas and Stolfi (1985), it keeps each diagram as its dual. A link between the halves is an edge of the chain,
//! and a link that is removed is an edge that the chain cuts off whole.

use std::ops::ControlFlow;

use super::mesh::{Dart, Mesh};
use crate::Error;
use crate::algorithms::plane::Plane;
use crate::arrangement::SiteId;
use crate::number::Sign;

/// Watches the work. Each list of points is in the order of x.
pub(super) trait Watcher {
    fn split(&mut self, _halves: [&[SiteId]; 2]) {}
    fn solved(&mut self, _points: &[SiteId], _mesh: &Mesh) {}
    fn merging(&mut self, _halves: [&[SiteId]; 2], _mesh: &Mesh) {}
    /// The chain has an edge between these points of the left and the right half.
    fn stitched(&mut self, _pair: [SiteId; 2]) {}
    fn merged(&mut self, _points: &[SiteId], _mesh: &Mesh) {}
}

impl Watcher for () {}

struct Solver<'a, W> {
    plane: &'a Plane<'a>,
    mesh: Mesh,
    watcher: &'a mut W,
    progress: &'a mut dyn FnMut(f64) -> ControlFlow<()>,
    solved: usize,
}

/// The hull's dart from the leftmost point, counter-clockwise, and that from the rightmost point, clockwise.
type Hull = [Dart; 2];

/// For each point, those whose cells share an edge with its own, counter-clockwise.
pub(super) fn rings(
    plane: &Plane<'_>,
    watcher: &mut impl Watcher,
    progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
) -> Result<Vec<Vec<SiteId>>, Error> {
    let mut points: Vec<SiteId> = plane.sites.ids().collect();
    points.sort_unstable_by(|&a, &b| {
        let [a, b] = [a, b].map(|point| plane.sites.named(point));
        a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y))
    });
    let mut solver = Solver { plane, mesh: Mesh::new(points.len()), watcher, progress, solved: 0 };
    if points.len() > 1 {
        solver.solve(&points)?;
    }
    // A link across cocircular points is an edge of no length.
    let ring = |site: SiteId| {
        let ring = solver.mesh.ring(site);
        let around = |place: usize| [ring.len() - 1, 0, 1].map(|step| ring[(place + step) % ring.len()]);
        (0..ring.len()).filter(|&place| plane.borders(site, around(place))).map(|place| ring[place]).collect()
    };
    // In the order of x, neighbours are still in the processor's cache.
    let mut rings = vec![Vec::new(); points.len()];
    points.iter().for_each(|&site| rings[site.index()] = ring(site));
    Ok(rings)
}

impl<W: Watcher> Solver<'_, W> {
    fn solve(&mut self, points: &[SiteId]) -> Result<Hull, Error> {
        if points.len() <= 3 {
            let hull = self.solve_few(points);
            self.watcher.solved(points, &self.mesh);
            self.solved += points.len();
            let goes_on = self.solved % 1024 > 2
                || (self.progress)(self.solved as f64 / self.plane.sites.len() as f64).is_continue();
            return if goes_on { Ok(hull) } else { Err(Error::Cancelled) };
        }
        let halves: [&[SiteId]; 2] = points.split_at(points.len() / 2).into();
        self.watcher.split(halves);
        let (left, right) = (self.solve(halves[0])?, self.solve(halves[1])?);
        self.watcher.merging(halves, &self.mesh);
        let hull = self.merge(left, right);
        self.watcher.merged(points, &self.mesh);
        Ok(hull)
    }

    fn solve_few(&mut self, points: &[SiteId]) -> Hull {
        let first = self.mesh.link([(points[0], None), (points[1], None)]);
        let &[a, b, c] = points else { return [first, first.back()] };
        let second = self.mesh.link([(b, Some(first.back())), (c, None)]);
        let turn = self.plane.turn([a, b, c]);
        let third = (turn != Sign::Zero).then(|| self.mesh.link([(a, Some(first)), (c, Some(second.back()))]));
        third.filter(|_| turn == Sign::Negative).map_or([first, second.back()], |third| [third, third.back()])
    }

    fn merge(&mut self, [mut leftmost, mut left]: Hull, [mut right, mut rightmost]: Hull) -> Hull {
        let (plane, mesh) = (self.plane, &mut self.mesh);
        // Down both hulls to the lower bridge.
        loop {
            if plane.turns_left([mesh.from(left), mesh.to(left), mesh.from(right)]) {
                left = mesh.right(left.back());
            } else if plane.turns_left([mesh.to(right), mesh.from(right), mesh.from(left)]) {
                right = mesh.left(right.back());
            } else {
                break;
            }
        }
        let mut rung = mesh.link([(mesh.from(left), Some(left)), (mesh.from(right), Some(mesh.right(right)))]);
        leftmost = if mesh.from(left) == mesh.from(leftmost) { rung } else { leftmost };
        rightmost = if mesh.from(right) == mesh.from(rightmost) { rung.back() } else { rightmost };
        loop {
            let pair = [self.mesh.from(rung), self.mesh.to(rung)];
            self.watcher.stitched(pair);
            let (left, right) =
                (self.candidate(pair, rung, Mesh::left), self.candidate(pair, rung.back(), Mesh::right));
            let (mesh, [a, b]) = (&mut self.mesh, pair);
            let enters_right =
                |right: &Dart| left.is_none_or(|left| plane.is_inside([a, b, mesh.to(left)], mesh.to(*right)));
            rung = match (left, right.filter(enters_right)) {
                (_, Some(right)) => mesh.link([(a, Some(rung)), (mesh.to(right), Some(mesh.right(right.back())))]),
                (Some(left), None) => {
                    mesh.link([(mesh.to(left), Some(left.back())), (b, Some(mesh.right(rung.back())))])
                }
                (None, None) => return [leftmost, rightmost],
            };
        }
    }

    /// The link of one end of the rung whose edge the chain meets first, if any. Those cut off on the way are removed.
    fn candidate(&mut self, [a, b]: [SiteId; 2], rung: Dart, upward: fn(&Mesh, Dart) -> Dart) -> Option<Dart> {
        let (plane, mesh) = (self.plane, &mut self.mesh);
        loop {
            let dart = upward(mesh, rung);
            if !plane.turns_left([a, b, mesh.to(dart)]) {
                return None;
            }
            let next = mesh.to(upward(mesh, dart));
            if !(plane.turns_left([a, b, next]) && plane.is_inside([a, b, mesh.to(dart)], next)) {
                return Some(dart);
            }
            mesh.unlink(dart);
        }
    }
}

//! The recursion: sort the points, halve them until two or three are left, and merge on the way back.

use super::merge::{HullDarts, merge};
use super::mesh::{LinkEnd, Mesh};
use crate::Error;
use crate::algorithms::descriptor::OnProgress;
use crate::algorithms::point_set::{NeighbourLists, PointSet};
use crate::arrangement::SiteId;
use crate::number::Sign;

/// This many points are triangulated directly. More can be split into halves of at least two.
const LARGEST_BASE_CASE: usize = 3;
/// Progress is reported about once for this many points.
const POINTS_PER_REPORT: usize = 1024;

/// Is told what the solver does. Each list of points is in the order of x.
pub(super) trait DivideObserver {
    fn split(&mut self, _halves: [&[SiteId]; 2]) {}
    /// Two or three points have been triangulated directly.
    fn solved_base_case(&mut self, _part: &[SiteId], _mesh: &Mesh) {}
    /// Both halves are solved, and no link joins them yet.
    fn merging(&mut self, _halves: [&[SiteId]; 2], _mesh: &Mesh) {}
    /// The next edge of the dividing chain lies between these points of the left and the right half.
    fn stitched(&mut self, _pair: [SiteId; 2]) {}
    fn merged(&mut self, _part: &[SiteId], _mesh: &Mesh) {}
}

impl DivideObserver for () {}

/// Runs the algorithm. It fails only if `progress` cancels it.
pub(super) fn find_neighbours(
    points: &PointSet<'_>,
    observer: &mut impl DivideObserver,
    progress: OnProgress<'_>,
) -> Result<NeighbourLists, Error> {
    let sorted = sorted_by_x(points);
    let mut solver = DivideSolver { points, mesh: Mesh::new(sorted.len()), observer, progress, solved_count: 0 };
    if sorted.len() > 1 {
        solver.solve(&sorted)?;
    }
    let mut lists = vec![Vec::new(); sorted.len()];
    // In the order of x, a point's neighbours are likely to be in the processor's cache still.
    for &site in &sorted {
        lists[site.index()] = voronoi_neighbours(points, &solver.mesh, site);
    }
    Ok(lists)
}

/// Points with the same x go from the bottom up.
fn sorted_by_x(points: &PointSet<'_>) -> Vec<SiteId> {
    let mut sorted: Vec<SiteId> = points.sites.ids().collect();
    sorted.sort_unstable_by(|&a, &b| {
        let [a, b] = [a, b].map(|point| points.position(point));
        a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y))
    });
    sorted
}

/// The points that `site` is linked to, without the diagonals among cocircular points: those are edges of no length.
fn voronoi_neighbours(points: &PointSet<'_>, mesh: &Mesh, site: SiteId) -> Vec<SiteId> {
    let linked = mesh.neighbours(site);
    let places = (0..linked.len()).filter(|&place| points.has_edge(site, &linked, place));
    places.map(|place| linked[place]).collect()
}

struct DivideSolver<'a, O> {
    points: &'a PointSet<'a>,
    mesh: Mesh,
    observer: &'a mut O,
    progress: OnProgress<'a>,
    /// The points that have been through a base case.
    solved_count: usize,
}

impl<O: DivideObserver> DivideSolver<'_, O> {
    /// Triangulates two or more points, which are in the order of x.
    fn solve(&mut self, part: &[SiteId]) -> Result<HullDarts, Error> {
        if part.len() <= LARGEST_BASE_CASE {
            let hull = self.solve_base_case(part);
            self.observer.solved_base_case(part, &self.mesh);
            self.report_progress(part.len())?;
            return Ok(hull);
        }
        let (left, right) = part.split_at(part.len() / 2);
        self.observer.split([left, right]);
        let left_hull = self.solve(left)?;
        let right_hull = self.solve(right)?;

        self.observer.merging([left, right], &self.mesh);
        let hull = merge(self.points, &mut self.mesh, [left_hull, right_hull], |pair| self.observer.stitched(pair));
        self.observer.merged(part, &self.mesh);
        Ok(hull)
    }

    /// Two points make a link. Three make a triangle, or two links if they are in a line.
    ///
    /// ```text
    ///                        a-------c          b
    ///   a---b---c             \     /         /   \
    ///                          \   /         /     \
    ///                            b          a-------c
    ///    no turn             left turn      right turn
    /// ```
    fn solve_base_case(&mut self, part: &[SiteId]) -> HullDarts {
        let mesh = &mut self.mesh;
        let a_to_b = mesh.link(LinkEnd::at_lone_point(part[0]), LinkEnd::at_lone_point(part[1]));
        let &[a, b, c] = part else {
            return HullDarts { from_leftmost: a_to_b, from_rightmost: a_to_b.twin() };
        };
        let b_to_c = mesh.link(mesh.after(a_to_b.twin()), LinkEnd::at_lone_point(c));
        let turn = self.points.turn([a, b, c]);
        if turn != Sign::Zero {
            let a_to_c = mesh.link(mesh.after(a_to_b), mesh.after(b_to_c.twin()));
            if turn == Sign::Negative {
                return HullDarts { from_leftmost: a_to_c, from_rightmost: a_to_c.twin() };
            }
        }
        // Both darts run along the bottom of the hull, which here passes through b.
        HullDarts { from_leftmost: a_to_b, from_rightmost: b_to_c.twin() }
    }

    fn report_progress(&mut self, newly_solved: usize) -> Result<(), Error> {
        self.solved_count += newly_solved;
        // The count rises in steps of two or three, so it may jump over a multiple, but not by more than this.
        let is_due = self.solved_count % POINTS_PER_REPORT < LARGEST_BASE_CASE;
        if is_due {
            let share = self.solved_count as f64 / self.points.sites.len() as f64;
            if (self.progress)(share).is_break() {
                return Err(Error::Cancelled);
            }
        }
        Ok(())
    }
}

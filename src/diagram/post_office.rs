//! The nearest site to any point.

use std::hash::BuildHasher as _;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Diagram;
use crate::Error;
use crate::arrangement::{Site, SiteId};
use crate::collections::Groups;
use crate::geometry::{Point, Shape};

/// One shape in this many goes on to the next level.
const THINNING: u64 = 12;

/// What rounding may do to a distance, as a share of the numbers that it is computed from.
const ROUNDING: f64 = 16.0 * f64::EPSILON;

/// Finds the nearest site to a point: the post office problem.
///
/// It keeps the diagrams of ever smaller random samples of the shapes, and walks from cell to nearer cell in each,
/// smallest first (Devillers' hierarchy). A query visits O(log n) cells in expectation, and measures the distance to the
/// neighbours of each. Of sites that are equally near up to rounding, it may give any.
///
/// ```
/// # use beachline::{Diagram, Point, Shape, diagram::PostOffice};
/// let row: Vec<Shape> = (0..1000).map(|x| Shape::Point { at: Point::new(x.into(), 0.0) }).collect();
/// let office = PostOffice::new(&Diagram::compute(row)?)?;
/// let (site, distance) = office.nearest(Point::new(700.0, 2.0)).unwrap();
/// assert_eq!((site.index(), distance), (700, 2.0));
/// # Ok::<(), beachline::Error>(())
/// ```
pub struct PostOffice {
    /// The whole scene first.
    levels: Vec<Level>,
}

struct Level {
    sites: Vec<Site>,
    /// Whose cells touch, and which curves end in which points.
    neighbours: Groups<SiteId>,
    /// For each site, one of the same shape in the level before.
    below: Vec<SiteId>,
    /// The size of the largest number in it.
    magnitude: f64,
}

impl Level {
    fn new(diagram: &Diagram, below: Vec<SiteId>) -> Self {
        let sites = diagram.sites();
        let ends = sites.ids().flat_map(|site| sites.ends(site).into_iter().flatten().map(move |end| [site, end]));
        let links = diagram.delaunay().into_iter().chain(ends).flat_map(|[a, b]| [(a.0, b), (b.0, a)]);
        Self {
            sites: sites.ids().map(|site| sites.drawn(site)).collect(),
            neighbours: Groups::new(sites.len(), &links.collect::<Vec<_>>()),
            below,
            magnitude: sites.shapes().iter().flat_map(Shape::numbers).fold(0.0, |most, n| n.abs().max(most)),
        }
    }

    /// A site that is not the nearest has a neighbour that is nearer, or as near at a shared end. So the walk goes on
    /// through all that rounding cannot tell from the best so far.
    fn walk(&self, start: SiteId, to: Point, visit: &mut impl FnMut(&Site)) -> (SiteId, f64) {
        let slack = ROUNDING * (self.magnitude + to.x.abs() + to.y.abs());
        let measured = |site: SiteId| (site, self.sites[site.index()].distance(to));
        let (mut best, mut seen) = (measured(start), FxHashSet::from_iter([start]));
        let mut open = vec![best];
        while let Some((site, distance)) = open.pop() {
            if distance > best.1 + slack {
                continue;
            }
            visit(&self.sites[site.index()]);
            for &other in self.neighbours[site.index()].iter().filter(|&&other| seen.insert(other)) {
                let other = measured(other);
                // Points have the lowest ids, so an end wins over its own curve.
                best = if (other.1, other.0) < (best.1, best.0) { other } else { best };
                open.extend((other.1 <= best.1 + slack).then_some(other));
            }
        }
        best
    }
}

impl PostOffice {
    /// Takes about a tenth of the time that `diagram` took, on top of reading it.
    pub fn new(diagram: &Diagram) -> Result<Self, Error> {
        let (mut levels, mut sample) = (vec![Level::new(diagram, Vec::new())], None::<Diagram>);
        loop {
            let sites = sample.as_ref().unwrap_or(diagram).sites();
            let is_kept = |&shape: &usize| {
                (FxBuildHasher.hash_one(FxBuildHasher.hash_one((shape, levels.len()))) >> 20).is_multiple_of(THINNING)
            };
            let kept: Vec<usize> = (0..sites.shapes().len()).filter(is_kept).collect();
            if kept.len() < 2 || kept.len() == sites.shapes().len() {
                return Ok(Self { levels });
            }
            let mut site_of = vec![SiteId(0); sites.shapes().len()];
            sites.ids().for_each(|site| sites.owners(site).for_each(|shape| site_of[shape] = site));
            let next = Diagram::compute(kept.iter().map(|&shape| sites.shapes()[shape]).collect::<Vec<_>>())?;
            let below = next.sites().ids().map(|site| site_of[kept[next.sites().shapes_of(site)[0]]]).collect();
            levels.push(Level::new(&next, below));
            sample = Some(next);
        }
    }

    /// The nearest site and the distance to it; `None` without sites.
    pub fn nearest(&self, to: Point) -> Option<(SiteId, f64)> {
        self.search(to, |_| {})
    }

    /// The same, showing `visit` each site whose cell the search passes through.
    pub fn search(&self, to: Point, mut visit: impl FnMut(&Site)) -> Option<(SiteId, f64)> {
        let (whole, mut start) = (self.levels.first().filter(|level| !level.sites.is_empty())?, SiteId(0));
        for level in self.levels[1..].iter().rev() {
            start = level.below[level.walk(start, to, &mut visit).0.index()];
        }
        Some(whole.walk(start, to, &mut visit))
    }

    /// The geometry of a site.
    pub(crate) fn site(&self, site: SiteId) -> &Site {
        &self.levels[0].sites[site.index()]
    }
}

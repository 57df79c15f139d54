//! The nearest site to any point.

use std::hash::BuildHasher as _;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Diagram;
use crate::Error;
use crate::arrangement::{Arrangement, Site, SiteId};
use crate::collections::Groups;
use crate::geometry::{Point, Shape};

/// One shape in this many goes on to the next level.
const THINNING: u64 = 12;

/// What rounding may do to a distance, as a share of the numbers that it is computed from.
const ROUNDING: f64 = 16.0 * f64::EPSILON;

/// Finds the nearest site to a point: the post office problem.
///
/// It keeps the diagrams of ever smaller random samples of the shapes, and walks from cell to nearer cell in each,
/// smallest first (Devillers' hierarchy). A query visits O(log n) cells in expectation, and measures the distance to
/// the neighbours of each. Of sites that are equally near up to rounding, it may give any.
///
/// ```
/// # use beachline::{Diagram, Point, Shape, diagram::PostOffice};
/// let row: Vec<Shape> = (0..1000).map(|x| Shape::Point { at: Point::new(x.into(), 0.0) }).collect();
/// let office = PostOffice::new(&Diagram::compute(row)?)?;
/// let (site, distance) = office.nearest(Point::new(700.0, 2.0)).unwrap();
/// assert_eq!((site.index(), distance), (700, 2.0));
/// # Ok::<(), beachline::Error>(())
/// ```
#[doc(alias = "NearestNeighbour", alias = "PointLocation")]
pub struct PostOffice {
    /// The whole scene first, and then ever smaller samples.
    levels: Vec<SampleLevel>,
}

impl PostOffice {
    /// Takes about a tenth of the time that `diagram` took, on top of reading it.
    pub fn new(diagram: &Diagram) -> Result<Self, Error> {
        let mut levels = vec![SampleLevel::new(diagram, Vec::new())];
        let mut smallest_sample: Option<Diagram> = None;
        loop {
            let finer = smallest_sample.as_ref().unwrap_or(diagram).sites();
            let kept: Vec<usize> = (0..finer.shapes().len()).filter(|&shape| is_sampled(shape, levels.len())).collect();
            if kept.len() < 2 || kept.len() == finer.shapes().len() {
                return Ok(Self { levels });
            }
            let shapes: Vec<Shape> = kept.iter().map(|&shape| finer.shapes()[shape]).collect();
            let sample = Diagram::compute(shapes)?;
            levels.push(SampleLevel::new(&sample, counterparts(sample.sites(), finer, &kept)));
            smallest_sample = Some(sample);
        }
    }

    /// The nearest site and the distance to it; `None` without sites.
    pub fn nearest(&self, to: Point) -> Option<(SiteId, f64)> {
        self.search(to, |_| {})
    }

    /// The same, showing `visit` each site whose cell the search passes through.
    pub fn search(&self, to: Point, mut visit: impl FnMut(&Site)) -> Option<(SiteId, f64)> {
        let (whole_scene, samples) = self.levels.split_first()?;
        if whole_scene.sites.is_empty() {
            return None;
        }
        let mut start = SiteId(0);
        for sample in samples.iter().rev() {
            let nearest = sample.walk(start, to, &mut visit);
            start = sample.counterparts[nearest.site.index()];
        }
        let nearest = whole_scene.walk(start, to, &mut visit);
        Some((nearest.site, nearest.distance))
    }

    /// The geometry of a site.
    pub(crate) fn site(&self, site: SiteId) -> &Site {
        &self.levels[0].sites[site.index()]
    }
}

/// Whether a shape goes on into the sample of this level. A hash stands in for chance, so that every run is the same.
fn is_sampled(shape: usize, level: usize) -> bool {
    // This hash is fast but mixes little, so it is applied twice and its lowest bits are dropped.
    let hash = FxBuildHasher.hash_one(FxBuildHasher.hash_one((shape, level)));
    (hash >> 20).is_multiple_of(THINNING)
}

/// For each site of `sample`, a site of the same shape in `finer`. `kept` lists the shapes of `finer` that were
/// sampled.
fn counterparts(sample: &Arrangement, finer: &Arrangement, kept: &[usize]) -> Vec<SiteId> {
    let mut site_of_shape = vec![SiteId(0); finer.shapes().len()];
    for site in finer.ids() {
        for shape in finer.owners(site) {
            site_of_shape[shape] = site;
        }
    }
    let counterpart = |site: SiteId| {
        let shape_in_sample = sample.shapes_of(site)[0];
        site_of_shape[kept[shape_in_sample]]
    };
    sample.ids().map(counterpart).collect()
}

/// What a walk needs of the diagram of one sample.
struct SampleLevel {
    sites: Vec<Site>,
    /// Whose cells touch, and which curves end in which points.
    neighbours: Groups<SiteId>,
    /// For each site, where the walk goes on in the next larger sample. Empty for the whole scene.
    counterparts: Vec<SiteId>,
    /// The size of the largest number in its shapes.
    magnitude: f64,
}

/// Ordered by distance and then by id. Points have the lowest ids, so an end wins over its own curve.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct SiteDistance {
    distance: f64,
    site: SiteId,
}

impl SampleLevel {
    fn new(diagram: &Diagram, counterparts: Vec<SiteId>) -> Self {
        let sites = diagram.sites();
        let mut pairs = diagram.delaunay();
        for curve in sites.ids() {
            if let Some(ends) = sites.ends(curve) {
                pairs.extend(ends.map(|end| [curve, end]));
            }
        }
        let both_ways: Vec<(u32, SiteId)> = pairs.into_iter().flat_map(|[a, b]| [(a.0, b), (b.0, a)]).collect();
        let numbers = sites.shapes().iter().flat_map(Shape::numbers);
        Self {
            sites: diagram.drawn_sites(),
            neighbours: Groups::new(sites.len(), &both_ways),
            counterparts,
            magnitude: numbers.map(f64::abs).fold(0.0, f64::max),
        }
    }

    /// Walks from `start` to the site that is nearest to `query`.
    ///
    /// A site that is not the nearest has a neighbour that is nearer, or as near at a shared end. So the walk goes on
    /// through all that rounding cannot tell from the best so far.
    fn walk(&self, start: SiteId, query: Point, visit: &mut impl FnMut(&Site)) -> SiteDistance {
        let slack = ROUNDING * (self.magnitude + query.x.abs() + query.y.abs());
        let measure = |site: SiteId| SiteDistance { distance: self.sites[site.index()].distance(query), site };

        let mut best = measure(start);
        let mut seen = FxHashSet::from_iter([start]);
        let mut pending = vec![best];
        while let Some(current) = pending.pop() {
            if current.distance > best.distance + slack {
                continue;
            }
            visit(&self.sites[current.site.index()]);
            for &site in &self.neighbours[current.site.index()] {
                if !seen.insert(site) {
                    continue;
                }
                let neighbour = measure(site);
                if neighbour < best {
                    best = neighbour;
                }
                if neighbour.distance <= best.distance + slack {
                    pending.push(neighbour);
                }
            }
        }
        best
    }
}

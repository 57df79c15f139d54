//! What the searches for degeneracies share, and the list that they add to.

use rustc_hash::FxHashSet;

use super::case::{Case, Degeneracy};
use crate::Error;
use crate::arrangement::{Arrangement, Site, SiteId, SupportId};
use crate::diagram::Diagram;
use crate::geometry::Point;
use crate::timeline::Timeline;

/// A miss counts as near only up to this share of the size of what misses. Otherwise every corner between tiny pieces,
/// however sharp, would be within the threshold of being straight.
pub(super) const LARGEST_RELATIVE_MISS: f64 = 0.01;
/// A generous bound on the error of a length that is measured in `f64`, as a share of the size of its coordinates.
const MEASURING_ERROR: f64 = 1e-11;

pub(super) struct Survey<'a> {
    pub timeline: &'a Timeline,
    pub sites: &'a Arrangement,
    pub diagram: Diagram,
    /// The largest miss that is listed.
    pub threshold: f64,
    pub found: Vec<Degeneracy>,
    /// For each site, its shape in `f64`.
    drawn: Vec<Site>,
    /// For each site, the step that reaches it.
    steps: Vec<usize>,
    /// The pairs of supports whose tangency has been dealt with, the lower id first.
    seen_pairs: FxHashSet<[SupportId; 2]>,
}

impl<'a> Survey<'a> {
    /// A threshold that is negative or NaN counts as zero.
    pub fn new(timeline: &'a Timeline, threshold: f64) -> Result<Self, Error> {
        let sites = timeline.sites();
        Ok(Self {
            timeline,
            sites,
            diagram: timeline.diagram()?,
            threshold: threshold.max(0.0),
            found: Vec::new(),
            drawn: sites.ids().map(|site| sites.drawn(site)).collect(),
            steps: timeline.steps_of_sites(),
            seen_pairs: FxHashSet::default(),
        })
    }

    /// Lists a case that holds exactly, at the step that has reached all its sites.
    pub fn note_exact(&mut self, case: Case, at: Point, sites: impl IntoIterator<Item = SiteId>) {
        self.note(case, 0.0, at, sites);
    }

    /// Lists a case if its `miss` is zero or within the threshold, at the step that has reached all its sites.
    pub fn note(&mut self, case: Case, miss: f64, at: Point, sites: impl IntoIterator<Item = SiteId>) {
        if miss <= self.threshold {
            let sites: Vec<SiteId> = sites.into_iter().collect();
            let step = sites.iter().map(|site| self.steps[site.index()]).max().unwrap_or(1);
            self.found.push(Degeneracy::new(case, miss, at, step, sites));
        }
    }

    /// Marks the tangency of two supports as dealt with, and says whether that is new. Many sites may lie on the same
    /// two supports, and one entry is enough for them all.
    pub fn mark_pair(&mut self, a: SupportId, b: SupportId) -> bool {
        self.seen_pairs.insert([a.min(b), a.max(b)])
    }

    pub fn wants_near_misses(&self) -> bool {
        self.threshold > 0.0
    }

    /// A site's shape in `f64`.
    pub fn drawn(&self, site: SiteId) -> Site {
        self.drawn[site.index()]
    }

    /// A point site, or the middle of a curve.
    pub fn place(&self, site: SiteId) -> Point {
        self.drawn(site).curve().middle()
    }

    /// Whether a length that was measured in `f64` near `at` may in truth be within the threshold. This is a cheap test
    /// before the exact measurement.
    pub fn may_be_near(&self, length: f64, at: Point) -> bool {
        let scale = self.sites.figures.extent + at.to_vec2().length();
        length <= 2.0 * self.threshold + MEASURING_ERROR * scale
    }
}

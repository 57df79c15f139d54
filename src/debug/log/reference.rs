//! Our sweep, prepared for looking up what is done at a height.

use std::ops::Range;
use std::sync::Arc;

use super::rounding::{HeightRange, RoundedCircle, Rounding};
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Point, Rect};
use crate::textbook::{Arithmetic, Direction, Recording};

/// The input, as a sweep in one direction sees it.
pub(super) struct SweptSites {
    pub sites: Arc<Arrangement>,
    pub direction: Direction,
    /// For each site. Its y is its height, and its x grows to the right along the line.
    pub points: Vec<Point>,
    /// For each row of the input, its site. Equal points share one.
    pub rows: Vec<SiteId>,
    pub rounding: Rounding,
}

pub(super) struct ReferenceSweep {
    pub input: SweptSites,
    pub recording: Arc<Recording>,
    /// From the highest down.
    pub levels: Vec<Level>,
}

/// All events of one exact height.
pub(super) struct Level {
    pub last_step: usize,
    pub height: f64,
    /// Where a correct program may have these events. Both ends fall from each level to the next.
    range: HeightRange,
}

impl SweptSites {
    pub fn new(sites: &Arc<Arrangement>, direction: Direction, may_be_single_precision: bool) -> Self {
        let up = direction.up();
        let turned = |at: Point| Point::new(at.to_vec2().cross(up), at.to_vec2().dot(up));
        let points: Vec<Point> = sites.ids().map(|site| turned(sites.input_point(site))).collect();

        let mut rows = vec![SiteId(0); sites.shapes().len()];
        for site in sites.ids() {
            for row in sites.owners(site) {
                rows[row] = site;
            }
        }
        let first = points.first().copied().unwrap_or_default();
        let bounds = points.iter().copied().fold(Rect::around(first, 0.0), Rect::including);
        let rounding = Rounding::new(bounds, may_be_single_precision);
        Self { sites: Arc::clone(sites), direction, points, rows, rounding }
    }

    pub fn point(&self, site: SiteId) -> Point {
        self.points[site.index()]
    }

    /// Where a correct program may have the event of a site.
    pub fn range_of_site(&self, site: SiteId) -> HeightRange {
        let at = self.point(site);
        HeightRange::around(at.y, self.rounding.of_site(at))
    }

    /// `None` if the sites are collinear in `f64`.
    pub fn circle(&self, triple: [SiteId; 3]) -> Option<RoundedCircle> {
        self.rounding.circle(triple.map(|site| self.point(site)))
    }

    pub fn has_duplicates(&self) -> bool {
        self.rows.len() > self.points.len()
    }

    /// The beach line without the arcs that may or may not vanish beyond the horizon.
    pub fn without_collinear_arcs(&self, arcs: &[SiteId]) -> Vec<SiteId> {
        let mut kept: Vec<SiteId> = Vec::new();
        for &right in arcs {
            while let [.., left, middle] = kept[..]
                && self.rounding.are_collinear([left, middle, right].map(|site| self.point(site)))
            {
                kept.pop();
            }
            kept.push(right);
        }
        kept
    }

    /// Where a correct program may have an event of these sites: one for a site event, and three for a circle event.
    fn range_of_event(&self, sites: &[SiteId], height: f64) -> HeightRange {
        let horizon = self.rounding.horizon;
        if height < horizon {
            return HeightRange::around(horizon, 0.0);
        }
        let error = match *sites {
            [left, middle, right] => self.circle([left, middle, right]).map_or(f64::INFINITY, |circle| circle.error),
            _ => sites.iter().map(|&site| self.rounding.of_site(self.point(site))).sum(),
        };
        HeightRange::around(height, error)
    }
}

impl ReferenceSweep {
    pub fn new(input: SweptSites) -> Result<Self, Error> {
        let recording = Recording::new(Arc::clone(&input.sites), input.direction, Arithmetic::Exact)?;
        let mut levels = Vec::new();
        let mut range_so_far: Option<HeightRange> = None;
        for step in (1..=recording.len()).filter_map(|number| recording.step(number)) {
            let mut range = input.range_of_event(&step.sites, step.height);
            if let Some(earlier) = range_so_far.take() {
                range = HeightRange { low: range.low.min(earlier.low), high: range.high.max(earlier.high) };
            }
            if recording.is_last_at_its_height(step.number) {
                levels.push(Level { last_step: step.number, height: step.height, range });
            } else {
                range_so_far = Some(range);
            }
        }

        // An event that may come late or early also puts the beach lines of those that it may pass in doubt.
        for index in 1..levels.len() {
            levels[index].range.low = levels[index].range.low.min(levels[index - 1].range.low);
        }
        for index in (1..levels.len()).rev() {
            levels[index - 1].range.high = levels[index - 1].range.high.max(levels[index].range.high);
        }
        Ok(Self { input, recording: Arc::new(recording), levels })
    }

    /// The levels that a line of a log may stand for. Those before the range are certainly above it.
    pub fn levels_at(&self, line: HeightRange) -> Range<usize> {
        let horizon = self.input.rounding.horizon;
        let line = HeightRange { low: line.low.max(horizon), high: line.high.max(horizon) };
        let start = self.levels.partition_point(|level| level.range.is_above(line));
        let end = self.levels.partition_point(|level| !line.is_above(level.range));
        start..end
    }

    /// The number of steps that the first `count` levels take.
    pub fn steps_of_levels(&self, count: usize) -> usize {
        self.levels[..count].last().map_or(0, |level| level.last_step)
    }
}

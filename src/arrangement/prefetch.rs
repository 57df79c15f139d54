//! Loads what the next events will need into the processor's cache. Nothing here changes any result.
//!
//! Sites are numbered by their shapes, so a sweep meets them in no order of memory. Read one event at a time, it would
//! wait for each cache miss in turn; read in a batch, the misses overlap. Safe Rust has no prefetch instruction, so the
//! values are added up, and the meaningless sum is kept from the optimiser.

use std::hint::black_box;

use super::Arrangement;
use super::figures::Figures;
use super::ids::{Side, SiteId, SupportId};
use super::landmark::Landmark;
use super::monotone::{Rank, Schedule};
use super::topology::FixedEventKind;

/// How many events are read ahead at once.
const BATCH: usize = 32;

/// For the sweep over the shapes: reads ahead, if a batch starts at the event point of this rank.
#[inline]
pub(super) fn prefetch_event_points(figures: &Figures, schedule: &Schedule, first: Rank) {
    // Without curves, that sweep reads nothing but its schedule.
    if !(first as usize).is_multiple_of(BATCH) || figures.supports.is_empty() {
        return;
    }
    let batch = schedule.event_points[first as usize..].iter().take(BATCH);
    let mut sum = 0.0;
    for (event_point, rank) in batch.zip(first..) {
        sum += match event_point.landmark {
            Landmark::Point(point) => read_point(figures, point),
            Landmark::Top(support) | Landmark::Bottom(support) => read_support(figures, support),
            Landmark::Crossing(_) => 0.0,
        };
        if let Some(part) = schedule.starting_at(rank).first() {
            sum += read_support(figures, part.heading.support);
        }
    }
    black_box(sum);
}

impl Arrangement {
    /// For the Voronoi sweep: reads ahead, if a batch starts at the fixed event of this index.
    #[inline]
    pub(crate) fn prefetch_fixed_events(&self, first: usize) {
        if !first.is_multiple_of(BATCH) {
            return;
        }
        let read_curve = |side: Side| self.support(side).map_or(0.0, |support| read_support(&self.figures, support));
        let mut sum = 0.0;
        for event in self.fixed_events.iter().skip(first).take(BATCH) {
            match event.kind {
                FixedEventKind::Point => {
                    sum += read_point(&self.figures, event.site);
                    if let Some(branch) = self.branches(event.site).first() {
                        sum += read_curve(branch.west);
                    }
                }
                FixedEventKind::Top | FixedEventKind::Bottom => sum += read_curve(Side::new(event.site, false)),
            }
        }
        black_box(sum);
    }
}

/// Reads the first and the last number of a point, which may lie in two cache lines.
#[inline(always)]
fn read_point(figures: &Figures, point: SiteId) -> f64 {
    let [x, y] = figures.stored(point);
    x.value + y.bound()
}

/// Reads fields that are spread over a support, which is longer than a cache line.
#[inline(always)]
fn read_support(figures: &Figures, support: SupportId) -> f64 {
    let support = &figures.supports[support.index()];
    support.stored[0].value + support.stored[2].value + f64::from(support.shape)
}

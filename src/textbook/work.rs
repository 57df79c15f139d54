//! Counts what the sweep does, for the analysis of its running time.

use std::cell::Cell;
use std::cmp::Ordering;

use super::neighbours::exact_predicates;
use super::predicates::Predicates;
use super::sweep::Sweep;
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Circle, Point, Shape};

/// What the exact sweep from the top has done up to some step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Work {
    /// The events that were handled. A false alarm is none.
    pub events: u64,
    /// Of a site with a breakpoint, on the way down the tree.
    pub tree_comparisons: u64,
    /// Of two events in the queue. Those for filling it with the sites count too.
    pub queue_comparisons: u64,
}

impl Work {
    /// Sweeps `sites`, which have to be points. Gives the work before the first step, and then that after each.
    pub fn by_step(sites: &Arrangement) -> Result<Vec<Self>, Error> {
        Shape::check_all_points(sites.shapes())?;
        let predicates = Counting { inner: exact_predicates(sites), queue_comparisons: Cell::new(0) };
        let mut sweep = Sweep::new(&predicates, sites.ids());
        let mut work = Self { queue_comparisons: predicates.queue_comparisons.get(), ..Self::default() };
        let mut by_step = vec![work];
        while let Some((_, report)) = sweep.step() {
            work.events += 1;
            work.tree_comparisons += report.search_path.len() as u64;
            work.queue_comparisons = predicates.queue_comparisons.get();
            by_step.push(work);
        }
        Ok(by_step)
    }

    /// In the tree and the queue together.
    pub fn comparisons(self) -> u64 {
        self.tree_comparisons + self.queue_comparisons
    }
}

/// Answers as `inner` does, and counts the questions of the queue.
struct Counting<P> {
    inner: P,
    queue_comparisons: Cell<u64>,
}

impl<P: Predicates> Predicates for Counting<P> {
    type Place = P::Place;

    fn compare_places(&self, a: &Self::Place, b: &Self::Place) -> Ordering {
        self.queue_comparisons.set(self.queue_comparisons.get() + 1);
        self.inner.compare_places(a, b)
    }

    fn site_place(&self, site: SiteId) -> Self::Place {
        self.inner.site_place(site)
    }

    fn circle_place(&self, triple: [SiteId; 3]) -> Option<Self::Place> {
        self.inner.circle_place(triple)
    }

    fn compare_heights(&self, a: &Self::Place, b: &Self::Place) -> Ordering {
        self.inner.compare_heights(a, b)
    }

    fn compare_x(&self, a: &Self::Place, b: &Self::Place) -> Ordering {
        self.inner.compare_x(a, b)
    }

    fn side_of_breakpoint(&self, site: SiteId, left_and_right: [SiteId; 2]) -> Ordering {
        self.inner.side_of_breakpoint(site, left_and_right)
    }

    fn position(&self, site: SiteId) -> Point {
        self.inner.position(site)
    }

    fn circle(&self, place: &Self::Place) -> Circle {
        self.inner.circle(place)
    }

    fn height(&self, place: &Self::Place) -> f64 {
        self.inner.height(place)
    }
}

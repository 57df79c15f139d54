//! The points of a scene, with the tests on them counted.

use std::cell::Cell;

use crate::arrangement::{Arrangement, Side, SiteId};
use crate::geometry::Conic;
use crate::number::Sign;
use crate::sweep::{Disc, PartialEdge, edge_conic};

pub(super) struct Plane<'a> {
    pub sites: &'a Arrangement,
    pub tests: Cell<u64>,
}

impl<'a> Plane<'a> {
    pub fn new(sites: &'a Arrangement) -> Self {
        Self { sites, tests: Cell::new(0) }
    }

    pub fn turn(&self, points: [SiteId; 3]) -> Sign {
        let [a, b, c] = points;
        if a == b || b == c || c == a {
            return Sign::Zero;
        }
        self.tests.set(self.tests.get() + 1);
        self.sites.orientation(points)
    }

    pub fn turns_left(&self, points: [SiteId; 3]) -> bool {
        self.turn(points) == Sign::Positive
    }

    /// Whether `point` is strictly inside the circle through three points that turn counter-clockwise.
    pub fn is_inside(&self, circle: [SiteId; 3], point: SiteId) -> bool {
        self.tests.set(self.tests.get() + 1);
        self.sites.in_circle(circle, point) == Sign::Positive
    }

    /// Whether the cell of `site` has an edge of some length with the middle one of three points that lie
    /// counter-clockwise round it, if there are no others between them.
    pub fn borders(&self, site: SiteId, [before, middle, after]: [SiteId; 3]) -> bool {
        !self.turns_left([site, before, after]) || self.is_inside([site, before, after], middle)
    }

    /// The bisector of two points with the first on its left. It runs from the centre of their circle with one more point
    /// to that with another; or to infinity, for want of a point on that side. This is for drawing, and counts no test.
    pub fn bisector(&self, [left, right]: [SiteId; 2], [behind, ahead]: [Option<SiteId>; 2]) -> Conic {
        let side = |point: SiteId| Side::new(point, false);
        let center = |third: Option<SiteId>, way: Sign| {
            let third = third.filter(|&third| third != left && third != right)?;
            (self.sites.orientation([left, right, third]) == way).then(|| Disc::Three([left, right, third].map(side)))
        };
        let ends = [center(behind, Sign::Negative), center(ahead, Sign::Positive)];
        edge_conic(self.sites, &PartialEdge::new(side(right), side(left), None), ends, 0.0)
    }

    /// The edges of the cell of `site`, each after the neighbour that it is shared with.
    pub fn cell(&self, site: SiteId, ring: &[SiteId]) -> impl Iterator<Item = (SiteId, Conic)> {
        let around = move |place: usize| Some(ring[place % ring.len()]);
        let edge =
            move |place: usize| self.bisector([site, ring[place]], [around(place + ring.len() - 1), around(place + 1)]);
        (0..ring.len()).map(move |place| (ring[place], edge(place)))
    }
}

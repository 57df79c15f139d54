//! The geometric tests that the algorithms for points are made of, with a count of how many were made.

use std::cell::Cell;

use crate::arrangement::{Arrangement, Side, SiteId};
use crate::geometry::{Conic, Point};
use crate::number::Sign;
use crate::sweep::{Disc, PartialEdge, edge_conic};

/// For each point, those whose cells share an edge of some length with its own, counter-clockwise around it. The whole
/// diagram follows from this.
pub(super) type NeighbourLists = Vec<Vec<SiteId>>;

/// Sites that are all points. Every test on them is exact.
pub(super) struct PointSet<'a> {
    pub sites: &'a Arrangement,
    operations: Cell<u64>,
}

impl<'a> PointSet<'a> {
    pub fn new(sites: &'a Arrangement) -> Self {
        Self { sites, operations: Cell::new(0) }
    }

    /// The tests of a turn or of a circle so far.
    pub fn operations(&self) -> u64 {
        self.operations.get()
    }

    fn count_operation(&self) {
        self.operations.set(self.operations.get() + 1);
    }

    pub fn position(&self, point: SiteId) -> Point {
        self.sites.input_point(point)
    }

    /// How a path through three points turns; positive is counter-clockwise. If a point is repeated, the turn is zero
    /// and no test is counted.
    pub fn turn(&self, path: [SiteId; 3]) -> Sign {
        let [a, b, c] = path;
        if a == b || b == c || c == a {
            return Sign::Zero;
        }
        self.count_operation();
        self.sites.orientation(path)
    }

    /// False for points in a line.
    pub fn turns_left(&self, path: [SiteId; 3]) -> bool {
        self.turn(path) == Sign::Positive
    }

    /// Whether `point` is strictly inside the circle through three points that turn counter-clockwise.
    pub fn is_in_circle(&self, circle: [SiteId; 3], point: SiteId) -> bool {
        self.count_operation();
        self.sites.in_circle(circle, point) == Sign::Positive
    }

    /// Whether the bisector with `neighbours[place]` gives the cell of `site` an edge of some length, judged against
    /// the neighbours before and after it. They are listed counter-clockwise around `site`.
    pub fn has_edge(&self, site: SiteId, neighbours: &[SiteId], place: usize) -> bool {
        let [before, after] = on_either_side(neighbours, place);
        // Half a turn or more apart, the other two bisectors do not meet on this side, and cannot close the gap.
        if !self.turns_left([site, before, after]) {
            return true;
        }
        // They meet at the centre of this circle. That corner is cut off if the point between them is nearer to it.
        self.is_in_circle([site, before, after], neighbours[place])
    }

    /// A piece of the bisector of two points, directed so that `left` is on its left. This is for drawing, and counts
    /// no test.
    ///
    /// It starts at the centre of the circle through the two points and `behind`, and ends at that of the circle
    /// through them and `ahead`. An end is at infinity if its point is `None`, or is not strictly on that side of the
    /// two.
    pub fn bisector(&self, [left, right]: [SiteId; 2], [behind, ahead]: [Option<SiteId>; 2]) -> Conic {
        let side = |point: SiteId| Side::new(point, false);
        let circle_with = |third: Option<SiteId>, turn: Sign| {
            let third = third.filter(|&third| third != left && third != right)?;
            let corners = [left, right, third];
            if self.sites.orientation(corners) == turn { Some(Disc::Three(corners.map(side))) } else { None }
        };
        let ends = [circle_with(behind, Sign::Negative), circle_with(ahead, Sign::Positive)];
        let edge = PartialEdge::new(side(right), side(left), None);
        edge_conic(self.sites, &edge, ends, 0.0)
    }

    /// The edge that the cell of `site` shares with `neighbours[place]`, to draw.
    pub fn cell_edge(&self, site: SiteId, neighbours: &[SiteId], place: usize) -> Conic {
        self.bisector([site, neighbours[place]], on_either_side(neighbours, place).map(Some))
    }
}

/// The entries before and after `place` in a circular list.
fn on_either_side(neighbours: &[SiteId], place: usize) -> [SiteId; 2] {
    let count = neighbours.len();
    [neighbours[(place + count - 1) % count], neighbours[(place + 1) % count]]
}

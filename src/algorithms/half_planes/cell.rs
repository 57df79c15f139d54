//! One cell, as an intersection of half-planes that are added one by one.

use std::cmp::Ordering;

use crate::algorithms::point_set::PointSet;
use crate::arrangement::SiteId;

/// A convex cell, kept as the points whose bisectors bound it. No corner is ever computed, so nothing is rounded.
pub(super) struct ConvexCell<'a> {
    points: &'a PointSet<'a>,
    pub site: SiteId,
    /// Counter-clockwise around the site, starting just after straight down.
    pub neighbours: Vec<SiteId>,
}

/// What a half-plane did to a cell.
#[derive(Clone, Copy)]
pub(super) enum ClipOutcome {
    Cut,
    Unchanged,
}

impl<'a> ConvexCell<'a> {
    pub fn whole_plane(points: &'a PointSet<'a>, site: SiteId) -> Self {
        Self { points, site, neighbours: Vec::new() }
    }

    /// Keeps what is nearer to the site than to `other`. A bisector that only touches a corner cuts nothing off.
    pub fn clip(&mut self, other: SiteId) -> ClipOutcome {
        match self.neighbours.binary_search_by(|&known| self.compare_directions(known, other)) {
            // A neighbour lies in the very same direction. Their bisectors are parallel, and the nearer one counts.
            Ok(place) => {
                let known = self.neighbours[place];
                if self.points.sites.compare_lengths([self.site, other], [self.site, known]).is_gt() {
                    return ClipOutcome::Unchanged;
                }
                self.neighbours[place] = other;
                self.remove_edges_cut_off_by(place);
            }
            Err(place) => {
                self.neighbours.insert(place, other);
                if !self.has_edge(place) {
                    self.neighbours.remove(place);
                    return ClipOutcome::Unchanged;
                }
                self.remove_edges_cut_off_by(place);
            }
        }
        ClipOutcome::Cut
    }

    /// The edge at `place` is new, and may have cut off whole edges on either side of it.
    fn remove_edges_cut_off_by(&mut self, mut place: usize) {
        loop {
            let count = self.neighbours.len();
            let next = (place + 1) % count;
            let previous = (place + count - 1) % count;
            let Some(cut_off) = [next, previous].into_iter().find(|&beside| !self.has_edge(beside)) else { return };
            self.neighbours.remove(cut_off);
            if cut_off < place {
                place -= 1;
            }
        }
    }

    fn has_edge(&self, place: usize) -> bool {
        // It takes two other bisectors to cut one off.
        self.neighbours.len() < 3 || self.points.has_edge(self.site, &self.neighbours, place)
    }

    /// The order of `neighbours`: first the points to the right of the site or straight above it, then the rest.
    /// Within each of these halves, the turn from one direction to the other decides.
    fn compare_directions(&self, a: SiteId, b: SiteId) -> Ordering {
        let site = self.points.position(self.site);
        let is_in_left_half = |point: SiteId| {
            let at = self.points.position(point);
            (at.x, at.y) < (site.x, site.y)
        };
        let by_half = is_in_left_half(a).cmp(&is_in_left_half(b));
        by_half.then_with(|| self.points.turn([self.site, b, a]).ordering())
    }
}

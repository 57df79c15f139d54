//! The naive way: each cell is cut out of the plane by the bisector with every other point.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use crate::Error;
use crate::algorithms::plane::Plane;
use crate::algorithms::story::{Figure, Role, Story, Writer};
use crate::arrangement::SiteId;

const PSEUDOCODE: &[&str] =
    &["start with the whole plane", "take the next bisector", "  cut off the far side", "keep the cell"];

/// A convex cell, as the points whose bisectors bound it, counter-clockwise from straight down.
struct Cell<'a> {
    plane: &'a Plane<'a>,
    site: SiteId,
    ring: Vec<SiteId>,
}

impl Cell<'_> {
    fn compare_directions(&self, a: SiteId, b: SiteId) -> Ordering {
        let pair = |point: SiteId| <(f64, f64)>::from(self.plane.sites.named(point));
        let is_leftward = |point: SiteId| pair(point) < pair(self.site);
        is_leftward(a).cmp(&is_leftward(b)).then_with(|| self.plane.turn([self.site, b, a]).ordering())
    }

    fn has_edge(&self, place: usize) -> bool {
        let count = self.ring.len();
        count < 3 || self.plane.borders(self.site, [count - 1, 0, 1].map(|step| self.ring[(place + step) % count]))
    }

    /// Keeps what is nearer to the site than to `other`, and says whether that cut anything off.
    fn clip(&mut self, other: SiteId) -> bool {
        let mut place = match self.ring.binary_search_by(|&known| self.compare_directions(known, other)) {
            Ok(place)
                if self.plane.sites.compare_lengths([self.site, other], [self.site, self.ring[place]]).is_gt() =>
            {
                return false;
            }
            Ok(place) => {
                self.ring[place] = other;
                place
            }
            Err(place) => {
                self.ring.insert(place, other);
                if !self.has_edge(place) {
                    self.ring.remove(place);
                    return false;
                }
                place
            }
        };
        // The new edge may swallow its neighbours on either side.
        while let Some(gone) = [1, self.ring.len() - 1]
            .map(|step| (place + step) % self.ring.len())
            .into_iter()
            .find(|&at| !self.has_edge(at))
        {
            self.ring.remove(gone);
            place -= usize::from(gone < place);
        }
        true
    }
}

/// For each point, those whose cells share an edge with its own, counter-clockwise.
pub(super) fn rings(
    plane: &Plane<'_>,
    progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
) -> Result<Vec<Vec<SiteId>>, Error> {
    let ring = |site: SiteId| {
        if progress(site.index() as f64 / plane.sites.len() as f64).is_break() {
            return Err(Error::Cancelled);
        }
        let mut cell = Cell { plane, site, ring: Vec::new() };
        plane.sites.ids().filter(|&other| other != site).for_each(|other| _ = cell.clip(other));
        Ok(cell.ring)
    };
    plane.sites.ids().map(ring).collect()
}

pub(super) fn tell(plane: &Plane<'_>) -> Story {
    let mut writer = Writer::new(plane.sites, PSEUDOCODE);
    let mut kept = Vec::new();
    for site in plane.sites.ids() {
        let (mut cell, name) = (Cell { plane, site, ring: Vec::new() }, writer.names.site(site));
        let text = format!(
            "The cell of {name} is what is nearer to it than to any other point. It starts as the whole plane."
        );
        let first = writer.beat(0, "New cell", text, plane.tests.get());
        writer.show([Figure::Cell(site, Vec::new())], Role::Current, first);
        for other in plane.sites.ids().filter(|&other| other != site) {
            let (cuts, rival) = (cell.clip(other), writer.names.site(other));
            let step = if cuts {
                let text =
                    format!("The bisector of {name} and {rival} crosses the cell, so the side of {rival} is cut off.");
                writer.beat(2, "Cut", text, plane.tests.get())
            } else {
                let text = format!("The bisector of {name} and {rival} cuts nothing off, but that had to be tested.");
                writer.beat(1, "No cut", text, plane.tests.get())
            };
            writer.show([Figure::Cell(site, cell.ring.clone())], Role::Current, step);
            writer.show([Figure::Curve(plane.bisector([site, other], [None; 2]))], Role::Bridge, step);
            writer.show([Figure::Point(other)], Role::Right, step);
        }
        writer.show([Figure::Point(site)], Role::Left, first);
        let (edges, others) = (cell.ring.len(), plane.sites.len() - 1);
        let text = format!(
            "Of the {others} half-planes of {name}, {edges} are left as edges. The next cell uses none of this."
        );
        kept.push((writer.beat(3, "Cell done", text, plane.tests.get()), cell));
    }
    for (step, Cell { site, ring, .. }) in kept {
        writer.show([Figure::Cell(site, ring), Figure::Point(site)], Role::Done, step);
    }
    writer.story
}

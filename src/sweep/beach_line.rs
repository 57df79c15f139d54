//! The beach line at one height of the sweep line, and the cells as far as it has come.

use rustc_hash::FxHashMap;

use super::bisector::{End, Line, growing_conic, wave_conic};
use super::partial_diagram::HalfEdgeId;
use super::sweep_state::{Track, Wave};
use super::{State, TraceId};
use crate::arrangement::SiteId;
use crate::geometry::Conic;

/// At an event itself, new waves have no width. So the line keeps this share of the way from the events on either side.
const MARGIN: f64 = 1e-8;

/// The geometry of the beach line, and of the edges that its breakpoints are tracing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct BeachLine {
    /// From west to east, each with its curve in that direction.
    pub waves: Vec<(Wave, Conic)>,
    /// The edges with a growing end, in the order of their ids, each with its curve so far.
    pub growing: Vec<(TraceId, Conic)>,
}

/// A closed loop round part of a cell, with the cell on its left.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outline {
    /// The owner of the cell.
    pub site: SiteId,
    /// Each ends where the next starts. From the last wave to the first, that is at infinity, straight up.
    pub borders: Vec<Border>,
}

/// One curve of an [`Outline`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Border {
    /// An edge in its own direction.
    Forward(TraceId),
    /// An edge against its direction.
    Backward(TraceId),
    /// A wave, by its place from the west.
    Wave(usize),
}

impl Border {
    fn of(half: HalfEdgeId) -> Self {
        if half.is_reversed() { Self::Backward(half.trace()) } else { Self::Forward(half.trace()) }
    }
}

impl State<'_> {
    /// The beach line when the sweep line is at `height`, which is kept between the last event and the next.
    ///
    /// Near the scene, its curves are within `tolerance` of the true ones.
    pub fn beach_line(self, height: f64, tolerance: f64) -> BeachLine {
        self.beach_line_below(self.height().unwrap_or(height) - height, tolerance)
    }

    /// The beach line when the sweep line is `depth` below the last event, but above the next.
    pub fn beach_line_below(self, depth: f64, tolerance: f64) -> BeachLine {
        let Some(now) = self.machine.now else { return BeachLine::default() };
        let gap = self.gap().unwrap_or(f64::MAX);
        let least =
            (MARGIN * gap.min(self.sites.figures.extent)).min(if tolerance > 0.0 { tolerance } else { f64::MAX });
        let depth = depth.max(least).min(gap * (1.0 - MARGIN));
        let line = Line { after: now.disc, depth };

        let waves: Vec<&Wave> = self.waves().collect();
        let east_end = |place: usize| {
            waves.get(place + 1).map_or(End::Infinity, |east| End::Breakpoint(line, waves[place], east.side))
        };
        let curve = |place: usize| {
            let ends = [place.checked_sub(1).map_or(End::Infinity, east_end), east_end(place)];
            (*waves[place], wave_conic(self.sites, waves[place].side, line, ends, tolerance))
        };

        let tips = self.tips();
        let mut traces: Vec<TraceId> = tips.keys().map(|half| half.trace()).collect();
        traces.sort_unstable();
        traces.dedup();
        let grow = |id: TraceId| {
            let ends = [HalfEdgeId(2 * id.0), HalfEdgeId(2 * id.0 + 1)].map(|half| match tips.get(&half.twin()) {
                Some(&place) => east_end(place),
                None => self.draft.disc(self.draft[half].origin).map_or(End::Infinity, End::Center),
            });
            (id, growing_conic(self.sites, &self.draft.edges[id.index()], ends, tolerance))
        };
        BeachLine { waves: (0..waves.len()).map(curve).collect(), growing: traces.into_iter().map(grow).collect() }
    }

    /// The loops of edges and waves round what is known of each cell. A cell with holes has several.
    pub fn outlines(self) -> Vec<Outline> {
        let (waves, tips): (Vec<&Wave>, _) = (self.waves().collect(), self.tips());
        let halves = 2 * self.machine.counts.edges as usize;
        // Half-edges and waves are numbered as one list here, the waves last.
        let next = |item: usize| match item.checked_sub(halves).map(|place| waves[place].track) {
            Some(Track::End) => halves,
            Some(Track::Curve) => item + 1,
            Some(Track::Conic(half) | Track::Normal(half, _)) => half.twin().0 as usize,
            None if self.has_reached(self.draft[HalfEdgeId(item as u32).twin()].origin) => {
                self.draft[HalfEdgeId(item as u32)].next.0 as usize
            }
            None => tips.get(&HalfEdgeId(item as u32)).map_or(item, |place| halves + place + 1),
        };
        let mut seen = vec![false; halves + waves.len()];
        let mut outlines = Vec::new();
        for first in 0..seen.len() {
            let (mut item, mut borders) = (first, Vec::new());
            while !std::mem::replace(&mut seen[item], true) {
                borders
                    .push(item.checked_sub(halves).map_or_else(|| Border::of(HalfEdgeId(item as u32)), Border::Wave));
                item = next(item);
            }
            if !borders.is_empty() {
                let side = first
                    .checked_sub(halves)
                    .map_or_else(|| self.draft[HalfEdgeId(first as u32)].side, |p| waves[p].side);
                outlines.push(Outline { site: side.site(), borders });
            }
        }
        outlines
    }

    /// For each growing half-edge, the place of the wave west of its breakpoint.
    fn tips(self) -> FxHashMap<HalfEdgeId, usize> {
        self.waves().enumerate().filter_map(|(place, wave)| Some((wave.track.half()?, place))).collect()
    }
}

//! The curves of the beach line at one position of the sweep line.

use super::bisector::{ConicEnd, growing_conic, wave_conic};
use super::ids::TraceId;
use super::partial_diagram::HalfEdgeId;
use super::state::State;
use super::sweep_line::SweepLine;
use super::wave::Wave;
use crate::geometry::Conic;

/// At an event itself, new waves have no width. So the line keeps this share of the way from the events on either side.
const MARGIN: f64 = 1e-8;

/// The geometry of the beach line, and of the edges that its breakpoints are tracing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct BeachLine {
    /// From left to right, each with its curve in that direction.
    pub waves: Vec<(Wave, Conic)>,
    /// The edges with a growing end, in the order of their ids, each with its curve so far.
    pub growing: Vec<(TraceId, Conic)>,
}

impl State<'_> {
    /// The beach line when the sweep line is at `height`, which is kept between the last event and the next.
    ///
    /// Near the scene, its curves are within `tolerance` of the true ones. Before the first event it is empty.
    pub fn beach_line(self, height: f64, tolerance: f64) -> BeachLine {
        self.beach_line_below(self.height().unwrap_or(height) - height, tolerance)
    }

    /// The beach line when the sweep line is `depth` below the last event, but above the next.
    pub fn beach_line_below(self, depth: f64, tolerance: f64) -> BeachLine {
        let Some(now) = self.sweep.now else { return BeachLine::default() };
        let line = SweepLine { last_event: now.disc, depth: self.depth_clear_of_events(depth, tolerance) };
        let waves: Vec<&Wave> = self.waves().collect();
        BeachLine {
            waves: self.wave_curves(line, &waves, tolerance),
            growing: self.growing_curves(line, &waves, tolerance),
        }
    }

    /// The depth nearest to `depth` that keeps the [`MARGIN`] from the last event and the next.
    fn depth_clear_of_events(self, depth: f64, tolerance: f64) -> f64 {
        let gap = self.gap().unwrap_or(f64::MAX);
        let mut least = MARGIN * gap.min(self.sites.figures.extent);
        // In a close view, even the margin could be seen.
        if tolerance > 0.0 {
            least = least.min(tolerance);
        }
        let most = gap * (1.0 - MARGIN);
        depth.max(least).min(most)
    }

    fn wave_curves(self, line: SweepLine, waves: &[&Wave], tolerance: f64) -> Vec<(Wave, Conic)> {
        let mut curves = Vec::with_capacity(waves.len());
        let mut start = ConicEnd::Infinity;
        for (index, &wave) in waves.iter().enumerate() {
            let end = right_end(line, waves, index);
            curves.push((*wave, wave_conic(self.sites, wave.side, line, [start, end], tolerance)));
            start = end;
        }
        curves
    }

    fn growing_curves(self, line: SweepLine, waves: &[&Wave], tolerance: f64) -> Vec<(TraceId, Conic)> {
        let tips = self.growing_half_edges();
        let mut traces: Vec<TraceId> = tips.keys().map(|half_edge| half_edge.trace()).collect();
        traces.sort_unstable();
        traces.dedup();

        // A half-edge starts where its twin ends, which is a breakpoint as long as the twin grows.
        let origin_of = |half_edge: HalfEdgeId| match tips.get(&half_edge.twin()) {
            Some(&index) => right_end(line, waves, index),
            None => ConicEnd::at(self.diagram.disc(self.diagram[half_edge].origin)),
        };
        let curve_of = |id: TraceId| {
            let forward = HalfEdgeId::forward(id);
            let ends = [origin_of(forward), origin_of(forward.twin())];
            growing_conic(self.sites, &self.diagram.edges[id.index()], ends, tolerance)
        };
        traces.into_iter().map(|id| (id, curve_of(id))).collect()
    }
}

/// The right end of `waves[index]`.
fn right_end<'a>(line: SweepLine, waves: &[&'a Wave], index: usize) -> ConicEnd<'a> {
    match waves.get(index + 1) {
        Some(right) => ConicEnd::Breakpoint { line, left: waves[index], right: right.side },
        None => ConicEnd::Infinity,
    }
}

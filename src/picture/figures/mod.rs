//! Figures that a lesson draws into each step, to make one point about the sweep.

mod equal_distances;
mod half_edges;
mod plain_sweep;
mod screen_site;

use super::foreground::Foreground;
use super::look::Look;
use super::sweep_frame::SweepFrame;

/// The figures are made anew in each frame, in up to quadratic time, and are for scenes that a class can follow. The
/// hints of their overlays name this number.
const MOST_SITES: usize = 60;

impl Foreground {
    pub fn add_figures(&mut self, frame: SweepFrame<'_>, look: &Look) {
        let figures = look.layers.figures;
        let sites = frame.records.sites();
        if !sites.are_points() || sites.len() > MOST_SITES {
            return;
        }
        if figures.half_edges {
            half_edges::draw(self, frame, look);
        }
        let Some(line) = self.sweep_line else { return };
        if figures.plain_sweep {
            plain_sweep::draw(self, frame, line, look);
        }
        if figures.equal_distances {
            equal_distances::draw(self, frame, line, look);
        }
    }
}

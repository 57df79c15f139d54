//! The waves that a step removed, as they looked just before it.

use beachline::sweep::{BeachLine, Wave};
use beachline::{Conic, Step};

use super::line_path::LinePath;

/// Finding them takes a step back and a second beach line, which would slow down playing and dragging in a longer run.
const MOST_STEPS: usize = 500;

/// They are measured once for a step, and again only for a closer view.
#[derive(Clone, Default)]
pub(super) struct GoneWaves {
    pub curves: Vec<(Wave, Conic)>,
    /// The step that they belong to, counted from 1.
    step: usize,
    tolerance: f64,
}

impl GoneWaves {
    /// `beach_line_before` gives the beach line of one step back, at a depth below that step's event.
    pub fn update(
        &mut self,
        step: Option<&Step>,
        path: LinePath<'_>,
        tolerance: f64,
        beach_line_before: impl FnOnce(f64) -> BeachLine,
    ) {
        let Some(step) = step.filter(|step| !step.waves_removed.is_empty() && path.ticks.len() <= MOST_STEPS) else {
            *self = Self::default();
            return;
        };
        if self.step == step.number && self.tolerance <= tolerance {
            return;
        }
        // As far above the event as the line rested below the one before. After a short leg, that is the same place.
        let leg = path.leg(step.number - 1);
        let mut curves = beach_line_before(leg.length - leg.rest).waves;
        curves.retain(|(wave, _)| step.waves_removed.iter().any(|removed| removed.id() == wave.id()));
        *self = Self { curves, step: step.number, tolerance };
    }
}

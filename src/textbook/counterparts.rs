//! The steps of a run by other names: by their pins, and by the steps of the general sweep.

use super::recording::Recording;
use super::verdict::VerticesBySite;
use crate::sweep::EventKind;
use crate::timeline::{Pin, PinnedSteps, Tick, Timeline};

impl Recording {
    /// The pin of a step; `None` if this run has no such step.
    pub fn pin(&self, step: usize) -> Option<Pin> {
        PinnedSteps { ticks: self.ticks(), sites: &self.sites }.pin(step)
    }

    /// The step that a pin names; `None` if this run has no such step.
    pub fn find(&self, pin: &Pin) -> Option<usize> {
        PinnedSteps { ticks: self.ticks(), sites: &self.sites }.find(pin)
    }

    /// For each step of the general sweep over the same sites, the step of this run that stands for it.
    ///
    /// That is the event of the same site, or the first circle event in the same place. An inexact run may lack a
    /// vertex, and then it is the last step that is not lower.
    pub fn counterparts(&self, general: &Timeline) -> Vec<usize> {
        let vertices = VerticesBySite::of(self);
        let counterpart = |tick: &Tick| {
            if tick.kind != EventKind::Circle {
                return self.step_of_site(tick.sites[0]);
            }
            match vertices.shared_by(&tick.sites) {
                Some(vertex) => self.step_of_vertex(vertex),
                None => self.ticks().partition_point(|own| own.height >= tick.height).max(1),
            }
        };
        general.ticks().iter().map(counterpart).collect()
    }
}

//! Names a step by what happens in it, so that it can be found again after the shapes have moved.

use rustc_hash::FxHashSet;

use super::{Tick, Timeline};
use crate::arrangement::Arrangement;
use crate::sweep::{EventKind, VertexId};

/// A step, as "the `nth` event of this kind among these shapes".
#[doc(alias = "bookmark")]
#[doc(alias = "anchor")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pin {
    /// The kind of the event.
    pub event: EventKind,
    /// The indices of the shapes that take part in it, in ascending order. No step has none.
    pub shapes: Vec<usize>,
    /// Counted from 1.
    pub nth: usize,
}

impl Timeline {
    /// The pin of a step, counted from 1; `None` if this sweep has no such step.
    pub fn pin(&self, step: usize) -> Option<Pin> {
        self.pinned_steps().pin(step)
    }

    /// The step that a pin names, counted from 1; `None` if this sweep has no such step.
    pub fn find(&self, pin: &Pin) -> Option<usize> {
        self.pinned_steps().find(pin)
    }

    /// The step that makes a vertex at which all of a pin's shapes meet, among others; `None` for a pin that is not of
    /// a circle event.
    ///
    /// Where this sweep makes one vertex of many sites, the textbook sweep has an event for each of several triples.
    pub fn find_vertex_of(&self, pin: &Pin) -> Option<usize> {
        if pin.event != EventKind::Circle {
            return None;
        }
        let finished = self.final_state();
        let has_all_shapes = |&vertex: &VertexId| {
            let sites = finished.sites_at(vertex).into_iter();
            let shapes: FxHashSet<usize> = sites.flat_map(|site| self.sites().shapes_of(site)).collect();
            pin.shapes.iter().all(|shape| shapes.contains(shape))
        };
        let vertex =
            finished.vertices().map(|(vertex, _)| vertex).filter(has_all_shapes).nth(pin.nth.checked_sub(1)?)?;
        Some(self.step_of_vertex(vertex))
    }

    fn pinned_steps(&self) -> PinnedSteps<'_> {
        PinnedSteps { ticks: self.ticks(), sites: self.sites() }
    }
}

/// The steps of any sweep, as far as pins are concerned. They are counted from 1.
pub(crate) struct PinnedSteps<'a> {
    pub ticks: &'a [Tick],
    pub sites: &'a Arrangement,
}

impl PinnedSteps<'_> {
    pub fn pin(&self, step: usize) -> Option<Pin> {
        let tick = self.ticks.get(step.checked_sub(1)?)?;
        let shapes = self.shapes_in(tick);
        let nth = self.steps_like(tick.kind, &shapes).take_while(|&found| found <= step).count();
        Some(Pin { event: tick.kind, shapes, nth })
    }

    pub fn find(&self, pin: &Pin) -> Option<usize> {
        self.steps_like(pin.event, &pin.shapes).nth(pin.nth.checked_sub(1)?)
    }

    /// The steps of one kind in which exactly these shapes take part, counted from 1.
    fn steps_like(&self, kind: EventKind, shapes: &[usize]) -> impl Iterator<Item = usize> {
        (1..=self.ticks.len()).filter(move |step| {
            let tick = &self.ticks[step - 1];
            tick.kind == kind && self.shapes_in(tick) == shapes
        })
    }

    /// The indices of the shapes that take part in a step, in ascending order.
    fn shapes_in(&self, tick: &Tick) -> Vec<usize> {
        let mut shapes: Vec<usize> = tick.sites.iter().flat_map(|&site| self.sites.shapes_of(site)).collect();
        shapes.sort_unstable();
        shapes.dedup();
        shapes
    }
}

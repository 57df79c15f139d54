//! Names a step by what happens in it, so that it can be found again after the shapes have moved.

use super::{Tick, Timeline};
use crate::sweep::EventKind;

/// A step, as "the `nth` event of this kind among these shapes".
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
    /// The pin of a step, counted from 1.
    pub fn pin(&self, step: usize) -> Option<Pin> {
        let tick = self.ticks().get(step.checked_sub(1)?)?;
        let pin = Pin { event: tick.kind, shapes: self.shapes_in(tick), nth: 1 };
        Some(Pin { nth: self.matches(&pin).take_while(|&found| found <= step).count(), ..pin })
    }

    /// The step that a pin names, counted from 1; `None` if this sweep has no such step.
    pub fn find(&self, pin: &Pin) -> Option<usize> {
        self.matches(pin).nth(pin.nth.checked_sub(1)?)
    }

    fn matches(&self, pin: &Pin) -> impl Iterator<Item = usize> {
        let fits = |tick: &Tick| tick.kind == pin.event && self.shapes_in(tick) == pin.shapes;
        self.ticks().iter().zip(1..).filter(move |(tick, _)| fits(tick)).map(|(_, step)| step)
    }

    fn shapes_in(&self, tick: &Tick) -> Vec<usize> {
        let mut shapes: Vec<usize> = tick.sites.iter().flat_map(|&site| self.sites().shapes_of(site)).collect();
        shapes.sort_unstable();
        shapes.dedup();
        shapes
    }
}

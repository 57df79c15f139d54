//! Fortune's sweep as one of the algorithms. The sweep itself is in [`crate::sweep`].

use std::cell::Cell;
use std::sync::Arc;

use super::descriptor::{AcceptedShapes, Descriptor, OnProgress};
use crate::Error;
use crate::arrangement::Arrangement;
use crate::diagram::Diagram;
use crate::sweep::{PredicateObserver, Question, Sweep, SweepState};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    key: "sweep",
    name: "Fortune's sweep",
    takes: AcceptedShapes::All,
    most_shapes_to_step: usize::MAX,
    build_diagram: Some(build_diagram),
    count_operations,
    make_story: None,
};

pub(super) fn build_diagram(sites: Arc<Arrangement>, progress: OnProgress<'_>) -> Result<Diagram, Error> {
    Diagram::with_progress(Sweep::over(sites), progress)
}

fn count_operations(sites: &Arrangement) -> Result<u64, Error> {
    let counter = OperationCounter::default();
    let mut state = SweepState::default();
    while state.step(sites, &mut (), &counter)?.is_some() {}
    Ok(counter.0.get())
}

/// Counts the predicates of the sweep, except those that order events: no algorithm's sorting is counted.
#[derive(Default)]
struct OperationCounter(Cell<u64>);

impl PredicateObserver for &OperationCounter {
    fn observe(self, question: Question) {
        if !matches!(question, Question::Order(..)) {
            self.0.set(self.0.get() + 1);
        }
    }
}

//! Copies of the sweep's state, from which a seek runs on, and the rule for when to make one.
//!
//! A copy costs a *slot* for each wave and each queued event. One is made only once the steps since the last have
//! earned that many slots, so the memory is linear in the number of steps, however long the beach line gets.

use crate::arrangement::Arrangement;
use crate::sweep::SweepState;

/// What a step earns.
const SLOTS_PER_STEP: usize = 3;
/// What it earns where the arithmetic is so slow that a seek over many steps would be felt.
const SLOTS_PER_SLOW_STEP: usize = 48;
/// So few steps are replayed too quickly to be worth a copy.
const FEWEST_STEPS_BETWEEN: usize = 64;
/// The arithmetic that a seek should not exceed, counted in `f64` predicates. It is about four milliseconds.
const MOST_WORK_BETWEEN: u64 = 30_000;
/// What a predicate costs on top of that in `f64` if it needs 106 bits, and if it needs still more.
const WORK_BEYOND_F64: u64 = 8;
const WORK_OF_WIDE_NUMBERS: u64 = 60;

pub(super) struct Checkpoints {
    /// In the order of their steps. The first is the state before the sweep.
    states: Vec<SweepState>,
    steps_since_last: usize,
    work_at_last: u64,
}

impl Checkpoints {
    pub fn new(sites: &Arrangement) -> Self {
        Self { states: vec![SweepState::default()], steps_since_last: 0, work_at_last: work_so_far(sites) }
    }

    /// To be called after every step. Keeps a copy of `state` if one is due.
    pub fn offer(&mut self, sites: &Arrangement, state: &SweepState) {
        self.steps_since_last += 1;
        let work = work_so_far(sites);
        let is_slow = work.saturating_sub(self.work_at_last) >= MOST_WORK_BETWEEN;
        let earned_slots = self.steps_since_last * if is_slow { SLOTS_PER_SLOW_STEP } else { SLOTS_PER_STEP };
        if self.steps_since_last >= FEWEST_STEPS_BETWEEN && earned_slots >= state.slot_count() {
            self.states.push(state.clone());
            self.steps_since_last = 0;
            self.work_at_last = work;
        }
    }

    /// The last checkpoint with fewer than `steps` steps behind it. For zero, the state before the sweep.
    pub fn last_before(&self, steps: usize) -> &SweepState {
        let earlier = self.states.partition_point(|state| state.counts.steps < steps);
        &self.states[earlier.saturating_sub(1)]
    }
}

/// The arithmetic that has been done on `sites`, counted in `f64` predicates.
fn work_so_far(sites: &Arrangement) -> u64 {
    let effort = sites.effort();
    effort.predicates + WORK_BEYOND_F64 * effort.beyond_f64 + WORK_OF_WIDE_NUMBERS * effort.wide
}

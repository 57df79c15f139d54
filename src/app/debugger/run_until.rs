//! Finds the next step that a run is to stop at.

use beachline::SiteId;
use beachline::debug::{Degeneracy, Hardness};
use beachline::timeline::Tick;

use super::command::Until;

/// What is known of the steps of a sweep.
pub struct StepSearch<'a> {
    pub ticks: &'a [Tick],
    /// The number of steps taken. The search starts after those.
    pub position: usize,
    /// For each step; empty if that has not been worked out.
    pub hardness: &'a [Hardness],
    pub degeneracies: &'a [Degeneracy],
    pub is_selected: &'a dyn Fn(SiteId) -> bool,
}

impl StepSearch<'_> {
    /// Counted from 1.
    pub fn next_step(&self, goal: Until) -> Option<usize> {
        let first_that = |fits: &dyn Fn(usize) -> bool| (self.position..self.ticks.len()).find(|&index| fits(index));
        let index = match goal {
            Until::Degeneracy => return Some(self.degeneracies[self.next_degeneracy()?].step),
            Until::Kind(kind) => first_that(&|index| self.ticks[index].kind == kind),
            Until::Selection => first_that(&|index| self.ticks[index].sites.into_iter().any(self.is_selected)),
            Until::FalseAlarm => first_that(&|index| self.cancels_an_event(index)),
            Until::Hard => first_that(&|index| self.hardness.get(index) >= Some(&Hardness::Hard)),
            Until::Misleading => first_that(&|index| self.hardness.get(index) == Some(&Hardness::Misleading)),
        };
        Some(index? + 1)
    }

    /// The index of the degeneracy that the sweep meets next.
    pub fn next_degeneracy(&self) -> Option<usize> {
        let ahead = self.degeneracies.iter().enumerate().filter(|(_, degeneracy)| degeneracy.step > self.position);
        ahead.min_by_key(|(_, degeneracy)| degeneracy.step).map(|(index, _)| index)
    }

    /// A tick counts all false alarms up to and with its own step.
    fn cancels_an_event(&self, index: usize) -> bool {
        let before = self.ticks[..index].last().map_or(0, |tick| tick.false_alarms);
        self.ticks[index].false_alarms > before
    }
}

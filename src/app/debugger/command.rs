//! The commands that go to a place or a step in search of a fault.

use beachline::EventKind;

use super::compare::command::CompareCommand;
use crate::app::settings::Page;
use crate::picture::Focus;

#[derive(Clone, Debug, PartialEq)]
pub enum DebugCommand {
    OpenPage(Page),
    ShowList(DegeneracyList),
    /// Of near degeneracies, as a power of ten of the scene's size.
    SetThreshold(i32),
    Visit(Finding),
    Inspect(Focus),
    ZoomTo(Focus),
    RunUntil(Until),
    Compare(CompareCommand),
    Verify,
}

/// The lists of the page of degeneracies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DegeneracyList {
    #[default]
    Exact,
    Near,
    Shortest,
}

/// A row that leads to a place, by its index in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Degeneracy(usize),
    Difference(usize),
    Fault(usize),
}

/// What a run stops at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Until {
    Kind(EventKind),
    Selection,
    FalseAlarm,
    Degeneracy,
    /// A predicate that `f64` cannot settle.
    Hard,
    /// A predicate that plain `f64` gets wrong.
    Misleading,
}

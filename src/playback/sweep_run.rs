//! What a sweep has beyond other runs: a line, a beach line, a queue, and predicates to look into.

use std::any::Any;
use std::cell::Ref;

use beachline::sweep::{Event, EventId, Wave, WaveId};
use beachline::timeline::{Fate, Pin, Tick};
use beachline::{Point, Step};

use super::inspection::Inspectable;
use super::line_path::{LinePath, extent_of};
use super::steppable::Steppable;
use crate::picture::{Done, Focus, Look, Phase, SweepFrame};

pub trait SweepRun: Steppable + Inspectable + Any + Send {
    fn boxed_clone(&self) -> Box<dyn SweepRun>;

    // Steps and phases.

    /// One for each step of the whole run.
    fn ticks(&self) -> &[Tick];

    /// By how many radians its line is turned beyond what was asked for. That shifts the heights of its ticks.
    fn tilt(&self) -> f64;

    /// What the step that was taken last did.
    fn last_step(&self) -> Option<&Step>;

    /// One for each line of the pseudocode that the last step carries out, in their order.
    fn phases(&self) -> &'static [Phase];

    /// The line of the last step's handler that is being shown. Any move of the cursor ends it.
    fn phase(&self) -> Option<Phase>;

    fn set_phase(&mut self, phase: Option<Phase>);

    /// What the last step has done so far.
    fn done(&self) -> Done {
        Done::of(self.phases(), self.phase())
    }

    fn line_path(&self) -> LinePath<'_> {
        LinePath { ticks: self.ticks(), extent: extent_of(self.timeline().sites()) }
    }

    // The strip and the tree. In the first phase of an event they show the beach line that is being searched.

    /// From left to right.
    fn waves(&self) -> &[Wave];

    /// What this sweep calls a piece of its beach line, such as "wave" or "arc".
    fn wave_word(&self) -> &'static str;

    /// The search tree over [`Self::waves`]. `None` if there are none.
    fn tree(&self) -> Option<BeachTree>;

    /// Those of [`Self::waves`] that exist only through the tilt of the sweep line. A level line has none.
    fn waves_of_tilt(&self) -> &[WaveId] {
        &[]
    }

    /// The length of the longest beach line of the whole run.
    fn most_waves(&self) -> usize;

    fn lights_wave(&self, focus: Focus, wave: &Wave) -> bool;

    // The queue.

    /// The queue in this phase, next event first and with its false alarms: at least `wanted` events, or all there are.
    fn queue(&self, wanted: usize) -> Ref<'_, [Event]>;

    /// The events that are still valid after the last step, next first.
    fn due_events(&self) -> Box<dyn Iterator<Item = Event> + '_>;

    fn fate(&self, event: EventId) -> Fate;

    fn lights_event(&self, focus: Focus, event: &Event) -> bool;

    // Captions. A pin names a step by its event and its shapes, so that it outlives an edit.

    fn pin(&self, step: usize) -> Option<Pin>;

    fn step_of_pin(&self, pin: &Pin) -> Option<usize>;

    // Counters. They count nothing before its line of the pseudocode has run.

    fn vertices(&self) -> Count;

    /// The sizes of its structures, beside their proven bounds.
    fn counters(&self) -> Vec<Counter>;

    // The canvas and the pointer.

    /// The height at which the line is drawn in this phase; `None` in the finished diagram.
    fn drawn_height(&self) -> Option<f64>;

    /// What the canvas draws, with its curves within `tolerance`.
    fn frame(&mut self, tolerance: f64) -> SweepFrame<'_>;

    /// What is drawn at a place. `reach` is a multiple of the mouse's.
    fn focus_at(&mut self, at: Point, reach: f64, look: &Look) -> Option<Focus>;

    /// The site that is nearest to a place.
    fn probe_at(&mut self, at: Point, look: &Look) -> Option<Focus>;
}

impl Clone for Box<dyn SweepRun> {
    fn clone(&self) -> Self {
        self.boxed_clone()
    }
}

/// The beach line's search tree in the textbook's form: the waves are its leaves, and the breakpoints its inner nodes.
///
/// ```text
///          Breakpoint(1)
///          /           \
///    Breakpoint(0)    Leaf(2)
///     /        \
///  Leaf(0)   Leaf(1)
/// ```
pub struct BeachTree {
    pub root: TreePlace,
    /// From left to right: breakpoint i lies between the waves i and i + 1.
    pub breakpoints: Vec<BreakpointNode>,
    /// From the root to the leaf that the step's search found. It is empty unless this is the tree that was searched,
    /// which is the one from before the event.
    pub search_path: Vec<TreePlace>,
}

/// A node of a [`BeachTree`], by its place from the left among the nodes of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreePlace {
    Breakpoint(usize),
    Leaf(usize),
}

/// What a step's search visited. `waves` are those from before the step, which names a breakpoint by the wave on its left.
pub(super) fn search_path(step: &Step, waves: &[Wave]) -> Vec<TreePlace> {
    let Some(split) = step.seen_split() else { return Vec::new() };
    let place_of = |id| waves.iter().position(|wave| wave.id() == id);
    let has_right_end = |place: &usize| place + 1 < waves.len();
    let tested = step.search_path.iter().filter_map(|&id| place_of(id)).filter(has_right_end);
    let found = place_of(split.id());
    tested.map(TreePlace::Breakpoint).chain(found.map(TreePlace::Leaf)).collect()
}

pub struct BreakpointNode {
    /// The left one and the right one.
    pub children: [TreePlace; 2],
    /// Whether the last step made this breakpoint. None is new in the tree from before the event.
    pub is_new: bool,
    /// What the breakpoint runs along, which lights up when it is pointed at: its edge, or else a site.
    pub focus: Option<Focus>,
}

#[derive(Clone, Copy)]
pub struct Count {
    pub now: usize,
    /// Over the whole run.
    pub most: usize,
}

pub struct Counter {
    pub name: &'static str,
    pub count: Count,
    /// Such as "2n − 5 = 7"; empty if there is none.
    pub bound: String,
}

/// The proven bounds of the counters, each such as "2n − 5 = 7"; or empty.
#[derive(Default)]
pub struct CounterBounds {
    pub waves: String,
    pub vertices: String,
    pub edges: String,
}

impl CounterBounds {
    /// The classic ones for `n` points. They hold from three on.
    pub fn for_points(n: usize) -> Self {
        if n < 3 {
            return Self::default();
        }
        Self {
            waves: format!("2n − 1 = {}", 2 * n - 1),
            vertices: format!("2n − 5 = {}", 2 * n - 5),
            edges: format!("3n − 6 = {}", 3 * n - 6),
        }
    }
}

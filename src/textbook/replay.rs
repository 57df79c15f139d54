//! A position in a recording, with the beach line as it was there.

use std::sync::Arc;

use super::beach_line::{BeachLine, Node};
use super::edge_list::HalfEdgeId;
use super::history::RecordedStep;
use super::queue::Subject;
use super::recording::Recording;
use crate::sweep::Wave;

/// A [`Recording`] after some number of its steps. Clones share the recording.
#[derive(Clone)]
pub struct Replay {
    recording: Arc<Recording>,
    position: usize,
    pub(super) beach_line: BeachLine,
}

/// The tree of a beach line. Arcs are numbered from left to right, and breakpoint `i` lies between arcs `i` and `i + 1`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeShape {
    /// `None` without arcs.
    pub root: Option<Subtree>,
    /// For each breakpoint, its left and its right child.
    pub children: Vec<[Subtree; 2]>,
    /// For each breakpoint, the half-edge whose tip it is.
    pub half_edges: Vec<HalfEdgeId>,
}

/// A node of a [`TreeShape`], by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subtree {
    /// A leaf.
    Arc(usize),
    /// An inner node.
    Breakpoint(usize),
}

impl Replay {
    /// Stands before the first step.
    pub fn new(recording: Arc<Recording>) -> Self {
        Self { recording, position: 0, beach_line: BeachLine::default() }
    }

    /// The whole run.
    pub fn recording(&self) -> &Arc<Recording> {
        &self.recording
    }

    /// The number of steps taken.
    pub fn position(&self) -> usize {
        self.position
    }

    /// Goes to the state after `position` steps, or to the end if there are fewer.
    ///
    /// It makes the recorded changes to the tree again, which takes no arithmetic. The way back is from the start.
    pub fn seek(&mut self, position: usize) {
        let position = position.min(self.recording.len());
        if position < self.position {
            self.position = 0;
            self.beach_line = BeachLine::default();
        }
        for step in &self.recording.history.steps[self.position..position] {
            repeat(step, self.recording.subject(step.event), &mut self.beach_line);
        }
        self.position = position;
    }

    /// The arcs, from left to right.
    pub fn waves(&self) -> Vec<Wave> {
        self.beach_line.arcs().map(|arc| self.recording.wave(arc)).collect()
    }

    /// The tree that holds them.
    pub fn tree(&self) -> TreeShape {
        let mut children = Vec::new();
        let root = self.beach_line.root().map(|root| self.list_in_order(root, &mut children));
        TreeShape { root, children, half_edges: self.beach_line.traced_half_edges().collect() }
    }

    /// Appends the breakpoints under `node` from left to right, and gives the number of `node` itself.
    fn list_in_order(&self, node: Node, children: &mut Vec<[Subtree; 2]>) -> Subtree {
        // An arc has as many arcs on its left as breakpoints.
        let Node::Inner(breakpoint) = node else { return Subtree::Arc(children.len()) };
        let [left, right] = self.beach_line.children(breakpoint);
        let left = self.list_in_order(left, children);
        let number = children.len();
        children.push([left, left]);
        children[number][1] = self.list_in_order(right, children);
        Subtree::Breakpoint(number)
    }
}

fn repeat(step: &RecordedStep, subject: Subject, beach_line: &mut BeachLine) {
    match (subject, step.report.split_arc) {
        (Subject::Site(site), None) => _ = beach_line.append(site),
        (Subject::Site(site), Some(above)) => _ = beach_line.split(above, site),
        (Subject::Circle { arc, .. }, _) => _ = beach_line.remove(arc),
    }
    for &(breakpoint, half_edge) in &step.report.tracing {
        beach_line.set_half_edge(breakpoint, half_edge);
    }
}

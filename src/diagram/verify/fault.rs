//! What the verifier reports.

use std::fmt;

use crate::geometry::Point;

/// A damaged diagram has many faults with one cause, so the list stops here.
const MOST_FAULTS: usize = 100;

/// The rule that a diagram breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Half-edges form closed loops around cells, and one ring around each vertex.
    HalfEdges,
    /// V − E + F = 1 + C, where infinity is a vertex and C counts the connected parts.
    Euler,
    /// The sites are the shapes, cut into pieces.
    Sites,
    /// No shape enters the circle of a vertex, or of a point on an edge.
    EmptyCircle,
    /// An edge is as far from one of its sites as from the other, and ends in its vertices.
    Bisector,
    /// Whatever stops a circle that grows from a site is a neighbour of that site.
    NoMissingEdge,
}

/// One thing that is wrong with a diagram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fault {
    /// Which rule is broken.
    pub rule: Rule,
    /// How, in plain words.
    pub message: String,
    /// Where, if it has a place.
    pub at: Option<Point>,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)?;
        if let Some(at) = self.at {
            write!(formatter, ", at ({}, {})", at.x, at.y)?;
        }
        Ok(())
    }
}

/// The faults that have been found so far.
#[derive(Default)]
pub(super) struct Faults(Vec<Fault>);

impl Faults {
    /// Adds a fault, unless the list is full.
    pub fn report(&mut self, rule: Rule, at: Option<Point>, message: impl fmt::Display) {
        if self.0.len() < MOST_FAULTS {
            self.0.push(Fault { rule, message: message.to_string(), at });
        }
    }

    pub fn into_vec(self) -> Vec<Fault> {
        self.0
    }
}

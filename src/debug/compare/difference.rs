//! What a comparison finds.

use std::fmt;

use crate::geometry::{Conic, Point};

/// How a vertex or an edge differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Mismatch {
    /// The other program lacks it.
    Missing,
    /// Only the other program has it.
    Extra,
    /// The other program has it, but not as it is.
    Misplaced,
}

/// One way in which another program's result is not the diagram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Difference {
    /// Of which kind.
    pub mismatch: Mismatch,
    /// In plain words.
    pub message: String,
    /// Where to look.
    pub at: Point,
    /// For an edge, the right curve; or that of the other program, if there is no right one.
    pub curves: Vec<Conic>,
    /// The step of our sweep that decides this place, counted from 1.
    pub step: usize,
}

/// The outcome of comparing a [`Claim`](super::Claim) with the diagram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// In the order of the sweep.
    pub differences: Vec<Difference>,
    /// What was judged and how closely, in plain words, such as "vertices, within 1.0e-5".
    pub scope: String,
}

impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "step {}: {}, at ({}, {})", self.step, self.message, self.at.x, self.at.y)
    }
}

//! What the debugger asks of a sweep.

use std::sync::Arc;

use beachline::debug::{Claim, Comparison, Decision, Degeneracy, Hardness};
use beachline::sweep::TraceId;
use beachline::{Error, Rect, SiteId};

use super::steppable::Progress;
use crate::picture::Focus;

/// Work that may take long. It owns all that it needs, so that it can run as a job.
pub type Task<T> = Box<dyn FnOnce(Progress<'_>) -> Result<T, Error> + Send>;

pub trait Inspectable {
    /// What is degenerate, or misses being so by less than `threshold`.
    fn survey(&self, threshold: f64) -> Task<DegeneracySurvey>;

    /// For each step, how hard its hardest predicate is.
    fn hardness(&self) -> Task<Vec<Hardness>>;

    /// The predicates that a step evaluates.
    fn decisions(&self, step: usize) -> Task<Vec<Decision>>;

    /// Where another program's result differs from ours.
    fn compare(&self, claim: Arc<Claim>) -> Task<Comparison>;

    fn facts(&self, focus: Focus) -> FactSheet;

    fn zoom_target(&self, focus: Focus) -> ZoomTarget;
}

pub struct DegeneracySurvey {
    /// The exact ones first.
    pub degeneracies: Vec<Degeneracy>,
    pub exact_count: usize,
    /// Of the edges between two vertices, the shortest first.
    pub short_edges: Vec<ShortEdge>,
}

pub struct ShortEdge {
    pub id: TraceId,
    pub sites: [SiteId; 2],
    /// The distance between its vertices.
    pub length: f64,
}

/// All the digits of one site, wave, edge, vertex or event, and links to its neighbours.
#[derive(Default)]
pub struct FactSheet {
    /// Each a name and a value.
    pub facts: Vec<(&'static str, String)>,
    /// Each a heading and what is listed under it.
    pub links: Vec<(&'static str, Vec<Focus>)>,
}

/// How to get a good look at a thing.
#[derive(Default)]
pub struct ZoomTarget {
    /// What should fill the view; `None` for a thing that has no fixed place.
    pub frame: Option<Rect>,
    /// The step that makes the last of its vertices.
    pub completed_at: Option<usize>,
    /// The length of an edge that is too short for `f64` coordinates to show.
    pub invisible_length: Option<f64>,
}

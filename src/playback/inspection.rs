//! What the debugger asks of a sweep.

use std::sync::Arc;

use beachline::debug::{Claim, Comparison, Decision, Degeneracy, Hardness};
use beachline::sweep::{TraceEnd, TraceId};
use beachline::textbook::Arithmetic;
use beachline::{Error, Point, Rect, SiteId, Timeline};

pub use super::fact_sheet::FactSheet;
use super::steppable::Progress;
use crate::picture::Focus;

const MOST_SHORT_EDGES: usize = 200;

/// A zoom to a point leaves a margin of the scene's size divided by this.
const POINT_ZOOM: f64 = 40.0;

/// An edge shorter than this share of its coordinates is drawn from too few different numbers to be seen.
const SHORTEST_VISIBLE: f64 = 100.0 * f64::EPSILON;

/// Work that may take long. It owns all that it needs, so that it can run as a job.
pub type Task<T> = Box<dyn FnOnce(Progress<'_>) -> Result<T, Error> + Send>;

pub trait Inspectable {
    /// What is degenerate, or misses being so by less than `threshold`.
    fn survey(&self, threshold: f64) -> Task<DegeneracySurvey>;

    /// The floating point that the decisions are held against.
    fn tried_arithmetic(&self) -> Arithmetic {
        Arithmetic::F64 { epsilon: 0.0 }
    }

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

impl DegeneracySurvey {
    /// With the steps and the edges of the general sweep.
    pub fn new(timeline: &Timeline, threshold: f64) -> Result<Self, Error> {
        let degeneracies = Degeneracy::all(timeline, threshold)?;
        let exact_count = degeneracies.partition_point(|degeneracy| degeneracy.miss.is_none());

        let finished = timeline.final_state();
        let mut short_edges = Vec::new();
        for edge in finished.traces() {
            if let [TraceEnd::Vertex(from), TraceEnd::Vertex(to)] = edge.ends
                && from != to
            {
                short_edges.push(ShortEdge { id: edge.id, sites: edge.sites, length: finished.distance([from, to]) });
            }
        }
        short_edges.sort_by(|a, b| a.length.total_cmp(&b.length));
        short_edges.truncate(MOST_SHORT_EDGES);
        Ok(Self { degeneracies, exact_count, short_edges })
    }
}

pub struct ShortEdge {
    pub id: TraceId,
    pub sites: [SiteId; 2],
    /// The distance between its vertices.
    pub length: f64,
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

impl ZoomTarget {
    /// For a point in a scene of the size `extent`. An inexact run may have points that are nowhere.
    pub fn around(at: Point, extent: f64) -> Self {
        Self { frame: at.is_finite().then(|| frame_around(at, extent)), ..Self::default() }
    }

    /// For an edge within `bounds`, whose ends are `length` apart.
    pub fn of_edge(bounds: Rect, length: f64) -> Self {
        let is_invisible = length > 0.0 && length < SHORTEST_VISIBLE * bounds.center().to_vec2().length();
        Self {
            frame: length.is_finite().then(|| bounds.inflated(bounds.size().max(length))),
            completed_at: None,
            invisible_length: is_invisible.then_some(length),
        }
    }
}

pub fn frame_around(at: Point, extent: f64) -> Rect {
    Rect::around(at, extent / POINT_ZOOM)
}

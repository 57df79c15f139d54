//! What the sweep says of each step.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::beach_line::{ArcId, BreakpointId};
use super::edge_list::HalfEdgeId;
use super::predicates::Predicates;
use super::queue::Subject;
use crate::arrangement::SiteId;
use crate::geometry::{Circle, Point};
use crate::sweep::{EventId, VertexId};

/// No step has more than two of anything.
type Few<T> = SmallVec<[T; 2]>;

#[derive(Default)]
pub(super) struct StepReport {
    /// The event that came second in the queue.
    pub runner_up: Option<EventId>,
    pub tie: Tie,
    /// The breakpoints that the search passed, from the root down, each as the arcs that meet there.
    pub search_path: Vec<[ArcId; 2]>,
    pub split_arc: Option<ArcId>,
    pub removed_arc: Option<ArcId>,
    pub added_arcs: Few<ArcId>,
    /// The new breakpoints, with what each traces.
    pub tracing: Few<(BreakpointId, HalfEdgeId)>,
    pub ended_half_edges: Few<HalfEdgeId>,
    pub false_alarms: Few<EventId>,
    pub tested_triples: Few<[SiteId; 3]>,
    /// In the order of their ids.
    pub queued: Vec<EventRecord>,
}

/// What an event shares with the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Tie {
    #[default]
    None,
    SameHeight,
    SamePlace,
}

impl Tie {
    pub fn between<P: Predicates>(predicates: &P, before: Option<&P::Place>, place: &P::Place) -> Self {
        let Some(before) = before else { return Self::None };
        if predicates.compare_heights(before, place) != Ordering::Equal {
            Self::None
        } else if predicates.compare_x(before, place) != Ordering::Equal {
            Self::SameHeight
        } else {
            Self::SamePlace
        }
    }
}

/// Finds the vertices that are in one place. Their circle events have one circle, and follow each other.
#[derive(Default)]
pub(super) struct CoincidingVertices {
    /// For each vertex so far, the first one in its place.
    pub first_in_place: Vec<VertexId>,
    /// That of the last event's place, if there is a vertex.
    current: Option<VertexId>,
}

impl CoincidingVertices {
    /// Has to be told of every step.
    pub fn note(&mut self, report: &StepReport) {
        if report.tie != Tie::SamePlace {
            self.current = None;
        }
        if report.removed_arc.is_some() {
            let new_vertex = VertexId(self.first_in_place.len() as u32);
            self.first_in_place.push(*self.current.get_or_insert(new_vertex));
        }
    }
}

/// An event in plain `f64`, in the sweep's own coordinates.
#[derive(Clone, Copy, Debug)]
pub(super) struct EventRecord {
    pub subject: Subject,
    /// A site is a circle without a radius.
    pub circle: Circle,
    pub lowest: Point,
}

impl EventRecord {
    pub fn new<P: Predicates>(predicates: &P, subject: Subject, place: &P::Place) -> Self {
        let circle = predicates.circle(place);
        Self { subject, circle, lowest: Point::new(circle.center.x, predicates.height(place)) }
    }
}

//! Read-only views of a sweep between two steps.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::bisector::edge_conic;
use super::disc::EventTime;
use super::event::Event;
use super::grouping::group_from;
use super::ids::{TraceId, VertexId};
use super::partial_diagram::{HalfEdgeId, Junction, PartialDiagram};
use super::predicates::compare_times;
use super::sweep_state::{CircleEvent, SweepState};
use super::wave::Wave;
use crate::arrangement::{Arrangement, SiteId};
use crate::collections::{Link, LinkedTree, QueueEntry};
use crate::geometry::{Circle, Conic};
use crate::number::{Tier, measure};

/// The relative accuracy of [`State::gap`]. It is finer than the margin that the beach line keeps from the next event.
const GAP_ACCURACY: f64 = 1e-9;

/// The beach line, the event queue and the partial diagram after some number of steps.
#[derive(Clone, Copy)]
pub struct State<'a> {
    pub(super) sites: &'a Arrangement,
    pub(super) sweep: &'a SweepState,
    /// It may be that of a later step, as in a timeline. The counts of `sweep` say how much of it exists so far.
    pub(super) diagram: &'a PartialDiagram,
}

/// An edge of the partial diagram: what one breakpoint has traced, or two that started together.
///
/// It is an edge of the finished diagram too, unless it ends in [`TraceEnd::Joined`]; then it may be part of one.
#[doc(alias = "edge")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trace {
    /// Tells it from the other traces of this sweep.
    pub id: TraceId,
    /// The site on its left, and the site on its right.
    pub sites: [SiteId; 2],
    /// Its start and its end.
    pub ends: [TraceEnd; 2],
    /// Whether it is a normal: the straight border between a curve's cell and that of its own end or its continuation.
    pub is_normal: bool,
}

/// How far one end of a [`Trace`] has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TraceEnd {
    /// It is a breakpoint of the beach line.
    Growing,
    /// It has reached a vertex.
    Vertex(VertexId),
    /// It has met the other end of the same edge, at a merge.
    Joined,
}

/// A node of the balanced tree that holds the beach line. Each node is one wave.
#[derive(Clone, Copy)]
pub struct TreeNode<'a> {
    beach_line: &'a LinkedTree<Wave>,
    link: Link,
}

impl<'a> TreeNode<'a> {
    /// The wave in this node.
    pub fn wave(self) -> &'a Wave {
        &self.beach_line[self.link]
    }

    /// The subtrees of the waves to the left and to the right.
    pub fn children(self) -> [Option<Self>; 2] {
        self.beach_line.children(self.link).map(|child| child.map(|link| Self { link, ..self }))
    }
}

/// Where the sweep is.
impl<'a> State<'a> {
    pub(crate) fn new(sites: &'a Arrangement, sweep: &'a SweepState, diagram: &'a PartialDiagram) -> Self {
        Self { sites, sweep, diagram }
    }

    /// The sites that are being swept.
    pub fn sites(self) -> &'a Arrangement {
        self.sites
    }

    /// The number of steps taken.
    pub fn steps(self) -> usize {
        self.sweep.counts.steps
    }

    /// The share of the events known from the start that are behind, from 0 to 1.
    pub fn progress(self) -> f64 {
        self.sweep.progress(self.sites)
    }

    /// The height of the last event, or `None` before the first.
    pub fn height(self) -> Option<f64> {
        self.sweep.now.map(|now| now.rounded_height(self.sites))
    }

    /// How far the sweep line moves from the last event to the next. `None` before the first and after the last.
    ///
    /// It may be less than the heights can tell apart.
    pub fn gap(self) -> Option<f64> {
        let now = self.sweep.now?;
        let next = self.sweep.next_event_time(self.sites)?;
        let [gap] = measure!(&self.sites.figures.precision, |tier| {
            let lead = now.disc.lead(next.disc, tier, self.sites, tier.up());
            tier.round_to_accuracy([lead], GAP_ACCURACY, 0.0)
        });
        Some(gap.shown())
    }
}

/// The beach line.
impl<'a> State<'a> {
    /// The waves, from left to right.
    pub fn waves(self) -> impl Iterator<Item = &'a Wave> {
        let beach_line = &self.sweep.beach_line;
        beach_line.links().map(move |link| &beach_line[link])
    }

    /// The number of waves.
    pub fn wave_count(self) -> usize {
        self.sweep.beach_line.len()
    }

    /// The root of the tree that holds the waves, or `None` if there are none.
    pub fn tree(self) -> Option<TreeNode<'a>> {
        let beach_line = &self.sweep.beach_line;
        beach_line.root().map(|link| TreeNode { beach_line, link })
    }

    /// For each half-edge whose tip is a breakpoint, the index of the wave to the left of that breakpoint.
    pub(super) fn growing_half_edges(self) -> FxHashMap<HalfEdgeId, usize> {
        self.waves().enumerate().filter_map(|(index, wave)| Some((wave.track.half_edge()?, index))).collect()
    }
}

/// The event queue.
impl<'a> State<'a> {
    /// The events ahead, next first. A false alarm stays in the queue until the sweep line passes it.
    pub fn queue(self) -> impl Iterator<Item = Event> + 'a {
        let sites = self.sites;
        let is_ahead = |entry: &&QueueEntry<CircleEvent>| {
            self.sweep.now.is_none_or(|now| compare_times(sites, &entry.time(), &now) == Ordering::Less)
        };
        let mut circles: Vec<_> = self.sweep.queue.entries().filter(is_ahead).collect();
        // Of events that tie, the one that was queued first is shown first.
        circles.sort_by(|a, b| compare_times(sites, &a.time(), &b.time()).then(b.event.id.cmp(&a.event.id)));
        EventsAhead { sites, circles, next_fixed: self.sweep.counts.fixed_events }
    }

    /// The circle events that are still due, in no order.
    pub fn pending_circles(self) -> impl Iterator<Item = Event> + 'a {
        self.sweep.pending_circle_events().map(move |entry| Event::of_circle(self.sites, entry))
    }

    /// An event with its circle and its place as exactly as `f64` can hold them, if it is a circle event in the queue.
    /// Any other event comes back as it is.
    pub fn refine(self, event: Event) -> Event {
        let Some(entry) = self.sweep.queue.entries().find(|entry| entry.event.id == event.id) else { return event };
        let disc = entry.event.disc;
        Event { at: disc.bottom(self.sites), circle: Some(disc.shown(self.sites)), ..event }
    }
}

/// Merges the circle events and the fixed events into one list, next first.
struct EventsAhead<'a> {
    sites: &'a Arrangement,
    /// Sorted so that the next is last.
    circles: Vec<&'a QueueEntry<CircleEvent>>,
    next_fixed: usize,
}

impl Iterator for EventsAhead<'_> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let sites = self.sites;
        let fixed = sites.fixed_events.get(self.next_fixed).map(|event| EventTime::of_fixed(sites, event));
        let is_before_fixed =
            |time: EventTime| fixed.is_none_or(|fixed| compare_times(sites, &time, &fixed) == Ordering::Greater);
        if let Some(entry) = self.circles.pop_if(|entry| is_before_fixed(entry.time())) {
            Some(Event::of_circle(sites, entry))
        } else if fixed.is_some() {
            let group = group_from(sites, self.next_fixed);
            self.next_fixed = group.end;
            Some(Event::of_fixed(sites, group))
        } else {
            None
        }
    }
}

/// The partial diagram.
impl<'a> State<'a> {
    /// The vertices found so far, in order, each with its empty circle.
    pub fn vertices(self) -> impl ExactSizeIterator<Item = (VertexId, Circle)> + 'a {
        let ids = (0..self.sweep.counts.vertices).map(VertexId);
        ids.zip(self.diagram.vertices.iter().map(|vertex| vertex.circle))
    }

    /// The empty circle of a vertex found so far, as exactly as `f64` can hold it.
    pub fn vertex(self, id: VertexId) -> Circle {
        self.diagram.vertices[id.index()].disc.shown(self.sites)
    }

    /// The sites whose cells meet at a vertex found so far, clockwise.
    pub fn sites_at(self, id: VertexId) -> Vec<SiteId> {
        let first = self.diagram.vertices[id.index()].leaving;
        let mut sites = Vec::new();
        let mut leaving = first;
        loop {
            sites.push(self.diagram[leaving].side.site());
            // The twin arrives at the vertex, in the next cell, so the half-edge after it leaves the vertex again.
            leaving = self.diagram[leaving.twin()].next;
            if leaving == first {
                return sites;
            }
        }
    }

    /// The edges started so far, in the order of their ids.
    pub fn traces(self) -> impl ExactSizeIterator<Item = Trace> + 'a {
        (0..self.sweep.counts.edges).map(move |id| self.trace(TraceId(id)))
    }

    /// The number of edges so far, where two traces that have joined are one.
    pub fn edge_count(self) -> usize {
        let counts = &self.sweep.counts;
        let joins = self.diagram.joins.iter().take(counts.joins as usize);
        // A trace that has joined itself, into a loop, is still one edge.
        let joined_pairs = joins.filter(|join| join.arriving[0] != join.arriving[1].twin()).count();
        counts.edges as usize - joined_pairs
    }

    /// An edge started so far.
    pub fn trace(self, id: TraceId) -> Trace {
        let edge = &self.diagram.edges[id.index()];
        let ends = edge.halves.map(|half_edge| self.trace_end(half_edge.origin));
        Trace { id, sites: edge.sites(), ends, is_normal: edge.normal_at().is_some() }
    }

    /// The curve of an edge that has stopped growing at both ends, within `tolerance` near the scene.
    /// [`BeachLine`](super::BeachLine) has the others.
    pub fn finished_curve(self, id: TraceId, tolerance: f64) -> Option<Conic> {
        let edge = &self.diagram.edges[id.index()];
        let ends = edge.halves.map(|half_edge| half_edge.origin);
        if !ends.iter().all(|&end| self.has_reached(end)) {
            return None;
        }
        Some(edge_conic(self.sites, edge, ends.map(|end| self.diagram.disc(end)), tolerance))
    }

    /// The distance between two vertices found so far, to three digits however small it is.
    pub fn distance(self, vertices: [VertexId; 2]) -> f64 {
        let [a, b] = vertices.map(|vertex| self.diagram.vertices[vertex.index()].disc);
        a.distance(b, self.sites)
    }

    fn trace_end(self, junction: Junction) -> TraceEnd {
        if !self.has_reached(junction) {
            return TraceEnd::Growing;
        }
        junction.vertex().map_or(TraceEnd::Joined, TraceEnd::Vertex)
    }

    /// Whether `junction` is a vertex or a join that has been made by this step.
    pub(super) fn has_reached(self, junction: Junction) -> bool {
        let counts = &self.sweep.counts;
        junction.vertex().is_some_and(|vertex| vertex.0 < counts.vertices)
            || junction.join().is_some_and(|join| join < counts.joins)
    }
}

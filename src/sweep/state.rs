//! Read-only views of a sweep between two steps.

use std::cmp::Ordering;

use super::bisector::edge_conic;
use super::event::group_from;
use super::partial_diagram::{HalfEdgeId, Junction, PartialDiagram};
use super::predicates::compare;
use super::sweep_state::{CircleEvent, SweepState, Wave, moment_of};
use super::{Event, TraceId, VertexId};
use crate::arrangement::{Arrangement, SiteId};
use crate::collections::{Link, LinkedTree, QueueEntry};
use crate::geometry::{Circle, Conic};
use crate::number::{Tier, measure};

/// The beach line, the event queue and the partial diagram after some number of steps.
#[derive(Clone, Copy)]
pub struct State<'a> {
    pub(super) sites: &'a Arrangement,
    pub(super) machine: &'a SweepState,
    /// May run ahead of the machine.
    pub(super) draft: &'a PartialDiagram,
}

/// An edge of the partial diagram: what one breakpoint has traced, or two that were born together.
///
/// It is an edge of the finished diagram too, unless it ends in [`TraceEnd::Joined`]; then it may be part of one.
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
    beach: &'a LinkedTree<Wave>,
    link: Link,
}

impl<'a> TreeNode<'a> {
    /// The wave in this node.
    pub fn wave(self) -> &'a Wave {
        &self.beach[self.link]
    }

    /// The subtrees of the waves to the west and to the east.
    pub fn children(self) -> [Option<Self>; 2] {
        self.beach.children(self.link).map(|child| child.map(|link| Self { link, ..self }))
    }
}

impl<'a> State<'a> {
    pub(crate) fn new(sites: &'a Arrangement, machine: &'a SweepState, draft: &'a PartialDiagram) -> Self {
        Self { sites, machine, draft }
    }

    /// The sites that are being swept.
    pub fn sites(self) -> &'a Arrangement {
        self.sites
    }

    /// The number of steps taken.
    pub fn steps(self) -> usize {
        self.machine.counts.steps
    }

    /// The share of the events known from the start that are behind, from 0 to 1.
    pub fn progress(self) -> f64 {
        self.machine.counts.fixed_events as f64 / self.sites.fixed_events.len().max(1) as f64
    }

    /// The height of the last event, or `None` before the first.
    pub fn height(self) -> Option<f64> {
        self.machine.now.map(|now| now.rounded_height(self.sites))
    }

    /// How far the sweep line moves from the last event to the next. `None` before the first and after the last.
    ///
    /// It may be less than the heights can tell apart.
    pub fn gap(self) -> Option<f64> {
        let (now, next) = (self.machine.now?, self.machine.upcoming(self.sites)?);
        let [gap] = measure!(&self.sites.figures.precision, |tier| {
            tier.settle([now.disc.lead(next.disc, tier, self.sites, tier.up())], 1e-9, 0.0)
        });
        Some(gap.shown())
    }

    /// The waves, from west to east.
    pub fn waves(self) -> impl Iterator<Item = &'a Wave> {
        self.machine.beach.links().map(move |link| &self.machine.beach[link])
    }

    /// The number of waves.
    pub fn wave_count(self) -> usize {
        self.machine.beach.len()
    }

    /// The root of the tree that holds the waves, or `None` if there are none.
    pub fn tree(self) -> Option<TreeNode<'a>> {
        self.machine.beach.root().map(|link| TreeNode { beach: &self.machine.beach, link })
    }

    /// The events ahead, next first. A false alarm stays in the queue until the sweep line passes it.
    pub fn queue(self) -> impl Iterator<Item = Event> + 'a {
        let Self { sites, machine, .. } = self;
        let is_ahead = |moment| machine.now.is_none_or(|now| compare(sites, &moment, &now) == Ordering::Less);
        let mut circles: Vec<_> = machine.queue.entries().filter(|entry| is_ahead(entry.moment())).collect();
        circles.sort_by(|a, b| compare(sites, &a.moment(), &b.moment()).then(b.event.id.cmp(&a.event.id)));
        let mut next_stop = machine.counts.fixed_events;
        std::iter::from_fn(move || {
            let stop = sites.fixed_events.get(next_stop).map(|stop| moment_of(sites, stop));
            let circle_first = |entry: &mut &QueueEntry<CircleEvent>| {
                stop.is_none_or(|stop| compare(sites, &entry.moment(), &stop) == Ordering::Greater)
            };
            if let Some(entry) = circles.pop_if(circle_first) {
                return Some(Event::of_circle(sites, entry));
            }
            let group = stop.map(|_| group_from(sites, next_stop))?;
            next_stop = group.end;
            Some(Event::of_stops(sites, group))
        })
    }

    /// The circle events that are still due, in no order.
    pub fn pending_circles(self) -> impl Iterator<Item = Event> + 'a {
        self.machine.queue.entries().filter(|entry| !entry.cancelled).map(move |e| Event::of_circle(self.sites, e))
    }

    /// An event with its circle and its place as exactly as `f64` can hold them, if it is a circle event in the queue.
    pub fn refine(self, event: Event) -> Event {
        let disc = self.machine.queue.entries().find(|entry| entry.event.id == event.id).map(|entry| entry.event.disc);
        disc.map_or(event, |disc| Event { at: disc.bottom(self.sites), circle: Some(disc.shown(self.sites)), ..event })
    }

    /// The vertices found so far, in order, each with its empty circle.
    pub fn vertices(self) -> impl ExactSizeIterator<Item = (VertexId, Circle)> + 'a {
        (0..self.machine.counts.vertices).zip(&self.draft.vertices).map(|(id, vertex)| (VertexId(id), vertex.circle))
    }

    /// The empty circle of a vertex found so far, as exactly as `f64` can hold it.
    pub fn vertex(self, id: VertexId) -> Circle {
        self.draft.vertices[id.index()].disc.shown(self.sites)
    }

    /// The sites whose cells meet at a vertex found so far, clockwise.
    pub fn sites_at(self, id: VertexId) -> Vec<SiteId> {
        let first = self.draft.vertices[id.index()].leaving;
        let next = |half: &HalfEdgeId| Some(self.draft[half.twin()].next).filter(|&next| next != first);
        std::iter::successors(Some(first), next).map(|half| self.draft[half].side.site()).collect()
    }

    /// The edges started so far, in the order of their ids.
    pub fn traces(self) -> impl ExactSizeIterator<Item = Trace> + 'a {
        (0..self.machine.counts.edges).map(move |id| self.trace(TraceId(id)))
    }

    /// The number of edges so far, where two traces that have joined are one.
    pub fn edge_count(self) -> usize {
        let joins = self.draft.joins.iter().take(self.machine.counts.joins as usize);
        self.machine.counts.edges as usize - joins.filter(|join| join.arriving[0] != join.arriving[1].twin()).count()
    }

    /// An edge started so far.
    pub fn trace(self, id: TraceId) -> Trace {
        let edge = &self.draft.edges[id.index()];
        let ends = edge.halves.map(|half| match half.origin.vertex() {
            _ if !self.has_reached(half.origin) => TraceEnd::Growing,
            Some(vertex) => TraceEnd::Vertex(vertex),
            None => TraceEnd::Joined,
        });
        Trace { id, sites: edge.sites(), ends, is_normal: edge.normal_at().is_some() }
    }

    /// The curve of an edge that has stopped growing at both ends, within `tolerance` near the scene.
    /// [`BeachLine`](super::BeachLine) has the others.
    pub fn finished_curve(self, id: TraceId, tolerance: f64) -> Option<Conic> {
        let edge = &self.draft.edges[id.index()];
        let origins = edge.halves.map(|half| half.origin);
        let is_finished = origins.iter().all(|&origin| self.has_reached(origin));
        is_finished.then(|| edge_conic(self.sites, edge, origins.map(|origin| self.draft.disc(origin)), tolerance))
    }

    /// The distance between two vertices found so far, to three digits however small it is.
    pub fn distance(self, vertices: [VertexId; 2]) -> f64 {
        let [a, b] = vertices.map(|vertex| self.draft.vertices[vertex.index()].disc);
        a.distance(b, self.sites)
    }

    pub(super) fn has_reached(self, junction: Junction) -> bool {
        let counts = &self.machine.counts;
        junction.vertex().is_some_and(|vertex| vertex.0 < counts.vertices)
            || junction.join().is_some_and(|join| join < counts.joins)
    }
}

//! The event queue: a binary heap from which any event can be deleted.
//!
//! The heaps of the standard library cannot delete, and may panic if the order is inconsistent, as it is with an ε.

use std::cmp::Ordering;

use super::beach_line::{ArcId, BeachLine};
use super::predicates::Predicates;
use crate::arrangement::SiteId;
use crate::sweep::EventId;

/// What an event is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject {
    Site(SiteId),
    /// `arc` vanishes. Its site is the middle one of the triple.
    Circle {
        arc: ArcId,
        triple: [SiteId; 3],
    },
}

pub(super) struct Event<Place> {
    /// Events are numbered as they are queued.
    pub id: EventId,
    pub subject: Subject,
    /// The site, or the lowest point of the circle.
    pub place: Place,
}

/// Says which of two events comes first.
///
/// It needs the beach line only for circle events in one place. Arcs never pass each other, so the order of two events
/// stays the same for as long as both are queued.
pub(super) struct EventOrder<'a, P> {
    pub predicates: &'a P,
    pub beach_line: &'a BeachLine,
}

impl<P: Predicates> EventOrder<'_, P> {
    /// By falling height, and then by rising x. In one place, circle events come from left to right, and then the site.
    fn comes_before(&self, a: &Event<P::Place>, b: &Event<P::Place>) -> bool {
        let in_one_place = || match (a.subject, b.subject) {
            (Subject::Circle { arc, .. }, Subject::Circle { arc: other, .. }) => {
                self.beach_line.compare_positions(arc, other)
            }
            (Subject::Circle { .. }, Subject::Site(_)) => Ordering::Less,
            (Subject::Site(_), Subject::Circle { .. }) => Ordering::Greater,
            // Only inexact arithmetic can take two sites for one place.
            (Subject::Site(site), Subject::Site(other)) => site.cmp(&other),
        };
        self.predicates.compare_places(&a.place, &b.place).then_with(in_one_place) == Ordering::Less
    }
}

pub(super) struct EventQueue<P: Predicates> {
    /// The event at `i` comes before its children, which are at `2i + 1` and `2i + 2`.
    heap: Vec<Event<P::Place>>,
    /// By id, where an event is in the heap while it is there.
    positions: Vec<usize>,
}

impl<P: Predicates> Default for EventQueue<P> {
    fn default() -> Self {
        Self { heap: Vec::new(), positions: Vec::new() }
    }
}

impl<P: Predicates> EventQueue<P> {
    pub fn push(&mut self, subject: Subject, place: P::Place, order: &EventOrder<'_, P>) -> EventId {
        let id = EventId(self.positions.len() as u32);
        let position = self.heap.len();
        self.positions.push(position);
        self.heap.push(Event { id, subject, place });
        self.sift_up(position, order);
        id
    }

    /// The event that comes first.
    pub fn peek(&self) -> Option<&Event<P::Place>> {
        self.heap.first()
    }

    /// Takes out the event that comes first.
    pub fn pop(&mut self, order: &EventOrder<'_, P>) -> Option<Event<P::Place>> {
        let first = self.peek()?.id;
        Some(self.delete(first, order))
    }

    /// Takes out an event that is in the queue. The last one of the heap fills its gap, and moves up or down from there.
    pub fn delete(&mut self, id: EventId, order: &EventOrder<'_, P>) -> Event<P::Place> {
        let gap = self.positions[id.index()];
        let event = self.heap.swap_remove(gap);
        if let Some(filler) = self.heap.get(gap) {
            self.positions[filler.id.index()] = gap;
            self.sift_up(gap, order);
            self.sift_down(gap, order);
        }
        event
    }

    fn sift_up(&mut self, mut position: usize, order: &EventOrder<'_, P>) {
        while position > 0 {
            let parent = (position - 1) / 2;
            if !order.comes_before(&self.heap[position], &self.heap[parent]) {
                return;
            }
            self.swap(position, parent);
            position = parent;
        }
    }

    fn sift_down(&mut self, mut position: usize, order: &EventOrder<'_, P>) {
        loop {
            let mut first = position;
            for child in [2 * position + 1, 2 * position + 2] {
                if child < self.heap.len() && order.comes_before(&self.heap[child], &self.heap[first]) {
                    first = child;
                }
            }
            if first == position {
                return;
            }
            self.swap(position, first);
            position = first;
        }
    }

    fn swap(&mut self, a: usize, b: usize) {
        self.heap.swap(a, b);
        self.positions[self.heap[a].id.index()] = a;
        self.positions[self.heap[b].id.index()] = b;
    }
}

//! A priority queue of events, highest first, whose heights are known only within error bounds.
//!
//! There are two heaps:
//!
//! ```text
//! push ──▶ waiting ──────────────────────▶ candidates ──▶ peek, pop
//!          by upper bound     when it may  by exact height
//!                             be the next
//! ```
//!
//! The heap of waiting events is cheap, because it compares upper bounds, which are stored as integers. The heap of
//! candidates compares exact heights, which may take wide arithmetic, so an event moves there only when it may be the
//! very next. An event that is cancelled while it waits is never compared exactly, and a tie is not looked at until the
//! sweep line comes near.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::ops::Index;

use super::slab::{Slab, SlabKey};
use super::sorting::integer_key;
use crate::number::Approx;

/// Lets a short queue go for a while without a purge, which would gain nothing there.
const PURGE_MARGIN: usize = 64;

/// Names an event from when it is pushed until it is popped or cancelled. After that it may name another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct EventHandle(SlabKey);

#[derive(Clone, Copy, Debug)]
pub(crate) struct QueueEntry<E> {
    pub height: Approx,
    pub event: E,
    pub cancelled: bool,
}

/// An event in the first heap. These are compared by `upper_bound` alone.
#[derive(Clone, Copy, Debug)]
struct WaitingEvent {
    /// The [`integer_key`] of the highest that the event can be.
    upper_bound: i64,
    handle: EventHandle,
}

/// The methods that need the exact order take it as `exact`, which gives `Greater` if its first entry is the higher.
#[derive(Clone, Debug)]
pub(crate) struct EventQueue<E> {
    entries: Slab<QueueEntry<E>>,
    waiting: BinaryHeap<WaitingEvent>,
    /// A binary heap too. It is written out here, because its order needs a comparison that only the caller has.
    candidates: Vec<EventHandle>,
    cancellations_since_purge: usize,
}

impl<E> Default for EventQueue<E> {
    fn default() -> Self {
        Self { entries: Slab::new(), waiting: BinaryHeap::new(), candidates: Vec::new(), cancellations_since_purge: 0 }
    }
}

impl<E: Copy> EventQueue<E> {
    #[inline(always)]
    pub fn push(&mut self, height: Approx, event: E) -> EventHandle {
        let handle = EventHandle(self.entries.insert(QueueEntry { height, event, cancelled: false }));
        self.waiting.push(WaitingEvent { upper_bound: integer_key(height.upper()), handle });
        handle
    }

    /// Only marks the entry. It stays in its heap until the sweep reaches it, or until a purge.
    pub fn cancel(&mut self, handle: EventHandle) {
        self.entries[handle.0].cancelled = true;
        self.cancellations_since_purge += 1;
    }

    /// Drops the cancelled entries that are waiting, once there have been enough cancellations to pay for that. A
    /// smaller heap stays in the processor's cache.
    #[inline]
    pub fn purge(&mut self) {
        if 2 * self.cancellations_since_purge <= self.waiting.len() + PURGE_MARGIN {
            return;
        }
        let mut waiting = std::mem::take(&mut self.waiting).into_vec();

        // Move the live events to the front. A branch on `cancelled` would often be mispredicted, so every event is
        // swapped to the end of the live ones, and only a live one is counted among them.
        let mut live_count = 0;
        for index in 0..waiting.len() {
            waiting.swap(index, live_count);
            let is_live = !self[waiting[live_count].handle].cancelled;
            live_count += usize::from(is_live);
        }
        self.entries.release_all(waiting.drain(live_count..).map(|cancelled| cancelled.handle.0));

        self.waiting = BinaryHeap::from(waiting);
        self.cancellations_since_purge = 0;
    }

    /// The number of slots, in use or not, which is what a clone costs.
    pub fn slot_count(&self) -> usize {
        self.entries.slot_count()
    }

    /// Everything in the heaps, cancelled or not, in no order.
    pub fn entries(&self) -> impl Iterator<Item = &QueueEntry<E>> {
        let waiting = self.waiting.iter().map(|waiting| &waiting.handle);
        waiting.chain(&self.candidates).map(|&handle| &self[handle])
    }

    /// The highest event that is not cancelled, if that is at or above `floor`.
    ///
    /// If all events are below `floor`, the result is either `None` or one of them, not necessarily the highest. The
    /// caller passes the lower bound of its next event from outside the queue, and compares the result with that event.
    /// Events below `floor` cannot come first, so the queue saves the work of putting them in exact order.
    #[inline(always)]
    pub fn peek(
        &mut self,
        floor: f64,
        exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering,
    ) -> Option<&QueueEntry<E>> {
        if self.candidates.is_empty() && self.waiting.peek().is_none_or(|top| top.upper_bound < integer_key(floor)) {
            return None;
        }
        self.update_candidates(floor, exact);
        self.best_candidate()
    }

    /// Removes the event that [`EventQueue::peek`] has just given.
    #[inline]
    pub fn pop(&mut self, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) {
        let popped = self.candidates.swap_remove(0);
        self.entries.release(popped.0);
        self.sift_first_down(exact);
    }

    #[inline(always)]
    fn best_candidate(&self) -> Option<&QueueEntry<E>> {
        self.candidates.first().map(|&handle| &self[handle])
    }

    /// Makes a candidate of every event that may be the highest one at or above `floor`.
    fn update_candidates(&mut self, floor: f64, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) {
        while self.best_candidate().is_some_and(|best| best.cancelled) {
            self.pop(exact);
        }

        let mut threshold = self.threshold(floor);
        while let Some(&WaitingEvent { upper_bound, handle }) = self.waiting.peek()
            && upper_bound >= threshold
        {
            self.waiting.pop();
            if self[handle].cancelled {
                self.entries.release(handle.0);
            } else {
                self.push_candidate(handle, exact);
                threshold = self.threshold(floor);
            }
        }
    }

    /// An event whose upper bound is below this is certainly below `floor` or below the best candidate, and can wait.
    #[inline(always)]
    fn threshold(&self, floor: f64) -> i64 {
        match self.best_candidate() {
            Some(best) => integer_key(floor.max(best.height.lower())),
            None => integer_key(floor),
        }
    }

    /// Adds a leaf to the heap of candidates, and moves it up until its parent is not lower.
    #[inline(always)]
    fn push_candidate(&mut self, handle: EventHandle, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) {
        let mut child = self.candidates.len();
        self.candidates.push(handle);
        while child > 0 {
            let parent = (child - 1) / 2;
            if !self.is_higher(child, parent, exact) {
                break;
            }
            self.candidates.swap(child, parent);
            child = parent;
        }
    }

    /// Moves the root of the heap of candidates down until neither of its children is higher.
    #[inline(always)]
    fn sift_first_down(&mut self, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) {
        let count = self.candidates.len();
        let mut parent = 0;
        while 2 * parent + 1 < count {
            let left = 2 * parent + 1;
            let right = left + 1;
            let higher_child = if right < count && self.is_higher(right, left, exact) { right } else { left };
            if !self.is_higher(higher_child, parent, exact) {
                break;
            }
            self.candidates.swap(parent, higher_child);
            parent = higher_child;
        }
    }

    /// Whether the candidate at index `a` is strictly higher than that at index `b`.
    fn is_higher(&self, a: usize, b: usize, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) -> bool {
        exact(&self[self.candidates[a]], &self[self.candidates[b]]) == Ordering::Greater
    }
}

impl<E> Index<EventHandle> for EventQueue<E> {
    type Output = QueueEntry<E>;

    #[inline(always)]
    fn index(&self, handle: EventHandle) -> &QueueEntry<E> {
        &self.entries[handle.0]
    }
}

impl Ord for WaitingEvent {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.upper_bound.cmp(&other.upper_bound)
    }
}

impl PartialOrd for WaitingEvent {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for WaitingEvent {
    fn eq(&self, other: &Self) -> bool {
        self.upper_bound == other.upper_bound
    }
}

impl Eq for WaitingEvent {}

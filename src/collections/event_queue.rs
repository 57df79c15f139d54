//! A priority queue of events, highest first, whose heights are known only within error bounds.
//!
//! Events wait in a heap ordered by their upper bounds, which costs one `f64` comparison a level. Only those that may
//! be the very next move on to a second heap, which is ordered exactly. So a false alarm or a distant tie never costs
//! wide arithmetic.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::num::NonZeroU32;
use std::ops::Index;

use crate::number::Approx;

/// Names an event from when it is pushed until it is popped or cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct EventHandle(NonZeroU32);

#[derive(Clone, Copy, Debug)]
pub(crate) struct QueueEntry<E> {
    pub height: Approx,
    pub event: E,
    pub cancelled: bool,
}

#[derive(Clone, Copy, Debug)]
struct Waiting {
    upper: i64,
    handle: EventHandle,
}

#[derive(Clone, Debug)]
pub(crate) struct EventQueue<E> {
    entries: Vec<QueueEntry<E>>,
    free: Vec<EventHandle>,
    waiting: BinaryHeap<Waiting>,
    /// A binary heap too, but its order needs a comparison that only the caller has.
    imminent: Vec<EventHandle>,
    /// Since the last purge.
    cancellations: usize,
}

/// An integer in the same order as `value`.
#[inline(always)]
fn sortable(value: f64) -> i64 {
    let bits = (value + 0.0).to_bits() as i64;
    bits ^ ((bits >> 63) as u64 >> 1) as i64
}

/// Sorts by a value that `bounds` encloses, highest first. `exact` is asked only about items whose bounds overlap, and
/// answers `Greater` for the one to come first.
pub(crate) fn sort_descending<T: Copy>(
    items: impl Iterator<Item = T>,
    bounds: impl Fn(T) -> Approx,
    exact: impl Fn(&(Approx, T), &(Approx, T)) -> Ordering,
) -> Vec<(Approx, T)> {
    let mut sorted: Vec<(Approx, T)> = Vec::with_capacity(items.size_hint().0);
    sorted.extend(items.map(|item| (bounds(item), item)));
    sorted.sort_unstable_by_key(|(key, _)| !sortable(key.value));
    // The order is settled between two items if all before them are surely above all after them.
    let mut ceilings: Vec<f64> = sorted.iter().map(|(key, _)| key.upper()).collect();
    for index in (1..ceilings.len()).rev() {
        ceilings[index - 1] = ceilings[index - 1].max(ceilings[index]);
    }
    let (mut start, mut floor) = (0, f64::INFINITY);
    for index in 0..sorted.len() {
        floor = floor.min(sorted[index].0.lower());
        if ceilings.get(index + 1).is_none_or(|&ceiling| ceiling < floor) {
            sorted[start..=index].sort_by(|a, b| exact(b, a));
            start = index + 1;
        }
    }
    sorted
}

impl<E> Default for EventQueue<E> {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            free: Vec::new(),
            waiting: BinaryHeap::new(),
            imminent: Vec::new(),
            cancellations: 0,
        }
    }
}

impl<E: Copy> EventQueue<E> {
    #[inline(always)]
    pub fn push(&mut self, height: Approx, event: E) -> EventHandle {
        let entry = QueueEntry { height, event, cancelled: false };
        let handle = if let Some(handle) = self.free.pop() {
            self.entries[handle.0.get() as usize - 1] = entry;
            handle
        } else {
            self.entries.push(entry);
            EventHandle(NonZeroU32::MIN.saturating_add(self.entries.len() as u32 - 1))
        };
        self.waiting.push(Waiting { upper: sortable(height.upper()), handle });
        handle
    }

    /// The entry stays in the heap until the sweep reaches it, and is dropped then.
    pub fn cancel(&mut self, handle: EventHandle) {
        self.entries[handle.0.get() as usize - 1].cancelled = true;
        self.cancellations += 1;
    }

    /// Drops the cancelled entries early, once there are enough to pay for that. It keeps the heap in the cache.
    #[inline]
    pub fn purge(&mut self) {
        if 2 * self.cancellations > self.waiting.len() + 64 {
            let mut waiting = std::mem::take(&mut self.waiting).into_vec();
            let mut live = 0;
            for index in 0..waiting.len() {
                waiting.swap(index, live);
                live += usize::from(!self[waiting[live].handle].cancelled);
            }
            self.free.extend(waiting.drain(live..).map(|dead| dead.handle));
            (self.waiting, self.cancellations) = (waiting.into(), 0);
        }
    }

    /// The slots held, used or not: what a copy costs.
    pub fn footprint(&self) -> usize {
        self.entries.len()
    }

    /// Everything in the heaps, cancelled or not, in no order.
    pub fn entries(&self) -> impl Iterator<Item = &QueueEntry<E>> {
        self.waiting.iter().map(|waiting| &waiting.handle).chain(&self.imminent).map(|&handle| &self[handle])
    }

    /// The highest live event. `None` if there is none, and perhaps if it is below `floor`.
    #[inline(always)]
    pub fn peek(
        &mut self,
        floor: f64,
        exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering,
    ) -> Option<&QueueEntry<E>> {
        if self.imminent.is_empty() && self.waiting.peek().is_none_or(|first| first.upper < sortable(floor)) {
            return None;
        }
        self.promote(floor, exact);
        self.imminent.first().map(|&handle| &self[handle])
    }

    /// Moves every event that may be the highest above `floor` to the exact heap.
    fn promote(&mut self, floor: f64, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) {
        while self.imminent.first().is_some_and(|&handle| self[handle].cancelled) {
            self.pop(exact);
        }
        let lowest = |agenda: &Self| {
            sortable(agenda.imminent.first().map_or(floor, |&first| floor.max(agenda[first].height.lower())))
        };
        let mut limit = lowest(self);
        while let Some(&Waiting { upper, handle }) = self.waiting.peek()
            && upper >= limit
        {
            self.waiting.pop();
            if self[handle].cancelled {
                self.free.push(handle);
                continue;
            }
            let mut place = self.imminent.len();
            self.imminent.push(handle);
            while place > 0 && self.is_higher(place, (place - 1) / 2, exact) {
                self.imminent.swap(place, (place - 1) / 2);
                place = (place - 1) / 2;
            }
            limit = lowest(self);
        }
    }

    /// Removes what [`EventQueue::peek`] has just shown.
    #[inline]
    pub fn pop(&mut self, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) {
        self.free.push(self.imminent.swap_remove(0));
        let mut place = 0;
        while 2 * place + 1 < self.imminent.len() {
            let left = 2 * place + 1;
            let child = left + usize::from(left + 1 < self.imminent.len() && self.is_higher(left + 1, left, exact));
            if !self.is_higher(child, place, exact) {
                break;
            }
            self.imminent.swap(place, child);
            place = child;
        }
    }

    fn is_higher(&self, a: usize, b: usize, exact: &impl Fn(&QueueEntry<E>, &QueueEntry<E>) -> Ordering) -> bool {
        exact(&self[self.imminent[a]], &self[self.imminent[b]]) == Ordering::Greater
    }
}

impl<E> Index<EventHandle> for EventQueue<E> {
    type Output = QueueEntry<E>;
    #[inline(always)]
    fn index(&self, handle: EventHandle) -> &QueueEntry<E> {
        &self.entries[handle.0.get() as usize - 1]
    }
}

impl Ord for Waiting {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.upper.cmp(&other.upper)
    }
}

impl PartialOrd for Waiting {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.upper == other.upper
    }
}

impl Eq for Waiting {}

#[cfg(test)]
mod tests {
    use super::*;

    fn blurred(rng: &mut fastrand::Rng, truth: i32) -> Approx {
        let error = [0.0, 2.0, 50.0, f64::NAN][rng.usize(0..4)];
        Approx::new(f64::from(truth) + error * (rng.f64() - 0.5), error)
    }

    #[test]
    fn live_events_come_out_in_their_true_order() {
        let mut rng = fastrand::Rng::with_seed(2);
        let exact = |a: &QueueEntry<i32>, b: &QueueEntry<i32>| a.event.cmp(&b.event);
        let (mut agenda, mut expected) = (EventQueue::default(), Vec::new());
        for _ in 0..500 {
            let truth = rng.i32(-300..300);
            let handle = agenda.push(blurred(&mut rng, truth), truth);
            agenda.purge();
            agenda.peek(0.0, &exact);
            if rng.bool() { agenda.cancel(handle) } else { expected.push(truth) }
        }
        expected.sort_unstable();
        while let Some(entry) = agenda.peek(f64::NEG_INFINITY, &exact) {
            assert_eq!(Some(entry.event), expected.pop());
            agenda.pop(&exact);
        }
        assert!(expected.is_empty());
    }

    #[test]
    fn sorting_follows_the_true_values() {
        let mut rng = fastrand::Rng::with_seed(3);
        let items: Vec<_> = (0..300).map(|i| (i * 37 % 300 * 9, blurred(&mut rng, i * 37 % 300 * 9))).collect();
        let sorted = sort_descending(items.into_iter(), |item| item.1, |a, b| a.1.0.cmp(&b.1.0));
        assert!(sorted.iter().map(|item| item.1.0).eq((0..300).rev().map(|i| i * 9)));
    }
}

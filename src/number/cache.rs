//! Keeps intermediate results of the slow tiers, which neighbouring predicates ask for again.

use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

/// Names a cached value: what kind of thing it is, and the ids that it is made from, padded with zeros.
pub(crate) type CacheKey = (CacheKind, [u32; 3]);

/// The kinds of value that are worth caching.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum CacheKind {
    /// The line or circle that a shape lies on.
    Support,
    /// The unit vector along a line.
    Direction,
    /// A point where two supports meet.
    Crossing,
    /// The circle that touches three sides.
    CircleOfThree,
    /// The circle that touches a side and has its centre on a normal from a point site.
    CircleOnRay,
}

/// A map of bounded size, which threads can share.
///
/// When it is full it is emptied. That loses little, because a sweep soon stops asking for what is behind it.
pub(super) struct Cache<V>(Mutex<FxHashMap<CacheKey, V>>);

impl<V: Clone> Cache<V> {
    /// Just under what a hash table of 2¹⁴ slots holds before it grows.
    const CAPACITY: usize = 14_000;

    pub fn new() -> Self {
        Self(Mutex::default())
    }

    pub fn get_or_compute(&self, key: CacheKey, compute: impl FnOnce() -> V) -> V {
        if let Some(value) = self.lock().get(&key) {
            return value.clone();
        }
        // The lock is not held here, because `compute` may use this cache too.
        let value = compute();

        let mut values = self.lock();
        if values.len() >= Self::CAPACITY {
            values.clear();
        }
        values.insert(key, value.clone());
        value
    }

    /// Only finished values are ever stored, so the map is still good after a panic in another thread.
    fn lock(&self) -> MutexGuard<'_, FxHashMap<CacheKey, V>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

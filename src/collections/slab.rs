//! A vector whose items keep their index, and whose freed slots are used again.

use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

/// The index of a slot, plus one, so that an `Option` of it still takes four bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SlabKey(NonZeroU32);

impl SlabKey {
    #[inline(always)]
    fn new(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    #[inline(always)]
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// A freed slot keeps its old item until it is used again, so reading a slot never has to check whether it is in use.
#[derive(Clone, Debug)]
pub(super) struct Slab<T> {
    slots: Vec<T>,
    free: Vec<SlabKey>,
}

impl<T> Slab<T> {
    pub fn new() -> Self {
        Self { slots: Vec::new(), free: Vec::new() }
    }

    /// The number of slots in use.
    pub fn len(&self) -> usize {
        self.slots.len() - self.free.len()
    }

    /// The number of slots, in use or not.
    pub fn slot_count(&self) -> usize {
        self.slots.len()
    }

    #[inline(always)]
    pub fn insert(&mut self, item: T) -> SlabKey {
        if let Some(key) = self.free.pop() {
            self[key] = item;
            key
        } else {
            self.slots.push(item);
            SlabKey::new(self.slots.len() - 1)
        }
    }

    /// Lets a later insertion have this slot.
    #[inline(always)]
    pub fn release(&mut self, key: SlabKey) {
        self.free.push(key);
    }

    #[inline]
    pub fn release_all(&mut self, keys: impl Iterator<Item = SlabKey>) {
        self.free.extend(keys);
    }
}

impl<T> Index<SlabKey> for Slab<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, key: SlabKey) -> &T {
        &self.slots[key.index()]
    }
}

impl<T> IndexMut<SlabKey> for Slab<T> {
    #[inline(always)]
    fn index_mut(&mut self, key: SlabKey) -> &mut T {
        &mut self.slots[key.index()]
    }
}

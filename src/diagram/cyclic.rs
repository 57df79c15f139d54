//! Lists that are read as rings.

/// Each item with the one after it, and the last with the first. A single item is paired with itself.
pub(super) fn cyclic_pairs<T: Copy>(ring: &[T]) -> impl Iterator<Item = (T, T)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

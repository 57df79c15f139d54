//! Sorts by values that are known only within error bounds, with as few exact comparisons as the bounds allow.

use std::cmp::Ordering;

use crate::number::Approx;

/// An integer that sorts as `value` does, and is cheaper to compare. Both zeros give the same one.
#[inline(always)]
pub(super) fn integer_key(value: f64) -> i64 {
    // Adding zero turns −0 into 0.
    let bits = (value + 0.0).to_bits() as i64;
    // The bits of positive numbers are in order already. Those of negative numbers are in reverse order, so all of them
    // but the sign are flipped.
    let ones_if_negative = (bits >> 63) as u64;
    bits ^ (ones_if_negative >> 1) as i64
}

/// Sorts items by a value that `estimate` encloses, highest first, and gives each with its estimate.
///
/// `exact` compares the true values. It is asked only within a cluster of items whose bounds overlap.
pub(crate) fn sort_descending<T: Copy>(
    items: impl Iterator<Item = T>,
    estimate: impl Fn(T) -> Approx,
    exact: impl Fn(&(Approx, T), &(Approx, T)) -> Ordering,
) -> Vec<(Approx, T)> {
    let mut sorted: Vec<(Approx, T)> = Vec::with_capacity(items.size_hint().0);
    sorted.extend(items.map(|item| (estimate(item), item)));
    // Inverting the bits reverses the order.
    sorted.sort_unstable_by_key(|(estimate, _)| !integer_key(estimate.value));

    // For each index, the highest that any value from there on can be.
    let mut highest_from: Vec<f64> = sorted.iter().map(|(estimate, _)| estimate.upper()).collect();
    for index in (1..highest_from.len()).rev() {
        highest_from[index - 1] = highest_from[index - 1].max(highest_from[index]);
    }

    // A cluster ends where all values so far are certainly above all that follow.
    let mut cluster_start = 0;
    let mut lowest_so_far = f64::INFINITY;
    for index in 0..sorted.len() {
        let (estimate, _) = sorted[index];
        lowest_so_far = lowest_so_far.min(estimate.lower());
        let ends_cluster = highest_from.get(index + 1).is_none_or(|&highest| highest < lowest_so_far);
        if ends_cluster {
            sorted[cluster_start..=index].sort_by(|a, b| exact(b, a));
            cluster_start = index + 1;
        }
    }
    sorted
}

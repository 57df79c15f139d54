//! Root finding by bisection.

/// Enough to narrow an interval to 1e-60 of its width. Only a search that closes in on zero could go on for longer.
const MOST_STEPS: usize = 200;

/// The last number at which `holds` is true on the way from `from`, where it is, to `to`, where it is not; as near as
/// `f64` can say. `from` may be the larger of the two.
pub(crate) fn bisect(mut from: f64, mut to: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..MOST_STEPS {
        // Halving first keeps the sum from overflowing.
        let middle = from / 2.0 + to / 2.0;
        if middle == from || middle == to {
            break;
        }
        if holds(middle) {
            from = middle;
        } else {
            to = middle;
        }
    }
    from
}

//! The queue and the sort follow the true values, however poor the estimates are.

use fastrand::Rng;

use super::*;
use crate::number::Approx;

/// An estimate of `truth` that is exact, close, far off, or as useless as after an overflow.
fn random_estimate(rng: &mut Rng, truth: i32) -> Approx {
    let error = [0.0, 2.0, 50.0, f64::NAN][rng.usize(0..4)];
    Approx::new(f64::from(truth) + error * (rng.f64() - 0.5), error)
}

#[test]
fn live_events_come_out_in_their_true_order() {
    let mut rng = Rng::with_seed(2);
    // Each event is its own true height.
    let exact = |a: &QueueEntry<i32>, b: &QueueEntry<i32>| a.event.cmp(&b.event);
    let mut queue = EventQueue::default();
    let mut expected = Vec::new();
    for _ in 0..500 {
        let truth = rng.i32(-300..300);
        let handle = queue.push(random_estimate(&mut rng, truth), truth);
        queue.purge();
        // Peeking moves some events to the second heap, so that cancellations hit both.
        queue.peek(0.0, &exact);
        if rng.bool() {
            queue.cancel(handle);
        } else {
            expected.push(truth);
        }
    }

    expected.sort_unstable();
    while let Some(entry) = queue.peek(f64::NEG_INFINITY, &exact) {
        assert_eq!(Some(entry.event), expected.pop());
        queue.pop(&exact);
    }
    assert!(expected.is_empty());
}

#[test]
fn sorting_follows_the_true_values() {
    #[derive(Clone, Copy)]
    struct Sample {
        truth: i32,
        estimate: Approx,
    }

    let mut rng = Rng::with_seed(3);
    // 37 and 300 have no common factor, so these are the first 300 multiples of 9, shuffled.
    let truths = (0..300).map(|index| index * 37 % 300 * 9);
    let samples = truths.map(|truth| Sample { truth, estimate: random_estimate(&mut rng, truth) });

    let sorted = sort_descending(samples, |sample| sample.estimate, |(_, a), (_, b)| a.truth.cmp(&b.truth));
    let expected = (0..300).rev().map(|index| index * 9);
    assert!(sorted.iter().map(|(_, sample)| sample.truth).eq(expected));
}

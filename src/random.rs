//! Random numbers that depend on nothing but a seed, so that a grade or an assignment is the same in any build.

use std::ops::RangeInclusive;

/// The SplitMix64 generator of Steele, Lea and Flood.
pub struct Random {
    state: u64,
}

impl Random {
    /// Each `purpose` has its own sequence, so that one family's scenes do not depend on another's.
    pub fn new(seed: u64, purpose: &str) -> Self {
        let mut random = Self { state: seed };
        for byte in purpose.bytes() {
            random.state = random.next() ^ u64::from(byte);
        }
        random
    }

    fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut bits = self.state;
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        bits ^ (bits >> 31)
    }

    /// A whole number.
    pub fn whole(&mut self, range: RangeInclusive<i32>) -> f64 {
        let count = u64::from(range.start().abs_diff(*range.end())) + 1;
        f64::from(*range.start()) + (self.next() % count) as f64
    }

    pub fn shuffled<T>(&mut self, mut items: Vec<T>) -> Vec<T> {
        for last in (1..items.len()).rev() {
            let other = self.next() % (last as u64 + 1);
            items.swap(last, other as usize);
        }
        items
    }

    /// `count` of the items, in any order.
    pub fn some_of<T>(&mut self, items: Vec<T>, count: usize) -> Vec<T> {
        self.shuffled(items).into_iter().take(count).collect()
    }
}

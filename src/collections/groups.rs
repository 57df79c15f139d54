//! Many short lists in one allocation.

use std::ops::Index;

/// A list of values for each of the keys `0..count`, laid out as the rows of a sparse matrix are:
///
/// ```text
/// key       0     1  2
/// starts  [ 0,    2, 2,       5 ]
/// values  [ a, b,    c, d, e ]       key 0 has a and b, key 1 nothing, and key 2 the rest
/// ```
#[derive(Clone, Debug)]
pub(crate) struct Groups<T> {
    /// Where each key's values start, and then where the last key's end. It is empty if there are no values at all.
    starts: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy> Groups<T> {
    /// No values for any key.
    pub fn empty() -> Self {
        Self { starts: Vec::new(), values: Vec::new() }
    }

    /// Groups pairs of a key below `count` and a value, by a counting sort. Values with the same key keep their order.
    pub fn new(count: usize, pairs: &[(u32, T)]) -> Self {
        let Some(&(_, placeholder)) = pairs.first() else { return Self::empty() };

        // Count the values of each key. The running totals then say where each group ends.
        let mut cursors = vec![0_u32; count + 1];
        for &(key, _) in pairs {
            cursors[key as usize] += 1;
        }
        for key in 1..=count {
            cursors[key] += cursors[key - 1];
        }

        // Fill each group from its end, which leaves its cursor at its start.
        let mut values = vec![placeholder; pairs.len()];
        for &(key, value) in pairs.iter().rev() {
            let cursor = &mut cursors[key as usize];
            *cursor -= 1;
            values[*cursor as usize] = value;
        }
        Self { starts: cursors, values }
    }
}

impl<T> Index<usize> for Groups<T> {
    type Output = [T];

    /// Empty for a key that has no values, even if it is out of range.
    #[inline]
    fn index(&self, key: usize) -> &[T] {
        match self.starts.get(key..key + 2) {
            Some(&[start, end]) => &self.values[start as usize..end as usize],
            _ => &[],
        }
    }
}

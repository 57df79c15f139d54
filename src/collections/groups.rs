use std::ops::Index;

/// A list of values for each of the keys `0..count`, in two flat arrays.
#[derive(Clone, Debug)]
pub(crate) struct Groups<T> {
    starts: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy> Groups<T> {
    /// Values with the same key keep their order.
    pub fn new(count: usize, pairs: &[(u32, T)]) -> Self {
        let Some(&(_, filler)) = pairs.first() else { return Self { starts: Vec::new(), values: Vec::new() } };
        let mut starts = vec![0_u32; count + 1];
        for &(key, _) in pairs {
            starts[key as usize] += 1;
        }
        for key in 1..=count {
            starts[key] += starts[key - 1];
        }
        let mut values = vec![filler; pairs.len()];
        for &(key, value) in pairs.iter().rev() {
            starts[key as usize] -= 1;
            values[starts[key as usize] as usize] = value;
        }
        Self { starts, values }
    }
}

impl<T> Index<usize> for Groups<T> {
    type Output = [T];

    /// Empty for a key that has no values.
    #[inline]
    fn index(&self, key: usize) -> &[T] {
        match self.starts.get(key..key + 2) {
            Some(&[start, end]) => &self.values[start as usize..end as usize],
            _ => &[],
        }
    }
}

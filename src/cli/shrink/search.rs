//! The search for a small scene: fewer shapes, and fewer digits in their numbers.

use beachline::Shape;

/// Shrinks `shapes`, on which `still_fails` is true, until neither a shape nor a digit can go. One shape always stays.
pub fn shrink(
    shapes: Vec<Shape>,
    still_fails: impl FnMut(&[Shape]) -> anyhow::Result<bool>,
) -> anyhow::Result<Vec<Shape>> {
    let mut shrinker = Shrinker { best: shapes, still_fails };
    // Shorter numbers can make a shape needless, and fewer shapes a digit, so the two take turns.
    loop {
        let has_fewer_shapes = shrinker.remove_shapes()?;
        let has_fewer_digits = shrinker.shorten_numbers()?;
        if !has_fewer_shapes && !has_fewer_digits {
            return Ok(shrinker.best);
        }
    }
}

struct Shrinker<F> {
    /// The smallest scene so far on which the command fails.
    best: Vec<Shape>,
    still_fails: F,
}

impl<F: FnMut(&[Shape]) -> anyhow::Result<bool>> Shrinker<F> {
    /// Keeps `candidate` as the best so far if the command fails on it, and says whether it did.
    fn try_candidate(&mut self, candidate: Vec<Shape>) -> anyhow::Result<bool> {
        let fails = (self.still_fails)(&candidate)?;
        if fails {
            self.best = candidate;
        }
        Ok(fails)
    }

    /// Tries to leave out halves, then quarters, and so on down to single shapes. Says whether any could go.
    fn remove_shapes(&mut self) -> anyhow::Result<bool> {
        let count_before = self.best.len();
        let mut chunk_size = count_before;
        while chunk_size > 1 {
            chunk_size = chunk_size.div_ceil(2);
            let mut start = 0;
            while start < self.best.len() {
                let end = (start + chunk_size).min(self.best.len());
                let rest = [&self.best[..start], &self.best[end..]].concat();
                let is_removed = !rest.is_empty() && self.try_candidate(rest)?;
                // After a removal, the next chunk has moved up to `start`.
                if !is_removed {
                    start = end;
                }
            }
        }
        Ok(self.best.len() < count_before)
    }

    /// Gives each number the fewest digits that it can have. Says whether any became shorter.
    fn shorten_numbers(&mut self) -> anyhow::Result<bool> {
        let mut has_changed = false;
        for index in 0..self.best.len() {
            for place in 0..self.best[index].numbers().count() {
                has_changed |= self.shorten_number(index, place)?;
            }
        }
        Ok(has_changed)
    }

    /// Tries the number at `place` in shape `index` with no digits, then with one, and so on.
    fn shorten_number(&mut self, index: usize, place: usize) -> anyhow::Result<bool> {
        let old = self.best[index].numbers().nth(place).unwrap_or_default();
        for digits in 0..significant_digits(old) {
            let new = rounded(old, digits);

            // Equal numbers change together first, so that shapes which share an end go on sharing it.
            let replace_equal = |shape: &Shape| shape.map_numbers(|_, number| if number == old { new } else { number });
            let changed_everywhere: Vec<Shape> = self.best.iter().map(replace_equal).collect();
            let mut changed_here = self.best.clone();
            changed_here[index] = self.best[index].map_numbers(|at, number| if at == place { new } else { number });

            let occurs_elsewhere = changed_here != changed_everywhere;
            if self.try_candidate(changed_everywhere)? || (occurs_elsewhere && self.try_candidate(changed_here)?) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The digits of the shortest decimal that prints a number, without leading and trailing zeros. Zero has none.
pub fn significant_digits(number: f64) -> usize {
    if number == 0.0 {
        return 0;
    }
    let scientific = format!("{number:e}");
    let mantissa = scientific.bytes().take_while(|&byte| byte != b'e');
    mantissa.filter(u8::is_ascii_digit).count()
}

/// A number rounded to so many significant digits. With none it is zero.
fn rounded(number: f64, digits: usize) -> f64 {
    if digits == 0 {
        return 0.0;
    }
    let decimals = digits - 1;
    format!("{number:.decimals$e}").parse().unwrap_or(0.0)
}

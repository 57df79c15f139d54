//! How a file spells its numbers.

use crate::scene::parse_number;

#[derive(Clone, Debug)]
pub(super) struct NumberSpelling {
    has_decimal_comma: bool,
    /// Whether any number has one. A program that has never been given an exponent may not read it.
    has_exponents: bool,
    /// Every number has at least so many digits after the decimal mark.
    least_decimals: usize,
}

impl NumberSpelling {
    pub fn of<'a>(numbers: impl Iterator<Item = &'a str>) -> Self {
        let numbers: Vec<&str> = numbers.collect();
        Self {
            has_decimal_comma: numbers.iter().any(|number| number.contains(',')),
            has_exponents: numbers.iter().any(|number| number.contains(['e', 'E'])),
            least_decimals: numbers.iter().map(|number| decimals_of(number)).min().unwrap_or(0),
        }
    }

    /// The text of `number`, which reads back to the same value. That is `old` itself, if it has this value.
    pub fn in_place_of(&self, old: &str, number: f64) -> String {
        if parse_number(&old.replace(',', ".")) == Ok(number) {
            return old.to_owned();
        }
        let plain = self.padded(number.to_string());
        let scientific = format!("{number:e}");
        let is_scientific = self.has_exponents && format!("{number:?}") == scientific;
        let text = if is_scientific { scientific } else { plain };
        if self.has_decimal_comma { text.replace('.', ",") } else { text }
    }

    fn padded(&self, mut plain: String) -> String {
        let missing = self.least_decimals.saturating_sub(decimals_of(&plain));
        if missing > 0 && !plain.contains('.') {
            plain.push('.');
        }
        plain + &"0".repeat(missing)
    }
}

fn decimals_of(number: &str) -> usize {
    let Some((_, fraction)) = number.split_once(['.', ',']) else { return 0 };
    fraction.bytes().take_while(u8::is_ascii_digit).count()
}

//! What an input number means: the shortest decimal that prints it.

/// `digits · 10^exponent`, with at most 17 digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Decimal {
    pub digits: i64,
    pub exponent: i32,
}

impl Decimal {
    /// `value` must be finite.
    pub fn of(value: f64) -> Self {
        if value.abs() < 9e15 && value as i64 as f64 == value {
            return Self { digits: value as i64, exponent: 0 };
        }
        let mut buffer = ryu::Buffer::new();
        let text = buffer.format_finite(value.abs());
        let (mantissa, power) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let fraction = fraction.trim_end_matches('0');
        let digits = whole.bytes().chain(fraction.bytes()).fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'));
        let exponent = power.parse::<i32>().unwrap_or(0) - fraction.len() as i32;
        Self { digits: if value < 0.0 { -digits } else { digits }, exponent }
    }

    /// Multiplied by `10^places`.
    pub fn shifted(self, places: i32) -> Self {
        Self { exponent: self.exponent + places, ..self }
    }
}

/// How fine and how large the numbers of a scene are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Digits {
    /// Shifting by this many decimal places makes every number whole.
    pub places: i32,
    /// The bits of the largest number after that shift.
    pub bits: u32,
}

impl Digits {
    pub fn of(numbers: impl Iterator<Item = f64>) -> Self {
        let (places, largest) = numbers.fold((0, 0.0_f64), |(places, largest), number| {
            (places.max(-Decimal::of(number).exponent), largest.max(number.abs()))
        });
        let bits = largest.log2() + f64::from(places) * std::f64::consts::LOG2_10;
        Self { places, bits: bits.max(0.0) as u32 + 1 }
    }
}

//! How many digits the graded program prints, and how closely its results can therefore be judged.

use std::fmt;

use beachline::Rect;

/// Fewer digits than these are a fault, and are not allowed for.
const LEAST_DECIMALS: usize = 2;
const LEAST_SIGNIFICANT: usize = 4;
/// With so many significant digits, nothing that matters is lost.
const FULL_SIGNIFICANT: usize = 15;

/// The usual tolerance of a comparison, as a share of the scene's size.
const USUAL_SHARE: f64 = 1e-5;
/// Rounding below this share is lost in that.
const NEGLIGIBLE_SHARE: f64 = 1e-6;
/// With a tolerance above this share, a comparison would say little.
const COARSEST_SHARE: f64 = 3e-3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PrintedDigits {
    /// As many as a double has.
    Full,
    /// So many after the point, as with `%.6f`.
    Decimals(usize),
    /// So many in all, as with `%g`.
    Significant(usize),
}

/// How closely the result for one scene can be judged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Closeness {
    Usual,
    Within(f64),
    NotAtAll,
}

/// The digits of one number as it is printed.
struct DigitCounts {
    decimals: usize,
    significant: usize,
}

impl PrintedDigits {
    /// Told from the output for an ordinary scene, whose vertices have endless decimals and differ in magnitude.
    pub fn of(printed: &str) -> Self {
        let words = printed.split(|letter: char| !letter.is_ascii_digit() && !".eE+-".contains(letter));
        let numbers: Vec<DigitCounts> = words.filter_map(DigitCounts::of).collect();
        let decimals = numbers.iter().map(|number| number.decimals).max().unwrap_or(0);
        let significant = numbers.iter().map(|number| number.significant).max().unwrap_or(0);

        // Most numbers reach the limit that the program sets, and only a few reach the other by chance.
        let with_all_decimals = numbers.iter().filter(|number| number.decimals == decimals).count();
        let with_all_significant = numbers.iter().filter(|number| number.significant == significant).count();
        let limits_decimals = with_all_decimals > with_all_significant && 2 * with_all_decimals > numbers.len();
        if limits_decimals && decimals >= LEAST_DECIMALS {
            Self::Decimals(decimals)
        } else if !limits_decimals && (LEAST_SIGNIFICANT..FULL_SIGNIFICANT).contains(&significant) {
            Self::Significant(significant)
        } else {
            Self::Full
        }
    }

    /// For a scene with these bounds.
    pub fn closeness(self, bounds: Rect) -> Closeness {
        let size = bounds.size();
        // A whole unit of the last digit covers half of one in each of the two coordinates.
        let last_digit = match self {
            Self::Full => 0.0,
            Self::Decimals(count) => 0.1_f64.powi(count as i32),
            Self::Significant(count) => 0.1_f64.powi(count as i32 - 1) * (bounds.center().to_vec2().length() + size),
        };
        if size == 0.0 || last_digit <= NEGLIGIBLE_SHARE * size {
            Closeness::Usual
        } else if last_digit <= COARSEST_SHARE * size {
            Closeness::Within(last_digit + USUAL_SHARE * size)
        } else {
            Closeness::NotAtAll
        }
    }
}

impl fmt::Display for PrintedDigits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Full => write!(formatter, "all digits"),
            Self::Decimals(count) => write!(formatter, "{count} decimals"),
            Self::Significant(count) => write!(formatter, "{count} significant digits"),
        }
    }
}

impl DigitCounts {
    /// `None` unless the word is a number with a fraction. A whole one may be exact, and so says nothing.
    fn of(word: &str) -> Option<Self> {
        let number: f64 = word.parse().ok()?;
        if number.fract() == 0.0 {
            return None;
        }
        let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
        let (_, fraction) = mantissa.split_once('.')?;
        let decimals = fraction.len().saturating_add_signed(exponent.parse::<isize>().ok()?.checked_neg()?);
        let significant = mantissa.chars().filter(char::is_ascii_digit).skip_while(|&digit| digit == '0').count();
        Some(Self { decimals, significant })
    }
}

//! Numbers as a log prints them, and how much their digits can tell.

/// Beyond this, an exponent is outside the range of `f64` anyway.
const LARGEST_EXPONENT: i32 = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct PrintedNumber {
    pub value: f64,
    pub digits: Digits,
}

/// How many digits a number shows, or the most that any number of a log does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Digits {
    /// The place of the last digit: 3 for `0.250` and for `2.50e-1`, and −6 for `1e6`.
    pub decimals: i32,
    /// Counted from the first digit that is not zero.
    pub significant: i32,
}

impl Digits {
    /// Those of a zero, an infinity or a NaN in exponent form, which say nothing of the other numbers.
    const NONE: Self = Self { decimals: -LARGEST_EXPONENT, significant: 0 };

    pub fn most(numbers: impl Iterator<Item = PrintedNumber>) -> Self {
        numbers.fold(Self::NONE, |most, number| Self {
            decimals: most.decimals.max(number.digits.decimals),
            significant: most.significant.max(number.digits.significant),
        })
    }

    /// How far `value` may be from what was rounded to it, in a log with at most these digits.
    ///
    /// One number cannot tell that, since `%g` prints 2.00000 as `2`. The log may have a fixed number of decimals or of
    /// significant digits. Whichever it is, the other reading gives a finer unit, so the coarser of the two is right.
    pub fn uncertainty(self, value: f64) -> f64 {
        if !value.is_finite() || self == Self::NONE {
            return 0.0;
        }
        let unit_by_decimals = 10f64.powi(-self.decimals);
        let unit_by_significance = 10f64.powf(value.abs().log10().floor() + 1.0 - f64::from(self.significant));
        unit_by_decimals.max(unit_by_significance) / 2.0
    }
}

/// The last number in `text`, where `mark` is the decimal point or comma. The digits of a name like `p3` are no number.
pub(super) fn last_number(text: &str, mark: char) -> Option<PrintedNumber> {
    let text = text.replace('−', "-");
    let mut last = None;
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let length = if let Some((number, length)) = number_at_start(rest, mark) {
            last = Some(number);
            length
        } else if first.is_alphabetic() {
            word_length(rest)
        } else {
            first.len_utf8()
        };
        rest = &rest[length..];
    }
    last
}

fn word_length(text: &str) -> usize {
    text.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(text.len())
}

/// The number that `text` starts with, and its length in bytes.
fn number_at_start(text: &str, mark: char) -> Option<(PrintedNumber, usize)> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let sign = &text[..text.len() - unsigned.len()];
    if unsigned.starts_with(char::is_alphabetic) {
        // The only words that parse are `inf`, `infinity` and `nan`.
        let length = sign.len() + word_length(unsigned);
        return Some((PrintedNumber { value: text[..length].parse().ok()?, digits: Digits::NONE }, length));
    }

    let (whole, rest) = split_digits(unsigned);
    let (fraction, rest) = match rest.strip_prefix(mark).map(split_digits) {
        // A comma before a digit may also just separate two things.
        Some((fraction, rest)) if mark == '.' || !(whole.is_empty() || fraction.is_empty()) => (fraction, rest),
        _ => ("", rest),
    };
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let (exponent, rest) = split_exponent(rest).map_or((None, rest), |(exponent, rest)| (Some(exponent), rest));

    let power = exponent.unwrap_or(0);
    let value: f64 = format!("{sign}0{whole}.{fraction}e{power}").parse().ok()?;
    let count = |digits: usize| digits.min(LARGEST_EXPONENT as usize) as i32;
    let significant = whole.bytes().chain(fraction.bytes()).skip_while(|&digit| digit == b'0').count();
    let digits = if significant == 0 && exponent.is_some() {
        Digits::NONE
    } else {
        Digits { decimals: count(fraction.len()) - power, significant: count(significant) }
    };
    Some((PrintedNumber { value, digits }, text.len() - rest.len()))
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Takes `e-07` off the start of `text`.
fn split_exponent(text: &str) -> Option<(i32, &str)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let (digits, rest) = split_digits(signed.strip_prefix(['-', '+']).unwrap_or(signed));
    if digits.is_empty() {
        return None;
    }
    let size = digits.parse().unwrap_or(LARGEST_EXPONENT).min(LARGEST_EXPONENT);
    Some((if signed.starts_with('-') { -size } else { size }, rest))
}

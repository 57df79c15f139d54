//! Numbers as words for a person.

/// A coordinate gets enough decimals to tell apart one part in 10⁴ of the scene.
const SCENE_DIGITS: f64 = 4.0;
/// Beyond these, a number is written with an exponent.
const MOST_DECIMALS: f64 = 17.0;
const LARGEST_PLAIN: f64 = 1e9;

/// A height or a coordinate with the decimals that a scene of size `extent` calls for.
pub fn number(value: f64, extent: f64) -> String {
    let decimals = (SCENE_DIGITS - extent.log10()).round().max(0.0);
    let text = if decimals > MOST_DECIMALS || value.abs() >= LARGEST_PLAIN {
        format!("{value:.3e}")
    } else {
        format!("{value:.*}", decimals as usize)
    };
    // A small negative number must not show as "−0.00".
    let rounds_to_zero = text.chars().all(|letter| "-0.".contains(letter));
    if rounds_to_zero { text.replace('-', "") } else { with_true_minus(&text) }
}

/// With all its digits, and no more.
pub fn exact_number(number: f64) -> String {
    // Unlike `{}`, this gives very large and very small numbers an exponent. Adding zero turns −0 into 0.
    let text = format!("{:?}", number + 0.0);
    with_true_minus(text.strip_suffix(".0").unwrap_or(&text))
}

/// To three digits, whatever its size.
pub fn size(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        magnitude @ 1e-3..1e5 => {
            // A number such as 9.999 rounds up to 10.0, which has its first digit one place higher.
            let first_digit = (magnitude * 1.0005).log10().floor();
            number(value, 10_f64.powf(first_digit + 2.0))
        }
        _ => with_true_minus(&format!("{value:.2e}")),
    }
}

/// Such as "1 wave" or "3 waves".
pub fn counted(count: usize, noun: &str) -> String {
    match (count, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "vertex") => format!("{count} vertices"),
        _ => format!("{count} {noun}s"),
    }
}

/// With its first letter in upper case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    let Some(first) = letters.next() else { return String::new() };
    first.to_uppercase().chain(letters).collect()
}

/// The words of an error as a sentence of their own.
pub fn as_sentence(text: &str) -> String {
    capitalised(text) + "."
}

/// With the minus sign of print in place of each hyphen.
pub fn with_true_minus(text: &str) -> String {
    text.replace('-', "−")
}

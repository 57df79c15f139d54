//! Numbers as words for a person.

/// A height or a coordinate with the decimals that a scene of size `extent` calls for.
pub fn number(value: f64, extent: f64) -> String {
    let places = (4.0 - extent.log10()).round().max(0.0);
    let text = if places > 17.0 || value.abs() >= 1e9 {
        format!("{value:.3e}")
    } else {
        format!("{value:.*}", places as usize)
    };
    if text.bytes().all(|byte| b"-0.".contains(&byte)) { text.replace('-', "") } else { text.replace('-', "−") }
}

/// To three digits, whatever its size.
pub fn size(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        1e-3..1e5 => number(value, 10_f64.powf((value.abs() * 1.0005).log10().floor() + 2.0)),
        _ => format!("{value:.2e}").replace('-', "−"),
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

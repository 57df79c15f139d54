//! Small widgets that several panels share.

use egui::{Align, Button, Layout, Response, RichText, Stroke, Ui};

use super::theme;

pub fn primary_button_ui(ui: &mut Ui, text: &str) -> Response {
    let theme = theme::of(ui);
    let text = RichText::new(text).color(theme.on_accent);
    ui.add(Button::new(text).fill(theme.accent()).stroke(Stroke::new(1.0, theme.accent())).min_size([72.0, 0.0].into()))
}

/// Running text, with room between its lines.
pub fn prose_ui(ui: &mut Ui, text: &str) -> Response {
    ui.label(RichText::new(text).line_height(Some(19.0)))
}

/// The buttons at the foot of a dialog, from right to left.
pub fn button_row_ui<T>(ui: &mut Ui, buttons: impl FnOnce(&mut Ui) -> T) -> T {
    ui.add_space(12.0);
    ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), buttons).inner).inner
}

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

/// Such as "1 wave" or "3 waves".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

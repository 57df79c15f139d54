//! A checkbox for each overlay of the table, and under each that is on, its controls and what it has to say.

use std::ops::RangeInclusive;

use beachline::geometry::{LARGEST, SMALLEST};
use egui::{RichText, ScrollArea, Slider, SliderClamping, Ui, vec2};

use super::command::OverlayCommand;
use crate::app::exporting::command::DrawingKind;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::requests::Requests;
use crate::app::theme::{self, color};
use crate::app::view_state::ViewState;
use crate::app::widgets::{checkbox_ui, problem_ui};
use crate::overlays;
use crate::overlays::definition::{Control, Overlay, OverlayOptions, OverlayResult, Remark};
use crate::words::size;

/// A length with more characters is shown to three digits.
const LONGEST_EXACT_LENGTH: usize = 7;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().button_padding = vec2(7.0, 2.0);
    ui.spacing_mut().item_spacing.y = 3.0;
    ui.label(RichText::new("Read from the diagram").font(theme::bold(15.0)));
    if let Some(Err(why)) = view.overlays.outcome(view.playback()) {
        problem_ui(ui, why);
    }
    let mut options = view.overlays.choice.options;
    ScrollArea::vertical().id_salt("uses").auto_shrink(false).show(ui, |ui| {
        for overlay in overlays::ALL {
            switch_ui(ui, overlay, view, requests);
            if view.overlays.choice.has(overlay) {
                ui.indent(overlay.label, |ui| details_ui(ui, overlay, &mut options, view, requests));
            }
        }
    });
    if options != view.overlays.choice.options {
        requests.run(OverlayCommand::SetOptions(options));
    }
}

fn switch_ui(ui: &mut Ui, overlay: &'static Overlay, view: &ViewState<'_>, requests: &mut Requests) {
    let toggle = OverlayCommand::Toggle(overlay);
    let mut is_on = view.overlays.choice.has(overlay);
    let ink = if is_on { color(overlay.ink.color(view.theme.palette)) } else { view.theme.text };
    let label = RichText::new(overlay.label).color(ink);
    let response = ui.add_enabled_ui(view.is_enabled(&toggle.into()), |ui| checkbox_ui(ui, &mut is_on, label)).inner;
    requests.on_click(&response.on_disabled_hover_text("It is for scenes of points."), toggle);
}

fn details_ui(
    ui: &mut Ui,
    overlay: &Overlay,
    options: &mut OverlayOptions,
    view: &ViewState<'_>,
    requests: &mut Requests,
) {
    ui.spacing_mut().slider_width = 96.0;
    for control in overlay.controls {
        control_ui(ui, control, options, view.playback().extent(), requests);
    }
    let result = view.overlays.drawn(view.playback()).and_then(|drawn| drawn.result_of(overlay));
    if let Some(words) = result.and_then(words_of) {
        hint_ui(ui, &words);
    }
}

fn words_of(result: &OverlayResult) -> Option<String> {
    let remark = match &result.remark {
        Remark::None => return None,
        Remark::Summary(summary) => summary.clone(),
        Remark::Refusal(why) => format!("Not shown: {why}."),
    };
    Some(match &result.loose_ends {
        Some(ends) => format!("{remark} But {}. File → Import settings can weld a gap.", ends.description),
        None => remark,
    })
}

fn control_ui(ui: &mut Ui, control: &Control, options: &mut OverlayOptions, extent: f64, requests: &mut Requests) {
    match *control {
        Control::Hint(text) => hint_ui(ui, text),
        Control::Angle { label, tooltip, value } => {
            let slider = Slider::new(value(options), 0.0..=179.0).suffix("°").max_decimals(1).text(label);
            ui.add(slider).on_hover_text(tooltip);
        }
        Control::Length { label, ref range, value } => {
            length_ui(ui, label, value(options), extent * range.start()..=extent * range.end());
        }
        Control::Checkbox { label, tooltip, value } => {
            let response = checkbox_ui(ui, value(options), label);
            if let Some(tooltip) = tooltip {
                response.on_hover_text(tooltip);
            }
        }
        Control::Export { name, contours } => {
            let purpose = Purpose::Drawing(DrawingKind::Contours(contours));
            requests.on_click(&ui.button("Export…").accessible_name(name), PathCommand::Ask(purpose));
        }
        Control::Row(controls) => {
            ui.horizontal(|ui| {
                for control in controls {
                    control_ui(ui, control, options, extent, requests);
                }
            });
        }
    }
}

fn hint_ui(ui: &mut Ui, text: &str) {
    ui.label(RichText::new(text).weak().size(13.0));
}

/// A typed length may be outside the slider's range, but not outside that of a scene's numbers.
fn length_ui(ui: &mut Ui, label: &str, length: &mut f64, range: RangeInclusive<f64>) {
    let may_be_zero = *range.start() == 0.0;
    let mut wanted = *length;
    let slider = Slider::new(&mut wanted, range)
        .logarithmic(!may_be_zero)
        .clamping(SliderClamping::Never)
        .text(label)
        .custom_formatter(|length, _| length_text(length));
    ui.add(slider);
    if (SMALLEST..=LARGEST).contains(&wanted) || (may_be_zero && wanted == 0.0) {
        *length = wanted;
    }
}

fn length_text(length: f64) -> String {
    let exact = length.to_string();
    if exact.len() <= LONGEST_EXACT_LENGTH { exact } else { size(length) }
}

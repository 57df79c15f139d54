//! The counted operations of the algorithms that build a diagram, against the number of points.

use std::ops::RangeInclusive;

use beachline::Error;
use beachline::algorithms::Algorithm;
use egui::{Button, Grid, RichText, ScrollArea, Ui};
use egui_plot::{Corner, GridMark, Legend, Line, Plot, Points};

use crate::app::derived::Derived;
use crate::app::dialog::{Dialog, DialogStatus, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::theme::{self, color};
use crate::app::widgets::{checkbox_ui, fixed_plot};
use crate::editor::{Family, GeneratorSettings};

const WIDTH: f32 = 680.0;
const FAMILIES: [Family; 3] = [Family::Points, Family::Grid, Family::Ring];
const POINT_COUNTS: [usize; 8] = [4, 8, 16, 32, 64, 128, 256, 512];
/// The hues of the lines, in the order of the algorithms: blue, green, orange, and then the rest.
const HUES: [usize; 6] = [0, 2, 1, 3, 4, 5];
/// The logarithmic x axis reaches to 10 to this power, so that it ends at a labelled tick.
const LAST_POWER: f64 = 3.0;

const FOOTNOTE: &str =
    "Tests of a turn, a circle or the side of a breakpoint, counted in real runs. Sorting is left out for all three.";

#[derive(Default)]
pub struct OperationsDialog {
    family: Family,
    has_linear_axes: bool,
    series: Derived<Family, Vec<Series>, ()>,
}

struct Series {
    algorithm: Algorithm,
    /// For each of [`POINT_COUNTS`].
    operations: Vec<u64>,
}

impl Dialog for OperationsDialog {
    fn show(&mut self, services: &Services, _requests: &mut Requests) -> DialogStatus {
        let family = self.family;
        self.series.update((), family, || services.start(move |_| count_operations(family)));
        let answer = modal(&services.ctx, "Three ways to the same diagram", WIDTH, |ui| {
            ui.horizontal_wrapped(|ui| self.choices_ui(ui));
            let series = self.series.get(()).map_or(&[][..], Vec::as_slice);
            plot_ui(ui, series, self.has_linear_axes);
            let table = Grid::new("operations").spacing([14.0, 0.0]).min_row_height(theme::MOUSE_SIZE);
            ScrollArea::horizontal().id_salt("table").show(ui, |ui| table.show(ui, |ui| table_ui(ui, series)));
            ui.small(FOOTNOTE);
            buttons_ui(ui, |buttons| buttons.primary("Close", ()))
        });
        answer.close()
    }

    fn is_busy(&self) -> bool {
        self.series.is_busy()
    }
}

impl OperationsDialog {
    fn choices_ui(&mut self, ui: &mut Ui) {
        for family in FAMILIES {
            if ui.add(Button::new(family.name()).selected(self.family == family)).clicked() {
                self.family = family;
                ui.ctx().request_repaint();
            }
        }
        checkbox_ui(ui, &mut self.has_linear_axes, "Linear axes");
        if self.series.is_busy() {
            ui.weak("Counting…");
        }
    }
}

fn compared_algorithms() -> impl Iterator<Item = Algorithm> {
    Algorithm::ALL.iter().copied().filter(|algorithm| algorithm.builds_diagram())
}

fn count_operations(family: Family) -> Result<Vec<Series>, Error> {
    let scenes = POINT_COUNTS.map(|count| GeneratorSettings { family, count, seed: 1 }.scene());
    let mut all_series = Vec::new();
    for algorithm in compared_algorithms() {
        let operations = scenes.iter().map(|scene| algorithm.operations(scene)).collect::<Result<_, _>>()?;
        all_series.push(Series { algorithm, operations });
    }
    Ok(all_series)
}

/// egui_plot has no logarithmic axes, so the logarithms are plotted, and the ticks are labelled with their powers.
fn plot_ui(ui: &mut Ui, all_series: &[Series], is_linear: bool) {
    let theme = theme::of(ui);
    let scaled = |value: f64| if is_linear { value } else { value.max(1.0).log10() };
    let tick_label = move |mark: GridMark, _: &RangeInclusive<f64>| {
        if is_linear {
            mark.value.to_string()
        } else if mark.value.fract() == 0.0 {
            10_f64.powf(mark.value).to_string()
        } else {
            String::new()
        }
    };
    let plot = Plot::new(("operations", is_linear))
        .height(280.0)
        .legend(Legend::default().position(Corner::LeftTop))
        .x_axis_label("points")
        .y_axis_label("geometric tests")
        .x_axis_formatter(tick_label)
        .y_axis_formatter(tick_label)
        .grid_color(theme.border)
        .include_x(if is_linear { 0.0 } else { LAST_POWER });
    let shown = fixed_plot(plot).show(ui, |plot| {
        for (series, &hue) in all_series.iter().zip(HUES.iter().cycle()) {
            let pairs = POINT_COUNTS.iter().zip(&series.operations);
            let points: Vec<[f64; 2]> =
                pairs.map(|(&count, &tests)| [scaled(count as f64), scaled(tests as f64)]).collect();
            let ink = color(theme.palette.hues[hue].ink);
            plot.line(Line::new(series.algorithm.name(), points.clone()).color(ink).width(2.5));
            plot.points(Points::new(series.algorithm.name(), points).color(ink).radius(3.5));
        }
    });
    shown.response.accessible_name("Operations against points");
}

/// The rows are there before their numbers are, so that the dialog keeps its size.
fn table_ui(ui: &mut Ui, all_series: &[Series]) {
    ui.weak("Points");
    for count in POINT_COUNTS {
        ui.label(RichText::new(count.to_string()).monospace().weak());
    }
    for (row, algorithm) in compared_algorithms().enumerate() {
        ui.end_row();
        ui.label(algorithm.name());
        if let Some(series) = all_series.get(row) {
            for tests in &series.operations {
                ui.monospace(tests.to_string());
            }
        }
    }
}

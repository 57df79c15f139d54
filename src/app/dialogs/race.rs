//! The counted operations of the three algorithms for points, against the number of points.

use beachline::Error;
use beachline::algorithms::Algorithm;
use egui::{Button, Grid, RichText, Ui};
use egui_plot::{Legend, Line, Plot, Points};

use super::{is_confirmed, modal};
use crate::app::theme;
use crate::app::theme::color;
use crate::app::widgets::{button_row_ui, primary_button_ui, still};
use crate::app::worker::{Derived, Job};
use crate::editor::{Family, Recipe};

const RUNNERS: [Algorithm; 3] = [Algorithm::Sweep, Algorithm::Divide, Algorithm::HalfPlanes];
const COUNTS: [usize; 8] = [4, 8, 16, 32, 64, 128, 256, 512];

#[derive(Default)]
pub struct Race {
    family: Family,
    is_linear: bool,
    /// For each of [`COUNTS`].
    operations: Derived<Family, Vec<[u64; 3]>>,
}

fn run(family: Family) -> Result<Vec<[u64; 3]>, Error> {
    let row = |count: usize| {
        let scene = Recipe { family, count, seed: 1 }.scene();
        let [sweep, divide, half_planes] = RUNNERS.map(|algorithm| algorithm.operations(&scene));
        Ok([sweep?, divide?, half_planes?])
    };
    COUNTS.into_iter().map(row).collect()
}

impl Race {
    pub fn is_busy(&self) -> bool {
        self.operations.is_busy()
    }

    fn plot_ui(&self, ui: &mut Ui, rows: &[[u64; 3]]) {
        let (is_linear, hues) = (self.is_linear, theme::of(ui).palette.hues);
        let scaled = move |value: f64| if is_linear { value } else { value.max(1.0).log10() };
        let tick = move |mark: egui_plot::GridMark, _: &std::ops::RangeInclusive<f64>| match is_linear {
            true => format!("{}", mark.value),
            false if mark.value.fract() == 0.0 => format!("{}", 10_f64.powf(mark.value)),
            false => String::new(),
        };
        let plot =
            Plot::new(("race", is_linear)).height(280.0).legend(Legend::default().position(egui_plot::Corner::LeftTop));
        let plot =
            plot.x_axis_label("points").y_axis_label("geometric tests").x_axis_formatter(tick).y_axis_formatter(tick);
        let plot = still(plot).grid_color(theme::of(ui).border).include_x(if is_linear { 0.0 } else { 3.0 });
        let shown = plot.show(ui, |plot| {
            for (runner, algorithm) in RUNNERS.into_iter().enumerate() {
                let points =
                    COUNTS.iter().zip(rows).map(|(&count, row)| [scaled(count as f64), scaled(row[runner] as f64)]);
                let (points, ink): (Vec<[f64; 2]>, _) = (points.collect(), color(hues[[0, 2, 1][runner]].ink));
                plot.line(Line::new(algorithm.name(), points.clone()).color(ink).width(2.5));
                plot.points(Points::new(algorithm.name(), points).color(ink).radius(3.5));
            }
        });
        shown.response.accessible_name("Operations against points");
    }
}

/// Says whether the dialog stays open.
pub fn race_ui(ctx: &egui::Context, race: &mut Race) -> bool {
    let family = race.family;
    race.operations.keep(0, family, || Job::start(ctx, move |_| run(family)));
    let (is_read, is_escaped) = modal(ctx, "Three ways to the same diagram", 680.0, |ui| {
        ui.horizontal(|ui| {
            for family in [Family::Points, Family::Grid, Family::Ring] {
                if ui.add(Button::new(family.name()).selected(race.family == family)).clicked() {
                    race.family = family;
                    ctx.request_repaint();
                }
            }
            crate::app::widgets::checkbox_ui(ui, &mut race.is_linear, "Linear axes");
            race.is_busy().then(|| ui.weak("Counting…"));
        });
        let rows = race.operations.get(0).map_or(&[][..], Vec::as_slice);
        race.plot_ui(ui, rows);
        Grid::new("race").spacing([14.0, 0.0]).show(ui, |ui| {
            ui.weak("Points");
            COUNTS.iter().for_each(|count| _ = ui.label(RichText::new(count.to_string()).monospace().weak()));
            for (runner, algorithm) in RUNNERS.into_iter().enumerate() {
                ui.end_row();
                ui.label(algorithm.name());
                rows.iter().for_each(|row| _ = ui.monospace(row[runner].to_string()));
            }
        });
        ui.small("Tests of a turn, a circle or the side of a breakpoint, counted in real runs. Sorting is left out for all three.");
        button_row_ui(ui, |ui| primary_button_ui(ui, "Close").clicked() || is_confirmed(ui))
    });
    !is_read && !is_escaped
}

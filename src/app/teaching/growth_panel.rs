//! The counted work of the sweep, plotted against n and n log n.

use egui::{Color32, FontId, Frame, Label, Margin, Panel, RichText, Sense, Sides, TextStyle, Ui, Vec2, vec2};
use egui_plot::{AxisHints, Line, Plot, PlotUi, Points, uniform_grid_spacer};

use super::growth::{Sample, fitted_factor, n_log_n};
use crate::app::chrome::command::ChromeCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::theme::{self, color};
use crate::app::view_state::ViewState;
use crate::app::widgets::{fixed_plot, outcome_ui};
use crate::words::counted;

/// Of the room that the other panels have left.
const PRESENTED_WIDTH_SHARE: f32 = 0.42;
const PRESENTED_MARGIN: Margin = Margin { left: 10, right: 12, top: 0, bottom: 0 };

const DESK_TYPE: f32 = 14.0;
const SMALLEST_TYPE: f32 = 10.0;
/// In presentation mode, as a share of the window's height.
const PRESENTED_TYPE_SHARE: f32 = 0.024;

// These are multiples of the size of the type.
const CURVE_WIDTH: f32 = 0.16;
const DOT_RADIUS: f32 = 0.25;
const SWATCH_WIDTH: f32 = 1.5;
const AXIS_WIDTH: f32 = 3.4;
const LEAST_SIZE: Vec2 = vec2(20.0, 28.0);

/// Of the height that is left for both plots with their headings.
const EVENTS_SHARE: f32 = 0.42;
const CURVE_PIECES: u32 = 50;
/// Between the labelled ticks of the x axis.
const POINTS_PER_TICK: f64 = 500.0;

/// A function of n that the counts are held against.
struct Curve {
    name: String,
    ink: Color32,
    value: Box<dyn Fn(f64) -> f64>,
}

/// One plot with its heading.
struct Chart {
    title: &'static str,
    count: fn(&Sample) -> u64,
    count_per_tick: f64,
    curves: Vec<Curve>,
}

/// Fills the drawer.
pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().button_padding.y = 1.0;
    let heading = RichText::new("Counted work").font(theme::bold(DESK_TYPE));
    let (_, close) = Sides::new().show(ui, |ui| ui.label(heading), |ui| ui.button("Close"));
    requests.on_click(&close, ChromeCommand::ToggleDrawer(Drawer::Counts));
    card_ui(ui, DESK_TYPE, view);
}

/// A presentation has no drawers, so there the plots stand beside the picture.
pub fn presented_ui(ui: &mut Ui, view: &ViewState<'_>) {
    if view.settings.drawer != Some(Drawer::Counts) {
        return;
    }
    let type_size = PRESENTED_TYPE_SHARE * ui.ctx().content_rect().height();
    let frame = Frame::new().fill(view.theme.window).inner_margin(PRESENTED_MARGIN);
    let panel = Panel::right("counts").resizable(false).show_separator_line(false).frame(frame);
    panel.exact_size(PRESENTED_WIDTH_SHARE * ui.available_width()).show(ui, |ui| {
        view.theme.card_frame().show(ui, |ui| {
            ui.set_min_size(ui.available_size());
            card_ui(ui, type_size, view);
        });
    });
}

fn card_ui(ui: &mut Ui, wanted_type: f32, view: &ViewState<'_>) {
    let room = ui.available_size() / LEAST_SIZE;
    let type_size = wanted_type.min(room.min_elem()).max(SMALLEST_TYPE);
    // The axes take their type from the style.
    ui.style_mut().text_styles.insert(TextStyle::Body, FontId::proportional(type_size));
    ui.spacing_mut().item_spacing = vec2(type_size / 3.0, 2.0);
    ui.spacing_mut().interact_size.y = type_size;

    let growth = view.teaching.growth();
    if let Some(work) = growth.work_so_far(view.playback()) {
        let events = counted(work.events as usize, "event");
        let comparisons = counted(work.comparisons() as usize, "comparison");
        ui.label(format!("This run: {events}, {comparisons}"));
        ui.separator();
    }
    let Some(samples) = outcome_ui(ui, growth.samples()) else { return };
    let Some(&smallest) = samples.first() else { return };
    let linear_ink = color(view.theme.palette.hues[1].ink);

    let bound = Curve { name: "3n".to_owned(), ink: linear_ink, value: Box::new(|n| 3.0 * n) };
    let events = Chart {
        title: "Events for n random points",
        count: |sample| sample.work.events,
        count_per_tick: 1000.0,
        curves: vec![bound],
    };

    let factor = fitted_factor(samples);
    let slope = (smallest.work.comparisons() as f64 / smallest.points as f64).round();
    let curves = vec![
        Curve {
            name: format!("{factor:.1} n log₂ n"),
            ink: view.theme.accent(),
            value: Box::new(move |n| factor * n_log_n(n)),
        },
        Curve { name: format!("{slope}n"), ink: linear_ink, value: Box::new(move |n| slope * n) },
    ];
    let comparisons = Chart {
        title: "Comparisons in queue and tree",
        count: |sample| sample.work.comparisons(),
        count_per_tick: 20_000.0,
        curves,
    };

    let size = vec2(ui.available_width(), EVENTS_SHARE * ui.available_height());
    ui.allocate_ui(size, |ui| events.ui(ui, samples, type_size));
    comparisons.ui(ui, samples, type_size);
}

impl Chart {
    /// Fills the rest of `ui`.
    fn ui(&self, ui: &mut Ui, samples: &[Sample], type_size: f32) {
        let theme = theme::of(ui);
        ui.label(RichText::new(self.title).font(theme::bold(type_size)));
        ui.horizontal_wrapped(|ui| {
            ui.label("● counted");
            for curve in &self.curves {
                let (swatch, _) = ui.allocate_exact_size(vec2(SWATCH_WIDTH, 1.0) * type_size, Sense::hover());
                let ends = [swatch.left_center() + vec2(type_size / 2.0, 0.0), swatch.right_center()];
                ui.painter().line_segment(ends, (CURVE_WIDTH * type_size, curve.ink));
                ui.add(Label::new(RichText::new(&curve.name).color(curve.ink)).extend());
            }
        });
        let plot = Plot::new(self.title)
            .height(ui.available_height())
            .min_size(vec2(10.0, 10.0))
            .include_x(0.0)
            .include_y(0.0)
            .x_grid_spacer(uniform_grid_spacer(|_| [POINTS_PER_TICK; 3]))
            .y_grid_spacer(uniform_grid_spacer(|_| [self.count_per_tick; 3]))
            .custom_x_axes(vec![AxisHints::new_x().label_spacing(type_size..=2.0 * type_size)])
            .custom_y_axes(vec![
                AxisHints::new_y().label_spacing(0.5 * type_size..=type_size).min_thickness(AXIS_WIDTH * type_size),
            ])
            .grid_color(theme.border);
        let shown = fixed_plot(plot).show(ui, |plot| self.draw(plot, samples, theme.text, type_size));
        shown.response.accessible_name(format!("Plot: {}", self.title));
    }

    fn draw(&self, plot: &mut PlotUi<'_>, samples: &[Sample], dot_ink: Color32, type_size: f32) {
        let most_points = samples.last().map_or(0.0, |sample| sample.points as f64);
        for curve in &self.curves {
            let places = (0..=CURVE_PIECES).map(|piece| most_points * f64::from(piece) / f64::from(CURVE_PIECES));
            let points: Vec<[f64; 2]> = places.map(|n| [n, (curve.value)(n)]).collect();
            plot.line(Line::new(&curve.name, points).color(curve.ink).width(CURVE_WIDTH * type_size));
        }
        let dots: Vec<[f64; 2]> =
            samples.iter().map(|sample| [sample.points as f64, (self.count)(sample) as f64]).collect();
        plot.points(Points::new("counted", dots).color(dot_ink).radius(DOT_RADIUS * type_size));
    }
}

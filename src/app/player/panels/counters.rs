//! What the sweep has done so far, beside the bounds from the papers, and a plot of its two structures.

use beachline::EventKind;
use beachline::timeline::Tick;
use egui::{Grid, RichText, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};
use egui_plot::{Line, LineStyle, Plot, PlotPoints, VLine};

use crate::app::paint::marker;
use crate::app::theme::color;
use crate::app::view_state::ViewState;
use crate::app::widgets::fixed_plot;
use crate::playback::sweep_run::{Counter, SweepRun};

const MOST_PLOTTED: usize = 400;

const FOOTNOTE: &str = "For n sites, of which c are curves and a are arcs with equal ends. The bounds for points are the \
                        classic ones; those for curves follow from Euler's relation, as in Na (2018).";

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>) {
    ScrollArea::vertical().id_salt("counters").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 17.0;
        plot_ui(ui, sweep, view);
        Grid::new("counters").min_col_width(20.0).spacing([12.0, 2.0]).show(ui, |ui| {
            structure_rows_ui(ui, sweep.counters());
            event_rows_ui(ui, sweep.ticks(), view);
        });
        ui.small(if view.playback().textbook().is_some() { "For n sites." } else { FOOTNOTE });
    });
}

fn structure_rows_ui(ui: &mut Ui, counters: Vec<Counter>) {
    for heading in ["", "now", "most", "bound"] {
        ui.weak(heading);
    }
    ui.end_row();
    for Counter { name, count, bound } in counters {
        ui.label(name);
        let now = ui.monospace(count.now.to_string());
        now.widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{name} now: {}", count.now)));
        ui.monospace(count.most.to_string());
        ui.weak(bound);
        ui.end_row();
    }
}

/// A row for each kind of event that the run has.
fn event_rows_ui(ui: &mut Ui, ticks: &[Tick], view: &ViewState<'_>) {
    let so_far = count_by_kind(&ticks[..view.playback().position()]);
    let in_all = count_by_kind(ticks);
    for kind in EventKind::ALL.into_iter().filter(|&kind| in_all[kind as usize] > 0) {
        ui.horizontal(|ui| {
            let (rect, _) = ui.allocate_exact_size(vec2(12.0, 12.0), Sense::hover());
            ui.painter().add(marker(kind, rect.center(), 5.5, color(view.theme.palette.event(kind))));
            ui.label(kind.name());
        });
        ui.monospace(so_far[kind as usize].to_string());
        ui.monospace(in_all[kind as usize].to_string());
        ui.end_row();
    }
}

fn count_by_kind(ticks: &[Tick]) -> [usize; EventKind::ALL.len()] {
    let mut counts = [0; EventKind::ALL.len()];
    for tick in ticks {
        counts[tick.kind as usize] += 1;
    }
    counts
}

fn plot_ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>) {
    let ticks = sweep.ticks();
    let palette = view.theme.palette;
    let waves_ink = color(palette.hues[1].ink);
    let queue_ink = color(palette.hues[0].ink);
    ui.horizontal(|ui| {
        ui.label(RichText::new(format!("— {}s", sweep.wave_word())).color(waves_ink).small());
        ui.label(RichText::new("- - queued events").color(queue_ink).small());
        ui.small("over the steps");
    });
    let plot = Plot::new("sizes")
        .height(64.0)
        .min_size(vec2(10.0, 10.0))
        .include_y(0.0)
        .include_x(0.0)
        .show_axes(false)
        .show_grid(false);
    let shown = fixed_plot(plot).show(ui, |plot| {
        plot.line(series("waves", ticks, |tick| tick.waves).color(waves_ink));
        plot.line(series("queued events", ticks, |tick| tick.queued).color(queue_ink).style(LineStyle::dashed_dense()));
        plot.vline(VLine::new("now", view.playback().position() as f64).color(color(palette.sweep)));
    });
    shown.response.accessible_name("Waves and queued events over the steps");
}

fn series(name: &str, ticks: &[Tick], value: fn(&Tick) -> u32) -> Line<'static> {
    let sampled = ticks.iter().zip(1..).step_by(ticks.len() / MOST_PLOTTED + 1);
    let points: PlotPoints<'static> = sampled.map(|(tick, step)| [f64::from(step), f64::from(value(tick))]).collect();
    Line::new(name, points).width(2.0)
}

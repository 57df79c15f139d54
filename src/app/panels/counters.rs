//! What the sweep has done so far, beside the bounds from the papers, and a plot of its two structures.

use beachline::timeline::Tick;
use beachline::{EventKind, Site};
use egui::{Grid, RichText, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};
use egui_plot::{Line, Plot, PlotPoints, VLine};

use super::Scenery;
use crate::app::paint::marker;
use crate::app::theme::color;
use crate::app::widgets::still;

const MOST_PLOTTED: usize = 400;

pub fn counters_ui(ui: &mut Ui, scenery: &Scenery<'_>) {
    ScrollArea::vertical().id_salt("counters").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 17.0;
        plot_ui(ui, scenery);
        Grid::new("counters").min_col_width(20.0).spacing([12.0, 2.0]).show(ui, |ui| table_ui(ui, scenery));
        ui.small("For n sites, of which c are curves and a are arcs with equal ends. The bounds for points are the classic ones; those for curves follow from Euler's relation, as in Na (2018).");
    });
}

fn table_ui(ui: &mut Ui, scenery: &Scenery<'_>) {
    let (playback, timeline) = (scenery.playback, &scenery.playback.timeline);
    let (now, end, ticks) = (timeline.state(), timeline.final_state(), timeline.ticks());
    let (n, curves) = (timeline.sites().len(), timeline.sites().len() - timeline.sites().point_count());
    for heading in ["", "now", "most", "bound"] {
        ui.weak(heading);
    }
    ui.end_row();
    let alarms = |position: usize| position.checked_sub(1).map_or(0, |index| ticks[index].false_alarms as usize);
    let bound = |formula: &str, value: usize| if n >= 3 { format!("{formula} = {value}") } else { String::new() };
    // A circle with one point on it has a vertex with one edge at its centre, which the papers leave out.
    let closed =
        playback.style.sites.iter().filter(|site| matches!(site, Site::Arc { from, to, .. } if from == to)).count();
    let [waves, vertices, edges] = match (n.max(3), curves, closed) {
        (n, 0, _) => [bound("2n − 1", 2 * n - 1), bound("2n − 5", 2 * n - 5), bound("3n − 6", 3 * n - 6)],
        (n, c, 0) => [bound("2n + 4c", 2 * n + 4 * c), bound("2n − 4", 2 * n - 4), bound("3n − 5", 3 * n - 5)],
        (n, c, a) => [
            bound("2n + 4c", 2 * n + 4 * c),
            bound("2n − 4 + 2a", 2 * n - 4 + 2 * a),
            bound("3n − 5 + 2a", 3 * n - 5 + 2 * a),
        ],
    };
    for (name, now, most, bound) in [
        ("Waves", now.wave_count(), playback.most_waves as usize, waves),
        ("Vertices", now.vertices().len(), end.vertices().len(), vertices),
        ("Edges", now.edge_count(), end.edge_count(), edges),
        ("False alarms", alarms(timeline.position()), alarms(ticks.len()), String::new()),
    ] {
        ui.label(name);
        ui.monospace(now.to_string())
            .widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{name} now: {now}")));
        ui.monospace(most.to_string());
        ui.weak(bound);
        ui.end_row();
    }
    let tally = |ticks: &[Tick]| {
        let mut counts = [0_usize; EventKind::ALL.len()];
        ticks.iter().for_each(|tick| counts[tick.kind as usize] += 1);
        counts
    };
    let (behind, all) = (tally(&ticks[..timeline.position()]), tally(ticks));
    for kind in EventKind::ALL.into_iter().filter(|&kind| all[kind as usize] > 0) {
        ui.horizontal(|ui| {
            let (rect, _) = ui.allocate_exact_size(vec2(12.0, 12.0), Sense::hover());
            ui.painter().add(marker(kind, rect.center(), 5.5, color(scenery.theme.palette.event(kind))));
            ui.label(kind.name());
        });
        ui.monospace(behind[kind as usize].to_string());
        ui.monospace(all[kind as usize].to_string());
        ui.end_row();
    }
}

fn plot_ui(ui: &mut Ui, scenery: &Scenery<'_>) {
    let (ticks, hues) = (scenery.playback.timeline.ticks(), scenery.theme.palette.hues);
    let (beach, queue) = (color(hues[1].ink), color(hues[0].ink));
    ui.horizontal(|ui| {
        ui.label(RichText::new("— waves").color(beach).small());
        ui.label(RichText::new("- - queued events").color(queue).small());
        ui.small("over the steps");
    });
    let series = |name: &str, value: fn(&Tick) -> u32| {
        let sampled = ticks.iter().zip(1..).step_by(ticks.len() / MOST_PLOTTED + 1);
        Line::new(
            name,
            sampled.map(|(tick, step)| [f64::from(step), f64::from(value(tick))]).collect::<PlotPoints<'_>>(),
        )
        .width(2.0)
    };
    let plot = Plot::new("sizes")
        .height(64.0)
        .min_size(vec2(10.0, 10.0))
        .include_y(0.0)
        .include_x(0.0)
        .show_axes(false)
        .show_grid(false);
    let shown = still(plot).show(ui, |plot| {
        plot.line(series("waves", |tick| tick.waves).color(beach));
        plot.line(series("queued events", |tick| tick.queued).color(queue).style(egui_plot::LineStyle::dashed_dense()));
        plot.vline(
            VLine::new("now", scenery.playback.timeline.position() as f64).color(color(scenery.theme.palette.sweep)),
        );
    });
    shown.response.accessible_name("Waves and queued events over the steps");
}

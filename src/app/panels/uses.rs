//! The drawer of what can be read from the diagram.

use egui::{RichText, ScrollArea, Slider, Ui};

use super::{Reply, Scenery};
use crate::app::command::{Command, Group, entries};
use crate::app::exporting::Drawing;
use crate::app::theme;
use crate::app::theme::color;
use crate::app::widgets::checkbox_ui;
use crate::playback::uses::{Use, Uses};
use crate::words::size;

pub fn uses_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (mut uses, readings) = (scenery.uses, scenery.readings.and_then(|readings| readings.as_ref().ok()));
    ui.spacing_mut().button_padding = [7.0, 2.0].into();
    ui.spacing_mut().item_spacing.y = 3.0;
    ui.label(RichText::new("Read from the diagram").font(theme::bold(15.0)));
    if let Some(Err(why)) = scenery.readings {
        ui.colored_label(ui.visuals().error_fg_color, why);
    }
    ScrollArea::vertical().id_salt("uses").auto_shrink(false).show(ui, |ui| {
        for entry in entries(Group::Uses) {
            let Command::Read(one) = entry.command else { continue };
            let (mut is_on, applies) = (uses.has(one), scenery.is_enabled(entry.command));
            let ink = if is_on { color(one.ink().color(scenery.theme.palette)) } else { scenery.theme.text };
            let response = ui
                .add_enabled_ui(applies, |ui| checkbox_ui(ui, &mut is_on, RichText::new(entry.label).color(ink)))
                .inner;
            reply.run_if(response.on_disabled_hover_text("It is for scenes of points.").clicked(), entry.command);
            if uses.has(one) {
                ui.indent(entry.label, |ui| {
                    controls_ui(ui, one, &mut uses, scenery, reply);
                    let line = readings.and_then(|readings| readings.lines.iter().find(|(own, _)| *own == one));
                    line.map(|(_, line)| ui.label(RichText::new(line).weak().size(13.0)));
                });
            }
        }
    });
    reply.run_if(uses != scenery.uses, Command::SetUses(uses));
}

fn controls_ui(ui: &mut Ui, one: Use, uses: &mut Uses, scenery: &Scenery<'_>, reply: &mut Reply) {
    let extent = scenery.playback.extent();
    let hint = |ui: &mut Ui, text: &str| _ = ui.label(RichText::new(text).weak().size(13.0));
    ui.spacing_mut().slider_width = 96.0;
    match one {
        Use::Delaunay => hint(ui, "It grows with the sweep. Point into a triangle to see its empty circle."),
        Use::PostOffice => hint(ui, "Point anywhere. The dashed line shows the cells that the search visits."),
        Use::MedialAxis => {
            ui.add(Slider::new(&mut uses.pruning, 0.0..=179.0).suffix("°").max_decimals(1).text("Pruning"))
                .on_hover_text("Edges that see their two sites under a smaller angle are hidden.");
            ui.horizontal(|ui| {
                checkbox_ui(ui, &mut uses.shows_inscribed, "Inscribed circles");
                reply.run_if(
                    ui.button("Export…").accessible_name("Export the axis").clicked(),
                    Command::ExportDrawing(Drawing::MedialAxis),
                );
            });
        }
        Use::Offset => {
            length_ui(ui, "Distance", &mut uses.distance, extent / 1000.0..=extent / 2.0);
            ui.horizontal(|ui| {
                checkbox_ui(ui, &mut uses.is_pocket, "Mill a pocket")
                    .on_hover_text("All multiples of the distance, inside closed outlines.");
                reply.run_if(
                    ui.button("Export…").accessible_name("Export the loops").clicked(),
                    Command::ExportDrawing(Drawing::Offsets),
                );
            });
        }
        Use::WidestPath => {
            hint(ui, "Drag its two ends on the canvas.");
            length_ui(ui, "Disc radius", &mut uses.disc, 0.0..=extent / 5.0);
        }
        _ => {}
    }
}

/// A typed length may be outside the slider's range.
fn length_ui(ui: &mut Ui, name: &str, length: &mut f64, range: std::ops::RangeInclusive<f64>) {
    let (mut new, may_be_zero) = (*length, *range.start() == 0.0);
    let slider =
        Slider::new(&mut new, range).logarithmic(!may_be_zero).clamping(egui::SliderClamping::Never).text(name);
    ui.add(
        slider
            .custom_formatter(|length, _| if length.to_string().len() < 8 { length.to_string() } else { size(length) }),
    );
    if (beachline::geometry::SMALLEST..=beachline::geometry::LARGEST).contains(&new) || (may_be_zero && new == 0.0) {
        *length = new;
    }
}

//! The debugger's drawer.

mod decisions;
mod degeneracies;
mod inspector;
mod verdicts;

use egui::{DragValue, Ui};

use super::{Reply, Scenery, menu};
use crate::app::command::{Command, Group};
use crate::app::settings::Page;
use crate::app::widgets::prose_ui;

pub fn debug_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.spacing_mut().button_padding = [7.0, 3.0].into();
    if scenery.playback.tale.is_some() {
        prose_ui(ui, "The debugger looks into the sweep.");
        return reply.run_if(ui.button("Back to the sweep").clicked(), Command::Choose(Default::default()));
    }
    ui.horizontal(|ui| {
        ui.menu_button("Run until…", |ui| menu::group_ui(ui, Group::Until, scenery, reply));
        angle_ui(ui, scenery, reply);
    });
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = [1.0, 2.0].into();
        for page in [Page::Degeneracies, Page::Decisions, Page::Inspector, Page::Compare, Page::Verify] {
            let response = ui.selectable_label(scenery.settings.page == page, format!("{page:?}"));
            reply.run_if(response.accessible_name(format!("{page:?} page")).clicked(), Command::Open(page));
        }
    });
    ui.separator();
    match scenery.settings.page {
        Page::Degeneracies => degeneracies::degeneracies_ui(ui, scenery, reply),
        Page::Decisions => decisions::decisions_ui(ui, scenery, reply),
        Page::Inspector => inspector::inspector_ui(ui, scenery, reply),
        Page::Compare => verdicts::compare_ui(ui, scenery, reply),
        Page::Verify => verdicts::verify_ui(ui, scenery, reply),
    }
}

fn angle_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (label, mut degrees) = (ui.weak("Sweep angle"), scenery.setup.degrees);
    let field = DragValue::new(&mut degrees)
        .range(-180.0..=180.0)
        .speed(0.5)
        .max_decimals(1)
        .suffix("°")
        .update_while_editing(false);
    let response =
        ui.add(field).labelled_by(label.id).on_hover_text("Drag or type. The diagram is the same from any direction.");
    reply.run_if(response.changed(), Command::Turn(degrees));
}

/// The result of work in the background, or else a line on why there is none.
fn ready<'a, T>(ui: &mut Ui, outcome: Option<&'a Result<T, String>>) -> Option<&'a T> {
    match outcome {
        None => _ = ui.weak("Working…"),
        Some(Err(why)) => _ = ui.colored_label(ui.visuals().error_fg_color, why),
        Some(Ok(_)) => {}
    }
    outcome?.as_ref().ok()
}

//! The sheet of keys, made from the command table.

use egui::{Grid, RichText, ScrollArea, Ui};

use super::{is_confirmed, modal};
use crate::app::command::{Group, entries};
use crate::app::theme;
use crate::app::widgets::{button_row_ui, primary_button_ui};

const POINTER: [(&str, &str); 5] = [
    ("Zoom at the pointer", "Scroll"),
    ("Pan", "Right or middle drag"),
    ("Move the sweep line", "Drag it"),
    ("Select several", "Drag a box"),
    ("Add to the selection", "Shift+click"),
];

/// Says whether the dialog stays open.
pub fn help_ui(ctx: &egui::Context) -> bool {
    let (is_read, is_escaped) = modal(ctx, "Keys and pointer", 900.0, |ui| {
        ScrollArea::vertical().max_height(ctx.content_rect().height() - 190.0).show(ui, |ui| {
            ui.columns_const(|[first, second, third]| {
                group_ui(first, "Sweep", Group::Sweep);
                group_ui(first, "Tools", Group::Tools);
                group_ui(second, "Edit", Group::Edit);
                table_ui(second, "Pointer", POINTER.map(|(what, how)| (what, how.to_owned())).into());
                group_ui(third, "View", Group::View);
                group_ui(third, "File", Group::File);
                group_ui(third, "Help", Group::Help);
            });
        });
        button_row_ui(ui, |ui| primary_button_ui(ui, "Close").clicked() || is_confirmed(ui))
    });
    !is_read && !is_escaped
}

fn group_ui(ui: &mut Ui, title: &str, group: Group) {
    let rows =
        entries(group).filter(|entry| !entry.keys.is_empty()).map(|entry| (entry.label, entry.key_text(ui.ctx())));
    table_ui(ui, title, rows.collect());
}

fn table_ui(ui: &mut Ui, title: &str, rows: Vec<(&str, String)>) {
    ui.label(RichText::new(title).font(theme::bold(14.0)).color(theme::of(ui).accent()));
    Grid::new(title).min_row_height(17.0).spacing([14.0, 2.0]).show(ui, |ui| {
        for (what, how) in rows {
            ui.label(what.trim_end_matches('…'));
            ui.weak(how);
            ui.end_row();
        }
    });
    ui.add_space(8.0);
}

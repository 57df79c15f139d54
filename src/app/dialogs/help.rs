//! The sheet of keys, made from the command table.

use egui::{RichText, ScrollArea, Sides, Ui};

use super::{is_confirmed, modal};
use crate::app::command::{Group, entries};
use crate::app::theme;
use crate::app::widgets::{button_row_ui, primary_button_ui};

const POINTER: [(&str, &str); 6] = [
    ("Zoom at the pointer", "Scroll"),
    ("Pan", "Right drag"),
    ("Move the sweep line", "Drag it"),
    ("Select several", "Drag a box"),
    ("Add to the selection", "Shift+click"),
    ("Step with a clicker", "Page Down, Up"),
];

/// Says whether the dialog stays open.
pub fn help_ui(ctx: &egui::Context) -> bool {
    let height = ctx.content_rect().height() - 170.0;
    let (is_read, is_escaped) = modal(ctx, "Keys and pointer", 1040.0, |ui| {
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            ui.spacing_mut().item_spacing.x = 24.0;
            ui.columns_const(|[first, second, third, fourth]| {
                for (ui, groups) in [
                    (&mut *first, &[Group::Sweep, Group::Teach, Group::Debug, Group::Until][..]),
                    (second, &[Group::Edit, Group::File, Group::Help]),
                    (third, &[Group::View, Group::Tools]),
                    (&mut *fourth, &[Group::Move]),
                ] {
                    groups.iter().for_each(|&group| group_ui(ui, group));
                }
                table_ui(fourth, "Pointer", POINTER.map(|(what, how)| (what, how.to_owned())).into());
            });
        });
        button_row_ui(ui, |ui| primary_button_ui(ui, "Close").clicked() || is_confirmed(ui))
    });
    !is_read && !is_escaped
}

fn group_ui(ui: &mut Ui, group: Group) {
    let rows =
        entries(group).filter(|entry| !entry.keys.is_empty()).map(|entry| (entry.label, entry.key_text(ui.ctx())));
    table_ui(ui, &group.name(), rows.collect());
}

fn table_ui(ui: &mut Ui, title: &str, rows: Vec<(&str, String)>) {
    ui.label(RichText::new(title).font(theme::bold(14.0)).color(theme::of(ui).accent()));
    ui.spacing_mut().item_spacing = [4.0, 1.0].into();
    for (what, how) in rows {
        let (what, how) = (RichText::new(what.trim_end_matches('…')).size(13.0), RichText::new(how).size(13.0).weak());
        Sides::new().height(17.0).shrink_left().truncate().show(ui, |ui| ui.label(what), |ui| ui.label(how));
    }
    ui.add_space(10.0);
}

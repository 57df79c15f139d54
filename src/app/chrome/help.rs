//! The sheet of keys, made from the command table.

use egui::{RichText, ScrollArea, Sides, Ui, vec2};

use crate::app::command_table::{Group, entries};
use crate::app::dialog::{Dialog, DialogStatus, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::theme;

const WIDTH: f32 = 1040.0;
/// With its gap.
const LEAST_COLUMN_WIDTH: f32 = 255.0;
/// Of the window's height, for the heading, the button and the margins.
const RESERVED_HEIGHT: f32 = 170.0;
const MOST_KEYS_IN_A_ROW: usize = 2;

const COLUMNS: [&[Group]; 4] = [
    &[Group::Sweep, Group::Teach, Group::Debug],
    &[Group::Edit, Group::File, Group::Help],
    &[Group::View, Group::Tools],
    &[Group::Until, Group::Layers, Group::Move],
];

const POINTER: [(&str, &str); 5] = [
    ("Zoom at the pointer", "Scroll"),
    ("Pan", "Right drag"),
    ("Move the sweep line", "Drag it"),
    ("Select several", "Drag a box"),
    ("Add to the selection", "Shift+click"),
];

pub struct HelpDialog;

impl Dialog for HelpDialog {
    fn show(&mut self, services: &Services, _requests: &mut Requests) -> DialogStatus {
        let height = services.ctx.content_rect().height() - RESERVED_HEIGHT;
        let answer = modal(&services.ctx, "Keys and pointer", WIDTH, |ui| {
            ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, columns_ui);
            buttons_ui(ui, |buttons| buttons.primary("Close", ()))
        });
        answer.close()
    }
}

fn columns_ui(ui: &mut Ui) {
    // A narrow window puts some of the columns below others.
    let width = ui.available_width();
    let count = [4, 2].into_iter().find(|&count| count as f32 * LEAST_COLUMN_WIDTH <= width).unwrap_or(1);
    ui.spacing_mut().item_spacing.x = 24.0;
    ui.columns(count, |columns| {
        for (index, groups) in COLUMNS.into_iter().enumerate() {
            for &group in groups {
                group_ui(&mut columns[index % count], group);
            }
        }
        table_ui(&mut columns[count - 1], "Pointer", POINTER.map(|(what, how)| (what, how.to_owned())).into());
    });
}

fn group_ui(ui: &mut Ui, group: Group) {
    let mut rows = Vec::new();
    for entry in entries(group) {
        let keys: Vec<String> = entry.key_texts(ui.ctx()).take(MOST_KEYS_IN_A_ROW).collect();
        if !keys.is_empty() {
            rows.push((entry.label, keys.join(" or ")));
        }
    }
    table_ui(ui, &group.name(), rows);
}

/// Each row says what can be done, and how.
fn table_ui(ui: &mut Ui, title: &str, rows: Vec<(&str, String)>) {
    ui.label(RichText::new(title).font(theme::bold(14.0)).color(theme::of(ui).accent()));
    ui.spacing_mut().item_spacing = vec2(4.0, 1.0);
    for (what, how) in rows {
        let what = RichText::new(what.trim_end_matches('…')).size(13.0);
        let how = RichText::new(how).size(13.0).weak();
        Sides::new().height(17.0).shrink_left().truncate().show(ui, |ui| ui.label(what), |ui| ui.label(how));
    }
    ui.add_space(10.0);
}

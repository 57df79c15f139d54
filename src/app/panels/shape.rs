//! The numbers of the selected shape, to read and to type.

use beachline::{Point, Shape, Vec2};
use egui::{Grid, Key, ScrollArea, TextEdit, Ui};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::app::widgets::prose_ui;
use crate::editor::Stride;
use crate::words::counted;

pub fn shape_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let selection = scenery.document.selection();
    ScrollArea::vertical().id_salt("shape").auto_shrink(false).show(ui, |ui| {
        match selection.first().filter(|_| selection.len() == 1) {
            Some(&index) => fields_ui(ui, index, scenery.document.shapes()[index], reply),
            None if selection.is_empty() => {
                _ = prose_ui(ui, "Select a shape to type its numbers. The keys [ and ] go through them all.")
            }
            None => {
                _ = prose_ui(
                    ui,
                    &format!("{} are selected. Alt and an arrow key nudge them.", counted(selection.len(), "shape")),
                )
            }
        }
        (!selection.is_empty()).then(|| nudge_ui(ui, scenery, reply));
        ui.add_space(4.0);
        ui.weak("Add one in the middle of the view:");
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().button_padding.x = 7.0;
            let (at, spoke) = (Point::default(), Vec2::new(1.0, 0.0));
            for shape in [
                Shape::Point { at },
                Shape::Circle { center: at, radius: 1.0 },
                Shape::Arc { center: at, from: at + spoke, to: at - spoke },
                Shape::Segment { from: at - spoke, to: at + spoke },
            ] {
                let response = ui.button(shape.name()).accessible_name(format!("Add {}", shape.name()));
                reply.run_if(response.clicked(), Command::Place(shape));
            }
        });
    });
}

/// The stride of a nudge, and a button for each direction.
pub fn nudge_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding = [5.0, 2.0].into();
        ui.spacing_mut().item_spacing.x = 2.0;
        for (arrow, x, y) in [("←", -1.0, 0.0), ("→", 1.0, 0.0), ("↑", 0.0, 1.0), ("↓", 0.0, -1.0)] {
            let response = ui
                .button(arrow)
                .accessible_name(format!("Nudge {arrow}"))
                .on_hover_text(format!("Nudge the selection (Alt+{arrow})"));
            reply.run_if(response.clicked(), Command::Nudge(Vec2::new(x, y)));
        }
        let menu = ui.menu_button(format!("by {}", scenery.stride.name()), |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().button_padding.y = 1.0;
            for stride in [Stride::Visible, Stride::LastPlace].into_iter().chain((1..=16).map(Stride::Places)) {
                reply.run_if(
                    ui.selectable_label(stride == scenery.stride, stride.name()).clicked(),
                    Command::SetStride(stride),
                );
            }
        });
        menu.response.accessible_name("Stride");
    });
}

fn fields_ui(ui: &mut Ui, index: usize, shape: Shape, reply: &mut Reply) {
    let rows: &[&str] = match shape {
        Shape::Point { .. } => &["at"],
        Shape::Circle { .. } => &["centre", "radius"],
        Shape::Segment { .. } => &["from", "to"],
        Shape::Arc { .. } => &["centre", "from", "to"],
    };
    ui.strong(format!("Shape {}: {}", index + 1, shape.name()));
    let numbers: Vec<f64> = shape.numbers().collect();
    // A long number gets a row of its own, so that its last digit shows.
    let columns = if numbers.iter().any(|number| format!("{number:?}").len() > 12) { 1 } else { 2 };
    let width = (ui.available_width() - 84.0) / columns as f32;
    let mut problem = None;
    Grid::new("numbers").show(ui, |ui| {
        for (place, &number) in numbers.iter().enumerate() {
            let row = rows[place / 2];
            let name = if row == "radius" { row.to_owned() } else { format!("{row} {}", ["x", "y"][place % 2]) };
            if place % columns == 0 {
                ui.label(if columns == 1 { &name } else { row });
            }
            if let Some((text, is_done)) = field_ui(ui, (index, &name), number, width) {
                let typed = text.trim().replace('−', "-").parse().map_err(|_| format!("“{text}” is not a number"));
                let changed = typed.map(|typed| shape.map_numbers(|at, old| if at == place { typed } else { old }));
                match changed
                    .and_then(|changed| changed.validate().map(|()| changed).map_err(|error| error.to_string()))
                {
                    Ok(changed) => reply.run_if(is_done && changed != shape, Command::Replace(index, changed)),
                    Err(why) if is_done => reply.notice = Some(format!("Not applied: {why}.")),
                    Err(why) => problem = Some(why),
                }
            }
            if place % columns == columns - 1 {
                ui.end_row();
            }
        }
    });
    if let Some(why) = problem {
        ui.colored_label(ui.visuals().error_fg_color, format!("Not applied: {why}."));
    }
}

/// Gives the text while it is being typed, and whether it has just been entered.
fn field_ui(ui: &mut Ui, (shape, name): (usize, &str), number: f64, width: f32) -> Option<(String, bool)> {
    let id = ui.scope_id().with((shape, name));
    let mut text: String = ui.data(|data| data.get_temp(id)).unwrap_or_else(|| format!("{number:?}"));
    let field = TextEdit::singleline(&mut text).id(id).font(egui::TextStyle::Monospace).margin(4);
    let response = ui.add_sized([width, 24.0], field).accessible_name(name);
    if response.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, text.clone()));
        return Some((text, false));
    }
    ui.data_mut(|data| data.remove::<String>(id));
    (response.lost_focus() && !ui.input(|input| input.key_pressed(Key::Escape))).then_some((text, true))
}

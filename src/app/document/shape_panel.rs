//! The numbers of the selected shape, to read and to type.

use beachline::{Point, Shape, Vec2};
use egui::{Grid, Key, ScrollArea, TextEdit, TextStyle, Ui, vec2};

use super::command::EditCommand;
use crate::app::command_table::{key_of, with_keys};
use crate::app::form;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{problem_ui, prose_ui};
use crate::editor::Stride;
use crate::words::counted;

/// A number with more characters gets a row of its own, so that its last digit shows.
const LONGEST_IN_HALF_A_ROW: usize = 12;
/// For the names of the rows, and the gaps between the columns.
const LABEL_WIDTH: f32 = 84.0;
/// An `f64` has no more decimals than this near 1.
const MOST_PLACES: u8 = 16;

/// The text in a field that is being edited.
enum Typed {
    SoFar(String),
    Entered(String),
}

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let document = view.document();
    let selection = document.selection();
    ScrollArea::vertical().id_salt("shape").auto_shrink(false).show(ui, |ui| {
        match (selection.first(), selection.len()) {
            (None, _) => {
                let keys = form::either(ui.ctx(), " The keys [ and ] go through them all.", "");
                prose_ui(ui, &format!("Select a shape to type its numbers.{keys}"));
            }
            (Some(&index), 1) => fields_ui(ui, index, document.shapes()[index], requests),
            (Some(_), count) => {
                let by_keys = "{Nudge left} and the other arrows nudge them.";
                let how = with_keys(form::either(ui.ctx(), by_keys, "The arrows below nudge them."), ui.ctx());
                prose_ui(ui, &format!("{} are selected. {how}", counted(count, "shape")));
            }
        }
        if !selection.is_empty() {
            nudge_ui(ui, view.editing.stride, requests);
        }
        ui.add_space(4.0);
        add_buttons_ui(ui, requests);
    });
}

fn add_buttons_ui(ui: &mut Ui, requests: &mut Requests) {
    let origin = Point::default();
    let right = origin + Vec2::new(1.0, 0.0);
    let left = origin - Vec2::new(1.0, 0.0);
    let unit_shapes = [
        Shape::Point { at: origin },
        Shape::Circle { center: origin, radius: 1.0 },
        Shape::Arc { center: origin, from: right, to: left },
        Shape::Segment { from: left, to: right },
    ];
    ui.weak("Add one in the middle of the view:");
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        for shape in unit_shapes {
            let response = ui.button(shape.name()).accessible_name(format!("Add {}", shape.name()));
            requests.on_click(&response, EditCommand::Place(shape));
        }
    });
}

/// A button for each direction of a nudge, and the choice of its stride.
pub fn nudge_ui(ui: &mut Ui, current_stride: Stride, requests: &mut Requests) {
    let directions = [
        ("←", Vec2::new(-1.0, 0.0)),
        ("→", Vec2::new(1.0, 0.0)),
        ("↑", Vec2::new(0.0, 1.0)),
        ("↓", Vec2::new(0.0, -1.0)),
    ];
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding = vec2(5.0, 2.0);
        ui.spacing_mut().item_spacing.x = 2.0;
        for (arrow, direction) in directions {
            let key = key_of(EditCommand::Nudge(direction), ui.ctx());
            let response = ui
                .button(arrow)
                .accessible_name(format!("Nudge {arrow}"))
                .on_hover_text(format!("Nudge the selection ({key})"));
            requests.on_click(&response, EditCommand::Nudge(direction));
        }
        let menu = ui.menu_button(format!("by {}", current_stride.name()), |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().button_padding.y = 1.0;
            for stride in [Stride::Visible, Stride::LastPlace].into_iter().chain((1..=MOST_PLACES).map(Stride::Places))
            {
                let response = ui.selectable_label(stride == current_stride, stride.name());
                requests.on_click(&response, EditCommand::SetStride(stride));
            }
        });
        menu.response.accessible_name("Stride");
    });
}

fn fields_ui(ui: &mut Ui, index: usize, shape: Shape, requests: &mut Requests) {
    ui.strong(format!("Shape {}: {}", index + 1, shape.name()));
    let has_long_number = shape.numbers().any(|number| format!("{number:?}").len() > LONGEST_IN_HALF_A_ROW);
    let columns = if has_long_number { 1 } else { 2 };
    let width = (ui.available_width() - LABEL_WIDTH) / columns as f32;

    let mut problem = None;
    Grid::new("numbers").show(ui, |ui| {
        for (place, number) in shape.numbers().enumerate() {
            let part = part_name(shape, place);
            let name = if part == "radius" { part.to_owned() } else { format!("{part} {}", ["x", "y"][place % 2]) };
            if place % columns == 0 {
                ui.label(if columns == 1 { &name } else { part });
            }
            match field_ui(ui, index, &name, number, width) {
                None => {}
                Some(Typed::SoFar(text)) => problem = with_number(shape, place, &text).err(),
                Some(Typed::Entered(text)) => match with_number(shape, place, &text) {
                    Ok(changed) if changed == shape => {}
                    Ok(changed) => requests.run(EditCommand::Replace { index, shape: changed }),
                    Err(why) => requests.notice = Some(why),
                },
            }
            if place % columns == columns - 1 {
                ui.end_row();
            }
        }
    });
    if let Some(why) = problem {
        problem_ui(ui, &why);
    }
}

/// What the number at `place` in [`Shape::numbers`] belongs to. They come in pairs of x and y, but for a radius.
fn part_name(shape: Shape, place: usize) -> &'static str {
    let parts: &[&str] = match shape {
        Shape::Point { .. } => &["at"],
        Shape::Circle { .. } => &["centre", "radius"],
        Shape::Segment { .. } => &["from", "to"],
        Shape::Arc { .. } => &["centre", "from", "to"],
    };
    parts[place / 2]
}

/// The shape with one number replaced by what was typed, or a sentence on why that cannot be.
fn with_number(shape: Shape, place: usize, text: &str) -> Result<Shape, String> {
    let Ok(typed) = text.trim().replace('−', "-").parse::<f64>() else {
        return Err(format!("Not applied: “{text}” is not a number."));
    };
    let changed = shape.map_numbers(|own_place, old| if own_place == place { typed } else { old });
    changed.validate().map_err(|why| format!("Not applied: {why}."))?;
    Ok(changed)
}

/// While the field has the keyboard, its text is kept in egui's memory, since it may not be a number yet.
fn field_ui(ui: &mut Ui, shape_index: usize, name: &str, number: f64, width: f32) -> Option<Typed> {
    let id = ui.scope_id().with((shape_index, name));
    let mut text: String = ui.data(|data| data.get_temp(id)).unwrap_or_else(|| format!("{number:?}"));
    let field = TextEdit::singleline(&mut text).id(id).font(TextStyle::Monospace).margin(4);
    let response = ui.add_sized([width, 24.0], field).accessible_name(name);
    if response.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, text.clone()));
        return Some(Typed::SoFar(text));
    }
    ui.data_mut(|data| data.remove::<String>(id));
    let is_escaped = ui.input(|input| input.key_pressed(Key::Escape));
    (response.lost_focus() && !is_escaped).then_some(Typed::Entered(text))
}

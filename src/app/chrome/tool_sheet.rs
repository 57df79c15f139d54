//! The tools and the commonest edits as a grid of buttons, for a phone or a tablet.

use egui::{Button, RichText, ScrollArea, Ui, vec2};

use crate::app::command::Command;
use crate::app::command_table::{Group, entries};
use crate::app::document::command::EditCommand;
use crate::app::requests::Requests;
use crate::app::theme::FINGER_SIZE;
use crate::app::view_state::ViewState;
use crate::editor::{Editor, Tool};

const COLUMNS: usize = 4;
const GAP: f32 = 4.0;
const TYPE_SIZE: f32 = 13.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let mut buttons: Vec<(&str, Command)> =
        entries(Group::Tools).map(|entry| (entry.label, entry.command.clone())).collect();
    // A shape that waits for its next tap may be left unfinished.
    let is_drawing = !view.editing.editor.fixed_points().is_empty();
    let edits = [
        ("Snap", EditCommand::ToggleGridSnap),
        ("Undo", EditCommand::Undo),
        ("Redo", EditCommand::Redo),
        if is_drawing { ("Stop", EditCommand::CancelGesture) } else { ("Delete", EditCommand::Delete) },
        ("Exact", EditCommand::ToggleExactSnap),
    ];
    buttons.extend(edits.map(|(label, command)| (label, command.into())));

    ScrollArea::vertical().id_salt("tools").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing = vec2(GAP, GAP);
        ui.spacing_mut().button_padding = vec2(1.0, 0.0);
        let width = ((ui.available_width() + GAP) / COLUMNS as f32 - GAP).floor().max(0.0);
        for row in buttons.chunks(COLUMNS) {
            ui.horizontal(|ui| {
                for (label, command) in row {
                    let button =
                        Button::new(RichText::new(*label).size(TYPE_SIZE)).selected(view.is_on(command)).wrap();
                    let shown =
                        ui.add_enabled_ui(view.is_enabled(command), |ui| ui.add_sized([width, FINGER_SIZE], button));
                    requests.on_click(&shown.inner, command.clone());
                }
            });
        }
        let editor = &view.editing.editor;
        let hint = if ui.input(|input| input.has_touch_screen()) { hint_for_fingers(editor) } else { editor.hint() };
        ui.label(RichText::new(hint).size(TYPE_SIZE).weak());
    });
}

/// What the tool wants next.
fn hint_for_fingers(editor: &Editor) -> &'static str {
    match (editor.tool(), editor.fixed_points().len()) {
        (Tool::Select, _) => "Drag a shape, a handle or the sweep line. Hold the paper, then drag, to select several.",
        (Tool::Probe, _) => "Tap or drag to see the largest empty circle. Two fingers pan and zoom.",
        (Tool::Point, _) => "Tap to place a point. Two fingers pan and zoom.",
        (Tool::Circle, 0) => "Drag from the centre to the rim.",
        (Tool::Circle, _) => "Go to the rim.",
        (Tool::Arc, 0) => "Drag from end to end, then bend it by its middle handle.",
        (Tool::Arc, 1) => "Go to the other end.",
        (Tool::Arc, _) => "Tap a point that the arc passes through.",
        (Tool::Segment, 0) => "Drag from end to end, or tap corner after corner for a chain.",
        (Tool::TangentArc, 0) => "Start at the end of a segment or an arc, to go on in its direction.",
        (Tool::Segment | Tool::TangentArc, _) => "Go to the next corner. Stop ends the chain.",
    }
}

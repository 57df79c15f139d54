//! What fingers do on the canvas. Nothing changes when one lands: only its lifting or moving says what is meant.

use std::collections::BTreeSet;

use beachline::Point;
use egui::{Pos2, Ui};

use super::pointer::{Hold, PointerHandler};
use crate::app::touch::{Gesture, Pinch};
use crate::editor::Tool;

/// What the touch under way is doing.
#[derive(Default)]
pub enum Touch {
    /// There is none, or it belongs to something else.
    #[default]
    Elsewhere,
    /// It shows what the mouse would by hovering.
    Pointing(Pos2),
    /// It works as the mouse does with its button down.
    Holding(Before),
    Panning,
    /// A tap has left a probe at this place, where the finger no longer hides it.
    Probed(Point),
}

/// What a drag may change besides the shapes, as it was before.
pub struct Before {
    selection: BTreeSet<usize>,
    cursor: f64,
    path_ends: [Point; 2],
}

impl Touch {
    /// Where in the scene it points.
    pub fn place(&self, handler: &PointerHandler<'_, '_>) -> Option<Point> {
        match *self {
            Self::Pointing(pos) if !handler.drawn.is_on_inset(pos) => handler.camera.world_from_window(pos),
            Self::Probed(at) if handler.is_probing(at) => Some(at),
            _ => None,
        }
    }

    /// Those of one frame.
    pub fn take_all(&mut self, gestures: &[Gesture], ui: &Ui, handler: &mut PointerHandler<'_, '_>) {
        for (index, &gesture) in gestures.iter().enumerate() {
            // Each move may edit the scene, so of several in a row only the last is followed.
            let is_overtaken = matches!(
                (&*self, gesture, gestures.get(index + 1)),
                (Self::Holding(_), Gesture::Drag { .. }, Some(Gesture::Drag { .. }))
            );
            if !is_overtaken {
                self.take(gesture, ui, handler);
            }
        }
    }

    fn take(&mut self, gesture: Gesture, ui: &Ui, handler: &mut PointerHandler<'_, '_>) {
        *self = match (gesture, std::mem::take(self)) {
            (Gesture::Down(pos), _) if handler.is_free(ui) && handler.is_on_canvas(pos, ui) => Self::Pointing(pos),
            (Gesture::Down(_), Self::Probed(at)) => Self::Probed(at),
            (Gesture::Down(_), _) => Self::Elsewhere,
            (Gesture::Tap { at, was_held }, Self::Pointing(_)) => tap(at, was_held, handler),
            (Gesture::DragStart { from, was_held }, Self::Pointing(_)) => start_drag(from, was_held, handler),

            (Gesture::Drag { to, .. }, Self::Pointing(_)) => Self::Pointing(to),
            (Gesture::Drag { to, .. }, holding @ Self::Holding(_)) => {
                handler.follow(to);
                holding
            }
            (Gesture::Drag { from, to }, Self::Panning) => {
                handler.camera.carry(from, to, 1.0);
                Self::Panning
            }
            (Gesture::Pinch(Pinch { from, to, factor, .. }), Self::Panning) => {
                handler.camera.carry(from, to, factor.into());
                Self::Panning
            }

            (Gesture::DragEnd(pos), Self::Pointing(_)) => Self::Probed(handler.pointer_at(pos).at),
            (Gesture::DragEnd(pos), Self::Holding(_)) => {
                handler.release(pos, handler.pointer_at(pos));
                Self::Elsewhere
            }
            (Gesture::CallOff, Self::Holding(before)) => {
                before.restore(handler);
                Self::Panning
            }
            (Gesture::CallOff, Self::Pointing(_)) => Self::Panning,
            (_, unchanged) => unchanged,
        };
    }
}

fn tap(pos: Pos2, was_held: bool, handler: &mut PointerHandler<'_, '_>) -> Touch {
    let is_on_tag = handler.drawn.line.is_some_and(|line| line.tag.contains(pos));
    let draws = handler.tool().draws() && !handler.surroundings.is_predicting();
    // A finger that was held has only looked.
    if is_on_tag || handler.drawn.is_on_inset(pos) || (was_held && !draws) {
        return Touch::Elsewhere;
    }
    let pointer = handler.pointer_at(pos);
    if handler.begin(pointer) {
        handler.press_tool(pos, pointer);
        handler.release(pos, pointer);
    }
    if handler.is_probing(pointer.at) { Touch::Probed(pointer.at) } else { Touch::Elsewhere }
}

fn start_drag(from: Pos2, was_held: bool, handler: &mut PointerHandler<'_, '_>) -> Touch {
    if handler.surroundings.is_predicting() || handler.drawn.is_on_inset(from) {
        return Touch::Panning;
    }
    let pointer = handler.pointer_at(from);
    if !handler.would_hold(from) {
        if handler.is_probing(pointer.at) {
            return Touch::Pointing(from);
        }
        // After a hold, the drag selects with a box.
        if handler.tool() == Tool::Select && !was_held {
            return Touch::Panning;
        }
    }
    let before = Before::of(handler);
    handler.press(from, pointer);
    Touch::Holding(before)
}

impl Before {
    fn of(handler: &PointerHandler<'_, '_>) -> Self {
        let surroundings = &handler.surroundings;
        Self {
            selection: surroundings.editing.document.selection().clone(),
            cursor: surroundings.player.playback().cursor(),
            path_ends: surroundings.overlays.choice.options.path_ends,
        }
    }

    fn restore(self, handler: &mut PointerHandler<'_, '_>) {
        let surroundings = &mut *handler.surroundings;
        match std::mem::take(handler.hold) {
            Hold::SweepLine { .. } => surroundings.player.jump(self.cursor),
            Hold::PathEnd(_) => surroundings.overlays.choice.options.path_ends = self.path_ends,
            Hold::Tool { .. } => {
                let editing = &mut *surroundings.editing;
                editing.editor.cancel(&mut editing.document);
                let shape_count = editing.document.shapes().len();
                editing.document.select(self.selection.into_iter().filter(|&shape| shape < shape_count));
            }
            Hold::Nothing | Hold::Paper { .. } => {}
        }
    }
}

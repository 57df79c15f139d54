//! What the pointer does on the canvas: it drags the sweep line, works the tools, or points at things.

use beachline::Point;
use egui::{CursorIcon, Event, PointerButton, Pos2, Response, Ui};

use crate::app::App;
use crate::app::command::Command;
use crate::app::panels::Reply;
use crate::app::stage::Landing;
use crate::editor::{Part, Pointer, Snap, Tool};
use crate::picture::Look;

/// How near to the sweep line a press takes hold of it, in points.
const LINE_REACH: f32 = 7.0;

/// What the button went down on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Hold {
    #[default]
    Nothing,
    /// With how far below the line the pointer took it.
    SweepLine(f32),
    Tool,
}

impl App {
    /// Goes through the events one by one, so that a whole drag within one frame still counts.
    pub(super) fn take_pointer(&mut self, ui: &Ui, response: &Response, look: &Look, reply: &mut Reply) {
        let is_free = self.dialog.is_none() && !egui::Popup::is_any_open(ui.ctx());
        // The outermost points belong to the panels' resize handles.
        let is_inside = |pos: Pos2| {
            response.rect.shrink(4.0).contains(pos)
                && ui.ctx().layer_id_at(pos).is_none_or(|layer| layer == ui.layer_id())
        };
        let events = ui.input(|input| input.events.clone());
        for (index, event) in events.iter().enumerate() {
            match *event {
                Event::PointerButton { pos, button: PointerButton::Primary, pressed: true, modifiers }
                    if is_free && is_inside(pos) =>
                {
                    let pointer = self.pointer_at(pos, modifiers.shift);
                    if self.quiz.is_some() {
                        let pick = self.stage.moment(look.view.tolerance()).focus_at(pointer.at, look);
                        reply.commands.extend(pick.map(Command::Pick));
                    } else {
                        self.press(pos, pointer);
                    }
                }
                Event::PointerButton { pos, button: PointerButton::Primary, pressed: false, modifiers } => {
                    let pointer = self.pointer_at(pos, modifiers.shift);
                    if std::mem::take(&mut self.canvas.holds) == Hold::Tool {
                        self.editor.release(&mut self.document, pointer);
                    }
                }
                Event::PointerMoved(pos)
                    if is_free && !matches!(events.get(index + 1), Some(Event::PointerMoved(_))) =>
                {
                    self.follow(pos);
                }
                _ => {}
            }
        }

        let hovered = response.hover_pos().filter(|_| is_free);
        self.canvas.pointer = hovered.and_then(|pos| self.canvas.world_from_window(pos));
        if let Some(pos) = hovered.filter(|_| !response.dragged() || response.dragged_by(PointerButton::Primary)) {
            let pointer = self.pointer_at(pos, false);
            ui.ctx().set_cursor_icon(self.cursor_icon(pos, pointer));
            let moment = self.stage.moment(look.view.tolerance());
            match (self.editor.tool(), self.canvas.holds, self.quiz.is_some()) {
                (_, _, true) | (Tool::Select, Hold::Nothing, _) => reply.focus = moment.focus_at(pointer.at, look),
                (Tool::Probe, ..) => reply.focus = moment.probe_at(pointer.at),
                _ => {}
            }
        }
    }

    pub(in crate::app) fn snap(&self) -> Snap {
        Snap { pixel: self.canvas.view.map_or(0.01, |view| view.pixel()), to_grid: self.settings.snaps_to_grid }
    }

    fn pointer_at(&self, pos: Pos2, extends: bool) -> Pointer {
        Pointer { at: self.canvas.world_from_window(pos).unwrap_or_default(), snap: self.snap(), extends }
    }

    /// How far below the sweep line `pos` is, if a press there would take hold of it.
    fn sweep_grip(&self, pos: Pos2, pointer: Pointer) -> Option<f32> {
        let (line, tag) = self.canvas.sweep.filter(|_| self.editor.is_idle())?;
        let is_on_line = (pos.y - line).abs() <= LINE_REACH
            && self.editor.tool() == Tool::Select
            && self.editor.grip(&self.document, pointer).is_none();
        let offset = if (pos.y - line).abs() <= tag.height() { pos.y - line } else { 0.0 };
        (is_on_line || tag.contains(pos)).then_some(offset)
    }

    fn press(&mut self, pos: Pos2, pointer: Pointer) {
        self.notice = None;
        self.player.jump(self.player.cursor);
        self.canvas.holds = self.sweep_grip(pos, pointer).map_or(Hold::Tool, Hold::SweepLine);
        if self.canvas.holds == Hold::Tool {
            self.editor.press(&mut self.document, pointer);
        }
    }

    fn follow(&mut self, pos: Pos2) {
        if let Hold::SweepLine(offset) = self.canvas.holds {
            let at: Point = self.pointer_at(pos - egui::vec2(0.0, offset), false).at;
            let height = at.to_vec2().dot(self.stage.timeline.sites().up());
            self.player.jump(self.stage.cursor_for(Landing::Height(height)));
            self.show_cursor();
        } else {
            let pointer = self.pointer_at(pos, false);
            self.editor.follow(&mut self.document, pointer);
        }
    }

    fn cursor_icon(&self, pos: Pos2, pointer: Pointer) -> CursorIcon {
        if self.quiz.is_some() {
            return if self.focus.is_some() { CursorIcon::PointingHand } else { CursorIcon::Default };
        }
        if matches!(self.canvas.holds, Hold::SweepLine(_)) || self.sweep_grip(pos, pointer).is_some() {
            return CursorIcon::ResizeVertical;
        }
        match self.editor.grip(&self.document, pointer) {
            Some(_) if !self.editor.is_idle() => CursorIcon::Grabbing,
            Some(grip) if grip.part == Part::Body => CursorIcon::Move,
            Some(_) => CursorIcon::Grab,
            None if self.editor.tool() == Tool::Select => CursorIcon::Default,
            None => CursorIcon::Crosshair,
        }
    }
}

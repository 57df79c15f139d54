//! What the pointer does on the canvas: it drags the sweep line, works the tools, or points at things.

use beachline::Point;
use egui::{CursorIcon, Event, PointerButton, Pos2, Response, Ui};

use crate::app::App;
use crate::app::command::Command;
use crate::app::panels::Reply;
use crate::app::settings::Page;
use crate::editor::{Part, Pointer, Snap, Tool};
use crate::picture::{Focus, Look};
use crate::playback::SeekTarget;
use crate::playback::uses::Use;

/// How near to the sweep line a press takes hold of it, in points.
const LINE_REACH: f64 = 7.0;

/// What the button went down on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Hold {
    #[default]
    Nothing,
    /// With how far below the line the pointer took it.
    SweepLine(f64),
    /// One end of the widest path.
    PathEnd(usize),
    /// With where that was.
    Tool(Pos2),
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
                        let pick = self.playback.moment(look.view.tolerance()).focus_at(pointer.at, look);
                        reply.commands.extend(pick.map(Command::Pick));
                    } else {
                        self.press(pos, pointer);
                    }
                }
                Event::PointerButton { pos, button: PointerButton::Primary, pressed: false, modifiers } => {
                    let pointer = self.pointer_at(pos, modifiers.shift);
                    if let Hold::Tool(pressed) = std::mem::take(&mut self.canvas.holds) {
                        self.editor.release(&mut self.document, pointer);
                        if self.editor.tool() == Tool::Select && pressed.distance(pos) < 4.0 {
                            reply.commands.extend(self.click(pointer.at, look));
                        }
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
            let (searched, is_told) = (self.search(pointer.at), self.playback.tale.is_some());
            let moment = self.playback.moment(look.view.tolerance());
            match (self.editor.tool(), self.canvas.holds, self.quiz.is_some()) {
                _ if is_told => {}
                (_, Hold::Nothing, false) if searched.is_some() => reply.focus = searched.map(|(focus, _)| focus),
                (_, _, true) | (Tool::Select, Hold::Nothing, _) => reply.focus = moment.focus_at(pointer.at, look),
                (Tool::Probe, ..) => reply.focus = moment.probe_at(pointer.at),
                _ => {}
            }
        }
    }

    pub(in crate::app) fn snap(&self) -> Snap {
        let pixel = self.canvas.view.map_or(0.01, |view| view.pixel());
        Snap { pixel, to_grid: self.settings.snaps_to_grid, to_cases: self.settings.snaps_to_cases }
    }

    /// What a click with the Select tool does, apart from selecting.
    fn click(&mut self, at: Point, look: &Look) -> Option<Command> {
        if self.page().is_some() {
            let focus = self.playback.moment(look.view.tolerance()).focus_at(at, look)?;
            // A click on a shape may only be meant to select it.
            let is_meant = !matches!(focus, Focus::Site(_)) || self.page() == Some(Page::Inspector);
            return is_meant.then_some(Command::Inspect(focus));
        }
        self.playback.tale.as_ref().filter(|tale| tale.nesting.is_some() && self.playback.is_finished())?;
        let circles = self
            .playback
            .timeline
            .sites()
            .shapes()
            .iter()
            .enumerate()
            .filter_map(|(index, shape)| Some((index, shape.circle()?)));
        let around = circles.filter(|(_, circle)| circle.center.distance(at) < circle.radius).rev();
        Some(Command::ShowLevel(around.min_by(|a, b| a.1.radius.total_cmp(&b.1.radius)).map(|(index, _)| index)))
    }

    /// The end of the widest path that a press would take hold of.
    fn path_end(&self, pointer: Pointer) -> Option<usize> {
        let is_near =
            |end: &Point| self.uses.has(Use::WidestPath) && end.distance(pointer.at) <= 1.6 * pointer.snap.reach();
        self.uses.ends.iter().position(is_near).filter(|_| self.editor.is_idle())
    }

    fn pointer_at(&self, pos: Pos2, extends: bool) -> Pointer {
        Pointer { at: self.canvas.world_from_window(pos).unwrap_or_default(), snap: self.snap(), extends }
    }

    /// How far below the sweep line `pos` is, if a press there would take hold of it.
    fn sweep_grip(&self, pos: Pos2, pointer: Pointer) -> Option<f64> {
        let (horizon, tag) = self.canvas.sweep.filter(|_| self.editor.is_idle())?;
        let depth = horizon.depth(self.canvas.view?.screen_from_world(pointer.at));
        let is_on_line = depth.abs() <= LINE_REACH
            && self.editor.tool() == Tool::Select
            && self.editor.grip(&self.document, pointer).is_none();
        (is_on_line || tag.contains(pos)).then_some(if depth.abs() <= tag.width().into() { depth } else { 0.0 })
    }

    fn press(&mut self, pos: Pos2, pointer: Pointer) {
        self.notice = None;
        self.player.jump(self.player.cursor);
        let line = || self.sweep_grip(pos, pointer).map(Hold::SweepLine);
        self.canvas.holds = self.path_end(pointer).map(Hold::PathEnd).or_else(line).unwrap_or(Hold::Tool(pos));
        if matches!(self.canvas.holds, Hold::Tool(_)) {
            self.editor.press(&mut self.document, pointer);
        }
    }

    fn follow(&mut self, pos: Pos2) {
        let pointer = self.pointer_at(pos, false);
        match self.canvas.holds {
            Hold::SweepLine(depth) => {
                let height = pointer.at.to_vec2().dot(self.playback.timeline.sites().up()) + depth * pointer.snap.pixel;
                self.player.jump(self.playback.cursor_for(SeekTarget::Height(height)));
                self.show_cursor();
            }
            Hold::PathEnd(end) => self.uses.ends[end] = pointer.at,
            Hold::Nothing | Hold::Tool(_) => self.editor.follow(&mut self.document, pointer),
        }
    }

    fn cursor_icon(&self, pos: Pos2, pointer: Pointer) -> CursorIcon {
        if self.quiz.is_some() {
            return if self.focus.is_some() { CursorIcon::PointingHand } else { CursorIcon::Default };
        }
        if self.path_end(pointer).is_some() {
            return CursorIcon::Move;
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

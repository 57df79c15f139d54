//! What the pointer does on the canvas: it drags the sweep line, works the tools, or points at things.

use beachline::Point;
use egui::{CursorIcon, Event, PointerButton, Popup, Pos2, Rect, Response, Ui};

use super::camera::Camera;
use super::painting::{Drawn, DrawnLine};
use super::surroundings::Surroundings;
use crate::app::command::Command;
use crate::app::debugger::command::DebugCommand;
use crate::app::platform::interface::Host;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Page;
use crate::app::widgets::is_covered;
use crate::editor::{Part, Pointer, Snap, Tool};
use crate::picture::{Focus, Look};
use crate::playback::Run;

/// In points: how near to the sweep line a press takes hold of it, and how far the pointer may move within a click.
const LINE_REACH: f64 = 7.0;
const CLICK_SLACK: f32 = 4.0;
/// The outermost points of the canvas belong to the panels' resize handles.
const RESIZE_MARGIN: f32 = 4.0;
/// An end of the widest path is drawn larger than a shape's handle, and reached from this much farther.
const PATH_END_REACH: f64 = 1.6;
/// A finger reaches this many times as far as the mouse.
const FINGER_REACH: f64 = 2.4;
/// It looks nearer first, so that of several things in its reach it gets the one that it is on.
const FINGER_SEARCHES: [f64; 2] = [1.4, FINGER_REACH];

/// What the button went down on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Hold {
    #[default]
    Nothing,
    SweepLine {
        /// How many pixels below the line the pointer took it.
        depth: f64,
    },
    /// The first or the second end of the widest path.
    PathEnd(usize),
    Tool {
        pressed_at: Pos2,
    },
    /// Only in the embedded form, where there is nothing to do with a selection, does the left button pan.
    Paper {
        last_at: Pos2,
        /// Until then it may still be a click.
        has_panned: bool,
    },
}

/// Follows the pointer through one frame.
pub struct PointerHandler<'a, 'b> {
    pub hold: &'a mut Hold,
    pub camera: &'a mut Camera,
    /// Where the canvas is in the window.
    pub rect: Rect,
    pub is_finger: bool,
    pub drawn: Drawn,
    pub look: &'a Look,
    pub surroundings: &'a mut Surroundings<'b>,
    pub requests: &'a mut Requests,
}

impl PointerHandler<'_, '_> {
    /// Gives the place in the scene that the mouse is over.
    pub fn take_mouse_input(&mut self, ui: &Ui, canvas: &Response) -> Option<Point> {
        let is_free = self.is_free(ui);
        self.take_events(ui, is_free);
        if !is_free {
            return None;
        }
        let pos = canvas.hover_pos().filter(|&pos| !self.drawn.is_on_inset(pos))?;
        let is_panning = canvas.dragged() && !canvas.dragged_by(PointerButton::Primary);
        if !is_panning {
            ui.ctx().set_cursor_icon(self.cursor_icon(pos));
            self.point_at(self.pointer_at(pos).at);
        }
        self.camera.world_from_window(pos)
    }

    /// Whether no dialog or menu is open.
    pub fn is_free(&self, ui: &Ui) -> bool {
        !self.surroundings.shell.has_dialog() && !Popup::is_any_open(ui.ctx())
    }

    pub fn is_on_canvas(&self, pos: Pos2, ui: &Ui) -> bool {
        self.rect.shrink(RESIZE_MARGIN).contains(pos) && !is_covered(pos, ui)
    }

    pub fn tool(&self) -> Tool {
        self.surroundings.editing.editor.tool()
    }

    /// Highlights what is at a place.
    pub fn point_at(&mut self, at: Point) {
        if let Some(focus) = self.pointed_at(at) {
            self.requests.focus = Some(focus);
        }
    }

    /// Whether the Probe tool or an overlay answers for the place itself, whatever is drawn there.
    pub fn is_probing(&self, at: Point) -> bool {
        let Surroundings { player, overlays, .. } = &*self.surroundings;
        let has_answer = || overlays.drawn(player.playback()).is_some_and(|drawn| drawn.answer_at(at).is_some());
        let is_asked = self.tool() == Tool::Probe || (self.tool() == Tool::Select && has_answer());
        is_asked && !self.surroundings.is_predicting()
    }

    /// Whether a press would take hold of a shape, the sweep line or an end of the widest path.
    pub fn would_hold(&self, pos: Pos2) -> bool {
        let pointer = self.pointer_at(pos);
        let editing = &*self.surroundings.editing;
        self.path_end_at(pointer).is_some()
            || self.depth_on_sweep_line(pos).is_some()
            || editing.editor.grip(&editing.document, pointer).is_some()
    }

    /// Goes through the events one by one, so that a whole drag within one frame still counts. A release counts even
    /// unless `is_free`, so that nothing stays held.
    fn take_events(&mut self, ui: &Ui, is_free: bool) {
        let events = ui.input(|input| input.events.clone());
        for (index, event) in events.iter().enumerate() {
            match *event {
                Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers } => {
                    let pointer = Pointer { extends: modifiers.shift, ..self.pointer_at(pos) };
                    if !pressed {
                        self.release(pos, pointer);
                    } else if is_free && self.is_on_canvas(pos, ui) && !self.drawn.is_on_inset(pos) {
                        self.press(pos, pointer);
                    }
                }
                Event::PointerMoved(pos) => {
                    // Each move may edit the scene, so of several in a row only the last is followed.
                    let is_last_move = !matches!(events.get(index + 1), Some(Event::PointerMoved(_)));
                    if is_free && is_last_move {
                        self.follow(pos);
                    }
                }
                _ => {}
            }
        }
    }

    pub fn press(&mut self, pos: Pos2, pointer: Pointer) {
        if !self.begin(pointer) {
            return;
        }
        if let Some(end) = self.path_end_at(pointer) {
            *self.hold = Hold::PathEnd(end);
        } else if let Some(depth) = self.depth_on_sweep_line(pos) {
            *self.hold = Hold::SweepLine { depth };
        } else if self.surroundings.shell.services.platform.host() == Host::Embedded && !self.would_hold(pos) {
            *self.hold = Hold::Paper { last_at: pos, has_panned: false };
        } else {
            self.press_tool(pos, pointer);
        }
    }

    /// What every press starts with. Says whether it goes on, which in a quiz it does not: there it is an answer.
    pub fn begin(&mut self, pointer: Pointer) -> bool {
        if self.surroundings.is_predicting() {
            if let Some(pick) = self.focus_at(pointer.at) {
                self.requests.run(Command::Pick(pick));
            }
            return false;
        }
        self.surroundings.shell.notice = None;
        self.surroundings.player.stop();
        true
    }

    pub fn press_tool(&mut self, pos: Pos2, pointer: Pointer) {
        let editing = &mut *self.surroundings.editing;
        editing.editor.press(&mut editing.document, pointer);
        *self.hold = Hold::Tool { pressed_at: pos };
    }

    pub fn follow(&mut self, pos: Pos2) {
        let pointer = self.pointer_at(pos);
        let Surroundings { editing, player, overlays, shell, .. } = &mut *self.surroundings;
        match *self.hold {
            Hold::SweepLine { depth } => {
                let pointer_height = pointer.at.to_vec2().dot(player.playback().sites().up());
                player.move_line_to(pointer_height + depth * pointer.snap.pixel, shell);
            }
            Hold::PathEnd(end) => overlays.choice.options.path_ends[end] = pointer.at,
            Hold::Paper { last_at, has_panned: false } if last_at.distance(pos) < CLICK_SLACK => {}
            Hold::Paper { last_at, .. } => {
                self.camera.carry(last_at, pos, 1.0);
                *self.hold = Hold::Paper { last_at: pos, has_panned: true };
            }
            // A gesture of several clicks follows the pointer between them too.
            Hold::Nothing | Hold::Tool { .. } => editing.editor.follow(&mut editing.document, pointer),
        }
    }

    pub fn release(&mut self, pos: Pos2, pointer: Pointer) {
        if matches!(self.hold, Hold::Paper { has_panned: false, .. }) {
            self.press_tool(pos, pointer);
        }
        let Hold::Tool { pressed_at } = std::mem::take(self.hold) else { return };
        let editing = &mut *self.surroundings.editing;
        editing.editor.release(&mut editing.document, pointer);
        if editing.editor.tool() == Tool::Select && pressed_at.distance(pos) < CLICK_SLACK {
            self.click(pointer.at);
        }
    }

    /// What a click with the Select tool does, apart from selecting.
    fn click(&mut self, at: Point) {
        if let Some(page) = self.surroundings.page() {
            match self.focus_at(at) {
                // A click on a shape may only be meant to select it.
                Some(Focus::Site(_)) if page != Page::Inspector => {}
                Some(focus) => self.requests.run(DebugCommand::Inspect(focus)),
                None => {}
            }
            return;
        }
        let playback = self.surroundings.player.playback();
        if let Run::Nesting(nesting) = playback.run()
            && playback.is_finished()
        {
            self.requests.run(PlayCommand::ShowLevel(nesting.level_at(at)));
        }
    }

    /// What is to be highlighted while the pointer is at a place. Only a sweep has such things.
    fn pointed_at(&mut self, at: Point) -> Option<Focus> {
        if self.surroundings.is_predicting() {
            return self.focus_at(at);
        }
        let Surroundings { editing, player, overlays, .. } = &mut *self.surroundings;
        player.playback().sweep()?;
        let holds_nothing = *self.hold == Hold::Nothing;
        if holds_nothing && let Some(answer) = overlays.drawn(player.playback()).and_then(|drawn| drawn.answer_at(at)) {
            return Some(Focus::Probe(at, answer.nearest));
        }
        match editing.editor.tool() {
            Tool::Select if holds_nothing => self.focus_at(at),
            Tool::Probe => player.playback_mut().sweep_mut()?.probe_at(at, self.look),
            _ => None,
        }
    }

    fn focus_at(&mut self, at: Point) -> Option<Focus> {
        let sweep = self.surroundings.player.playback_mut().sweep_mut()?;
        let searches: &[f64] = if self.is_finger { &FINGER_SEARCHES } else { &[1.0] };
        searches.iter().find_map(|&reach| sweep.focus_at(at, reach, self.look))
    }

    /// As a multiple of the mouse's.
    fn reach(&self) -> f64 {
        if self.is_finger { FINGER_REACH } else { 1.0 }
    }

    pub fn pointer_at(&self, pos: Pos2) -> Pointer {
        let at = self.camera.world_from_window(pos).unwrap_or_default();
        let snap = Snap { bluntness: self.reach(), ..self.camera.snap(&self.surroundings.shell.settings) };
        Pointer { at, snap, extends: false }
    }

    /// The end of the widest path that a press would take hold of.
    fn path_end_at(&self, pointer: Pointer) -> Option<usize> {
        if !self.surroundings.editing.editor.is_idle() {
            return None;
        }
        let ends = self.surroundings.overlays.choice.path_ends()?;
        ends.iter().position(|end| end.distance(pointer.at) <= PATH_END_REACH * pointer.snap.reach())
    }

    /// How many pixels below the sweep line `pos` is, if a press there would take hold of it.
    fn depth_on_sweep_line(&self, pos: Pos2) -> Option<f64> {
        let DrawnLine { line, tag } = self.drawn.line?;
        let editing = &*self.surroundings.editing;
        if !editing.editor.is_idle() {
            return None;
        }
        let pointer = self.pointer_at(pos);
        let depth = line.depth(self.look.view.screen_from_world(pointer.at));
        // The tag works with any tool. The line itself gives way to the tools and to the shapes under it.
        let is_on_line = depth.abs() <= LINE_REACH * self.reach()
            && editing.editor.tool() == Tool::Select
            && editing.editor.grip(&editing.document, pointer).is_none();
        let around_tag = (LINE_REACH * (self.reach() - 1.0)) as f32;
        if !is_on_line && !tag.expand(around_tag).contains(pos) {
            return None;
        }
        // A tag that is far from its line stands for one that is out of sight, which then comes to the pointer.
        let is_line_near = depth.abs() <= f64::from(tag.width());
        Some(if is_line_near { depth } else { 0.0 })
    }

    fn cursor_icon(&self, pos: Pos2) -> CursorIcon {
        let pointer = self.pointer_at(pos);
        if self.surroundings.is_predicting() {
            let is_over_answer = self.surroundings.player.focus().is_some();
            return if is_over_answer { CursorIcon::PointingHand } else { CursorIcon::Default };
        }
        if self.path_end_at(pointer).is_some() {
            return CursorIcon::Move;
        }
        if matches!(self.hold, Hold::SweepLine { .. }) || self.depth_on_sweep_line(pos).is_some() {
            return CursorIcon::ResizeVertical;
        }
        let editor = &self.surroundings.editing.editor;
        match editor.grip(&self.surroundings.editing.document, pointer) {
            Some(_) if !editor.is_idle() => CursorIcon::Grabbing,
            Some(grip) if grip.part == Part::Body => CursorIcon::Move,
            Some(_) => CursorIcon::Grab,
            None if editor.tool() == Tool::Select => CursorIcon::Default,
            None => CursorIcon::Crosshair,
        }
    }
}

//! From where the person looks at the cones, and how the pointer and the keys change that.

use beachline::Vec2;
use egui::{CursorIcon, PointerButton, Response, Ui};

use crate::app::canvas::command::CanvasCommand;
use crate::app::touch::{self, Gesture, Pinch};
use crate::app::widgets::is_covered;
use crate::cones::{Framing, Orientation, Viewpoint};

/// How many radians a drag turns for each point, and a key for each press.
const TURN_RATE: f64 = 0.007;
const TURN_STEP: f64 = 0.15;
/// How much one point of scrolling zooms, and how much a key does.
const ZOOM_RATE: f64 = 0.003;
const ZOOM_STEP: f64 = 1.3;
/// How long the turn to a viewpoint takes.
const TURN_SECONDS: f64 = 0.9;

pub struct Eye {
    pub orientation: Orientation,
    pub framing: Framing,
    /// Where it is, or is turning to; `None` once the person has turned it.
    viewpoint: Option<Viewpoint>,
    turn: Option<Turn>,
}

/// A turn to a viewpoint that is under way.
struct Turn {
    from: Orientation,
    seconds: f64,
}

impl Default for Eye {
    fn default() -> Self {
        let viewpoint = Viewpoint::Oblique;
        let orientation = viewpoint.orientation(Vec2::new(0.0, 1.0));
        Self { orientation, framing: Framing::default(), viewpoint: Some(viewpoint), turn: None }
    }
}

impl Eye {
    pub fn viewpoint(&self) -> Option<Viewpoint> {
        self.viewpoint
    }

    pub fn is_turning(&self) -> bool {
        self.turn.is_some()
    }

    pub fn turn_to(&mut self, viewpoint: Viewpoint) {
        self.viewpoint = Some(viewpoint);
        self.turn = Some(Turn { from: self.orientation, seconds: 0.0 });
    }

    /// Goes on with a turn. A viewpoint follows the sweep line, whose `up` points against its motion.
    pub fn advance(&mut self, seconds: f64, up: Vec2) {
        let Some(viewpoint) = self.viewpoint else { return };
        self.orientation = viewpoint.orientation(up);
        self.turn.take_if(|turn| turn.seconds + seconds >= TURN_SECONDS);
        if let Some(turn) = &mut self.turn {
            turn.seconds += seconds;
            let share = egui::emath::easing::sin_in_out((turn.seconds / TURN_SECONDS) as f32);
            self.orientation = turn.from.towards(self.orientation, share.into());
        }
    }

    /// The keys that pan the canvas turn the cones.
    pub fn handle(&mut self, command: CanvasCommand) {
        match command {
            CanvasCommand::Fit => self.framing = Framing::default(),
            CanvasCommand::ZoomIn => self.framing = self.framing.zoomed(ZOOM_STEP, Vec2::default()),
            CanvasCommand::ZoomOut => self.framing = self.framing.zoomed(1.0 / ZOOM_STEP, Vec2::default()),
            CanvasCommand::Pan(way) => self.pull(Vec2::new(-way.x, way.y) * TURN_STEP),
            _ => {}
        }
    }

    /// A drag turns, one with another button pans, and the wheel zooms at the pointer. Two fingers pan and zoom.
    pub fn take_input(&mut self, ui: &Ui, response: &Response) {
        let drag = vector(response.drag_delta());
        if response.dragged_by(PointerButton::Primary) && drag != Vec2::default() {
            self.pull(drag * TURN_RATE);
        } else {
            self.framing = self.framing.shifted(drag);
        }
        if let Some(gestures) = touch::gestures(ui.ctx()) {
            for gesture in gestures {
                if let Gesture::Pinch(pinch) = gesture {
                    self.pinch(pinch, ui, response.rect);
                }
            }
        } else if let Some(pointer) = response.hover_pos() {
            let (scroll, pinch) = ui.input(|input| (input.smooth_scroll_delta.y, input.zoom_delta()));
            let factor = (ZOOM_RATE * f64::from(scroll)).exp() * f64::from(pinch);
            if factor != 1.0 {
                self.framing = self.framing.zoomed(factor, vector(pointer - response.rect.center()));
            }
            ui.ctx().set_cursor_icon(if response.dragged() { CursorIcon::Grabbing } else { CursorIcon::Grab });
        }
    }

    /// Only one that has begun on the cones, which are at `rect`, counts.
    fn pinch(&mut self, Pinch { origin, from, to, factor }: Pinch, ui: &Ui, rect: egui::Rect) {
        if rect.contains(origin) && !is_covered(origin, ui) {
            self.framing = self.framing.zoomed(factor.into(), vector(from - rect.center())).shifted(vector(to - from));
        }
    }

    fn pull(&mut self, angles: Vec2) {
        self.orientation = self.orientation.turned(angles);
        self.viewpoint = None;
        self.turn = None;
    }
}

pub fn vector(vector: egui::Vec2) -> Vec2 {
    Vec2::new(vector.x.into(), vector.y.into())
}

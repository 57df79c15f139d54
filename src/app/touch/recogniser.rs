//! Turns the touches of single fingers into taps, drags and pinches.

use egui::{Pos2, TouchId, TouchPhase, Vec2};

/// How far a finger may slip during a tap, in points.
const TAP_SLACK: f32 = 8.0;
/// A finger that rests for so many seconds is held.
const HOLD_SECONDS: f64 = 0.7;
/// eframe drops the end of a touch that has left its canvas. So a finger that has not moved for so many seconds when
/// another one lands is taken to be gone.
const LOST_SECONDS: f64 = 2.0;
/// Fingers that are nearer than this to their middle, in points, say nothing about zoom.
const LEAST_SPREAD: f32 = 4.0;

/// After `Down` comes a `Tap`, or a drag from `DragStart` to `DragEnd`. `CallOff` may end either, and only then come
/// pinches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// The first finger has landed.
    Down(Pos2),
    Tap {
        at: Pos2,
        was_held: bool,
    },
    DragStart {
        from: Pos2,
        was_held: bool,
    },
    Drag {
        from: Pos2,
        to: Pos2,
    },
    DragEnd(Pos2),
    /// A second finger has landed, or the system has taken the first for itself.
    CallOff,
    Pinch(Pinch),
}

/// What was under `from` is now under `to`, and `factor` times as large.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pinch {
    /// Where the first finger landed.
    pub origin: Pos2,
    pub from: Pos2,
    pub to: Pos2,
    pub factor: f32,
}

#[derive(Default)]
pub struct Recogniser {
    fingers: Vec<Finger>,
    stage: Stage,
    /// Where and when the first finger landed.
    origin: Pos2,
    start_time: f64,
}

struct Finger {
    id: TouchId,
    pos: Pos2,
    last_seen: f64,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Idle,
    Resting,
    Dragging,
    /// It lasts until all fingers have lifted, so that the last one neither taps nor draws.
    Pinching,
}

impl Recogniser {
    pub fn is_idle(&self) -> bool {
        self.stage == Stage::Idle
    }

    /// Whether one finger is down, and has not moved yet.
    pub fn is_resting(&self) -> bool {
        self.stage == Stage::Resting
    }

    pub fn take(&mut self, id: TouchId, phase: TouchPhase, pos: Pos2, time: f64) -> Vec<Gesture> {
        if phase == TouchPhase::Start {
            let mut gestures = self.forget(|finger| finger.id == id || time - finger.last_seen > LOST_SECONDS);
            gestures.extend(self.land(id, pos, time));
            return gestures;
        }
        let Some(finger) = self.fingers.iter().position(|finger| finger.id == id) else { return Vec::new() };
        if phase == TouchPhase::Cancel {
            return self.lift(finger, Gesture::CallOff);
        }
        self.fingers[finger].last_seen = time;
        let was_held = time - self.start_time >= HOLD_SECONDS;
        let mut gestures = self.shift(finger, pos, was_held);
        if phase == TouchPhase::End {
            let ending =
                if self.is_resting() { Gesture::Tap { at: self.origin, was_held } } else { Gesture::DragEnd(pos) };
            gestures.extend(self.lift(finger, ending));
        }
        gestures
    }

    /// Calls off what any fingers are doing.
    pub fn forget_all(&mut self) -> Vec<Gesture> {
        self.forget(|_| true)
    }

    fn forget(&mut self, is_gone: impl Fn(&Finger) -> bool) -> Vec<Gesture> {
        let mut gestures = Vec::new();
        while let Some(finger) = self.fingers.iter().position(&is_gone) {
            gestures.extend(self.lift(finger, Gesture::CallOff));
        }
        gestures
    }

    fn land(&mut self, id: TouchId, pos: Pos2, time: f64) -> Vec<Gesture> {
        self.fingers.push(Finger { id, pos, last_seen: time });
        match self.stage {
            Stage::Idle => {
                self.stage = Stage::Resting;
                self.origin = pos;
                self.start_time = time;
                vec![Gesture::Down(pos)]
            }
            Stage::Resting | Stage::Dragging => {
                self.stage = Stage::Pinching;
                vec![Gesture::CallOff]
            }
            Stage::Pinching => Vec::new(),
        }
    }

    fn shift(&mut self, finger: usize, to: Pos2, was_held: bool) -> Vec<Gesture> {
        let (middle_before, spread_before) = self.middle_and_spread();
        let from = std::mem::replace(&mut self.fingers[finger].pos, to);
        match self.stage {
            _ if from == to => Vec::new(),
            Stage::Resting if self.origin.distance(to) > TAP_SLACK => {
                self.stage = Stage::Dragging;
                vec![Gesture::DragStart { from: self.origin, was_held }, Gesture::Drag { from: self.origin, to }]
            }
            Stage::Idle | Stage::Resting => Vec::new(),
            Stage::Dragging => vec![Gesture::Drag { from, to }],
            Stage::Pinching => {
                let (middle, spread) = self.middle_and_spread();
                let factor = spread.max(LEAST_SPREAD) / spread_before.max(LEAST_SPREAD);
                vec![Gesture::Pinch(Pinch { origin: self.origin, from: middle_before, to: middle, factor })]
            }
        }
    }

    /// What a lone finger was doing gets its `ending`.
    fn lift(&mut self, finger: usize, ending: Gesture) -> Vec<Gesture> {
        self.fingers.remove(finger);
        let was_pinching = self.stage == Stage::Pinching;
        if self.fingers.is_empty() {
            self.stage = Stage::Idle;
        }
        if was_pinching { Vec::new() } else { vec![ending] }
    }

    /// The spread is the fingers' mean distance from their middle. There is at least one finger.
    fn middle_and_spread(&self) -> (Pos2, f32) {
        let count = self.fingers.len() as f32;
        let places = self.fingers.iter().map(|finger| finger.pos);
        let middle = (places.clone().fold(Vec2::ZERO, |sum, pos| sum + pos.to_vec2()) / count).to_pos2();
        (middle, places.map(|pos| pos.distance(middle)).sum::<f32>() / count)
    }
}

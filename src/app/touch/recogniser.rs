//! Turns the touches of single fingers into taps, drags and pinches.

use egui::{Pos2, TouchId, TouchPhase, Vec2};

/// How far a finger may slip during a tap, in points.
const TAP_SLACK: f32 = 8.0;
/// A finger that rests for so many seconds is held.
const HOLD_SECONDS: f64 = 0.7;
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
    fingers: Vec<(TouchId, Pos2)>,
    stage: Stage,
    /// Where and when the first finger landed.
    origin: Pos2,
    start_time: f64,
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
        let known = self.fingers.iter().position(|&(own_id, _)| own_id == id);
        let was_held = time - self.start_time >= HOLD_SECONDS;
        match (phase, known) {
            (TouchPhase::Start, None) => self.land(id, pos, time),
            // The end of its last touch has been lost.
            (TouchPhase::Start, Some(finger)) => [self.lift(finger, None), self.land(id, pos, time)].concat(),
            (TouchPhase::Move, Some(finger)) => self.shift(finger, pos, was_held),
            (TouchPhase::End, Some(finger)) => {
                let mut gestures = self.shift(finger, pos, was_held);
                let tap = Gesture::Tap { at: self.origin, was_held };
                let ending = if self.is_resting() { tap } else { Gesture::DragEnd(pos) };
                gestures.extend(self.lift(finger, Some(ending)));
                gestures
            }
            (TouchPhase::Cancel, Some(finger)) => self.lift(finger, None),
            (_, None) => Vec::new(),
        }
    }

    fn land(&mut self, id: TouchId, pos: Pos2, time: f64) -> Vec<Gesture> {
        self.fingers.push((id, pos));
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
        let from = std::mem::replace(&mut self.fingers[finger].1, to);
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

    /// What a lone finger was doing gets its `ending`, or without one is called off.
    fn lift(&mut self, finger: usize, ending: Option<Gesture>) -> Vec<Gesture> {
        self.fingers.remove(finger);
        let was_pinching = self.stage == Stage::Pinching;
        if self.fingers.is_empty() {
            self.stage = Stage::Idle;
        }
        if was_pinching { Vec::new() } else { vec![ending.unwrap_or(Gesture::CallOff)] }
    }

    /// The spread is the fingers' mean distance from their middle. There is at least one finger.
    fn middle_and_spread(&self) -> (Pos2, f32) {
        let count = self.fingers.len() as f32;
        let places = self.fingers.iter().map(|&(_, pos)| pos);
        let middle = (places.clone().fold(Vec2::ZERO, |sum, pos| sum + pos.to_vec2()) / count).to_pos2();
        (middle, places.map(|pos| pos.distance(middle)).sum::<f32>() / count)
    }
}

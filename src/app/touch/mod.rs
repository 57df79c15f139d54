//! Fingers on the screen. Widgets get one finger as a mouse, and the canvas and the cones get [`Gesture`]s.
//!
//! eframe also makes pointer events of touches, but it presses the button again for each further finger, releases it
//! when any of them lifts, and never releases it for a touch that the system cancels. So those events are replaced.

mod recogniser;

use egui::{Context, Event, Modifiers, Plugin, PointerButton, Pos2, RawInput, Response, TouchPhase, Vec2};

use self::recogniser::Recogniser;
pub use self::recogniser::{Gesture, Pinch};

/// In points. It is more than egui lets the pointer move within a click.
const AWAY: Vec2 = Vec2::splat(20.0);

#[derive(Default)]
struct TouchInput {
    recogniser: Recogniser,
    /// Those of this pass. `None` if no finger has a part in it.
    gestures: Option<Vec<Gesture>>,
    /// Where the button of the widgets' mouse is down.
    pressed_at: Option<Pos2>,
    has_seen_touch: bool,
    is_main_pointer: bool,
}

pub fn install(ctx: &Context) {
    ctx.add_plugin(TouchInput::default());
}

/// What fingers have done in this pass. It is `None` while the mouse has the pointer.
pub fn gestures(ctx: &Context) -> Option<Vec<Gesture>> {
    ctx.with_plugin(|touch: &mut TouchInput| touch.gestures.clone())?
}

/// Whether this is a phone or a tablet, and not a computer that has a touch screen too. The page says so by cancelling
/// a touch before any has started, which also lets egui's lists be dragged from the first touch on.
pub fn is_main_pointer(ctx: &Context) -> bool {
    ctx.with_plugin(|touch: &mut TouchInput| touch.is_main_pointer).unwrap_or(false)
}

/// Whether the mouse is over a widget, or a finger rests on it. egui's own hovering ends when a finger lands in a list
/// that can be scrolled.
pub fn points_at(response: &Response) -> bool {
    let is_resting = || response.ctx.with_plugin(|touch: &mut TouchInput| touch.recogniser.is_resting());
    response.hovered() || (response.contains_pointer() && is_resting() == Some(true))
}

impl Plugin for TouchInput {
    fn debug_name(&self) -> &'static str {
        "touch"
    }

    fn input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        let has_touches = input.events.iter().any(|event| matches!(event, Event::Touch { .. }));
        if !has_touches && self.recogniser.is_idle() {
            self.gestures = None;
            return;
        }
        let time = input.time.unwrap_or_else(|| ctx.input(|last| last.time) + f64::from(input.predicted_dt));
        let mut gestures = Vec::new();
        for event in std::mem::take(&mut input.events) {
            match event {
                // This is the real mouse, which must not stay locked out by a finger whose end was lost.
                Event::PointerButton { pressed: true, .. } if !has_touches => {
                    let new_gestures = self.recogniser.forget_all();
                    self.imitate_mouse(&new_gestures, &mut input.events);
                    gestures.extend(new_gestures);
                }
                Event::PointerMoved(_) | Event::PointerButton { .. } | Event::PointerGone => {}
                Event::Touch { id, phase, pos, .. } => {
                    self.is_main_pointer |= phase == TouchPhase::Cancel && !self.has_seen_touch;
                    self.has_seen_touch = true;
                    let new_gestures = self.recogniser.take(id, phase, pos, time);
                    self.imitate_mouse(&new_gestures, &mut input.events);
                    gestures.extend(new_gestures);
                    input.events.push(event);
                }
                _ => input.events.push(event),
            }
        }
        self.gestures = Some(gestures);
    }
}

impl TouchInput {
    fn imitate_mouse(&mut self, gestures: &[Gesture], events: &mut Vec<Event>) {
        let button = |pos, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        for &gesture in gestures {
            match gesture {
                Gesture::Down(pos) => {
                    self.pressed_at = Some(pos);
                    events.extend([Event::PointerMoved(pos), button(pos, true)]);
                }
                Gesture::Drag { to, .. } => {
                    self.pressed_at = Some(to);
                    events.push(Event::PointerMoved(to));
                }
                Gesture::Tap { at, .. } | Gesture::DragEnd(at) => {
                    self.pressed_at = None;
                    events.extend([button(at, false), Event::PointerGone]);
                }
                Gesture::CallOff => {
                    let Some(pos) = self.pressed_at.take() else { continue };
                    // egui takes no release for a click once the pointer has been away.
                    events.extend([Event::PointerMoved(pos + AWAY), button(pos, false), Event::PointerGone]);
                }
                Gesture::DragStart { .. } | Gesture::Pinch(_) => {}
            }
        }
    }
}

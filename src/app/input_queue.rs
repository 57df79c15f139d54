//! Input that waits for a window which is too busy to take it, cut into frames.
//!
//! egui's widgets see a frame's input as one state. So two clicks in a frame are one click, and a drag that starts and
//! ends in a frame moves nothing. But with a frame for each event, a slow window would fall ever further behind the
//! pointer. So events share a frame only while they go on doing the same thing.

use std::collections::VecDeque;

use egui::{Event, Key, Modifiers, TouchPhase};

#[derive(Default)]
pub struct InputQueue {
    batches: VecDeque<Batch>,
}

/// The events of one frame.
pub struct Batch {
    pub events: Vec<Event>,
    /// When the last of them happened, in seconds. Double clicks and long presses go by this.
    pub time: f64,
    /// `None` while no event has begun one.
    action: Option<Action>,
}

/// What a person is doing.
#[derive(Clone, Copy, PartialEq)]
enum Action {
    Moving,
    Pressing,
    Releasing,
    Typing,
    /// Pressing or holding a key that types nothing.
    Shortcut(Key, Modifiers),
    UsingClipboard,
}

impl InputQueue {
    pub fn push(&mut self, event: Event, time: f64) {
        let action = Action::of(&event);
        match self.batches.back_mut() {
            Some(last) if last.admits(action) => {
                last.events.push(event);
                last.time = time;
                last.action = last.action.or(action);
            }
            _ => self.batches.push_back(Batch { events: vec![event], time, action }),
        }
    }

    pub fn pop(&mut self) -> Option<Batch> {
        self.batches.pop_front()
    }

    pub fn is_empty(&self) -> bool {
        self.batches.is_empty()
    }
}

impl Batch {
    fn admits(&self, action: Option<Action>) -> bool {
        self.action.is_none() || action.is_none() || self.action == action
    }
}

impl Action {
    /// `None` for an event that suits any frame.
    fn of(event: &Event) -> Option<Self> {
        match *event {
            Event::PointerButton { pressed: true, .. } | Event::Touch { phase: TouchPhase::Start, .. } => {
                Some(Self::Pressing)
            }
            Event::PointerButton { pressed: false, .. }
            | Event::Touch { phase: TouchPhase::End | TouchPhase::Cancel, .. } => Some(Self::Releasing),
            Event::Key { pressed: false, .. } | Event::PointerGone => None,
            Event::Key { key, modifiers, .. } if !types_text(key, modifiers) => Some(Self::Shortcut(key, modifiers)),
            Event::Key { .. } | Event::Text(_) | Event::Ime(_) => Some(Self::Typing),
            Event::Copy | Event::Cut | Event::Paste(_) => Some(Self::UsingClipboard),
            _ => Some(Self::Moving),
        }
    }
}

fn types_text(key: Key, modifiers: Modifiers) -> bool {
    let is_printable = key == Key::Space || key.symbol_or_name().len() == 1;
    is_printable && !modifiers.command && !modifiers.alt
}

#[cfg(test)]
mod tests {
    use egui::{PointerButton, pos2};

    use super::*;

    fn moved(x: f32) -> Event {
        Event::PointerMoved(pos2(x, 0.0))
    }

    fn button(pressed: bool) -> Event {
        Event::PointerButton {
            pos: pos2(0.0, 0.0),
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        }
    }

    fn key(key: Key, modifiers: Modifiers, pressed: bool) -> Event {
        Event::Key { key, physical_key: None, pressed, repeat: false, modifiers }
    }

    /// The events happen a second apart.
    fn batches_of(events: &[Event]) -> Vec<Batch> {
        let mut queue = InputQueue::default();
        for (second, event) in events.iter().enumerate() {
            queue.push(event.clone(), second as f64);
        }
        let batches: Vec<Batch> = std::iter::from_fn(|| queue.pop()).collect();
        assert!(queue.is_empty());
        let in_order: Vec<Event> = batches.iter().flat_map(|batch| batch.events.clone()).collect();
        assert_eq!(in_order, events);
        batches
    }

    fn sizes_of(events: &[Event]) -> Vec<usize> {
        batches_of(events).iter().map(|batch| batch.events.len()).collect()
    }

    #[test]
    fn a_quick_drag_is_a_press_a_move_and_a_release() {
        let drag = [moved(1.0), moved(2.0), button(true), moved(3.0), moved(4.0), moved(5.0), button(false)];
        assert_eq!(sizes_of(&drag), [2, 1, 3, 1]);
    }

    #[test]
    fn two_clicks_stay_two_and_keep_their_times() {
        let batches = batches_of(&[button(true), button(false), button(true), button(false)]);
        let times: Vec<f64> = batches.iter().map(|batch| batch.time).collect();
        assert_eq!(times, [0.0, 1.0, 2.0, 3.0]);
    }

    #[test]
    fn a_held_key_takes_one_frame() {
        let mut held = vec![key(Key::ArrowRight, Modifiers::NONE, true); 50];
        held.push(key(Key::ArrowRight, Modifiers::NONE, false));
        assert_eq!(sizes_of(&held), [51]);
    }

    #[test]
    fn a_word_waits_for_the_field_that_a_shortcut_opens() {
        let events = [
            key(Key::K, Modifiers::COMMAND, true),
            key(Key::K, Modifiers::COMMAND, false),
            Event::Text("a".to_owned()),
            key(Key::A, Modifiers::NONE, true),
            Event::Text("b".to_owned()),
            key(Key::B, Modifiers::NONE, true),
            key(Key::Enter, Modifiers::NONE, true),
        ];
        assert_eq!(sizes_of(&events), [2, 4, 1]);
    }
}

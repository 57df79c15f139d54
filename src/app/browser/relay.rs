//! The page's end of the frames: when the worker is asked for one, and what becomes of its answer.
//!
//! The worker is asked for one frame at a time, and only when something has happened or it has asked for one itself.

use std::time::Duration;

use eframe::web::now_sec;
use egui::os::OperatingSystem;
use egui::output::IMEOutput;
use egui::{Context, Event, IMEPurpose, Pos2, RawInput, Rect, TouchDeviceId, TouchId, TouchPhase};

use super::screen::Screen;
use super::tab::Tab;
use super::wire::{Conditions, Input, Output, PageRequests};
use crate::app::input_queue::InputQueue;

/// egui answers a delay of zero with two repaints, and any other with one.
const AT_ONCE: Duration = Duration::from_nanos(1);

/// The least time between the frames of a hidden tab, in seconds.
const HIDDEN_FRAME_SECONDS: f64 = 0.1;

pub struct Relay {
    /// The page's own, which has no widgets and no fonts.
    ctx: Context,
    tab: Tab,
    queue: InputQueue,
    /// `None` until eframe's first frame.
    conditions: Option<Conditions>,
    turn: Turn,
    /// When the worker wants its next frame, on the clock of [`now_sec`].
    next_frame_time: Option<f64>,
    screen: Screen,
    /// Those of the last frame.
    requests: PageRequests,
    frame_count: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Turn {
    /// No worker has been started.
    Nobody,
    Page,
    /// It owes a frame.
    Worker,
}

impl Relay {
    pub fn new(ctx: Context, tab: Tab) -> Self {
        Self {
            ctx,
            tab,
            queue: InputQueue::default(),
            conditions: None,
            turn: Turn::Nobody,
            next_frame_time: None,
            screen: Screen::default(),
            requests: PageRequests::default(),
            frame_count: 0,
        }
    }

    pub fn ctx(&self) -> &Context {
        &self.ctx
    }

    /// Drops the input that is waiting, since it was meant for what the old worker showed.
    pub fn greet_new_worker(&mut self) {
        self.queue = InputQueue::default();
        self.screen.forget_textures();
        self.turn = Turn::Page;
        if self.tab.is_for_fingers() {
            // A touch that does nothing, from which the window learns to make its controls large.
            let phase = TouchPhase::Cancel;
            self.push(Event::Touch {
                device_id: TouchDeviceId(0),
                id: TouchId(0),
                phase,
                pos: Pos2::ZERO,
                force: None,
            });
        }
        self.wake();
    }

    pub fn push(&mut self, event: Event) {
        self.queue.push(event, now_sec());
        self.ctx.request_repaint_after(AT_ONCE);
    }

    /// Asks the worker for a frame, though there is no input.
    pub fn wake(&mut self) {
        self.next_frame_time = Some(now_sec());
        self.tab.report(self.frame_count, false);
        self.ctx.request_repaint_after(AT_ONCE);
    }

    /// Takes what eframe has gathered, before the page's own context sees it.
    pub fn take_input(&mut self, input: &mut RawInput) {
        let now = now_sec();
        for event in &input.events {
            self.queue.push(event.clone(), now);
        }
        // eframe asks its context which buttons, fingers and keys are down. Other events would only make that repaint.
        input
            .events
            .retain(|event| matches!(event, Event::PointerButton { .. } | Event::Touch { .. } | Event::Key { .. }));

        let conditions = self.conditions_of(input);
        if self.conditions != Some(conditions) {
            self.conditions = Some(conditions);
            self.next_frame_time = Some(now);
        }
        // The drawing is in the worker's points, and with the same zoom so are the places of later events.
        self.ctx.options_mut(|options| options.zoom_factor = self.screen.zoom_factor());

        self.ask_for_frame();
    }

    pub fn take_output(&mut self, output: Output) {
        let Output { requests, drawing } = output;
        for errand in &requests.errands {
            self.tab.run(errand);
        }
        let least_delay = if drawing.is_some() { 0.0 } else { HIDDEN_FRAME_SECONDS };
        if let Some(delay) = requests.repaint_after {
            let asked_time = now_sec() + delay.as_secs_f64().max(least_delay);
            self.next_frame_time = Some(self.next_frame_time.map_or(asked_time, |time| time.min(asked_time)));
        }
        if let Some(drawing) = drawing {
            self.screen.replace(drawing, &self.ctx);
            self.requests = requests;
            self.frame_count += 1;
        }
        self.turn = Turn::Page;
        // Input that has piled up does not wait for the screen's next refresh.
        if !self.queue.is_empty() {
            self.ask_for_frame();
        }
        self.ctx.request_repaint_after(AT_ONCE);
    }

    /// Gives eframe the last frame again.
    pub fn paint(&mut self) {
        self.screen.paint(&self.ctx);
        self.ctx.set_cursor_icon(self.requests.cursor);
        let ime = self.requests.ime.or_else(|| self.expected_ime());
        self.ctx.output_mut(|output| output.ime = ime);
        if let Some(ime) = &mut self.requests.ime {
            ime.should_interrupt_composition = false;
        }
    }

    /// Tells eframe when to come back, and the page whether the window is at rest.
    pub fn plan_next_frame(&self) {
        let delay = self.next_frame_time.map(|time| Duration::from_secs_f64((time - now_sec()).max(0.0)));
        if let (Turn::Page, Some(delay)) = (self.turn, delay) {
            self.ctx.request_repaint_after(delay.max(AT_ONCE));
        }
        let is_animating = self.requests.repaint_after == Some(Duration::ZERO) || delay == Some(Duration::ZERO);
        self.tab.report(self.frame_count, self.turn == Turn::Page && !is_animating && !self.requests.is_busy);
    }

    fn conditions_of(&self, input: &RawInput) -> Conditions {
        let device_pixel_ratio = input.viewport().native_pixels_per_point.unwrap_or(1.0);
        let size_in_points = input.screen_rect.unwrap_or(Rect::ZERO).size();
        Conditions {
            size: (size_in_points * device_pixel_ratio * self.ctx.zoom_factor()).round(),
            device_pixel_ratio,
            // eframe tells it only once.
            max_texture_side: input.max_texture_side.or(self.conditions.and_then(|known| known.max_texture_side)),
            has_focus: input.focused,
            is_hidden: input.viewport().occluded == Some(true),
        }
    }

    /// Does nothing unless it is the page's turn, and there is input or a frame is due.
    fn ask_for_frame(&mut self) {
        let (Turn::Page, Some(conditions)) = (self.turn, self.conditions) else { return };
        // A frame that is hidden or has no room is not laid out, and its events would be lost.
        let batch = if conditions.shows_anything() { self.queue.pop() } else { None };
        if batch.is_none() && self.next_frame_time.is_none_or(|time| time > now_sec()) {
            return;
        }
        let input = match batch {
            Some(batch) => Input { events: batch.events, time: batch.time, conditions },
            None => Input { events: Vec::new(), time: now_sec(), conditions },
        };
        self.tab.send_input(input.encode().expect("postcard writes all of egui's events"));
        self.turn = Turn::Worker;
        self.next_frame_time = None;
    }

    /// Safari on a phone or a tablet brings up its keyboard only while it handles the lifting of a finger, which is
    /// before the worker has seen the tap. So a finger that rests on a text field counts as typing already.
    fn expected_ime(&self) -> Option<IMEOutput> {
        let is_apple = matches!(self.ctx.os(), OperatingSystem::IOS | OperatingSystem::Mac);
        if !is_apple || !self.requests.is_over_text_field || !self.ctx.input(|input| input.has_touch_screen()) {
            return None;
        }
        let rect = Rect::from_pos(self.ctx.pointer_latest_pos()?);
        Some(IMEOutput { purpose: IMEPurpose::Normal, rect, cursor_rect: rect, should_interrupt_composition: false })
    }
}

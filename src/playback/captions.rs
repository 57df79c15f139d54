//! At which steps a scene's captions are shown.

use beachline::scene::Caption;
use beachline::timeline::Pin;

use super::sweep_run::SweepRun;

/// For each of the scene's captions, in their order: its pin, and the step that the pin names if there is one.
#[derive(Clone, Default)]
pub struct CaptionSteps(Vec<(Pin, Option<usize>)>);

impl CaptionSteps {
    /// Finds the steps, unless the pins are the same as last time.
    pub(super) fn update(&mut self, captions: &[Caption], sweep: &dyn SweepRun) {
        let pins = captions.iter().map(|caption| &caption.pin);
        let known_pins = self.0.iter().map(|(pin, _)| pin);
        if !pins.clone().eq(known_pins) {
            self.0 = pins.map(|pin| (pin.clone(), sweep.step_of_pin(pin))).collect();
        }
    }

    /// The index of the first caption of a step.
    pub fn caption_at(&self, step: usize) -> Option<usize> {
        self.0.iter().position(|&(_, own_step)| own_step == Some(step))
    }

    /// The indices of all its captions. One step of the general sweep may stand for several of the textbook sweep.
    pub fn all_at(&self, step: usize) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&index| self.0[index].1 == Some(step))
    }

    pub fn step_of(&self, caption: usize) -> Option<usize> {
        self.0.get(caption).and_then(|&(_, step)| step)
    }

    /// How many captions have no step in this sweep.
    pub fn lost_count(&self) -> usize {
        self.0.iter().filter(|(_, step)| step.is_none()).count()
    }
}

//! Moves the cursor: gliding to a step, or playing.

use crate::playback::Playback;

/// In seconds at speed 1: a single step, the rest at each event while playing, and the least and most for a glide.
const STEP: f64 = 0.3;
const REST: f64 = 0.55;
const SHORTEST_GLIDE: f64 = 0.25;
const LONGEST_GLIDE: f64 = 1.1;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Motion {
    #[default]
    Still,
    Toward(f64),
    /// With the seconds that it still rests at the last event.
    Playing(f64),
}

#[derive(Default)]
pub struct Player {
    pub cursor: f64,
    motion: Motion,
}

impl Player {
    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Motion::Playing(_))
    }

    pub fn jump(&mut self, cursor: f64) {
        (self.cursor, self.motion) = (cursor, Motion::Still);
    }

    /// Forgets a target, whose number means nothing in a new sweep. Playing goes on.
    pub fn settle(&mut self) {
        if !self.is_playing() {
            self.motion = Motion::Still;
        }
    }

    /// Glides to the next event. A glide that is under way is finished at once, so no key press is lost.
    pub fn forward(&mut self, end: f64) {
        self.arrive();
        self.motion = Motion::Toward((self.cursor.floor() + 1.0).min(end));
    }

    pub fn back(&mut self) {
        self.arrive();
        self.motion = Motion::Toward((self.cursor.ceil() - 1.0).max(0.0));
    }

    fn arrive(&mut self) {
        if let Motion::Toward(target) = self.motion {
            self.jump(target);
        }
    }

    /// From the end, playing starts again at the top.
    pub fn toggle(&mut self, end: f64) {
        if self.is_playing() {
            return self.jump(self.cursor);
        }
        self.cursor = if self.cursor >= end { 0.0 } else { self.cursor };
        self.motion = Motion::Playing(0.0);
    }

    /// Lets `seconds` pass, and says whether it is still moving.
    pub fn advance(&mut self, playback: &Playback, mut seconds: f64) -> bool {
        if let Motion::Toward(target) = self.motion {
            let reach = seconds / STEP;
            self.cursor = target.clamp(self.cursor - reach, self.cursor + reach);
            if self.cursor == target {
                self.arrive();
            }
        }
        while let Motion::Playing(rest) = self.motion
            && seconds > 0.0
        {
            if self.cursor >= playback.end() {
                self.jump(playback.end());
            } else if rest > 0.0 {
                (self.motion, seconds) = (Motion::Playing(rest - seconds), seconds - rest);
            } else {
                let (duration, next) = (glide_seconds(playback, self.cursor as usize), self.cursor.floor() + 1.0);
                let needed = (next - self.cursor) * duration;
                self.cursor = if seconds < needed { self.cursor + seconds / duration } else { next };
                (self.motion, seconds) = (Motion::Playing(if seconds < needed { 0.0 } else { REST }), seconds - needed);
            }
        }
        self.motion != Motion::Still
    }
}

/// Longer for a longer way, up to a limit; and short far below the scene, where there is little to watch.
fn glide_seconds(playback: &Playback, position: usize) -> f64 {
    if playback.tale.is_some() {
        return LONGEST_GLIDE / 2.0;
    }
    let (top, gap) = playback.leg(position);
    let is_far = playback.timeline.sites().bounds().is_some_and(|scene| top < scene.min.y - playback.extent());
    if is_far { SHORTEST_GLIDE } else { (SHORTEST_GLIDE + 7.0 * gap / playback.extent()).min(LONGEST_GLIDE) }
}

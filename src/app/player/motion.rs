//! Moves a cursor over time: gliding to a step, or playing.

use crate::playback::Playback;

/// In seconds at speed 1: a single step, the rest at each step while playing, and the least and most for a glide.
const STEP_SECONDS: f64 = 0.45;
const REST_SECONDS: f64 = 0.55;
const SHORTEST_GLIDE: f64 = 0.25;
const LONGEST_GLIDE: f64 = 1.1;
/// What a glide across the whole scene would add, were there no limit.
const SECONDS_PER_EXTENT: f64 = 7.0;
/// A cursor this little beyond a step looks like that step, so going back leads to the one before.
const NEARLY_AT_A_STEP: f64 = 0.1;

#[derive(Default)]
pub struct MovingCursor {
    pub at: f64,
    motion: Motion,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Motion {
    #[default]
    Still,
    GlidingTo(f64),
    Playing {
        /// The seconds for which it still rests at the last step.
        rest: f64,
    },
}

impl MovingCursor {
    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Motion::Playing { .. })
    }

    pub fn is_moving(&self) -> bool {
        self.motion != Motion::Still
    }

    /// Where a glide will end, or else where it is.
    pub fn goal(&self) -> f64 {
        if let Motion::GlidingTo(target) = self.motion { target } else { self.at }
    }

    pub fn jump(&mut self, cursor: f64) {
        self.at = cursor;
        self.motion = Motion::Still;
    }

    pub fn stop(&mut self) {
        self.motion = Motion::Still;
    }

    /// Goes to a cursor of a new run. Playing goes on, but the target of a glide means nothing there.
    pub fn carry_over(&mut self, cursor: f64) {
        self.at = cursor;
        if !self.is_playing() {
            self.stop();
        }
    }

    /// Glides to the next step. A glide that is under way is finished at once, so that no key press is lost.
    pub fn forward(&mut self, playback: &Playback) {
        self.finish_glide();
        let next_step = playback.position_at(self.at) as f64 + 1.0;
        self.motion = Motion::GlidingTo(next_step.min(playback.end()));
    }

    pub fn back(&mut self) {
        self.finish_glide();
        self.motion = Motion::GlidingTo(((self.at - NEARLY_AT_A_STEP).ceil() - 1.0).max(0.0));
    }

    /// From the end, playing starts again at the top.
    pub fn play_or_pause(&mut self, end: f64) {
        if self.is_playing() {
            self.stop();
            return;
        }
        if self.at >= end {
            self.at = 0.0;
        }
        self.motion = Motion::Playing { rest: 0.0 };
    }

    /// Lets `seconds` pass.
    pub fn advance(&mut self, playback: &Playback, seconds: f64) {
        match self.motion {
            Motion::Still => {}
            Motion::GlidingTo(target) => {
                let reach = seconds / STEP_SECONDS;
                self.at = target.clamp(self.at - reach, self.at + reach);
                if self.at == target {
                    self.stop();
                }
            }
            Motion::Playing { rest } => self.play(playback, rest, seconds),
        }
    }

    fn finish_glide(&mut self) {
        if let Motion::GlidingTo(target) = self.motion {
            self.jump(target);
        }
    }

    /// Rests and glides by turns until the time is spent. At a high speed, one frame passes many events.
    fn play(&mut self, playback: &Playback, mut rest: f64, mut seconds: f64) {
        while seconds > 0.0 {
            if self.at >= playback.end() {
                self.jump(playback.end());
                return;
            }
            if rest > 0.0 {
                let rested = rest.min(seconds);
                rest -= rested;
                seconds -= rested;
                continue;
            }
            let next_step = self.at.floor() + 1.0;
            let whole_glide = glide_seconds(playback, self.at as usize);
            let rest_of_glide = (next_step - self.at) * whole_glide;
            if seconds < rest_of_glide {
                self.at += seconds / whole_glide;
            } else {
                self.at = next_step;
                rest = REST_SECONDS;
            }
            seconds -= rest_of_glide;
        }
        self.motion = Motion::Playing { rest };
    }
}

/// Longer for a longer way, up to a limit; and short far below the scene, where there is little to watch.
fn glide_seconds(playback: &Playback, position: usize) -> f64 {
    let Some(sweep) = playback.sweep() else { return LONGEST_GLIDE / 2.0 };
    let leg = sweep.line_path().leg(position);
    let is_far_below = playback.sites().bounds().is_some_and(|scene| leg.top < scene.min.y - playback.extent());
    if is_far_below {
        return SHORTEST_GLIDE;
    }
    (SHORTEST_GLIDE + SECONDS_PER_EXTENT * leg.length / playback.extent()).min(LONGEST_GLIDE)
}

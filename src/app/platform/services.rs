//! A platform and the window that it serves, as the features use them.

use std::sync::Arc;

use super::interface::Platform;
use super::job::{Job, Task};
use crate::playback::Progress;

/// After a longer pause, an animation goes on where it was instead of jumping.
const LONGEST_FRAME_SECONDS: f32 = 0.25;

#[derive(Clone)]
pub struct Services {
    pub ctx: egui::Context,
    pub platform: Arc<dyn Platform>,
}

impl Services {
    pub fn start<T: Send + 'static, E: ToString>(
        &self,
        work: impl FnOnce(Progress<'_>) -> Result<T, E> + Send + 'static,
    ) -> Job<T> {
        self.start_as(Task::Other, work)
    }

    pub fn start_as<T: Send + 'static, E: ToString>(
        &self,
        task: Task,
        work: impl FnOnce(Progress<'_>) -> Result<T, E> + Send + 'static,
    ) -> Job<T> {
        Job::start(self.platform.as_ref(), self.ctx.clone(), task, work)
    }

    /// The window's only clock. eframe measures it on every system, and tests set it.
    pub fn seconds_since_last_frame(&self) -> f64 {
        f64::from(self.ctx.input(|input| input.stable_dt).min(LONGEST_FRAME_SECONDS))
    }
}

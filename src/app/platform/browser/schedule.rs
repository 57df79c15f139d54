//! Chooses the moment for each job, in a worker whose one thread also makes the frames.
//!
//! A job that is expected to be quick runs at once, so that its result is in the same frame. Any other waits until the frame
//! has gone to the page. One that is known to be slow also waits until the person pauses, since each move would replace it.

use std::any::TypeId;
use std::collections::HashMap;

use crate::app::platform::work::{PendingJob, Task};

/// The longest that a job may be expected to take within a frame.
const QUICK_SECONDS: f64 = 0.15;

/// A slow job that has not been replaced for this long is likely to be of use.
const PAUSE_SECONDS: f64 = 0.2;

/// Scenes up to this size count as equally large, and their sweeps always run within the frame.
const SMALL_SCENE_SHAPES: usize = 100;

#[derive(Default)]
pub struct Schedule {
    /// Oldest first.
    queue: Vec<Queued>,
    /// What the last job of each origin took, for each shape of its scene.
    seconds_per_shape: HashMap<TypeId, f64>,
    /// Of the scene that was last sent to be swept, which the other jobs are about too.
    shapes: usize,
    was_dragging: bool,
}

struct Queued {
    job: PendingJob,
    /// When it was started, or when the last drag ended.
    since: f64,
    is_known_to_be_slow: bool,
    /// The frame that takes a command still shows the dialog or the menu that gave it.
    awaits_another_frame: bool,
}

impl Schedule {
    /// Gives the job back if it is to run at once.
    pub fn admit(&mut self, job: PendingJob, now: f64) -> Option<PendingJob> {
        if let Task::Sweep { shapes } = job.task {
            self.shapes = shapes;
            if shapes <= SMALL_SCENE_SHAPES {
                return Some(job);
            }
        }
        let expected = self.expected_seconds(&job);
        if expected.is_some_and(|seconds| seconds <= QUICK_SECONDS) {
            return Some(job);
        }
        job.status.set_queued(true);
        let awaits_another_frame = !recurs(job.task);
        self.queue.push(Queued { job, since: now, is_known_to_be_slow: expected.is_some(), awaits_another_frame });
        None
    }

    /// The oldest job whose turn has come. Those that were cancelled are dropped.
    pub fn next(&mut self, now: f64, is_dragging: bool) -> Option<PendingJob> {
        self.queue.retain(|queued| !queued.job.status.is_cancelled());
        // The frame that ends a drag has not yet replaced the job of its first move.
        if std::mem::replace(&mut self.was_dragging, is_dragging) || is_dragging {
            for queued in &mut self.queue {
                queued.since = now;
            }
        }
        let is_due = |queued: &Queued| {
            if queued.is_known_to_be_slow { now - queued.since >= PAUSE_SECONDS } else { !queued.awaits_another_frame }
        };
        let place = self.queue.iter().position(is_due)?;
        let job = self.queue.remove(place).job;
        job.status.set_queued(false);
        Some(job)
    }

    /// To be called when the turns after a frame are over. Gives the seconds until another frame is needed, if one is.
    pub fn end_turns(&mut self) -> Option<f64> {
        for queued in &mut self.queue {
            queued.awaits_another_frame = false;
        }
        let wait_of = |queued: &Queued| if queued.is_known_to_be_slow { PAUSE_SECONDS } else { 0.0 };
        self.queue.iter().map(wait_of).min_by(f64::total_cmp)
    }

    pub fn note_duration(&mut self, origin: TypeId, seconds: f64) {
        self.seconds_per_shape.insert(origin, seconds / self.scene_size());
    }

    fn expected_seconds(&self, job: &PendingJob) -> Option<f64> {
        // One file or one export says nothing about the next.
        if !recurs(job.task) {
            return None;
        }
        Some(self.seconds_per_shape.get(&job.origin)? * self.scene_size())
    }

    fn scene_size(&self) -> f64 {
        self.shapes.max(SMALL_SCENE_SHAPES) as f64
    }
}

/// Whether such jobs follow from the scene, and not from a command.
pub fn recurs(task: Task) -> bool {
    match task {
        Task::Sweep { .. } | Task::Drawing | Task::Other => true,
        Task::Reading | Task::Generating | Task::Saving | Task::Exporting => false,
    }
}

//! A job from the side of the platform that runs it.

use std::any::TypeId;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use crate::playback::Progress;

/// What a job is for. A system that runs one at a time tells the person that, and chooses the moment by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Of a scene with this many shapes.
    Sweep {
        shapes: usize,
    },
    /// A large picture or an overlay.
    Drawing,
    Reading,
    Generating,
    Saving,
    Exporting,
    Other,
}

/// The work of a job, as a platform gets it.
#[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "a thread just runs it"))]
pub struct PendingJob {
    pub task: Task,
    /// The same for all jobs that one place in the code starts.
    pub origin: TypeId,
    pub status: Arc<JobStatus>,
    pub(super) work: Box<dyn FnOnce(Progress<'_>) + Send>,
}

impl PendingJob {
    /// `watch` is called whenever the work reports progress, and may cancel it through its status.
    pub fn run(self, mut watch: impl FnMut(f64)) {
        (self.work)(&mut |share| {
            watch(share);
            self.status.report(share)
        });
    }
}

/// What a job shares with its work, and with whoever shows its progress.
#[derive(Default)]
pub struct JobStatus {
    /// The bits of an `f64`.
    progress: AtomicU64,
    is_cancelled: AtomicBool,
    is_queued: AtomicBool,
}

impl JobStatus {
    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        f64::from_bits(self.progress.load(Ordering::Relaxed))
    }

    pub(super) fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    pub(super) fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Ordering::Relaxed)
    }

    /// For a platform that makes jobs wait for their turn.
    #[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "a thread starts at once"))]
    pub(super) fn set_queued(&self, is_queued: bool) {
        self.is_queued.store(is_queued, Ordering::Relaxed);
    }

    pub(super) fn is_queued(&self) -> bool {
        self.is_queued.load(Ordering::Relaxed)
    }

    fn report(&self, share: f64) -> ControlFlow<()> {
        self.progress.store(share.to_bits(), Ordering::Relaxed);
        if self.is_cancelled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
